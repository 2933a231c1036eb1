"""A driver behind an adapter: a process that stays running, and is replaced when it fails."""

import threading
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Self

from authspec.core.driver import LoginReply, LoginRequest
from authspec.core.errors import HarnessError, Unavailable
from authspec.targets.adapters import lines
from authspec.targets.adapters.child import FLOOD, Child
from authspec.targets.adapters.lines import Message
from authspec.targets.adapters.template import unsupported
from authspec.targets.launch import Launch, StartedClient
from authspec.targets.system.process import Command, ending

#: Loading a driver is not under test, and may take long on a busy machine.
START_SECONDS = 30.0

PROGRAMS = Path(__file__).with_name("programs")

#: Tells an adapter which release it has, for the sake of options that were renamed.
RELEASE_VARIABLE = "AUTHSPEC_RELEASE"
_FIRST_LINE = '{"version": "..."}'


def start_adapter(
    command: Command, launch: Launch, env: Mapping[str, str], cwd: Path | None = None
) -> StartedClient:
    adapter = launch.stack.enter_context(Adapter(command, env=env, cwd=cwd or launch.workdir))
    return StartedClient(adapter, adapter.version, features=adapter.features)


class Adapter:
    def __init__(
        self, command: Command, *, env: Mapping[str, str] | None = None, cwd: Path | None = None
    ) -> None:
        self._new_session = partial(_Session, command, env, cwd)
        self._lock = threading.Lock()
        self._closed = False
        self._session = self._new_session()
        self.version, self.features = self._session.version, self._session.features

    def login(self, request: LoginRequest) -> LoginReply:
        with self._lock:
            if self._closed:
                raise HarnessError("the adapter has been stopped")
            if not self._session.child.running:
                self._restart()
            return self._session.login(request)

    def _restart(self) -> None:
        self._session.child.stop()
        try:
            self._session = self._new_session()
        except Unavailable as error:
            raise HarnessError(f"cannot restart: {error}") from None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._closed = True
        self._session.child.stop()  # This ends a login in progress, which holds the lock.
        with self._lock:
            self._session.child.stop()


class _Session:
    """One process of an adapter."""

    def __init__(self, command: Command, env: Mapping[str, str] | None, cwd: Path | None) -> None:
        self._inbox = lines.Inbox("version")
        self.child = Child(command, env, cwd, lambda piece: self._inbox.feed(piece))
        try:
            answer = self._await(START_SECONDS)
            if not answer:
                what = self._fate() or f"ran for {START_SECONDS:g} s"
                words = f"the adapter {what} without printing {_FIRST_LINE}"
                raise Unavailable(self.child.with_output(words))
            self.version = lines.text_of(answer, "version")
            self.features = lines.names_of(answer, "features")
            self._fields = lines.names_of(answer, "fields")
        except BaseException:
            self.child.stop()
            raise

    def login(self, request: LoginRequest) -> LoginReply:
        if unknown := [name for name in request.further() if name not in self._fields]:
            return unsupported(f"the adapter does not take {', '.join(unknown)}")
        with self.child.changed:
            earlier, self._inbox = self._inbox, lines.Inbox("outcome")
            self.child.forget()
        if earlier.key == "outcome" and len(earlier.answers) > 1:
            self.child.stop()
            raise HarnessError("the adapter replied more than once to the previous request")
        self.child.send(lines.encode_request(request, self._fields))
        if answer := self._await(request.timeout):
            if answer.get("restart") is True:
                self.child.stop()
            return lines.decode_reply(answer)
        fate = self._fate()
        if self._inbox.misfit:
            words = f"the adapter's only answer was {self._inbox.misfit}"
            raise HarnessError(self.child.with_output(words))
        words = f"the adapter {fate}" if fate else f"no reply within {request.timeout:g} s"
        crashed = fate and not self.child.flooded
        return LoginReply("crashed" if crashed else "hung", message=self.child.with_output(words))

    def _await(self, seconds: float) -> Message | None:
        self.child.wait(seconds, lambda: self._inbox.answers)
        if not self.child.running:
            self.child.stop()  # It may have answered with its last breath.
        return next(iter(self._inbox.answers), None)

    def _fate(self) -> str | None:
        """End it, and say what it did instead of answering, unless that was nothing."""
        status = self.child.stop()
        self._inbox.finish()
        if self.child.flooded:
            return FLOOD
        return None if status is None else ending(status)
