"""How much memory the commands need, and how large a site is."""

import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import mean

import click
import psutil

from authspec.results.loading import load
from authspec.results.records import Results
from tools.bench.measure import Figure, authspec_run, module

_ROWS, _TARGETS = 74_000, 210


def large_reports(folder: Path) -> Iterator[Figure]:
    """Of a server and a driver with many findings, copied under new names, as runs store them."""
    authspec_run(folder, "mariadb-11.8", "aiomysql")()
    run = load([folder / "reports"], transcripts=True)
    copies = max(_TARGETS // len(run.targets), _ROWS // len(run.results) + 1)
    small = copies // 10
    for name, count in ("small", small), ("large", copies):
        _copied(run, count).save(folder / name)
    size = f"{copies * len(run.targets)} targets, {copies * len(run.results)} rows"
    for command in "diff {0} {0}", "report {0} --previous {0} --out site-{0}":
        seconds: dict[str, list[float]] = {"small": [], "large": []}
        peak = 0.0
        # The machine's pace drifts, so short runs stand on both sides of the long one.
        for name in *["small"] * 4, "large", *["small"] * 4:
            began = time.perf_counter()
            peak = max(peak, module(folder, "authspec", *command.format(name).split()))
            seconds[name].append(time.perf_counter() - began)
        short, long = mean(seconds["small"]), mean(seconds["large"])
        what, growth = command.partition(" ")[0], long / short * small / copies
        yield Figure(f"{what}: peak MB", size, peak, 500)
        measured = f"{long:.1f} s for {copies} copies, {short:.1f} s for {small}"
        yield Figure(f"{what}: time for each row, large / small", measured, growth, 1)
    megabytes = sum(file.stat().st_size for file in (folder / "site-large").iterdir()) / 1e6
    yield Figure("site: MB for each target", size, megabytes / copies / len(run.targets), 1)


def _copied(run: Results, count: int) -> Results:
    def renamed(key: str, field: str) -> list[object]:
        return [
            each.model_copy(update={field: f"{getattr(each, field)}-{number}"})
            for number in range(count)
            for each in getattr(run, key)
        ]

    fields = {"targets": "name", "findings": "target", "results": "target"}
    return run.model_copy(update={key: renamed(key, field) for key, field in fields.items()})


def memory(folder: Path) -> Iterator[Figure]:
    """Of the harness and its workers together, with shared pages counted once, without targets."""
    peak = 0
    with psutil.Popen(
        [sys.executable, "-m", "authspec", "run", "default", "--require-all"],
        cwd=folder,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    ) as harness:
        while harness.poll() is None:
            try:
                ours = [harness, *harness.children()]
                peak = max(peak, sum(each.memory_full_info().pss for each in ours))
            except psutil.NoSuchProcess:
                continue
            time.sleep(0.02)
    if harness.returncode:
        raise click.ClickException("the default group failed")
    yield Figure("peak memory of the default group", "MB, all processes", peak / 1e6, 200)
