"""How MariaDB 11.4 and later vouch for their certificate: by hashing it with the account's secret.

The result lets an eavesdropper test guesses at the password, so it is as secret as a proof.
"""

import re
from hashlib import sha1, sha256

from authspec.mechanisms import ed25519, parsec

_FINGERPRINT = re.compile(rb"\x01([0-9A-Fa-f]{64})")


def native_secret(password: bytes) -> bytes:
    return sha1(sha1(password).digest()).digest()


def ed25519_secret(password: bytes) -> bytes:
    return ed25519.public_key(password)


def parsec_secret(password: bytes, salt: parsec.Salt) -> bytes:
    return salt.encode() + parsec.public_key(password, salt)


def info(secret: bytes, greeting_nonce: bytes, certificate_der: bytes) -> bytes:
    """The info field of the login's OK packet."""
    digest = sha256(secret + greeting_nonce + sha256(certificate_der).digest())
    return b"\x01" + digest.hexdigest().upper().encode()


def find(payload: bytes) -> bytes | None:
    """The hex digits of the fingerprint in an OK packet, if it has one."""
    match = _FINGERPRINT.search(payload)
    return match[1] if match else None
