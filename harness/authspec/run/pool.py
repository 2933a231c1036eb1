"""Runs jobs side by side, each in a process of its own."""

from __future__ import annotations

import gc
import multiprocessing
import os
import sys
import time
from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from dataclasses import replace
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess

from authspec.results.records import Result, TargetRecord, Verdict
from authspec.run import interrupts
from authspec.run.cases import Case
from authspec.run.collector import Collector
from authspec.run.events import Finished
from authspec.run.session import blank_record, remark_on_leftovers
from authspec.run.worker import Order, work

#: Seconds that a worker has, beyond its timeouts, to clean up after an interrupt.
_GRACE = 15
#: With fewer scenarios, a second start costs more than it saves.
_WORTH_HALVING = 200


def cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


class Pool:
    def __init__(self, collector: Collector, size: int) -> None:
        self._collector = collector
        self._size = size
        self._workers: dict[Connection, tuple[BaseProcess, Order]] = {}
        self._last_words: dict[Connection, TargetRecord] = {}
        self._ended: dict[str, list[tuple[Order, TargetRecord]]] = defaultdict(list)

    def run(self, orders: Sequence[Order]) -> None:
        """Call with interrupts held: they are noticed here, and passed on to the workers."""
        waiting = deque(_parts(orders, self._size))
        while (waiting or self._workers) and not interrupts.received():
            while waiting and len(self._workers) < self._size:
                self._start(waiting.popleft())
            self._collector.get_ready()
            self._relay()
        # On Windows that would kill them outright, and the console gives each the Ctrl-C itself.
        if sys.platform != "win32":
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
            # Else the worker's collector would touch, and so copy, every page that it shares.
            gc.freeze()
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
                self._last_words[reader] = event.record
            else:
                self._collector.emit(event)

    def _reap(self, reader: Connection) -> None:
        process, part = self._workers.pop(reader)
        reader.close()
        process.join()
        name = part.job.name
        record = self._last_words.pop(reader, None)
        if record is None:
            record = blank_record(part.job)
            record.state, record.broken = "unavailable", True
            record.reason = (
                f"the harness's process for this target died with status {process.exitcode}"
            )
            if started := self._collector.records.get(name):
                remark_on_leftovers(part.job, started)
        ended = self._ended[name]
        ended.append((part, record))
        if all(other.job.name != name for _, other in self._workers.values()):
            self._finish(name, ended)

    def _finish(self, name: str, ended: list[tuple[Order, TargetRecord]]) -> None:
        """Make one record of those of the target's workers, and account for every scenario."""
        records = [record for _, record in ended]
        record = self._collector.records.get(name) or records[0]
        record.reason = next(filter(None, (each.reason for each in records)), None)
        record.broken = any(each.broken for each in records)
        record.remarks = [
            *dict.fromkeys(text for each in (record, *records) for text in each.remarks)
        ]
        record.seconds = max(each.seconds for each in records)
        if record.state == "ran" and not interrupts.received():
            for case in (case for part, _ in ended for case in part.cases()):
                if case.id not in self._collector.rows[name]:
                    self._collector.emit(_not_run(name, case, record.reason))
        self._collector.emit(Finished(record))


def _parts(orders: Sequence[Order], size: int) -> Iterator[Order]:
    """With a core to spare, a target is started twice, and each takes half."""
    spare = size - len(orders)
    for order in orders:
        if spare > 0 and order.job.can_run_twice and len(order.ids) >= _WORTH_HALVING:
            spare -= 1
            yield from (replace(order, ids=order.ids[first::2]) for first in (0, 1))
        else:
            yield order


def _not_run(target: str, case: Case, reason: str | None) -> Result:
    return Result(
        target=target,
        id=case.id,
        name=case.name,
        level=case.level,
        verdict=Verdict.ERROR,
        reason=f"not run: {reason}",
    )
