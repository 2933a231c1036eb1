"""A driver that is a program run once for each login, and judged by how it ends."""

import os
import re
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from authspec.driver import LoginReply, LoginRequest
from authspec.errors import HarnessError, Unavailable
from authspec.targets.adapters.needs import unsupported
from authspec.targets.adapters.template import Template
from authspec.targets.process import Command, Process, ending

_OUTPUT_BYTES = 1 << 16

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

    def reply(self) -> LoginReply:
        output = "\n".join(filter(None, (self.stdout.strip(), self.stderr.strip())))
        if self.status is None:
            return LoginReply("hung", message=f"it did not end\n{output}".strip(), structured=False)
        if self.status == 0:
            return LoginReply("ok", message=output, structured=False)
        if self.status < 0 or self.status in _FATAL_STATUSES or _INTERNAL_ERROR.search(output):
            words = f"it {ending(self.status)}\n{output}".strip()
            return LoginReply("crashed", message=words, structured=False)
        return LoginReply("error", message=output or f"it {ending(self.status)}", structured=False)


def run_once(
    command: Command,
    timeout: float,
    *,
    env: Mapping[str, str] | None = None,
    cwd: Path | None = None,
    feed: bytes = b"",
) -> Finished:
    with tempfile.TemporaryFile() as stdin, tempfile.TemporaryFile() as stdout:
        stdin.write(feed)
        stdin.seek(0)
        try:
            with Process(command, env=env, cwd=cwd, stdin=stdin, stdout=stdout) as process:
                status = process.wait(timeout)
                process.kill()
                stderr = process.log()
        except Unavailable as error:
            raise HarnessError(str(error)) from None
        stdout.seek(max(0, stdout.seek(0, os.SEEK_END) - _OUTPUT_BYTES))
        return Finished(status, stdout.read(_OUTPUT_BYTES).decode(errors="replace"), stderr)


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
