"""The scramble from before MySQL 4.1: a home-made hash that seeds a home-made generator."""

_MODULUS = 0x3FFFFFFF


def _hash(data: bytes) -> tuple[int, int]:
    first, second, total = 1345345333, 0x12345671, 7
    for byte in data.translate(None, b" \t"):
        first = (first ^ (((first & 63) + total) * byte + (first << 8))) & 0x7FFFFFFF
        second = (second + ((second << 8) ^ first)) & 0x7FFFFFFF
        total += byte
    return first, second


def old_scramble(password: bytes, nonce: bytes) -> bytes:
    """Eight bytes, from the nonce's first eight. On the wire a NUL follows them."""
    first, second = (
        (a ^ b) % _MODULUS for a, b in zip(_hash(password), _hash(nonce[:8]), strict=True)
    )
    draws = []
    for _ in range(9):
        first = (first * 3 + second) % _MODULUS
        second = (first + second + 33) % _MODULUS
        draws.append(first * 31 // _MODULUS)
    return bytes((draw + 64) ^ draws[8] for draw in draws[:8])
