"""A client's process, whose output is read as it comes and kept within bounds.

Threads do the I/O, since Windows cannot put a deadline on a pipe.
"""

import subprocess
import threading
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import IO, Self

from authspec.targets.system.process import Command, Group, log_tail

#: What one login may print. Beyond it the process is ended, so that it cannot starve the run.
FLOOD_BYTES = 4 << 20
FLOOD = f"printed over {FLOOD_BYTES >> 20} MB"

_KEPT_BYTES = 1 << 16
_EXIT_SECONDS = 2.0


class Child:
    """`on_output` sees each piece of standard output, with `changed` held."""

    def __init__(
        self,
        command: Command,
        env: Mapping[str, str] | None,
        cwd: Path | None,
        on_output: Callable[[bytes], object] = len,
    ) -> None:
        self.changed = threading.Condition()
        #: The end of what it has printed since `forget`.
        self.stdout, self.stderr = bytearray(), bytearray()
        #: Its exit status, as soon as it has one.
        self.status: int | None = None
        self.flooded = False
        self._printed = 0
        self._ending = threading.Lock()
        self._group = Group()
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        try:
            self._process = self._group.spawn(command, env=env, cwd=cwd, bufsize=0, **pipes)
        except BaseException:
            self._group.kill()
            raise
        self._readers = [
            _start(self._read, self._process.stdout, self.stdout, on_output),
            _start(self._read, self._process.stderr, self.stderr, len),
        ]
        self._writer: threading.Thread | None = None
        _start(self._watch)

    @property
    def running(self) -> bool:
        return self.status is None and not self.flooded

    def forget(self) -> None:
        with self.changed:
            self.stdout.clear()
            self.stderr.clear()
            self._printed = 0

    def send(self, data: bytes, *, last: bool = False) -> None:
        """Never blocks, even if it has stopped reading."""
        self._writer = _start(self._write, data, last)

    def wait(self, seconds: float, until: Callable[[], object] = bool) -> None:
        """Until that holds, or it is no longer running, or the time is up."""
        with self.changed:
            self.changed.wait_for(lambda: until() or not self.running, seconds)

    def stop(self) -> int | None:
        """End all that it started, and read its last words. Its status, if it ended by itself."""
        status = self.status
        with self._ending:
            self._group.kill()
        for thread in filter(None, (*self._readers, self._writer)):
            thread.join(_EXIT_SECONDS)
        assert self._process.stdin
        self._process.stdin.close()
        with self.changed:
            self.changed.wait_for(lambda: self.status is not None)
        return status

    def with_output(self, words: str) -> str:
        """The words, followed by the end of what it has printed."""
        printed = (log_tail(bytes(each)) for each in (self.stdout, self.stderr))
        return "\n".join(filter(None, (words, *printed)))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def _watch(self) -> None:
        status = self._process.wait()
        with self.changed:
            self.status = status
            self.changed.notify_all()

    def _write(self, data: bytes, last: bool) -> None:
        assert self._process.stdin
        rest = memoryview(data)
        with suppress(OSError, ValueError):  # It has died, which `_watch` will notice.
            while rest:
                rest = rest[self._process.stdin.write(rest) :]
            if last:
                self._process.stdin.close()

    def _read(self, pipe: IO[bytes], kept: bytearray, on_output: Callable[[bytes], object]) -> None:
        while not self.flooded and (piece := pipe.read(_KEPT_BYTES)):
            with self.changed:
                kept += piece
                del kept[:-_KEPT_BYTES]
                self._printed += len(piece)
                self.flooded = self._printed > FLOOD_BYTES
                on_output(piece)
                self.changed.notify_all()
        if self.flooded:
            with self._ending:
                self._group.kill()
        pipe.close()


def _start(work: Callable[..., object], *arguments: object) -> threading.Thread:
    thread = threading.Thread(target=work, args=arguments, daemon=True)
    thread.start()
    return thread
