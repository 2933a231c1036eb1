"""The process that runs one job, so that a crash costs only that target."""

from __future__ import annotations

import gc
import multiprocessing
import os
import shlex
import signal
import threading
from contextlib import closing, suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection

from authspec.results.frames import PackedFrames
from authspec.results.records import Result
from authspec.run import interrupts
from authspec.run.bridge import Runner
from authspec.run.cases import Case
from authspec.run.events import Emit, Event
from authspec.run.overlap import side_by_side
from authspec.run.plan import Job, Settings
from authspec.run.play import play
from authspec.run.session import Session
from authspec.run.suite import Suite, ordinary_login


@dataclass(frozen=True)
class Order:
    """All that a worker needs, in a form that can be sent to a process that is not forked."""

    job: Job
    ids: tuple[str, ...]
    settings: Settings
    suite: Suite
    rerun: str
    #: What `rerun` needs besides, to find the scenarios of `ids`.
    rerun_features: tuple[str, ...] = ()

    def cases(self) -> list[Case]:
        by_id = {case.id: case for case in self.suite.cases()}
        return [by_id[id_] for id_ in self.ids]

    def rerun_of(self, case: Case) -> str:
        features = self.rerun_features if case.id in self.ids else ()
        return f"{self.rerun} {shlex.join([*features, '--id', case.id])}"


def carry_out(order: Order, emit: Emit) -> None:
    cases = order.cases()
    session = Session(order.job, {case.protocol for case in cases}, order.settings, emit)
    runner = Runner()
    try:
        if session.open():
            logins = [ordinary_login(each, order.job.target.role) for each in session.failed_logins]
            waiting = {case.id: case for case in (*logins, *cases)}
            with closing(side_by_side(session, cases)) as attempts:
                for attempt in attempts:
                    case = waiting.pop(attempt.case.id)
                    emit(attempt.finish(order.rerun_of(case)))
            for case in waiting.values():
                emit(play(runner, session, case, order.rerun_of(case)))
    except KeyboardInterrupt:
        session.interrupt()
    finally:
        session.close()


def work(order: Order, pipe: Connection, parent: int) -> None:
    orphaned = threading.Event()

    def emit(event: Event) -> None:
        if isinstance(event, Result) and event.transcript:
            event.transcript = PackedFrames(event.transcript)
        # Half a message would leave the rest of the pipe unreadable.
        with lock, interrupts.held(), suppress(OSError):
            if not orphaned.is_set():
                pipe.send(event)

    lock = threading.Lock()
    # Unlike start-up, scenarios leave garbage, and some of it holds connections' buffers.
    gc.set_threshold(5_000)
    with suppress(KeyboardInterrupt):
        interrupts.install()
        threading.Thread(target=_stop_when_orphaned, args=(parent, orphaned), daemon=True).start()
        carry_out(order, emit)


def _stop_when_orphaned(parent: int, orphaned: threading.Event) -> None:
    """If the harness is killed outright, clean up as for Ctrl-C."""
    process = multiprocessing.parent_process()
    # Forked siblings hold the parent's end of the sentinel open, so the id is watched as well.
    while process and process.is_alive() and os.getppid() == parent:
        process.join(0.1)
    orphaned.set()
    os.kill(os.getpid(), signal.SIGTERM)
