"""A byte stream with a deadline on every operation, which can turn to TLS at any byte."""

from __future__ import annotations

import socket
import ssl
import struct
import time
from contextlib import suppress

from authspec.core.client_context import ClientContext
from authspec.core.errors import PeerClosed, PeerSilent, TlsFailed
from authspec.core.site import Endpoint
from authspec.wire.exporter import Exporter
from authspec.wire.guard import Guard

LOOPBACK = "127.0.0.1"
_CHUNK = 65536
#: Seconds by which a wait may outlast its deadline.
_LEEWAY = 0.004

#: Only Linux tells us, in a way that we can read, who is at the other end of a Unix socket.
READS_PEER = hasattr(socket, "SO_PEERCRED")


class Deadline:
    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self._end = time.monotonic() + seconds

    @property
    def left(self) -> float:
        return max(0.0, self._end - time.monotonic())


class Stream:
    """TLS runs over memory buffers, so that bytes which arrive together with the request for
    TLS are not lost, and so that we can send them together ourselves."""

    def __init__(self, sock: socket.socket, endpoint: Endpoint | None = None) -> None:
        """`endpoint` is the one that we have connected to."""
        if sock.family in (socket.AF_INET, socket.AF_INET6):
            with suppress(OSError):  # Some systems refuse this once the peer has reset.
                sock.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.socket = sock
        self.guard = Guard(endpoint)
        self.tls: ssl.SSLObject | None = None
        self.exporter = Exporter()
        #: Received and decrypted, but not yet taken.
        self.buffer = bytearray()
        #: No read waits beyond this, whatever its own deadline.
        self.limit: Deadline | None = None
        #: What the peer sent where its TLS was due, if that was no TLS.
        self.instead_of_tls = b""
        self._incoming = ssl.MemoryBIO()
        self._outgoing = ssl.MemoryBIO()

    @classmethod
    def connect(cls, endpoint: Endpoint, timeout: float, *, unix: bool = False) -> Stream:
        try:
            if not unix:
                address = endpoint.host, endpoint.port
                source = (endpoint.source, 0) if endpoint.source else None
                return cls(socket.create_connection(address, timeout, source), endpoint)
            sock = socket.socket(socket.AF_UNIX)
            try:
                sock.settimeout(timeout)
                sock.connect(endpoint.socket or "")
            except OSError:
                sock.close()
                raise
            return cls(sock, endpoint)
        except (OSError, UnicodeError) as error:
            raise PeerClosed("an accepted connection", "none", detail=str(error)) from None

    def peer_host(self) -> str:
        """As accounts name it. Empty if the peer has reset the connection already."""
        if self.socket.family not in (socket.AF_INET, socket.AF_INET6):
            return "localhost"
        try:
            return str(self.socket.getpeername()[0])
        except OSError:
            return ""

    def write(self, data: bytes, deadline: Deadline) -> None:
        """A peer that has hung up is no error here: the next read shows what it said first."""
        if self.tls:
            with suppress(ssl.SSLError):
                self.tls.write(data)
            data = self._outgoing.read()
        self._send(data, deadline)

    def fill(self, deadline: Deadline) -> bool:
        """Receive once, which under TLS may add nothing to the buffer. False at the end."""
        if not self.tls:
            data = self._receive(deadline)
            self.buffer += data
            return bool(data)
        if not self._incoming.pending:
            data = self._receive(deadline)
            if not data:
                return False
            self._incoming.write(data)
        before = len(self.buffer)
        try:
            while chunk := self.tls.read(_CHUNK):
                self.buffer += chunk
        except ssl.SSLWantReadError:
            return True
        except ssl.SSLError:
            # An alert. Under TLS 1.3 this is how a refused client certificate shows.
            self._incoming.read()
        return len(self.buffer) > before

    @property
    def undecrypted(self) -> bool:
        """Whether `fill` has work to do without the socket."""
        return self._incoming.pending > 0

    def take(self, size: int) -> bytes:
        data = bytes(self.buffer[:size])
        del self.buffer[:size]
        return data

    def start_tls(self, context: ssl.SSLContext, deadline: Deadline, prefix: bytes = b"") -> None:
        """Shake hands in the context's role. `prefix` goes out in clear with our first flight."""
        self._incoming.write(self.take(len(self.buffer)))
        server_side = context.protocol == ssl.PROTOCOL_TLS_SERVER
        name, session = self.guard.server_name(context), None
        if isinstance(context, ClientContext):
            name, session = name or context.server_name, context.session
        tls = context.wrap_bio(self._incoming, self._outgoing, server_side, name, session)
        data = b""
        while True:
            try:
                self.exporter.advance(tls)
                break
            except ssl.SSLWantReadError:
                self._send(prefix + self._outgoing.read(), deadline)
                prefix = b""
            except ssl.SSLError as error:
                self._send(self._outgoing.read(), deadline)
                self.guard.note_tls_failure(error)
                self.instead_of_tls = data if error.reason == "WRONG_VERSION_NUMBER" else b""
                raise _tls_failed(error.reason or str(error)) from None
            data = self._receive(deadline)
            if not data:
                raise _tls_failed("the peer closed the connection")
            self._incoming.write(data)
        self._send(self._outgoing.read(), deadline)
        self.tls = tls
        self.guard.note_tls(context)

    def end_writing(self) -> None:
        with suppress(OSError):
            self.socket.shutdown(socket.SHUT_WR)

    def reset(self) -> None:
        """A close that lingers for no time sends RST."""
        self.socket.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
        self.close()

    def close(self) -> None:
        self.socket.close()

    def _send(self, data: bytes, deadline: Deadline) -> None:
        if not data:
            return
        try:
            self._wait_at_most(max(deadline.left, 0.001))
            self.socket.sendall(data)
        except TimeoutError:
            raise PeerSilent("a peer that reads", "one that does not") from None
        except OSError:
            pass

    def _receive(self, deadline: Deadline) -> bytes:
        try:
            if not (left := min(deadline.left, (self.limit or deadline).left)):
                raise TimeoutError
            self._wait_at_most(left)
            return self.socket.recv(_CHUNK)
        except TimeoutError:
            raise PeerSilent(
                "an answer", "silence", detail=f"waited {deadline.seconds:g} s"
            ) from None
        except OSError:
            return b""

    def _wait_at_most(self, seconds: float) -> None:
        """Most deadlines are new, and each change would be a system call."""
        if not 0 <= (self.socket.gettimeout() or 0) - seconds < _LEEWAY:
            self.socket.settimeout(seconds + _LEEWAY / 2)


def _tls_failed(detail: str) -> TlsFailed:
    return TlsFailed("a TLS handshake", "a failed one", detail=detail)
