"""MariaDB's client_ed25519: RFC 8032 signatures, with the password in place of the seed.

No library takes a seed of any length, so the signature is put together from libsodium's parts.
"""

from hashlib import sha512

from authspec.core.slow_imports import sodium

NONCE_SIZE = 32
SIGNATURE_SIZE = 64


def _expand(password: bytes) -> tuple[bytes, bytes]:
    """The secret scalar and the prefix of RFC 8032, 5.1.5."""
    digest = sha512(password).digest()
    clamped = bytes([digest[0] & 248, *digest[1:31], digest[31] & 63 | 64])
    return sodium.crypto_core_ed25519_scalar_reduce(clamped + bytes(32)), digest[32:]


def _hash_to_scalar(data: bytes) -> bytes:
    return sodium.crypto_core_ed25519_scalar_reduce(sha512(data).digest())


def public_key(password: bytes) -> bytes:
    return sodium.crypto_scalarmult_ed25519_base_noclamp(_expand(password)[0])


def sign(password: bytes, message: bytes) -> bytes:
    secret, prefix = _expand(password)
    blind = _hash_to_scalar(prefix + message)
    commitment = sodium.crypto_scalarmult_ed25519_base_noclamp(blind)
    challenge = _hash_to_scalar(commitment + public_key(password) + message)
    product = sodium.crypto_core_ed25519_scalar_mul(challenge, secret)
    return commitment + sodium.crypto_core_ed25519_scalar_add(product, blind)


def verify(key: bytes, message: bytes, signature: bytes) -> bool:
    if len(signature) != SIGNATURE_SIZE:
        return False
    from nacl.exceptions import BadSignatureError
    from nacl.signing import VerifyKey

    try:
        VerifyKey(key).verify(message, signature)
    except BadSignatureError:
        return False
    return True
