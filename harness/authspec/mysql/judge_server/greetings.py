"""What must hold for a greeting, and for the nonces of several.

Each check completes a phrase, and returns what it found instead, or None.
"""

import re
from collections.abc import Callable, Sequence
from itertools import pairwise

from authspec.core.errors import Unsupported, Violation
from authspec.core.transcript import Frame
from authspec.mysql import plugins
from authspec.mysql.codec.flags import BASIC_FLAGS, WIDE_COLLATIONS, Capability, Status, flags_named
from authspec.mysql.codec.messages import Greeting
from authspec.mysql.codec.replies import Err, describe
from authspec.mysql.judge_server.connection import Connection

#: The names under which servers load plugins that clients know by other names.
_SERVER_SIDE_NAMES = {"ed25519", "gssapi", "pam", "auth_socket", plugins.UNIX_SOCKET}
_BUSY = Status.IN_TRANSACTION | Status.MORE_RESULTS


def unless(holds: object, actual: str) -> str | None:
    return None if holds else actual


def idle(status: int) -> str | None:
    return unless(not status & _BUSY, "the status of an open transaction or of more results")


def _length(greeting: Greeting) -> str | None:
    # Without PLUGIN_AUTH the byte means nothing.
    counts = Capability.PLUGIN_AUTH in greeting.capabilities
    return unless(greeting.odd_length is None or not counts, str(greeting.odd_length))


def _plugin(greeting: Greeting) -> str | None:
    name = greeting.plugin
    if not name:
        return "none"
    return unless(
        re.fullmatch(r"\w+", name, re.ASCII) and name not in _SERVER_SIDE_NAMES, "another"
    )


#: "the greeting has ..."
FIELDS: dict[str, Callable[[Greeting], str | None]] = {
    "protocol version 10": lambda g: unless(g.protocol == 10, f"version {g.protocol}"),
    "a version that starts with three numbers": lambda g: unless(
        re.match(r"[0-9]+\.[0-9]+\.[0-9]+", g.version), "other text"
    ),
    "a zero after the nonce's first part": lambda g: unless(g.filler == b"\0", "another byte"),
    "a collation": lambda g: unless(g.collation, "0"),
    "a collation that a client can use": lambda g: unless(
        g.collation not in WIDE_COLLATIONS, f"collation {g.collation}"
    ),
    "the status of an idle session": lambda g: idle(g.status),
    "a nonce length that counts the NUL": _length,
    "zeros in its reserved bytes": lambda g: unless(not any(g.reserved), "other bytes"),
    "no extended flags unless it clears the flag MYSQL": lambda g: unless(
        Capability.MYSQL not in g.capabilities or g.capabilities <= BASIC_FLAGS, "both"
    ),
    "a nonce of 20 bytes": lambda g: unless(len(g.nonce) == 20, f"{len(g.nonce)} bytes"),
    "a NUL after the nonce": lambda g: unless(g.nonce_end == b"\0", "none"),
    "the name of a client plugin": _plugin,
    "a NUL after the plugin's name": lambda g: unless(g.plugin_end, "none"),
    "nothing after the plugin's name": lambda g: unless(not g.trailing, "more bytes"),
}


def _resemble(first: bytes, second: bytes) -> bool:
    """Even among decimal digits, chance does this less than once in a million times."""
    return sum(a == b for a, b in zip(first, second, strict=False)) > len(first) * 0.6


_NonceChecks = dict[str, Callable[[Sequence[bytes]], str | None]]

_OWN_PARTS = "do not repeat their first part"
#: These matter only to a server that checks proofs.
FRESHNESS: _NonceChecks = {
    "are all different": lambda nonces: unless(len(set(nonces)) == len(nonces), "a repeat"),
    "vary at every position": lambda nonces: unless(
        all(len(set(column)) > 1 for column in zip(*nonces, strict=False)), "a constant byte"
    ),
    "do not resemble the one before": lambda nonces: unless(
        not any(_resemble(*pair) for pair in pairwise(nonces)), "two that are mostly the same"
    ),
    _OWN_PARTS: lambda nonces: unless(
        not any(nonce[:8] in nonce[8:] for nonce in nonces), "a second part that repeats the first"
    ),
}
NO_NUL = "hold no NUL"
#: "the nonces ..."
NONCES: _NonceChecks = {
    **FRESHNESS,
    NO_NUL: lambda nonces: unless(b"\0" not in b"".join(nonces), "a NUL"),
    "hold no byte above 127": lambda nonces: unless(b"".join(nonces).isascii(), "such a byte"),
}


def expect_field(client: Connection, words: str) -> None:
    if actual := FIELDS[words](client.greeting):
        raise Violation(f"a greeting with {words}", actual, frame=client.frames[0])


def expect_flag(client: Connection, name: str) -> None:
    if flags_named((name,)) not in client.greeting.capabilities:
        raise Violation(f"the flag {name}", "a greeting without it", frame=client.frames[0])


def expect_nonces(clients: Sequence[Connection], words: str) -> None:
    check, nonces = (NONCES[words], [_latest_nonce(client) for client in clients])
    if words == _OWN_PARTS and len(nonces) > len(set(nonces)) == 1:
        raise Unsupported("the server always sends the same nonce, which has scenarios of its own")
    if actual := check(nonces):
        # The first greeting with which the check fails is the one to show.
        count = next(n for n in range(1, len(clients) + 1) if check(nonces[:n]))
        raise Violation(f"nonces that {words}", actual, frame=_carrier(clients[count - 1]))


def _latest_nonce(client: Connection) -> bytes:
    return client.nonce[: len(client.greeting.nonce)]


def _carrier(client: Connection) -> Frame:
    return next(frame for frame in client.frames if _latest_nonce(client)[:8] in frame.data)


def expect_different_ids(clients: Sequence[Connection]) -> None:
    if len({client.greeting.connection_id for client in clients}) < len(clients):
        raise Violation("different connection ids", "the same twice", frame=clients[-1].frames[0])


def expect_error(client: Connection, code: int) -> None:
    first = client.first_packet
    if not isinstance(first, Err) or first.code != code:
        raise Violation(f"ERR {code}", describe(first) if isinstance(first, Err) else "a greeting")
