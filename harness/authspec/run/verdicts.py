"""From what happened in a scenario to its verdict, and from all verdicts to the exit status."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum

from authspec.core.errors import Unsupported, Violation
from authspec.deviations.entries import Deviation
from authspec.results.conformance import assess
from authspec.results.headline import headline
from authspec.results.records import Result, Results, Verdict
from authspec.results.tally import JUDGED


class Status(IntEnum):
    OK = 0
    FAILED = 1
    USAGE = 2
    INCOMPLETE = 3
    INTERRUPTED = 130


def judge(
    outcome: Exception | None, listed: Sequence[Deviation]
) -> tuple[Verdict, Deviation | None]:
    """`listed` are the known deviations for this scenario and this version of the target."""
    if outcome is None:
        stale = next((deviation for deviation in listed if not deviation.presumed), None)
        return (Verdict.FIXED if stale else Verdict.PASSED), stale
    if isinstance(outcome, Violation):
        pinned = next((deviation for deviation in listed if deviation.pins(outcome.symptom)), None)
        return (Verdict.KNOWN if pinned else Verdict.FAILED), pinned
    return (Verdict.UNSUPPORTED if isinstance(outcome, Unsupported) else Verdict.ERROR), None


def deviates(result: Result, *, strict: bool) -> bool:
    failed = result.verdict is Verdict.FAILED and (strict or result.level == "must")
    return failed or result.verdict is Verdict.FIXED


def conclude(results: Results, *, strict: bool) -> tuple[Status, str]:
    """The exit status, and the run in words."""
    status, why = _status(results, strict=strict)
    return status, f"{why} {headline(assess(results))}".lstrip()


def _status(results: Results, *, strict: bool) -> tuple[Status, str]:
    """A failure is certain even if the run is incomplete, so it wins."""
    rows = results.results
    if results.interrupted:
        return Status.INTERRUPTED, "Interrupted: these are the results so far."
    if any(row.verdict is Verdict.FIXED for row in rows):
        return (
            Status.FAILED,
            "The known deviations are stale: `authspec accept` removes what is fixed.",
        )
    if any(deviates(row, strict=strict) for row in rows):
        return Status.FAILED, ""
    if broken := [target.name for target in results.targets if target.broken]:
        return Status.INCOMPLETE, f"Incomplete: could not run {', '.join(broken)} properly."
    if any(row.verdict is Verdict.ERROR for row in rows):
        return Status.INCOMPLETE, "Incomplete: the harness or the set-up broke."
    if not any(row.verdict in JUDGED for row in rows):
        return Status.INCOMPLETE, "Nothing was executed: no chosen scenario could judge a target."
    if any(row.verdict is Verdict.FAILED for row in rows):
        return Status.OK, "A @should fails the run only with --strict."
    return Status.OK, ""
