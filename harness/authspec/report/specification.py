"""The features of a run, arranged to be read: by protocol and role, by file, and by rule."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from authspec.core.iterables import grouped
from authspec.report import places
from authspec.results.conformance import ROLES, Assessment, protocol_title
from authspec.results.records import Source
from authspec.results.tally import MET, Row

#: The topics that take a reader through one login, before those of each mechanism and option.
_FIRST = (
    "login",
    "framing",
    "packets",
    "greeting",
    "capabilities",
    "response",
    "switch",
    "verdict",
)


@dataclass(frozen=True)
class Scenario:
    #: Any target's.
    row: Row
    #: Of real implementations, how many pass it, and the rows of those that fail it.
    passes: int
    failures: list[Row]


@dataclass(frozen=True)
class Rule:
    #: None for scenarios that cite nothing.
    source: Source | None
    scenarios: list[Scenario]


@dataclass(frozen=True)
class Feature:
    title: str
    anchor: str
    description: str
    rules: list[Rule]

    @property
    def blocks(self) -> list[str]:
        """The description's paragraphs. An indented one is a table or a formula."""
        return list(filter(str.strip, self.description.split("\n\n")))


@dataclass(frozen=True)
class Part:
    """One role of one protocol, which is one page."""

    page: str
    title: str
    size: int
    features: list[Feature]


def specification(assessments: Sequence[Assessment], descriptions: Mapping[str, str]) -> list[Part]:
    real = {each.target.name for each in assessments if not each.self_check}
    every = (row for each in assessments for row in each.tally.rows)
    scenarios = [
        Scenario(
            rows[0],
            sum(row.result.verdict in MET and row.result.target in real for row in rows),
            [row for row in rows if row.deviates and row.result.target in real],
        )
        for rows in grouped(every, lambda row: row.result.id).values()
    ]
    scenarios.sort(key=lambda each: _place(each.row))
    pages = grouped(scenarios, lambda each: places.specification_page(each.row))
    return [_part(page, members, descriptions) for page, members in pages.items()]


def _file(row: Row) -> str:
    return row.scenario.place[0] or row.scenario.topic


def _place(row: Row) -> tuple[object, ...]:
    """Within a file as they are written, whatever the order of the run."""
    about = row.scenario
    stage = _FIRST.index(about.topic) if about.topic in _FIRST else len(_FIRST)
    return about.protocol, about.role, stage, _file(row), about.place


def _part(page: str, scenarios: list[Scenario], descriptions: Mapping[str, str]) -> Part:
    about = scenarios[0].row.scenario
    title = f"{protocol_title(about.protocol)}: {ROLES.get(about.role, about.role).lower()}"
    files = grouped(scenarios, lambda each: _file(each.row))
    features = [
        Feature(
            members[0].row.scenario.feature or file,
            f"feature:{number}",
            descriptions.get(file, ""),
            _rules(members),
        )
        for number, (file, members) in enumerate(files.items(), 1)
    ]
    return Part(page, title, len(scenarios), features)


def _rules(scenarios: list[Scenario]) -> list[Rule]:
    """A scenario stands under the source that fewest of its neighbours share: its own point."""
    cited = grouped((s for each in scenarios for s in each.row.scenario.sources), lambda s: s.ref)

    def own(scenario: Scenario) -> str:
        refs = (source.ref for source in scenario.row.scenario.sources)
        return min(refs, key=lambda ref: len(cited[ref]), default="")

    return [
        Rule(cited[ref][0] if ref in cited else None, members)
        for ref, members in grouped(scenarios, own).items()
    ]
