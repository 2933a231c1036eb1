"""`authspec report`, `authspec diff` and `authspec accept`: the commands that read results."""

from __future__ import annotations

import sys
from pathlib import Path

import click

from authspec.cli.options import PATH, config_option, id_option
from authspec.core.errors import UsageError, unknown
from authspec.core.iterables import grouped
from authspec.deviations.acceptance import Acceptance, Observation
from authspec.report import changelist
from authspec.report.places import FRONT_PAGE
from authspec.report.render import write_reports
from authspec.report.text import one_line
from authspec.results.changes import are_alike, compare
from authspec.results.conformance import Assessment, Found, assess
from authspec.results.headline import headline
from authspec.results.loading import load
from authspec.results.merge import with_missing
from authspec.results.records import Results, TargetRecord
from authspec.results.withholding import for_publication
from authspec.targets.config import Config

_FORMATS = {
    "text": changelist.as_text,
    "markdown": changelist.as_markdown,
    "json": changelist.as_json,
}
_DITTO = "="

_results = click.argument("paths", nargs=-1, required=True, type=PATH, metavar="RESULTS...")
_public = click.option(
    "--public", is_flag=True, help="Withhold the details of third parties' security failures."
)


@click.command()
@_results
@click.option("--out", type=PATH, required=True, metavar="DIR", help="Where the reports go.")
@click.option(
    "--previous", type=PATH, metavar="RESULTS", help="Lead with what changed since that run."
)
@click.option(
    "--expect",
    multiple=True,
    metavar="TARGET|GROUP",
    help="Show these as unavailable if the results lack them.",
)
@click.option("--transcripts", is_flag=True, help="Keep the frames of passed scenarios too.")
@_public
@config_option()
def report(
    paths: tuple[Path, ...],
    out: Path,
    previous: Path | None,
    expect: tuple[str, ...],
    transcripts: bool,
    public: bool,
    config: Path | None,
) -> None:
    """Merge runs, and render the HTML, JUnit, Markdown and badges.

    RESULTS is a results.json, its folder, or a folder of such folders.

    Rows of one target and version add up. Of two rows for a scenario the later counts, unless it
    could not judge. Two versions of a target stay apart, and the earlier run's becomes
    NAME@VERSION.
    """
    results = load(paths, out=out, transcripts=transcripts)
    results = for_publication(results) if public else results
    if expect:
        configured = Config(config)
        expected = {
            each.name: TargetRecord(
                name=each.name, role=each.role, product=each.product, reference=each.is_reference
            )
            for word in expect
            for each in configured.select(word)
        }
        results = with_missing(results, expected.values())
    before = _load(previous, public=public) if previous else None
    results.save(out, terse=not transcripts)
    write_reports(results, out, previous=before, transcripts=transcripts)
    click.echo(f"{one_line(headline(assess(results)))} Report: {one_line(str(out / FRONT_PAGE))}")


@click.command()
@click.argument("old", type=PATH)
@click.argument("new", type=PATH, required=False)
@click.option("--old", "old_name", metavar="TARGET", help="Compare this target of OLD...")
@click.option("--new", "new_name", metavar="TARGET", help="...with this target of NEW.")
@click.option("--strict", is_flag=True, help="New failures and lost coverage are exit 1 too.")
@click.option(
    "--format", "form", type=click.Choice(list(_FORMATS)), default="text", help="By default text."
)
@_public
def diff(
    old: Path,
    new: Path | None,
    old_name: str | None,
    new_name: str | None,
    strict: bool,
    form: str,
    public: bool,
) -> None:
    """List regressions, fixes, and changes of features, coverage and round trips.

    OLD and NEW are results.json files, or their folders. If each holds one target, those two are
    compared whatever their names. With --old and --new, NEW may be left out. Otherwise targets are
    matched by name, so give `--server` runs a `--name` if the address varies.

    A regression goes from met to `failed` or `known`, or from `known` to `failed`, at either level;
    between two products those two are alike. A new failure was not judged before, and lost coverage
    is no longer judged. What a run lacked the access to see is no change of a feature, and the
    plugin that MySQL picks at random to refuse an unknown user is no change of round trips.

    Exit status: 1 on a regression.
    """
    if not (new or (old_name and new_name)):
        raise UsageError("give NEW, or name two targets of OLD with --old and --new")
    before = assess(_load(old, public=public))
    after = assess(_load(new, public=public)) if new else before
    if either := old_name or new_name:
        one, other = _pick(before, old_name, either), _pick(after, new_name, either)
        if not are_alike(one, other):
            raise UsageError(
                f"{one.target.name!r} and {other.target.name!r} have no role and protocol in common"
            )
        before, after = [one], [other]
    comparison = compare(before, after)
    click.echo(_FORMATS[form](comparison))
    sys.exit(int(comparison.fails(strict=strict)))


@click.command()
@_results
@click.option("--reason", metavar="TEXT", help="The reason for every finding; nothing is asked.")
@id_option
@click.option("--target", "targets", multiple=True, metavar="NAME", help="Only these targets.")
@click.option("--all-versions", is_flag=True, help="Do not scope new entries to the version seen.")
@click.option("--dry-run", is_flag=True, help="Say what would change; ask and write nothing.")
@config_option()
def accept(
    paths: tuple[Path, ...],
    reason: str | None,
    ids: tuple[str, ...],
    targets: tuple[str, ...],
    all_versions: bool,
    dry_run: bool,
    config: Path | None,
) -> None:
    """Record each new finding as a known deviation, and retire what is fixed.

    Entries go into known-deviations/TARGET.yaml, beside your targets.yaml or in the working folder.
    Each pins its symptoms and the release that was seen. At the prompt, Enter skips a finding and
    `=` takes the reason on offer. Comments and layout stay, and so do reasons given before a
    Ctrl-C.

    A fixed scenario leaves its entry. If the entry is for a range, or others still need it, its
    `versions` gains `!=RELEASE` instead. One that was installed with authspec, or is shared through
    a YAML anchor, stays, and you are told where it is.

    Exit status: 1 if a finding was skipped, or a stale entry had to stay.
    """
    if reason is not None and not reason.strip():
        raise UsageError("--reason is empty; say why the deviation is accepted")
    acceptance = Acceptance(load(paths), Config(config), targets, ids, dry_run=dry_run)
    given = reason or ("not asked for" if dry_run else None)
    ask = (lambda *_: given) if given else _Interview()
    outcomes = list(acceptance.drop_stale())
    acceptance.save()
    try:
        for outcome in acceptance.add_failures(ask, all_versions=all_versions):
            outcomes.append(outcome)
    finally:
        # The reasons that were typed before a Ctrl-C are worth keeping.
        acceptance.save()
        alike = grouped(outcomes, lambda o: (o.seen.row.target, o.seen.row.finding, o.words))
        for first, *others in alike.values():
            row, more = first.seen.row, f" and {len(others)} more" if others else ""
            click.echo(f"- {one_line(f'{row.target} {row.id}')}{more}: {one_line(first.words)}")
    if not outcomes:
        click.echo("Nothing to accept: no scenario failed, and no entry is stale.")
    elif dry_run:
        click.echo("This was a dry run: nothing was written.")
    sys.exit(0 if all(outcome.settled for outcome in outcomes) else 1)


def _load(path: Path, *, public: bool) -> Results:
    results = load([path])
    return for_publication(results) if public else results


def _pick(assessments: list[Assessment], name: str | None, counterpart: str) -> Assessment:
    """Without a name, the only target, or the one that is named like its counterpart."""
    if name is None and len(assessments) == 1:
        return assessments[0]
    by_name = {each.target.name: each for each in assessments}
    if (name or counterpart) not in by_name:
        raise UsageError(unknown("target", name or counterpart, by_name))
    return by_name[name or counterpart]


class _Interview:
    def __init__(self) -> None:
        self._last = ""

    def __call__(self, found: Found, failures: list[Observation], listed: str | None) -> str:
        row, offer = failures[0].row, listed or self._last
        more = f" and {len(failures) - 1} more" if failures[1:] else ""
        click.echo(f"\nFailed on {one_line(f'{row.target}: {row.id}')}{more} ({found.grade})")
        for label, text in (("broken rule", found.finding.title), ("symptom", failures[0].symptom)):
            click.echo(f"  {label}: {one_line(text)}")
        if offer:
            click.echo(f"  {_DITTO} gives the reason: {one_line(offer)}")
        try:
            answer = input("Reason (Enter skips it): ").strip()
        except EOFError:
            click.echo()
            raise UsageError(
                f"the input ended before a reason for {row.id}; in a script, give --reason TEXT"
            ) from None
        answer = offer if answer == _DITTO else answer
        self._last = answer or self._last
        return answer
