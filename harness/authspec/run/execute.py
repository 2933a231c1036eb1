"""A whole run of `authspec run` or `authspec pair`."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from authspec.core.errors import UsageError, unknown
from authspec.core.terminal import printable
from authspec.run import interrupts
from authspec.run.cases import Case
from authspec.run.collector import Collector
from authspec.run.plan import Job, Settings, suite_for, with_deviations
from authspec.run.pool import Pool
from authspec.run.rerun import rerun_prefix
from authspec.run.stand_ins import with_stand_ins
from authspec.run.suite import EVERY_SECTION, Selection
from authspec.run.verdicts import Status
from authspec.run.worker import Order
from authspec.targets.config import Config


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
    configured = replace(suite_for(config, jobs), about=selection.ids)
    suite = replace(configured, feature_paths=tuple(features)) if features else configured
    cases = suite.cases()
    ids = {*suite.ids(), *configured.ids()}
    chosen = selection.apply(cases)
    if selection.misses(cases):
        _complain_of_unknown_ids(
            selection, replace(suite, sections=EVERY_SECTION, about=()).cases()
        )
    orders = []
    named = tuple(word for path in features for word in ("--features", str(path)))
    for job in with_stand_ins(jobs, config, chosen, settings):
        job = with_deviations(job, config, ids)
        if taken := tuple(case.id for case in chosen if job.takes(case)):
            rerun = rerun_prefix(job, rerun_options)
            orders.append(Order(job, taken, settings, suite, rerun, named))
        elif job.named and chosen:
            print(f"authspec: none of the chosen scenarios is for {job.name}", file=sys.stderr)
    collector = Collector(settings, configured, [order.job for order in orders], chosen)
    status = Status.INTERRUPTED
    with suppress(KeyboardInterrupt), interrupts.held():
        Pool(collector, processes).run(orders)
        status = collector.conclude(["authspec", *sys.argv[1:]])
    return status


def _complain_of_unknown_ids(selection: Selection, cases: Sequence[Case]) -> None:
    """If no id is known, the run goes on to say that nothing was executed."""
    if misses := selection.misses(cases):
        complaint = unknown("scenario id", misses[0], (case.id for case in cases))
        if selection.apply(cases):
            raise UsageError(complaint)
        print(f"authspec: {printable(complaint)}", file=sys.stderr)
