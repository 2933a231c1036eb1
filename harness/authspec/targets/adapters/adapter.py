"""A driver behind an adapter: a process that stays running, and is replaced when it fails."""

from __future__ import annotations

import subprocess
import threading
from collections import deque
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Self

from authspec.driver import LoginReply, LoginRequest
from authspec.errors import HarnessError, Unavailable
from authspec.targets.adapters import lines
from authspec.targets.adapters.lines import Message
from authspec.targets.process import Command, Process, ending, log_tail

MAX_LINE = 1 << 20

#: Loading a driver is not under test, and may take long on a busy machine.
START_SECONDS = 30.0

_STRAY_LINES = 10
_STRAY_BYTES = 300
_EXIT_SECONDS = 2.0


class Adapter:
    def __init__(
        self, command: Command, *, env: Mapping[str, str] | None = None, cwd: Path | None = None
    ) -> None:
        self._command = command
        self._env = env
        self._cwd = cwd
        self._lock = threading.Lock()
        self._closed = False
        self._session = _Session(command, env, cwd)
        self.version = self._session.version

    def login(self, request: LoginRequest) -> LoginReply:
        with self._lock:
            if self._closed:
                raise HarnessError("the adapter has been stopped")
            if not self._session.alive:
                self._restart()
            return self._session.login(request)

    def _restart(self) -> None:
        self._session.close()
        try:
            self._session = _Session(self._command, self._env, self._cwd)
        except Unavailable as error:
            raise HarnessError(f"cannot restart: {error}") from None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._closed = True
        self._session.kill()  # This ends a login in progress, which holds the lock.
        with self._lock:
            self._session.close()


class _Session:
    """One process. Threads do its pipe I/O, since Windows cannot put a deadline on a pipe."""

    def __init__(self, command: Command, env: Mapping[str, str] | None, cwd: Path | None) -> None:
        pipe = subprocess.PIPE
        self._process = Process(command, env=env, cwd=cwd, stdin=pipe, stdout=pipe)
        self._changed = threading.Condition()
        self._ended = False
        #: The key that marks the line which we wait for, and that line once it has come.
        self._wanted = "version"
        self._answer: Message | None = None
        self._stray: deque[bytes] = deque(maxlen=_STRAY_LINES)
        #: What was wrong with a line that may have been meant as the answer.
        self._misfit = ""
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()
        try:
            self.version = self._await_version()
        except BaseException:
            self.close()
            raise

    @property
    def alive(self) -> bool:
        return not self._ended and self._process.poll() is None

    def login(self, request: LoginRequest) -> LoginReply:
        with self._changed:
            self._wanted, self._answer, self._misfit = "outcome", None, ""
            self._stray.clear()
        line = lines.encode_request(request)
        threading.Thread(target=self._write, args=(line,), daemon=True).start()
        if answer := self._await(request.timeout):
            reply = lines.decode_reply(answer)
            if answer.get("restart") is True:
                self.kill()
            return reply
        status = self._stop()
        if status is not None:
            return LoginReply("crashed", message=self._with_output(f"the adapter {ending(status)}"))
        if self._misfit:
            raise HarnessError(self._with_output(f"the adapter's only answer was {self._misfit}"))
        silence = f"no reply within {request.timeout:g} s"
        return LoginReply("hung", message=self._with_output(silence))

    def kill(self) -> None:
        self._process.kill()

    def close(self) -> None:
        self.kill()
        self._reader.join(_EXIT_SECONDS)
        self._process.close()

    def _await_version(self) -> str | None:
        if answer := self._await(START_SECONDS):
            return lines.text_of(answer, "version")
        status = self._stop()
        what = f"ran for {START_SECONDS:g} s" if status is None else ending(status)
        raise Unavailable(
            self._with_output(
                f'the adapter {what} without printing its first line, {{"version": "..."}} '
                "(a command that logs in once needs placeholders, such as {port})"
            )
        )

    def _await(self, seconds: float) -> Message | None:
        with self._changed:
            self._changed.wait_for(lambda: self._answer or self._ended, seconds)
            return self._answer

    def _stop(self) -> int | None:
        """Its exit status, if it ended by itself."""
        status = self._process.wait(_EXIT_SECONDS if self._ended else 0)
        self.kill()
        self._reader.join(_EXIT_SECONDS)
        return status

    def _with_output(self, words: str) -> str:
        with self._changed:
            stray = log_tail(b"\n".join(self._stray))
        return "\n".join(filter(None, (words, stray, self._process.log())))

    def _write(self, line: bytes) -> None:
        assert self._process.stdin
        rest = memoryview(line)
        with suppress(OSError, ValueError):  # It has died, which the reader will notice.
            while rest:
                rest = rest[self._process.stdin.write(rest) :]

    def _read(self) -> None:
        assert self._process.stdout
        with (
            suppress(OSError, ValueError),
            open(self._process.stdout.fileno(), "rb", closefd=False) as output,
        ):
            while line := output.readline(MAX_LINE):
                self._take(line)
        with self._changed:
            self._ended = True
            self._changed.notify_all()

    def _take(self, line: bytes) -> None:
        message = lines.find_message(line)
        with self._changed:
            if message and self._wanted in message:
                self._answer = self._answer or message
                self._changed.notify_all()
                return
            self._stray.append(line[:_STRAY_BYTES].rstrip())
            if len(line) == MAX_LINE:
                self._misfit = f"a line of over {MAX_LINE} bytes"
            elif message is not None:
                self._misfit = f"a JSON line without {self._wanted!r}"
            elif self._wanted.encode() in line:
                self._misfit = "a line that is not one JSON object"
