"""A scenario together with what its tags say about it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from textwrap import dedent
from typing import Any

from authspec.core.errors import UsageError
from authspec.core.files import read_text, suite_root
from authspec.core.protocols import PROTOCOLS
from authspec.core.terminal import warn
from authspec.results.records import HARMS, Harm, Level
from authspec.run.bridge import Step
from authspec.run.tags import spelt
from authspec.run.vocabulary import is_ours, suits

ROLES = ("server", "client", "pair")
#: The topic of the ids that we derive.
UNTAGGED = "untagged"


@dataclass(frozen=True)
class Case:
    id: str
    protocol: str
    role: str
    #: behave's `Scenario`; for an outline, one row's.
    scenario: Any
    tags: frozenset[str]

    @property
    def name(self) -> str:
        return scenario_name(self.scenario)

    @property
    def level(self) -> Level:
        return "should" if "should" in self.tags else "must"

    @property
    def harm(self) -> Harm | None:
        """The gravest, if a row of an outline has its own beside the outline's."""
        return next((harm for harm in HARMS if f"harm.{harm}" in self.tags), None)

    @property
    def topic(self) -> str:
        return self.id.split(".")[2]

    @property
    def location(self) -> str:
        return location_of(self.scenario)

    @property
    def file(self) -> str:
        return self.location.rpartition(":")[0]

    @property
    def description(self) -> str:
        """Its feature's."""
        feature = self.scenario.feature
        return _as_written(feature.filename, feature.line, tuple(feature.description))

    @property
    def is_shipped(self) -> bool:
        return is_shipped(self.scenario.filename)

    @property
    def steps(self) -> list[Step]:
        return [Step.of(step) for step in self.scenario.all_steps]

    def location_of_step(self, written: str) -> str:
        steps = (
            step for step in self.scenario.all_steps if f"{step.keyword} {step.name}" == written
        )
        return f"{self.file}:{next(steps, self.scenario).line}"

    def tagged(self, prefix: str) -> list[str]:
        """The values of the tags `@PREFIX.VALUE`."""
        return _values(self.tags, prefix)

    @property
    def gherkin(self) -> str:
        lines = [f"Scenario: {self.name}"]
        for step in self.scenario.all_steps:
            lines.append(f"  {step.keyword} {step.name}")
            if step.table is not None:
                rows = [step.table.headings, *step.table.rows]
                lines += [f"    | {' | '.join(row)} |" for row in rows]
        return "\n".join(lines)


def scenario_name(scenario: Any) -> str:
    """Without the position that behave adds to the name of an outline's row."""
    return re.sub(r" -- @\d+\.\d+.*", "", str(scenario.name))


def location_of(scenario: Any) -> str:
    return f"{_in_suite(scenario.filename) or scenario.filename}:{scenario.line}"


def is_shipped(filename: str) -> bool:
    """A user's own file may well lie in a checkout, but not in a folder of our scenarios."""
    return bool(re.match(rf"features/\w+/({'|'.join(ROLES)})/", _in_suite(filename) or ""))


@cache
def _as_written(filename: str, after: int, stripped: tuple[str, ...]) -> str:
    """behave drops a description's blank lines and indentation, and with them its tables."""
    lines, wanted = [], list(stripped)
    for line in read_text(Path(filename)).split("\n")[after:]:
        if wanted[:1] == [line.strip()]:
            lines.append(line.rstrip())
            del wanted[0]
        elif wanted and not line.strip():
            lines.append("")
    return "\n".join(stripped) if wanted else dedent("\n".join(lines)).strip("\n")


@cache
def _in_suite(filename: str) -> str | None:
    path, root = Path(filename).resolve(), suite_root().resolve()
    return path.relative_to(root).as_posix() if path.is_relative_to(root) else None


def cases_of(features: Iterable[Any]) -> list[Case]:
    """A case for each scenario; for an untagged one, a case for each protocol that it suits."""
    cases: dict[str, Case] = {}
    derived: Counter[str] = Counter()
    for feature in features:
        for scenario in feature.walk_scenarios():
            tags = _tags_of(scenario)
            for id_ in _tagged_id(scenario, tags) or _derived_ids(scenario, derived):
                if id_ in cases:
                    raise UsageError(
                        f"{location_of(scenario)}: the id {id_} is also at {cases[id_].location}"
                    )
                protocol, role = id_.split(".")[:2]
                cases[id_] = Case(id_, protocol, role, scenario, tags)
    return list(cases.values())


def _tags_of(scenario: Any) -> frozenset[str]:
    written = [tag for tag in scenario.effective_tags if "<" not in tag]
    if is_shipped(scenario.filename):
        return frozenset(written)
    file = location_of(scenario).rpartition(":")[0]
    tags = {spelt(tag, f"{file}:{getattr(tag, 'line', scenario.line)}") for tag in sorted(written)}
    if {"must", "should"} <= tags:
        warn(f"{location_of(scenario)}: the scenario has both @must and @should, and is a @should")
    return frozenset(map(str, tags))


def _values(tags: Iterable[str], prefix: str) -> list[str]:
    return sorted(tag.removeprefix(f"{prefix}.") for tag in tags if tag.startswith(f"{prefix}."))


def _tagged_id(scenario: Any, tags: frozenset[str]) -> list[str]:
    ids = _values(tags, "id")
    parts = ids[0].split(".") if ids else []
    if ids and (
        len(ids) > 1 or len(parts) < 4 or parts[0] not in PROTOCOLS or parts[1] not in ROLES
    ):
        raise UsageError(
            f"{location_of(scenario)}: a scenario has one id, @id.PROTOCOL.ROLE.TOPIC.CASE, with a "
            f"protocol from {', '.join(PROTOCOLS)} and a role from {', '.join(ROLES)}"
        )
    return ids


def _derived_ids(scenario: Any, taken: Counter[str]) -> Iterator[str]:
    words = f"{Path(scenario.filename).stem} {scenario_name(scenario)}".lower()
    slug = "-".join(re.findall(r"[^\W_]+", words))
    taken[slug] += 1
    suffix = f"-{taken[slug]}" if taken[slug] > 1 else ""
    for protocol, role in _audience(scenario):
        yield f"{protocol}.{role}.{UNTAGGED}.{slug}{suffix}"


def _audience(scenario: Any) -> list[tuple[str, str]]:
    """Whom an untagged scenario is for, going by its folder, its steps and its mechanisms."""
    folders = Path(scenario.filename).resolve().parts[-3:-1]
    if len(folders) == 2 and folders[0] in PROTOCOLS and folders[1] in ROLES:
        return [(folders[0], folders[1])]
    steps = [Step.of(step) for step in scenario.all_steps]
    words = {word for step in steps for word in re.findall(r"[\w-]+", step.text)}
    named = [each for each in PROTOCOLS.values() if words.intersection(each.mechanisms)]
    protocols = named or list(PROTOCOLS.values())
    for role in ("server", "client"):
        suited = [
            (protocol.name, role)
            for protocol in protocols
            if all(suits(step, protocol.name, role) for step in steps if is_ours(step))
        ]
        if suited:
            return suited
    # No protocol has all its steps. Running it gives the error that names the step.
    return [(protocol.name, "server") for protocol in protocols]
