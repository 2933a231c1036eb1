"""`authspec bisect`."""

import sys
from dataclasses import replace
from pathlib import Path

import click

from authspec.cli.options import PATH, config_option, timeout_option
from authspec.core.errors import Unavailable, UsageError
from authspec.core.terminal import printable
from authspec.run.bisection import Change, Outcome, changes, judge_release, the_scenario
from authspec.run.plan import DEFAULT_TIMEOUT, Job, Settings, plain_progress, suite_for
from authspec.targets.config import Config
from authspec.targets.history import History
from authspec.targets.model import Target
from authspec.targets.releases import numbers


@click.command()
@click.argument("words", nargs=2, metavar="OLD NEW")
@click.option("--id", "ids", multiple=True, required=True, metavar="ID", help="One scenario.")
@config_option("path")
@click.option("--features", multiple=True, type=PATH, help="Look for the scenario here instead.")
@timeout_option(DEFAULT_TIMEOUT)
def bisect(
    words: tuple[str, str],
    ids: tuple[str, ...],
    path: Path | None,
    features: tuple[Path, ...],
    timeout: float,
) -> None:
    """Find the release that changed a scenario's verdict, as in mysql@8.0.19 mysql@9.6.0.

    It halves the releases between the two ends, whatever their known deviations and declared
    features. One that does not install, start or give a verdict is stepped over and named. With a
    third verdict in between, both changes are found; a change there and back may be missed. Of
    MariaDB, only the series that are targets are tried.

    Exit status: 0 found; 1 both ends have one verdict; 2 bad usage; 3 an end could not be judged.
    """
    if len(ids) > 1:
        raise UsageError("--id must name one scenario; bisect for each in turn")
    config, settings = Config(path), Settings(timeout=timeout)
    first, last = map(config.target, words)
    history = History.of(config, first, last)
    if first.version == last.version:
        raise UsageError(f"{first.name} and {last.name} are the same release")
    suite = suite_for(config, [Job(first, ())])
    suite = replace(suite, feature_paths=features or suite.feature_paths)
    case = the_scenario(ids[0], suite, first)

    def judge(target: Target, *, is_end: bool = False) -> Outcome:
        outcome = judge_release(target, case, suite, settings)
        if is_end and not outcome.verdict:
            raise Unavailable(f"cannot judge {target.name}, so choose another end:\n{outcome.why}")
        line = f"{history.name}@{outcome.release}  {outcome.verdict or 'stepped over'}"
        _say(f"{line}  {outcome.why}".strip().replace("\n", "\n    "))
        return outcome

    ends = (judge(target, is_end=True) for target in (first, last))
    old, new = sorted(ends, key=lambda outcome: numbers(outcome.release))
    if old.verdict == new.verdict:
        _say(f"\nNo change to find: {case.id} is {old.verdict} at both ends.")
        sys.exit(1)
    listed = history.listed(plain_progress(history.name))
    between = history.between(old.release, new.release, listed)
    for change in list(changes(old, new, between, lambda release: judge(history.at(release)))):
        _say(f"\n{case.id} {_described(change, history.name)}")
    if not listed:
        _say(f"No source lists the releases of {history.name}, so others may lie between.")


def _described(change: Change, name: str) -> str:
    before, after = change.before, change.after
    words = (
        f"changes from {before.verdict} to {after.verdict} "
        f"between {name}@{before.release} and {name}@{after.release}."
    )
    if change.stepped_over:
        words += f"\nIt may have come with one stepped over: {', '.join(change.stepped_over)}."
    return words


def _say(text: str) -> None:
    click.echo(printable(text, keep="\n"))
