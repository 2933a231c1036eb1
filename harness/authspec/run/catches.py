"""The faults that a scenario catches, and the steps at which it must catch them.

Both stand in the catches.yaml beside the feature file. `@catches.FAULT` tags add to the faults.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

from pydantic import BaseModel, ConfigDict

from authspec.core.errors import UsageError
from authspec.core.files import yaml_at
from authspec.core.yamlfile import YamlFile
from authspec.run.cases import Case
from authspec.run.vocabulary import phrase_of


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid")

    faults: list[str] = []
    #: How the step that the scenario is about begins, unless that is among its closing `Then`s.
    #: A list is for a rule with several parts, each with a step of its own.
    about: str | list[str] | None = None


@cache
def entries_in(folder: Path) -> dict[str, Entry]:
    """By scenario id or glob. A plain list stands for an entry with only `faults`."""
    path = yaml_at(folder / "catches.yaml")
    if not path.is_file():
        return {}
    file = YamlFile(path)
    if not isinstance(file.data or {}, dict):
        raise file.error((), "the content should map scenario ids to lists of faults")
    return {
        glob: file.validate(Entry, {"faults": keys} if isinstance(keys, list) else keys, (glob,))
        for glob, keys in (file.data or {}).items()
    }


@cache
def _globs_beside(feature: str) -> tuple[dict[str, Entry], list[str]]:
    entries = entries_in(Path(feature).resolve().parent)
    return entries, [key for key in entries if "*" in key or "?" in key or "[" in key]


def _entries_of(case: Case) -> list[Entry]:
    """Its own comes first."""
    entries, globs = _globs_beside(case.scenario.filename)
    keys = [case.id, *(glob for glob in globs if fnmatchcase(case.id, glob))]
    return [entries[key] for key in keys if key in entries]


def with_catches(cases: Iterable[Case]) -> list[Case]:
    """The cases, as if every fault that they catch were a tag of theirs."""
    tagged = []
    for case in cases:
        entries = _entries_of(case)
        if any(entry.about for entry in entries):
            question(case)  # A step that is not there is an error now, and not in mid-run.
        tags = case.tags.union(f"catches.{fault}" for entry in entries for fault in entry.faults)
        tagged.append(replace(case, tags=tags))
    return tagged


def question(case: Case) -> Collection[int]:
    """The places of the steps that the scenario is about.

    By default these are the `Then` steps that end it, less any that only says that the login
    worked before the next one asks something of it.
    """
    steps = case.steps
    if about := next((entry.about for entry in _entries_of(case) if entry.about), None):
        return [_place_of(case, start) for start in ([about] if isinstance(about, str) else about)]
    first = len(steps) - 1
    while first > 0 and steps[first - 1].kind == "then":
        if (phrase := phrase_of(steps[first - 1])) and phrase.premise:
            break
        first -= 1
    return range(first, len(steps))


def _place_of(case: Case, start: str) -> int:
    places = [place for place, step in enumerate(case.steps) if step.text.startswith(start)]
    if not places or case.steps[places[-1]].kind == "given":
        raise UsageError(f"{case.location}: no When or Then step begins with {start!r}")
    return places[-1]
