"""The data of PLAIN, MYSQL41 and SHA256_MEMORY: a schema, a user and a secret, parted by NULs."""

from __future__ import annotations

import secrets
from binascii import unhexlify
from dataclasses import dataclass, field
from hashlib import sha1, sha256

from authspec.mechanisms import scram
from authspec.mechanisms.scramble import native_scramble, sha2_scramble
from authspec.mysqlx.messages import to_bytes, to_text

PLAIN = "PLAIN"
EXTERNAL = "EXTERNAL"
MYSQL41 = "MYSQL41"
SHA256_MEMORY = "SHA256_MEMORY"

SCRAMBLES = {MYSQL41: native_scramble, SHA256_MEMORY: sha2_scramble}
#: Those that prove a password, in the order in which we try them.
PASSWORD_MECHANISMS = (PLAIN, SHA256_MEMORY, MYSQL41, *scram.HASHES)

CHALLENGE_SIZE = 20


@dataclass(frozen=True)
class Claim:
    schema: str
    user: str
    secret: bytes = field(repr=False)

    def encode(self) -> bytes:
        return b"\0".join((to_bytes(self.schema), to_bytes(self.user), self.secret))

    @classmethod
    def parse(cls, data: bytes) -> Claim | None:
        """The secret is all that follows the second NUL."""
        fields = data.split(b"\0", 2)
        return cls(to_text(fields[0]), to_text(fields[1]), fields[2]) if len(fields) == 3 else None


def new_challenge() -> bytes:
    """As MySQL makes it: bytes from 1 to 127, and a last one that is NUL and is hashed too."""
    return bytes(1 + secrets.randbelow(127) for _ in range(CHALLENGE_SIZE - 1)) + b"\0"


def proof(mechanism: str, password: bytes, challenge: bytes) -> bytes:
    """MYSQL41 has no proof of an empty password, whereas SHA256_MEMORY hashes it like any."""
    if mechanism == MYSQL41 and not password:
        return b""
    return SCRAMBLES[mechanism](password, challenge)


def spell(mechanism: str, proof: bytes) -> bytes:
    """A proof as it travels."""
    return (b"*" if mechanism == MYSQL41 and proof else b"") + proof.hex().upper().encode()


def unhex(text: bytes) -> bytes | None:
    """Stricter than `bytes.fromhex`, which skips spaces."""
    try:
        return unhexlify(text)
    except ValueError:
        return None


def stored_hash(mechanism: str, password: bytes) -> bytes:
    """What a server keeps in order to check a proof."""
    digest = sha1 if mechanism == MYSQL41 else sha256
    return digest(digest(password).digest()).digest()
