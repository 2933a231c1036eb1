"""The protocols that the suite knows, and what each one's package provides.

A package has a module `server` with a `ROLE: ServerRole` and a module `client` with a
`ROLE: ClientRole`. They are imported on first use.
"""

from __future__ import annotations

import typing
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path

from authspec.errors import UsageError, unknown

if typing.TYPE_CHECKING:
    from authspec.driver import Driver
    from authspec.faults import Fault
    from authspec.site import ClientSite, Credentials, ServerSite
    from authspec.trial import Subject
    from authspec.wire.pki import Authority
    from authspec.wire.stream import Endpoint
    from authspec.wire.transcript import Frame


@dataclass(frozen=True)
class PeerSetup:
    """How to start one of our own peers."""

    authority: Authority
    workdir: Path
    #: Consulted as each decision is made: the fault proof changes it between scenarios.
    faults: set[Fault]
    timeout: float
    options: Mapping[str, str] = field(default_factory=dict)
    #: Servers only. Port 0 is any free one; `login` replaces the built-in account.
    port: int = 0
    login: Credentials | None = None
    #: Servers only: told of every frame of every connection, from that connection's thread.
    observer: Callable[[Frame], None] | None = None


class Reference(typing.Protocol):
    """Our own server for a protocol, listening."""

    @property
    def endpoint(self) -> Endpoint: ...

    @property
    def login(self) -> Credentials: ...

    def close(self) -> None: ...


@dataclass(frozen=True)
class ServerRole:
    open: Callable[[ServerSite], Subject]
    reference: Callable[[PeerSetup], Reference]
    faults: type[Fault]
    #: For servers that take accounts from files: write those into a folder, and return what the
    #: user must then do with them.
    write_accounts: Callable[[Path], str] | None = None
    #: Raises `UsageError` for a wrong option in a URL, before anything runs.
    check_options: Callable[[Mapping[str, str]], None] | None = None


@dataclass(frozen=True)
class ClientRole:
    open: Callable[[ClientSite], Subject]
    reference: Callable[[PeerSetup], Driver]
    faults: type[Fault]


@dataclass(frozen=True)
class Protocol:
    name: str
    title: str
    default_port: int
    #: Names by which an untagged scenario shows that it is about this protocol.
    mechanisms: tuple[str, ...] = ()
    has_tls: bool = True

    @property
    def server(self) -> ServerRole:
        role: ServerRole = import_module(f"authspec.{self.name}.server").ROLE
        return role

    @property
    def client(self) -> ClientRole:
        role: ClientRole = import_module(f"authspec.{self.name}.client").ROLE
        return role


PROTOCOLS = {
    protocol.name: protocol
    for protocol in (
        Protocol(
            "mysqlx",
            "MySQL X Protocol",
            33060,
            (
                "PLAIN",
                "EXTERNAL",
                "MYSQL41",
                "SHA256_MEMORY",
                "SCRAM-SHA-1",
                "SCRAM-SHA-256",
                "SCRAM-SHA-1-PLUS",
                "SCRAM-SHA-256-PLUS",
            ),
        ),
        Protocol("mysql", "MySQL and MariaDB classic protocol", 3306),
        Protocol("maptool", "MapTool handshake", 51234, has_tls=False),
    )
}


def protocol_named(name: str) -> Protocol:
    if name not in PROTOCOLS:
        raise UsageError(unknown("protocol", name, PROTOCOLS))
    return PROTOCOLS[name]
