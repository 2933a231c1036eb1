"""Standard output and error whose reader may go away."""

from __future__ import annotations

import errno
import io
import os
import stat
import sys
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

from authspec.core.errors import UsageError

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer


class _Outlet(io.FileIO):
    """Drops what nobody reads, so that after `| head` or a closed terminal a command still does
    its work and ends with its own status. Any other failure is told once."""

    _is_dead = False

    def write(self, data: ReadableBuffer, /) -> int:
        if not self._is_dead:
            try:
                return super().write(data)
            except OSError as error:
                self._is_dead = True
                is_device = stat.S_ISCHR(os.fstat(self.fileno()).st_mode)
                if error.errno != (errno.EIO if is_device else errno.EPIPE):
                    raise UsageError(f"cannot write the output: {error.strerror}") from None
        return memoryview(data).nbytes


def install() -> None:
    sys.stdout, sys.stderr = _tolerant(sys.stdout), _tolerant(sys.stderr)


def _tolerant(stream: TextIO | None) -> TextIO:
    if stream is None:  # Closed from the start.
        return Path(os.devnull).open("w", encoding="utf-8", errors="replace")
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    stream.reconfigure(errors="backslashreplace")  # The locale may be ASCII.
    raw = getattr(stream.buffer, "raw", stream.buffer)
    if type(raw) is not io.FileIO:  # A console of Windows, or one that a caller has put there.
        return stream
    outlet = io.BufferedWriter(_Outlet(raw.fileno(), "w", closefd=False))
    return io.TextIOWrapper(outlet, stream.encoding, stream.errors, line_buffering=True)
