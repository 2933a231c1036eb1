"""Credentials that are almost right."""

from collections.abc import Callable, Mapping

from authspec.errors import Unsupported
from authspec.mechanisms.fingerprint import native_secret
from authspec.mysql import plugins
from authspec.mysql.exchanges import CIPHERTEXT, PASSWORD, Alter
from authspec.mysql.server.manner import pick

DAMAGE: dict[str, Callable[[bytes], bytes]] = {
    "empty": lambda secret: b"",
    "cut to one byte": lambda secret: secret[:1],
    "one byte short": lambda secret: secret[:-1],
    "one byte too long": lambda secret: secret + b"x",
    "wrong in its first byte": lambda secret: _flipped(secret[:1]) + secret[1:],
    "wrong in its last byte": lambda secret: secret[:-1] + _flipped(secret[-1:]),
    "one NUL": lambda secret: b"\0",
    "all zeros": lambda secret: bytes(len(secret)),
}

#: Near misses for a name or a password.
VARIATIONS: dict[str, Callable[[str], str]] = {
    "in the other case": str.swapcase,
    "with one more letter": lambda text: text + "x",
    "without its last letter": lambda text: text[:-1],
    "with a space after it": lambda text: text + " ",
    "with % for its last letter": lambda text: text[:-1] + "%",
}


def _flipped(byte: bytes) -> bytes:
    return bytes(each ^ 1 for each in byte)


def damaged(how: str, *, only: str | None = None) -> Alter:
    """Does the same to each proof and to a password that is sent whole, so no fallback helps."""
    damage = pick(DAMAGE, how)

    def alter(kind: str, secret: bytes) -> bytes:
        if kind == CIPHERTEXT or only not in (None, kind):
            return secret
        if kind == PASSWORD and damage(secret) == secret:
            raise Unsupported("the given account's password is too short for this")
        return damage(secret)

    return alter


def replayed(overheard: Mapping[str, bytes], plugin: str) -> Alter:
    """What an eavesdropper has: the proofs of another connection, and not the password."""
    if not overheard.keys() & {plugin, CIPHERTEXT}:
        raise Unsupported(f"{plugin} sent the password itself, so there is no proof to replay")
    return lambda kind, secret: (
        b"wrong-password" if kind == PASSWORD else overheard.get(kind, secret)
    )


def stored_hash(password: str) -> Alter:
    """What someone has who has read the server's table of accounts."""
    stored = native_secret(password.encode())
    return lambda kind, secret: stored if kind == plugins.NATIVE else b""


def varied(text: str, how: str) -> str:
    result = pick(VARIATIONS, how)(text)
    if result == text:
        raise Unsupported(f"the given account's name or password reads the same {how}")
    return result
