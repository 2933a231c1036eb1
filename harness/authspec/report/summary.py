"""summary.md: a run on one screen, for a CI job's page."""

from collections.abc import Iterator

from authspec.report.conformance import ROLES, Assessment, explanation, grouped, headline
from authspec.report.results import Verdict
from authspec.report.text import markdown, markdown_table

# GitHub drops a job summary of over 1 MiB, and nobody reads one.
_MOST_ROWS = 50
_LISTS = {
    Verdict.FAILED: "Failed",
    Verdict.ERROR: "Errors of the harness or the set-up",
    Verdict.FIXED: "Fixed, but still listed as known deviations",
    Verdict.KNOWN: "Known deviations",
}


def summary(assessments: list[Assessment]) -> str:
    blocks = ["# authspec conformance report", f"**{headline(assessments)}**"]
    if any(run.interrupted for each in assessments for run in each.runs):
        blocks.append("The run was interrupted: these are the results so far.")
    blocks += [*_standings(assessments), *_unfinished(assessments), *_findings(assessments)]
    return "\n\n".join(blocks) + "\n"


def _name(assessment: Assessment) -> str:
    return assessment.target.name + (" (self-check)" if assessment.self_check else "")


def _standings(assessments: list[Assessment]) -> Iterator[str]:
    groups = grouped(assessments, lambda each: "ours" if each.self_check else each.target.role)
    for key, title in {**ROLES, "ours": "Self-check: not evidence about any product"}.items():
        if key in groups:
            yield f"## {title}"
            yield markdown_table(
                ["Target", "Version", "Statement", "Must", "Should", *map(str.title, Verdict)],
                (
                    [
                        each.target.name,
                        each.target.version or "",
                        each.standing.words,
                        str(each.tally.must),
                        str(each.tally.should),
                        *(str(each.tally.verdicts[verdict] or "") for verdict in Verdict),
                    ]
                    for each in groups[key]
                ),
            )


def _unfinished(assessments: list[Assessment]) -> Iterator[str]:
    if unfinished := [each for each in assessments if each.target.reason]:
        yield "## Not run, or not to the end"
        for each in unfinished:
            yield f"- Target {markdown(_name(each))}: {markdown(each.target.reason or '')}"


def _findings(assessments: list[Assessment]) -> Iterator[str]:
    for verdict, title in _LISTS.items():
        rows = [
            [_name(each), row.result.id, row.result.level, explanation(row.result)]
            for each in assessments
            for row in each.tally.rows
            if row.result.verdict is verdict
        ]
        if rows:
            yield f"## {title} ({len(rows)})"
            yield markdown_table(["Target", "Scenario", "Level", "Why"], rows[:_MOST_ROWS])
        if len(rows) > _MOST_ROWS:
            yield f"The other {len(rows) - _MOST_ROWS} are in the HTML report."
