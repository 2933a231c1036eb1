"""JUnit XML: a file for each target, with a test case for each scenario."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from authspec.core.terminal import printable
from authspec.results.conformance import Assessment, Found, explanation
from authspec.results.records import Result, Verdict
from authspec.results.tally import Row

# As pytest reports an expected failure, and a strict one that passed.
_OUTCOMES = {
    Verdict.FAILED: "failure",
    Verdict.FIXED: "failure",
    Verdict.KNOWN: "skipped",
    Verdict.UNSUPPORTED: "skipped",
    Verdict.ERROR: "error",
}
_COUNTS = {"failures": "failure", "errors": "error", "skipped": "skipped"}


def junit(assessment: Assessment) -> str:
    name = assessment.target.name
    findings = {found.finding.id: found for found in assessment.findings}
    cases = [
        _case(name, row, findings.get(row.result.finding or "")) for row in assessment.tally.rows
    ]
    if assessment.tally.cut_short or not cases:
        cases.append(_unfinished(assessment))
    totals = {
        "tests": str(len(cases)),
        **{
            count: str(sum(case.find(tag) is not None for case in cases))
            for count, tag in _COUNTS.items()
        },
        "time": f"{sum(row.result.seconds for row in assessment.tally.rows):.3f}",
    }
    root = Element("testsuites", name="authspec", attrib=totals)
    suite = SubElement(root, "testsuite", {"name": name, **totals})
    properties = SubElement(suite, "properties")
    for key, value in _properties(assessment).items():
        if value:
            SubElement(properties, "property", name=key, value=value)
    suite.extend(cases)
    indent(root)
    return tostring(root, encoding="unicode") + "\n"


def _properties(assessment: Assessment) -> dict[str, str | None]:
    target, run = assessment.target, assessment.runs[0]
    return {
        "product": target.product,
        "version": target.version,
        "role": target.role,
        "launcher": target.launcher,
        "self-check": "true" if assessment.self_check else None,
        "suite-version": run.suite_version,
        "started": run.started,
    }


def _case(target: str, row: Row, found: Found | None) -> Element:
    result = row.result
    case = Element(
        "testcase",
        classname=f"{target}.{row.scenario.protocol}.{row.scenario.topic}",
        name=result.id,
        time=f"{result.seconds:.3f}",
    )
    if result.verdict in _OUTCOMES:
        message = explanation(result) or result.verdict.value
        if result.verdict is Verdict.UNSUPPORTED:
            message = f"{row.outcome}: {message}"
        elif result.verdict is Verdict.KNOWN:
            message = ": ".join(filter(None, ("known deviation", message, result.deviation)))
        outcome = SubElement(
            case, _OUTCOMES[result.verdict], type=result.verdict.value, message=message
        )
        if result.verdict is not Verdict.UNSUPPORTED:
            outcome.text = "\n".join(map(printable, _account(result, found)))
    return case


def _account(result: Result, found: Found | None) -> Iterator[str]:
    yield f"{result.level}: {result.name or result.id}"
    failure = result.failure
    facts = {
        "finding": found and f"{found.finding.title} ({found.grade}, {found.finding.id})",
        "step": failure and failure.step,
        "expected": failure and failure.expected,
        "actual": failure and failure.actual,
        "detail": failure.detail if failure else result.reason,
        "listed because": result.deviation,
        "rerun": result.rerun,
    }
    yield from (f"{label}: {value}" for label, value in facts.items() if value)
    for frame in result.transcript:
        if frame.offending or result.verdict is not Verdict.KNOWN:
            mark = "  (at fault)" if frame.offending else ""
            yield f"  connection {frame.connection}, {frame.sender}: {frame.summary}{mark}"


def _unfinished(assessment: Assessment) -> Element:
    """Without this, a target that never ran would look like one with nothing wrong."""
    target = assessment.target
    case = Element("testcase", classname=target.name, name="the target runs to the end", time="0")
    SubElement(
        case,
        "skipped" if target.state == "unavailable" and not target.broken else "error",
        type=assessment.standing.value if target.state == "unavailable" else "incomplete",
        message=target.reason or "the run was interrupted, or chose no scenario for this target",
    )
    return case
