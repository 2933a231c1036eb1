"""A server author's program that creates and drops accounts, spoken to in JSON lines."""

import json
import threading
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NoReturn

from authspec.accounts.description import KEYS
from authspec.core.errors import HarnessError, Unavailable, Unsupported, unknown
from authspec.core.terminal import printable, warn
from authspec.targets.adapters import lines
from authspec.targets.adapters.adapter import START_SECONDS
from authspec.targets.adapters.child import FLOOD, Child
from authspec.targets.system.process import Command, ending

_OUTCOMES = ("ok", "unsupported", lines.BROKEN)
_FIRST_LINE = '{"plugins": [...], "keys": [...]}'
#: What it has, after the end of its input, to finish.
_EXIT_SECONDS = 2.0


class Program:
    """An `AccountProgram`. Once it has died or fallen out of step, it is asked nothing more."""

    def __init__(self, command: Command, cwd: Path, timeout: float) -> None:
        self._timeout = timeout
        self._lock = threading.Lock()
        self._asked = 0
        self._failure = ""
        self._inbox = lines.Inbox("plugins")
        self._child = Child(command, None, cwd, lambda piece: self._inbox.feed(piece))
        try:
            first = self._await(1, START_SECONDS, f"printing {_FIRST_LINE}")
            self.plugins, self.keys = _names(first, "plugins"), _names(first, "keys")
            self.settings = _names(first, "settings")
        except HarnessError as failure:
            self._child.stop()
            raise Unavailable(str(failure)) from None
        except BaseException:
            self._child.stop()
            raise
        for key in sorted(self.keys.difference(KEYS)):
            warn(f"the account program lists an {unknown('key', key, KEYS)}")
        with self._child.changed:
            self._inbox = lines.Inbox("outcome")

    @property
    def lasting_passwords(self) -> set[str]:
        return set()

    def ask(self, request: Mapping[str, Any]) -> None:
        with self._lock:
            if self._failure:
                raise HarnessError(self._failure)
            self._require_in_step()
            self._asked += 1
            self._child.forget()
            self._child.send(json.dumps(request).encode() + b"\n")
            reply = self._await(self._asked, self._timeout, "answering")
            self._require_in_step()
        outcome = str(reply["outcome"])
        words = printable(lines.text_of(reply, "message") or "it gives no reason", keep="\n\t")
        if outcome not in _OUTCOMES:
            complaint = unknown("outcome", outcome, _OUTCOMES)
            raise HarnessError(f"the account program replied with an {complaint}")
        if outcome == lines.BROKEN:
            raise HarnessError(f"the account program failed to {request['action']} it: {words}")
        if outcome == "unsupported":
            raise Unsupported(f"the account program cannot {request['action']} it: {words}")

    def close(self) -> None:
        self._child.send(b"", last=True)
        self._child.wait(_EXIT_SECONDS)
        self._child.stop()

    def _require_in_step(self) -> None:
        if len(self._inbox.answers) > self._asked:
            self._give_up("replied more than once to one request")

    def _await(self, count: int, seconds: float, doing: str) -> lines.Message:
        inbox, child = self._inbox, self._child
        child.wait(seconds, lambda: len(inbox.answers) >= count)
        if len(inbox.answers) < count:
            status = child.stop()  # It may have answered with its last breath.
            inbox.finish()
            if status is None or len(inbox.answers) < count:
                fate = f"took {seconds:g} s" if status is None else ending(status)
                misfit = f", but for {inbox.misfit}" if inbox.misfit else ""
                self._give_up(f"{FLOOD if child.flooded else fate} without {doing}{misfit}")
        return inbox.answers[count - 1]

    def _give_up(self, what: str) -> NoReturn:
        self._child.stop()
        self._failure = self._child.with_output(f"the account program {what}")
        raise HarnessError(self._failure)


def _names(message: lines.Message, key: str) -> frozenset[str]:
    names = message.get(key, [])
    if not isinstance(names, list):
        raise HarnessError(f"the account program's {key!r} must be a list, not {names!r:.80}")
    return frozenset(map(str, names))
