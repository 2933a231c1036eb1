"""The two hash scrambles that the classic protocol and the X Protocol share."""

from hashlib import sha1, sha256


def xor(data: bytes, mask: bytes) -> bytes:
    """`data` XOR `mask`, which is repeated as often as needed."""
    if not mask:
        return b""
    repeated = (mask * (len(data) // len(mask) + 1))[: len(data)]
    return (int.from_bytes(data) ^ int.from_bytes(repeated)).to_bytes(len(data))


def native_scramble(password: bytes, nonce: bytes) -> bytes:
    """The proof of mysql_native_password and of MYSQL41."""
    digest = sha1(password).digest()
    return xor(digest, sha1(nonce + sha1(digest).digest()).digest())


def sha2_scramble(password: bytes, nonce: bytes) -> bytes:
    """The proof of caching_sha2_password and of SHA256_MEMORY. Here the nonce comes last."""
    digest = sha256(password).digest()
    return xor(digest, sha256(sha256(digest).digest() + nonce).digest())


def nonce_first(password: bytes, nonce: bytes) -> bytes:
    """The SHA-2 scramble with its parts in the native scramble's order: a common mistake."""
    digest = sha256(password).digest()
    return xor(digest, sha256(nonce + sha256(digest).digest()).digest())
