"""MapTool's password cryptography: a key from PBKDF2, and AES-128 in ECB or CBC mode."""

import secrets
from functools import lru_cache
from hashlib import pbkdf2_hmac

from cryptography.hazmat.primitives.ciphers import Cipher, algorithms, modes
from cryptography.hazmat.primitives.padding import PKCS7

BLOCK_BYTES = 16
SALT_BYTES = 128
NONCE_LENGTHS = range(15, 31)
_ITERATIONS = 2000
_NONCE_SYMBOLS = b"abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWYZ23456789+-@#!"


@lru_cache(maxsize=64)
def derive_key(password: bytes, salt: bytes, digest: str = "sha1") -> bytes:
    return pbkdf2_hmac(digest, password, salt, _ITERATIONS, BLOCK_BYTES)


def new_nonce(length: int | None = None) -> bytes:
    length = length or secrets.choice(NONCE_LENGTHS)
    return bytes(secrets.choice(_NONCE_SYMBOLS) for _ in range(length))


def encrypt(key: bytes, iv: bytes | None, plaintext: bytes) -> bytes:
    """CBC with an IV, ECB without."""
    padder, encryptor = PKCS7(8 * BLOCK_BYTES).padder(), _cipher(key, iv).encryptor()
    return encryptor.update(padder.update(plaintext) + padder.finalize()) + encryptor.finalize()


def decrypt(key: bytes, iv: bytes | None, ciphertext: bytes) -> bytes | None:
    """None if the length, the padding or the IV is wrong."""
    unpadder = PKCS7(8 * BLOCK_BYTES).unpadder()
    try:
        decryptor = _cipher(key, iv).decryptor()
        padded = decryptor.update(ciphertext) + decryptor.finalize()
        return unpadder.update(padded) + unpadder.finalize()
    except ValueError:
        return None


def nonce_in(plaintext: bytes | None, name: bytes) -> bytes | None:
    """A challenge holds the player's name and then the nonce, with nothing between them."""
    return plaintext[len(name) :] if plaintext is not None and plaintext.startswith(name) else None


def _cipher(key: bytes, iv: bytes | None) -> Cipher[modes.ECB | modes.CBC]:
    return Cipher(algorithms.AES(key), modes.ECB() if iv is None else modes.CBC(iv))
