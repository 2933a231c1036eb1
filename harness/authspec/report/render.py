"""Writes every report of a results file into a folder."""

from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

from authspec.core.errors import UsageError
from authspec.core.files import write_atomically
from authspec.report import places
from authspec.report.badge import overall_badge, target_badge
from authspec.report.facts import Facts
from authspec.report.junit import junit
from authspec.report.pages import front_page, product_page, specification_page, target_page
from authspec.report.specification import specification
from authspec.report.summary import summary
from authspec.report.text import visible
from authspec.results.changes import compare
from authspec.results.conformance import assess
from authspec.results.findings import with_findings
from authspec.results.history import histories
from authspec.results.records import Results


def write_reports(
    results: Results, folder: Path, *, previous: Results | None = None, transcripts: bool = False
) -> None:
    """Also removes what an earlier run wrote there about targets that this one lacks.

    Without `transcripts`, a scenario that passed or was not judged is one line of its page,
    and a known one is abridged.
    """
    written = set()
    for name, pieces in _documents(results, previous, transcripts=transcripts):
        write_atomically(folder / name, chain(map(visible, pieces), [_signature(name)]))
        written.add(name)
    for pattern in places.VARYING:
        for path in folder.glob(pattern):
            if path.name not in written and _is_ours(path):
                _remove(path)


def _documents(
    results: Results, previous: Results | None, *, transcripts: bool
) -> Iterator[tuple[str, Iterable[str]]]:
    assessments = assess(with_findings(results))
    facts = Facts(assessments)
    comparison = compare(assess(previous), assessments) if previous else None
    products = places.product_pages(histories(assessments))
    for name, history in products.items():
        yield name, product_page(history)
    for each in assessments:
        name = each.target.name
        product = next((file for file, history in products.items() if history.is_of(each)), None)
        page = target_page(each, facts, product, others=bool(assessments[1:]), whole=transcripts)
        yield places.page(name), page
        yield places.junit_file(name), ['<?xml version="1.0" encoding="UTF-8"?>\n', junit(each)]
        yield places.badge_file(name), [target_badge(each)]
    parts = specification(assessments, results.descriptions)
    for part in parts:
        yield part.page, specification_page(part, parts)
    yield places.FRONT_PAGE, front_page(assessments, comparison, products, parts)
    yield "summary.md", [summary(assessments, comparison)]
    yield "badge.svg", [overall_badge(assessments)]


def _signature(name: str) -> str:
    """It names the file, so that a copy which the user saved under another name is theirs."""
    return "" if name.endswith(".md") else f"\n<!-- Written by authspec as {name} -->\n"


def _is_ours(path: Path) -> bool:
    signature = _signature(path.name).encode(errors="replace")
    try:
        if path.is_symlink() or not path.is_file():
            return False
        with path.open("rb") as file:
            file.seek(max(0, path.stat().st_size - len(signature)))
            return file.read() == signature
    except OSError:
        return False


def _remove(path: Path) -> None:
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        raise UsageError(f"cannot remove the stale report {path}: {error.strerror}") from None
