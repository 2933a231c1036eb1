"""The end of a run on the terminal: the findings, then a table of targets and verdicts."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from typing import TextIO

import click

from authspec.core.iterables import grouped
from authspec.core.terminal import columns, printable
from authspec.core.text import counted
from authspec.report.facts import Fact, Facts, extent
from authspec.results.conformance import Assessment, Found, assess
from authspec.results.findings import with_findings
from authspec.results.gaps import remedies
from authspec.results.headline import worst_first
from authspec.results.records import FrameRecord, Result, Results, Verdict
from authspec.results.tally import OUTCOMES, Standing

#: New findings, if all are one target's, and otherwise.
_IN_FULL, _IN_FULL_OF_MANY = 20, 3
_MOST_LINES = 40
_MOST_REMEDIES = 3
_FRAMES_SHOWN = 24
_LINE_WIDTH = 160
#: A driver's stack trace would fill the screen. --verbose and the report have it whole.
_DETAIL_WIDTH = 240
_GRADE_COLOURS = {"security": "red", "interop": "red", "must": "red", "robustness": "yellow"}
_COLOURS = {
    Verdict.PASSED: "green",
    Verdict.FAILED: "red",
    Verdict.KNOWN: "yellow",
    Verdict.FIXED: "magenta",
    Verdict.UNSUPPORTED: "cyan",
    Verdict.ERROR: "red",
}


def print_results(
    results: Results, closing: str, stream: TextIO, *, named: Collection[str] = (), verbose: bool
) -> None:
    """Known findings are listed for the targets that were `named`, and not for a group's."""
    assessments = assess(with_findings(results))
    lines = [
        *(_every_row(results.results) if verbose else ()),
        *_findings(assessments, named, verbose=verbose),
        *_problems(results),
        "",
        *_table(assessments),
        *_advice(assessments),
        printable(closing),
    ]
    encoding = stream.encoding or "utf-8"
    with suppress(BrokenPipeError):
        click.echo("\n".join(lines).encode(encoding, "backslashreplace").decode(encoding), stream)


def frame_line(sender: str, summary: str, *, is_event: bool, tls: bool) -> str:
    arrow = "C -> S" if sender == "client" else "S -> C"
    text = f"{sender}: {summary}" if is_event else f"{arrow}{' [TLS]' * tls}  {summary}"
    return _cut(printable(text), _LINE_WIDTH)


def _cut(text: str, width: int | None) -> str:
    return text if width is None or len(text) <= width else text[: width - 3] + "..."


def _heading(row: Result) -> str:
    verdict = click.style(row.verdict.upper(), fg=_COLOURS[row.verdict], bold=True)
    return f"{verdict} {printable(row.target)}  {printable(row.id)}  @{row.level}"


def _every_row(rows: Sequence[Result]) -> Iterator[str]:
    for row in rows:
        yield _heading(row) + (f"  {printable(row.reason)}" if row.reason else "")


def _findings(everyone: list[Assessment], named: Collection[str], verbose: bool) -> Iterator[str]:
    findings, facts = worst_first(everyone), Facts(everyone)
    new = [found for found in findings if found.new]
    known = [f for f in findings if not f.new and (verbose or f.finding.target in named)]
    room = _IN_FULL if len({found.finding.target for found in new}) == 1 else _IN_FULL_OF_MANY
    for found in new + known if verbose else new[:room]:
        yield from _in_full(found, facts, verbose=verbose)
    # By now the gravest has scrolled out of sight, unless it is the only one.
    for kind, members in (("known", known), ("new", new if len(new) > 1 else [])):
        if members:
            title = f"Rules broken by {counted(len(members), f'{kind} finding')}:"
            yield from ("", click.style(title, bold=True))
            yield from _listing(members if verbose else members[:_MOST_LINES])
        if not verbose and (members[_MOST_LINES:] or (kind == "new" and new[room:])):
            yield "  --verbose and the report have all of them, in full."


def _grade(found: Found, text: str) -> str:
    colour = _GRADE_COLOURS.get(found.grade)
    return click.style(text, fg=colour, bold=bool(colour), reverse=found.grade == "security")


def _listing(findings: list[Found]) -> Iterator[str]:
    width = max(len(found.finding.target) for found in findings)
    for found in findings:
        size = f" ({len(found.rows)} scenarios)" if found.rows[1:] else ""
        text = f"{found.finding.target:{width}}  {_cut(found.finding.title, _LINE_WIDTH)}{size}"
        yield f"  {_grade(found, found.grade)}{'':{12 - len(found.grade)}}{printable(text)}"


def _in_full(found: Found, facts: Facts, *, verbose: bool) -> Iterator[str]:
    row, scenario = found.shown.result, found.shown.scenario
    heading = printable(f"{row.target}  {row.id}  @{found.level}, {extent(found)}")
    yield from ("", f"{_grade(found, found.grade.upper())} {heading}")
    for fact in (Fact("Requirement", found.finding.title), *facts.about(found)):
        remark = _cut(fact.remark, None if verbose else _DETAIL_WIDTH)
        yield _line(fact.label, fact.text + (f" ({remark})" if remark else ""))
        yield from (_line("", more) for more in (fact.url, fact.command) if more)
    if scenario.location:
        yield _line("Scenario", scenario.location)
    yield from exchange(row.transcript)
    others = [
        each.result.id + " (blocked)" * (each.result.id in found.blocked)
        for each in found.rows
        if each is not found.shown
    ]
    if others:
        yield _line("Also fails", _cut(", ".join(others), None if verbose else _LINE_WIDTH))
    if found.unplayed:
        yield _line("Held up", f"could not ask {counted(len(found.unplayed), 'more scenario')}")
    if row.rerun:
        yield _line("Rerun", row.rerun)


def _line(label: str, text: str) -> str:
    return f"  {label and label + ':':<13}{printable(text)}"


def exchange(frames: Sequence[FrameRecord]) -> Iterator[str]:
    frames = list(frames)
    at_fault = next((i for i, frame in enumerate(frames) if frame.offending), len(frames))
    end = min(len(frames), max(at_fault + 4, _FRAMES_SHOWN))
    start = max(0, end - _FRAMES_SHOWN)
    several = len({frame.connection for frame in frames}) > 1
    if start:
        yield f"       ({start} earlier frames are in the report)"
    for frame in frames[start:end]:
        line = frame_line(
            frame.sender, frame.summary, is_event=frame.part == "event", tls=frame.tls
        )
        line = f"#{frame.connection} {line}" if several else line
        if not frame.offending:
            yield f"       {line}"
            continue
        yield click.style(f"    >> {line}", fg="red", bold=True)
        if frame.hex:
            pairs = re.findall("..", frame.hex[:96])
            yield f"         {printable(' '.join(pairs))}{' ...' * (len(frame.hex) > 96)}"
    if frames[end:]:
        yield f"       ({len(frames) - end} later frames are in the report)"


def _problems(results: Results) -> Iterator[str]:
    """Stale deviations, errors grouped by their cause, and targets that did not run."""
    rows = (row for row in results.results if row.verdict in (Verdict.ERROR, Verdict.FIXED))
    alike = grouped(rows, lambda row: (row.target, row.verdict, _cause(row)))
    for first, *others in alike.values():
        yield from ("", _heading(first) + (f"  and {len(others)} more" if others else ""))
        yield f"  {printable(first.reason or '')}"
    for target in results.targets:
        if target.reason:
            label = "UNAVAILABLE" if target.state == "unavailable" else "INCOMPLETE"
            yield from (
                "",
                f"{click.style(label, fg='yellow', bold=True)} {printable(target.name)}",
            )
            yield from (f"  {printable(line)}" for line in target.reason.split("\n"))
            yield from exchange(target.transcript)


def _cause(row: Result) -> str:
    """One mend may fix many scenarios, and one mishap strike at many steps."""
    reason = (row.reason or "").partition(" (at: ")[0]
    return (row.verdict is Verdict.FIXED and row.deviation) or reason


def _advice(assessments: list[Assessment]) -> Iterator[str]:
    for each in assessments:
        name, rows = each.target.name, ((row.result, row.scenario) for row in each.tally.rows)
        lines = [f"{name}: {remark}" for remark in each.target.remarks]
        if wanted := remedies(rows, each.target)[:_MOST_REMEDIES]:
            lines.append(f"To test more of {name}:")
            lines += (f"  up to {counted(count, 'scenario')} with {what}" for what, count in wanted)
        if lines:
            yield from (*map(printable, lines), "")


def _short(version: str) -> str:
    """Without remarks such as "from Debian", in each half of a pair's."""
    first_words = (half.strip().partition(" ")[0] for half in version.split(" + "))
    return " + ".join(_cut(word, 32) for word in first_words)[:70]


def _table(assessments: list[Assessment]) -> Iterator[str]:
    if not assessments:
        return
    seen = [name for name in OUTCOMES if any(each.tally.outcomes[name] for each in assessments)]
    rows = [["target", "version", "findings", *seen, "seconds"]]
    folded = [each for each in assessments if _is_sound_self_check(each)]
    folded = folded if folded[1:] else []
    for each in assessments:
        if any(each is other for other in folded):
            continue
        target = each.target
        version = "(self-check)" if each.self_check else _short(target.version or "")
        if target.state == "unavailable":
            rows.append([target.name, "(unavailable)"])
        else:
            counts = len(each.findings), *(each.tally.outcomes[name] for name in seen)
            tally = (str(count or "-") for count in counts)
            rows.append([target.name, version, *tally, f"{target.seconds:.1f}"])
    if folded:
        sums = (sum(each.tally.outcomes[name] for each in folded) for name in seen)
        seconds = sum(each.target.seconds for each in folded)
        tally = (str(count or "-") for count in sums)
        rows.append([f"{len(folded)} of our own", "(self-checks)", "-", *tally, f"{seconds:.1f}"])
    header, *body = columns(rows, left=2)
    yield from (click.style(header, bold=True), *body, "")


def _is_sound_self_check(each: Assessment) -> bool:
    return each.self_check and each.standing is Standing.CONFORMS
