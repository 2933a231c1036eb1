"""A whole run of `authspec run` or `authspec pair`."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from authspec.errors import UsageError
from authspec.run import interrupts
from authspec.run.collector import Collector
from authspec.run.plan import Job, Settings, with_deviations
from authspec.run.pool import Pool
from authspec.run.rerun import rerun_prefix
from authspec.run.suite import Selection, load_cases, load_steps
from authspec.run.verdicts import Status
from authspec.run.worker import Order
from authspec.targets.config import Config
from authspec.terminal import printable


def execute(
    jobs: Sequence[Job],
    config: Config,
    *,
    features: Sequence[Path],
    selection: Selection,
    settings: Settings,
    processes: int,
    rerun_options: Sequence[str],
) -> Status:
    """`features`, if any, run in place of the configured ones."""
    names = [job.name for job in jobs]
    if repeated := [name for name in names if names.count(name) > 1]:
        raise UsageError(f"two targets are called {repeated[0]}")
    load_steps(*config.step_paths)
    paths = tuple(features or config.feature_paths)
    cases = load_cases(*paths)
    ids = {case.id for case in (*cases, *load_cases(*config.feature_paths))}
    chosen = selection.apply(cases)
    if misses := selection.misses(cases):
        if chosen:
            raise UsageError(misses[0])
        print(f"authspec: {printable(misses[0])}", file=sys.stderr)
    orders = []
    for job in jobs:
        job = with_deviations(job, config, ids)
        if taken := tuple(case.id for case in chosen if job.takes(case)):
            rerun = rerun_prefix(job, rerun_options)
            orders.append(Order(job, taken, settings, tuple(config.step_paths), paths, rerun))
        elif job.named and chosen:
            print(f"authspec: none of the chosen scenarios is for {job.name}", file=sys.stderr)
    collector = Collector(settings, config, [order.job for order in orders], chosen)
    status = Status.INTERRUPTED
    interrupts.install()
    with suppress(KeyboardInterrupt), interrupts.held():
        Pool(collector, processes).run(orders)
        status = collector.conclude(["authspec", *sys.argv[1:]])
    return status
