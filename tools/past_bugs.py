"""Reproduces each bug of past_bugs.yaml: `python -m tools.past_bugs`."""

import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import click
from pydantic import BaseModel, ConfigDict, Field

from authspec.core.errors import UsageError, unknown
from authspec.core.terminal import printable
from authspec.core.yamlfile import YamlFile
from authspec.results.records import FILE_NAME, Results, Verdict
from authspec.run.pool import cores

DATA = Path(__file__).with_suffix(".yaml")


class Bug(BaseModel):
    model_config = ConfigDict(extra="forbid")

    driver: str
    faulty: str
    fixed: str
    scenario: str
    #: Words of the failure or of its detail, so that one for another cause does not count.
    symptom: str = Field(min_length=1)
    bug: str
    #: tests/mysql_client/test_client_history.py reproduces it too.
    in_ci: bool = False

    @property
    def releases(self) -> tuple[str, str]:
        return f"{self.driver}@{self.faulty}", f"{self.driver}@{self.fixed}"


class _File(BaseModel):
    model_config = ConfigDict(extra="forbid")

    bugs: list[Bug] = Field(min_length=1)


def load_bugs() -> list[Bug]:
    file = YamlFile(DATA)
    return file.validate(_File, file.data).bugs


def scenarios_by_release(bugs: Sequence[Bug]) -> dict[str, set[str]]:
    scenarios = defaultdict(set)
    for bug in bugs:
        for release in bug.releases:
            scenarios[release].add(bug.scenario)
    return scenarios


def play(release: str, scenarios: set[str]) -> Results:
    """In an empty folder, where no targets.yaml of the user's can count."""
    command = [sys.executable, "-m", "authspec", "run", release, "--jobs=1", "--out=."]
    command += [f"--id={scenario}" for scenario in sorted(scenarios)]
    with tempfile.TemporaryDirectory() as folder:
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        if not Path(folder, FILE_NAME).exists():
            raise UsageError(f"{release} left no results: {done.stderr.strip()}")
        return Results.load(Path(folder))


def objections(bug: Bug, runs: Mapping[str, Results]) -> Iterator[str]:
    """Why the runs of its two releases do not reproduce the bug.

    No failure is quoted: the nightly's log is public, and a fixed release may be a current one.
    """
    for release, should_fail in zip(bug.releases, (True, False), strict=True):
        run = runs[release]
        rows = (row for row in run.results if (row.target, row.id) == (release, bug.scenario))
        row = next(rows, None)
        if row is None:
            reasons = (each.reason for each in run.targets if each.name == release and each.reason)
            yield f"{release} was not run: {next(reasons, 'the scenario is not for it')}"
        elif row.verdict in (Verdict.UNSUPPORTED, Verdict.ERROR):
            yield f"{release} was not judged ({row.verdict}): {row.reason}"
        elif bool(row.failure) != should_fail:
            yield f"{release} {'passes' if should_fail else 'fails'}"
        elif row.failure and bug.symptom not in f"{row.failure.symptom} {row.failure.detail}":
            yield f"{release} fails, but not with {bug.symptom!r}"


def _chosen(drivers: Sequence[str]) -> list[Bug]:
    bugs = load_bugs()
    known = sorted({bug.driver for bug in bugs})
    for driver in drivers:
        if driver not in known:
            raise UsageError(unknown("driver", driver, known))
    return [bug for bug in bugs if not drivers or bug.driver in drivers]


def _reproduce(bugs: Sequence[Bug], jobs: int) -> int:
    """Prints a line for each bug as soon as both its releases have run, and counts successes."""
    reproduced = 0
    pool = ThreadPoolExecutor(jobs)
    try:
        runs = {
            release: pool.submit(play, release, scenarios)
            for release, scenarios in scenarios_by_release(bugs).items()
        }
        for bug in bugs:
            against = list(objections(bug, {each: runs[each].result() for each in bug.releases}))
            reproduced += not against
            word = "NOT REPRODUCED" if against else "reproduced"
            click.echo(f"{word}: {' '.join(bug.releases)} --id {bug.scenario}")
            for objection in against:
                click.echo(f"  {printable(objection)}")
    finally:
        pool.shutdown(cancel_futures=True)
    return reproduced


@click.command()
@click.argument("drivers", nargs=-1, metavar="[DRIVER]...")
@click.option("--jobs", type=click.IntRange(1), default=cores, help="Releases at once.")
def main(drivers: tuple[str, ...], jobs: int) -> None:
    """Exit 1 unless each faulty release fails its scenario, and each fixed one passes it."""
    try:
        bugs = _chosen(drivers)
        reproduced = _reproduce(bugs, jobs)
    except UsageError as error:
        raise click.UsageError(str(error)) from None
    releases = len(scenarios_by_release(bugs))
    click.echo(f"{reproduced} of {len(bugs)} bugs reproduced, on {releases} releases")
    sys.exit(reproduced < len(bugs))


if __name__ == "__main__":
    main()
