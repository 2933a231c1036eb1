"""A driver that is a program run once for each login, and judged by how it ends."""

import os
import re
import sys
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from authspec.core.driver import NO_OUTPUT, LoginReply, LoginRequest
from authspec.core.errors import HarnessError, Unavailable
from authspec.targets.adapters.child import FLOOD, Child
from authspec.targets.adapters.template import Template, unsupported
from authspec.targets.system.process import Command, ending, log_tail
from authspec.targets.system.scripts import find_program

# A prompt goes to the terminal if there is one, and only otherwise to standard input. A new
# session would shed the terminal too, but would leave the group that ends with the harness.
_WITHOUT_TERMINAL = """
import _signal as signal, fcntl, posix, sys, termios
fcntl.ioctl(posix.open("/dev/tty", posix.O_RDWR | posix.O_CLOEXEC), termios.TIOCNOTTY)
signal.signal(signal.SIGPIPE, signal.SIG_DFL)
posix.execv(sys.argv[1], sys.argv[2:])
"""

# How a shell or a wrapper passes on SIGILL, SIGABRT, SIGFPE and SIGSEGV.
_FATAL_STATUSES = (132, 134, 136, 139)

# A stack trace alone proves nothing: a one-line script ends with one when it is refused.
_INTERNAL_ERROR = re.compile(
    r"""^(?:
        (?:Index|Key|Type|Attribute|Name|UnboundLocal|Assertion|ZeroDivision|Overflow|Recursion
            |Memory|UnicodeDecode|Range|Reference)Error\b
        | struct\.error:
        | panic:\ runtime\ error | fatal\ error:
        | thread\ '.*\ panicked\ at
        | Exception\ in\ thread\ .*(?:NullPointer|OutOfBounds|BufferUnderflow|NegativeArraySize
            |ClassCast|StackOverflow|OutOfMemory)
        | (?:PHP\ )?Fatal\ error:\ +Uncaught\ (?:Type|Value)?Error\b
    )""",
    re.MULTILINE | re.VERBOSE,
)


@dataclass(frozen=True)
class Finished:
    #: None if it had to be killed.
    status: int | None
    stdout: str
    stderr: str
    flooded: bool = False

    def reply(self) -> LoginReply:
        output = "\n".join(filter(None, (self.stdout.strip(), self.stderr.strip())))
        if self.flooded or self.status is None:
            words = f"it {FLOOD if self.flooded else 'did not end'}\n{_tail(output)}".strip()
            return LoginReply("hung", message=words, structured=False)
        if self.status == 0:
            return LoginReply("ok", message=output, structured=False)
        if self.status < 0 or self.status in _FATAL_STATUSES or _INTERNAL_ERROR.search(output):
            words = f"it {ending(self.status)}\n{_tail(output)}".strip()
            return LoginReply("crashed", message=words, structured=False)
        words = output or f"{NO_OUTPUT}, and {ending(self.status)}"
        return LoginReply("error", message=words, structured=False)


def run_once(
    command: Command,
    timeout: float,
    *,
    env: Mapping[str, str] | None = None,
    cwd: Path | None = None,
    feed: bytes = b"",
) -> Finished:
    try:
        child = Child(without_terminal(command, env, cwd), env, cwd)
    except Unavailable as error:
        raise HarnessError(str(error)) from None
    with child:
        child.send(feed, last=True)
        child.wait(timeout)
        status = child.status
    stdout, stderr = (each.decode(errors="replace") for each in (child.stdout, child.stderr))
    return Finished(status, stdout, stderr, child.flooded)


def without_terminal(
    command: Command, env: Mapping[str, str] | None = None, cwd: Path | None = None
) -> Command:
    if _has_terminal() and (program := find_program(str(command[0]), env, cwd)):
        return [sys.executable, "-IS", "-c", _WITHOUT_TERMINAL, program, *command]
    return command


def _has_terminal() -> bool:
    try:
        os.close(os.open("/dev/tty", os.O_RDWR))
    except OSError:
        return False
    return True


def _tail(output: str) -> str:
    return log_tail(output.encode())


@dataclass(frozen=True)
class PlainCommand:
    template: Template
    cwd: Path
    env: Mapping[str, str] | None = None

    def login(self, request: LoginRequest) -> LoginReply:
        if reason := self.template.lacks(request):
            return unsupported(reason)
        command = self.template.fill(request)
        return run_once(command, request.timeout, env=self.env, cwd=self.cwd).reply()
