"""Child processes that cannot outlive us, however we end. No shell is ever involved.

Each child runs in a process group led by a guard: a tiny process that waits for the end of a pipe
from us, and then kills its group. The kernel closes that pipe even after SIGKILL. Unlike Linux's
parent-death signal this reaches grandchildren, ignores which thread started the child, and works
on macOS. A daemon escapes it, having neither our group nor a parent in it.
Windows has no such groups: there a child's tree ends only when we end it.
"""

import multiprocessing
import os
import signal
import subprocess
import sys
import tempfile
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import IO, Any, Self
from weakref import WeakSet

from authspec.core.errors import Unavailable
from authspec.core.terminal import printable
from authspec.targets.system import descendants
from authspec.targets.system.scripts import find_program, flaw_of

Command = Sequence[str | Path]

_LOG_BYTES = 8192
_LOG_LINES = 25

_GUARD = """
import posix, select, sys
pipes, members = [int(pipe) for pipe in sys.argv[2:]], b""
while 0 in select.select(pipes, [], [])[0] and (news := posix.read(0, 4096)):
    members += news
try:
    import runpy
    runpy.run_path(sys.argv[1])["kill_strays"](posix.getpid(), members.decode().split())
finally:
    posix.kill(0, 9)
"""

_guards: WeakSet[subprocess.Popen[bytes]] = WeakSet()


class Group:
    """Processes that end together, with all that they started."""

    def __init__(self) -> None:
        self._members: list[subprocess.Popen[bytes]] = []
        self._identities: list[str] = []
        self._guard = None if sys.platform == "win32" else _start_guard()

    def spawn(self, command: Command, **options: Any) -> subprocess.Popen[bytes]:
        """`options` are those of `Popen`."""
        if self._guard:
            options["process_group"] = self._guard.pid
        try:
            member = subprocess.Popen(command, **options)
        except (OSError, ValueError) as error:
            found = find_program(str(command[0]), options.get("env"), options.get("cwd"))
            cause = flaw_of(found) or getattr(error, "strerror", None) or error
            raise Unavailable(f"cannot run {printable(str(command[0]))}: {cause}") from None
        self._members.append(member)
        if self._guard and self._guard.stdin:
            self._identities.append(descendants.identity(member.pid))
            with suppress(OSError, ValueError):  # The group has been killed meanwhile.
                self._guard.stdin.write(f"{self._identities[-1]}\n".encode())
        return member

    def kill(self) -> None:
        # Until we have waited for the guard, its id cannot pass to another group.
        if self._guard and self._guard.returncode is None:
            descendants.kill_strays(self._guard.pid, self._identities)
            with suppress(ProcessLookupError, PermissionError):
                os.killpg(self._guard.pid, signal.SIGKILL)
            self._guard.communicate()
        for member in self._members:
            if sys.platform == "win32" and member.poll() is None:
                subprocess.run(
                    ["taskkill", "/T", "/F", "/PID", str(member.pid)], capture_output=True
                )
            member.kill()
            member.wait()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.kill()


def _start_guard() -> subprocess.Popen[bytes]:
    # In a worker, the guard also watches the process that the worker belongs to.
    parent = multiprocessing.parent_process()
    pipes = [parent.sentinel] if parent else []
    # A wrapper script may signal its whole group at once, so the guard is born deaf.
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())
    try:
        guard = subprocess.Popen(
            [sys.executable, "-I", "-S", "-c", _GUARD, descendants.__file__, "0", *map(str, pipes)],
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            pass_fds=pipes,
            process_group=0,
        )
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)
    _guards.add(guard)
    return guard


def _release_guards() -> None:
    """A fork of ours must not hold the pipes open after our death."""
    for guard in _guards:
        if guard.stdin:
            guard.stdin.close()


if sys.platform != "win32":
    os.register_at_fork(after_in_child=_release_guards)


class Process:
    """A running program and its log. Leaving the `with` kills it and all that it started.

    `env` is the whole environment; the default is ours. `stdin` and `stdout` take what `Popen`
    takes, and pipes are unbuffered. Standard error goes to the log, as does output by default.
    """

    def __init__(
        self,
        command: Command,
        *,
        env: Mapping[str, str] | None = None,
        cwd: Path | None = None,
        stdin: int | IO[bytes] = subprocess.DEVNULL,
        stdout: int | IO[bytes] | None = None,
    ) -> None:
        self._log = tempfile.TemporaryFile("a+b", buffering=0)  # noqa: SIM115
        self._last_words = ""
        self._group = Group()
        try:
            self._child = self._group.spawn(
                command,
                env=env,
                cwd=cwd,
                stdin=stdin,
                stdout=self._log if stdout is None else stdout,
                stderr=self._log,
                bufsize=0,
            )
        except BaseException:
            self._group.kill()
            self._log.close()
            raise
        self.pid = self._child.pid
        self.stdout = self._child.stdout

    def poll(self) -> int | None:
        """The exit status, or None while it runs."""
        return self._child.poll()

    def wait(self, timeout: float | None = None) -> int | None:
        """The exit status, or None if it still runs when the time is up."""
        with suppress(subprocess.TimeoutExpired):
            return self._child.wait(timeout)
        return None

    def log(self) -> str:
        """The end of what it has written, safe to print. Still there after `close`."""
        if self._log.closed:
            return self._last_words
        self._log.seek(max(0, self._log.seek(0, os.SEEK_END) - _LOG_BYTES))
        return log_tail(self._log.read(_LOG_BYTES))

    def has_logged(self, text: str) -> bool:
        """Whether the text is in the first megabyte of its log."""
        self._log.seek(0)
        return text.encode() in self._log.read(2**20)

    def close(self) -> None:
        self._group.kill()
        self._last_words = self.log()
        for file in self.stdout, self._log:
            if file:
                file.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def anchored(command: Sequence[str], cwd: Path) -> list[str]:
    """Windows would look for a program's relative path from our folder, and not the child's."""
    program, *words = command
    return [str(cwd / program) if "/" in program or os.sep in program else program, *words]


def log_tail(log: bytes) -> str:
    lines = log[-_LOG_BYTES:].decode(errors="replace").strip().splitlines()
    return "\n".join(printable(line, keep="\t") for line in lines[-_LOG_LINES:])


def ending(status: int) -> str:
    """How a process ended, to follow its name in a sentence."""
    return f"was killed by signal {-status}" if status < 0 else f"exited with status {status}"


def run(
    command: Command,
    purpose: str,
    *,
    env: Mapping[str, str] | None = None,
    cwd: Path | None = None,
    feed: bytes = b"",
    on_line: Callable[[str], object] | None = None,
) -> str:
    """Run a set-up tool to its end and return its output, which `on_line` sees as it comes.

    A failure is `Unavailable`: "cannot PURPOSE", and the tool's last words.
    """
    lines = []
    with tempfile.TemporaryFile() as source:
        source.write(feed)
        source.seek(0)
        with Process(command, env=env, cwd=cwd, stdin=source, stdout=subprocess.PIPE) as process:
            assert process.stdout
            with open(process.stdout.fileno(), "rb", closefd=False) as output:
                for line in output:
                    lines.append(line)
                    if on_line:
                        on_line(line.decode(errors="replace").rstrip())
            status = process.wait()
    if status:
        words = process.log() or log_tail(b"".join(lines))
        raise Unavailable(f"cannot {purpose}: {Path(command[0]).name} {ending(status)}\n{words}")
    return b"".join(lines).decode(errors="replace")
