"""Runs jobs side by side, each in a process of its own."""

from __future__ import annotations

import multiprocessing
import os
import sys
import time
from collections import deque
from collections.abc import Sequence
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess

from authspec.report.results import Result, Verdict
from authspec.run import interrupts
from authspec.run.collector import Collector
from authspec.run.events import Finished
from authspec.run.session import blank_record
from authspec.run.worker import Order, work

#: Seconds that a worker has, beyond its timeouts, to clean up after an interrupt.
_GRACE = 15


def cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


class Pool:
    def __init__(self, collector: Collector, size: int) -> None:
        self._collector = collector
        self._size = size
        self._workers: dict[Connection, tuple[BaseProcess, Order]] = {}
        self._finished: set[str] = set()

    def run(self, orders: Sequence[Order]) -> None:
        """Call with interrupts held: they are noticed here, and passed on to the workers."""
        waiting = deque(orders)
        while (waiting or self._workers) and not interrupts.received():
            while waiting and len(self._workers) < self._size:
                self._start(waiting.popleft())
            self._relay()
        for process, _ in self._workers.values():
            process.terminate()
        end = time.monotonic() + _GRACE + 2 * max((o.settings.timeout for o in orders), default=0)
        while self._workers:
            if time.monotonic() > end:
                for process, _ in self._workers.values():
                    process.kill()
            self._relay()

    def _start(self, order: Order) -> None:
        reader, writer = multiprocessing.Pipe(duplex=False)
        arguments = (order, writer, os.getpid())
        # Forking saves each worker the imports. Only on Linux is it safe.
        if sys.platform == "linux":
            process = multiprocessing.get_context("fork").Process(target=work, args=arguments)
        else:
            process = multiprocessing.get_context("spawn").Process(target=work, args=arguments)
        process.start()
        writer.close()
        self._workers[reader] = (process, order)

    def _relay(self) -> None:
        ready = wait(list(self._workers), timeout=0.1)
        for reader in [reader for reader in self._workers if reader in ready]:
            try:
                event = reader.recv()
            except (EOFError, OSError):
                self._reap(reader)
                continue
            if isinstance(event, Finished):
                self._finished.add(event.record.name)
            self._collector.emit(event)

    def _reap(self, reader: Connection) -> None:
        process, order = self._workers.pop(reader)
        reader.close()
        process.join()
        name = order.job.name
        if name in self._finished or interrupts.received():
            return
        record = self._collector.records.get(name)
        reason = f"the harness's process for this target died with status {process.exitcode}"
        if record:
            for case in order.cases()[len(self._collector.rows[name]) :]:
                self._collector.emit(
                    Result(
                        target=name,
                        id=case.id,
                        name=case.name,
                        level=case.level,
                        verdict=Verdict.ERROR,
                        reason=f"not run: {reason}",
                    )
                )
        else:
            record = blank_record(order.job)
            record.state = "unavailable"
        record.reason, record.broken = reason, True
        self._collector.emit(Finished(record))
