"""The steps and scenarios of a run, and the choice among them."""

from __future__ import annotations

import random
import traceback
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

from behave.runner_util import load_step_modules
from behave.tag_expression import make_tag_expression

from authspec.errors import UsageError, unknown
from authspec.report.results import ScenarioRecord
from authspec.run.cases import Case, cases_of
from authspec.run.documents import read_features
from authspec.run.sources import load_documents, source


@cache
def load_steps(*folders: Path) -> None:
    try:
        load_step_modules([str(folder) for folder in folders])
    except Exception as error:  # The user's own step files may raise anything.
        frames = traceback.extract_tb(error.__traceback__)
        places = [f"{each.filename}:{each.lineno}: " for each in frames if each.name == "<module>"]
        cause = error if isinstance(error, UsageError) else f"{type(error).__name__}: {error}"
        raise UsageError(f"cannot load the steps: {''.join(places[:1])}{cause}") from None


@cache
def load_cases(*paths: Path) -> list[Case]:
    """Needs the steps loaded. Cached, so that a forked worker parses nothing again."""
    unique = {path.resolve(): path for path in paths}.values()
    return cases_of(feature for path in unique for feature in read_features(path))


@dataclass(frozen=True)
class Selection:
    ids: tuple[str, ...] = ()
    tags: tuple[str, ...] = ()
    #: The seed of a shuffled order.
    shuffle: int | None = None

    def apply(self, cases: Sequence[Case]) -> list[Case]:
        try:
            expressions = [make_tag_expression(text) for text in self.tags]
        except Exception as error:  # The two parsers behind this share no exception class.
            raise UsageError(f"bad tag expression: {str(error).splitlines()[0]}") from None
        chosen = [
            case
            for case in cases
            if (not self.ids or any(fnmatchcase(case.id, glob) for glob in self.ids))
            and all(expression.check(case.tags) for expression in expressions)
            and (case.id in self.ids or not left_out_as_slow(case, self.tags))
        ]
        if self.shuffle is not None:
            random.Random(self.shuffle).shuffle(chosen)
        return chosen

    def misses(self, cases: Sequence[Case]) -> list[str]:
        """A complaint for each id that matches no scenario at all."""
        ids = [case.id for case in cases]
        return [
            unknown("scenario id", glob, ids)
            for glob in self.ids
            if not any(fnmatchcase(id_, glob) for id_ in ids)
        ]


def left_out_as_slow(case: Case, tag_expressions: Collection[str]) -> bool:
    """Slow scenarios run when a tag expression mentions them, or when they are named exactly."""
    return "slow" in case.tags and not any("slow" in text for text in tag_expressions)


def describe(cases: Iterable[Case], feature_paths: Sequence[Path]) -> dict[str, ScenarioRecord]:
    documents = load_documents(*feature_paths)
    return {
        case.id: ScenarioRecord(
            protocol=case.protocol,
            role=case.role,
            topic=case.topic,
            feature=case.scenario.feature.name,
            location=case.location,
            gherkin=case.gherkin,
            mechanisms=case.tagged("mech"),
            sources=[source(ref, documents) for ref in case.tagged("spec")],
        )
        for case in cases
    }
