"""The framing that follows the login's OK packet once compression is agreed."""

import zlib

from authspec.core.transcript import MAX_FRAME_BYTES
from authspec.mysql.codec.flags import Capability
from authspec.mysql.codec.packets import HEADER_SIZE, Reader, uint
from authspec.mysql.codec.replies import ERR


def wrap(packets: bytes, sequence: int) -> bytes:
    """An original length of 0 says that the packets are left as they are, which is always legal."""
    return uint(len(packets), 3) + uint(sequence % 256, 1) + uint(0, 3) + packets


def deflated(packets: bytes, sequence: int, flags: Capability) -> bytes:
    """With zlib, if both algorithms are agreed."""
    if Capability.COMPRESS in flags:
        body = zlib.compress(packets)
    else:
        import zstandard

        body = zstandard.compress(packets)
    return uint(len(body), 3) + uint(sequence % 256, 1) + uint(len(packets), 3) + body


def unwrap(frame: bytes, flags: Capability) -> tuple[bytes, int]:
    """The packets in a frame, and the frame's own sequence id."""
    reader = Reader(frame, "compressed packet")
    size, sequence = reader.uint(3, "length"), reader.uint(1, "sequence id")
    original, body = reader.uint(3, "original length"), reader.take(size, "payload")
    if not original:
        return body, sequence
    inflate = _inflate_zlib if Capability.COMPRESS in flags else _inflate_zstd
    packets = inflate(body, min(original, MAX_FRAME_BYTES) + 1)
    if len(packets) != original:
        reader.fail("that does not unpack to its stated length")
    return packets, sequence


def is_bare_err(data: bytes | bytearray) -> bool:
    """Read as a frame, it is three bytes short. No more of them would help: its original length
    says that it is packed, and neither algorithm's output begins with the SQL state's marker."""
    is_whole = len(data) == HEADER_SIZE + _length_at(bytes(data[:3]), 0)
    return is_whole and data[4:5] == ERR and data[7:8] == b"#"


class Unpacker:
    """One side's frames, as the packets that each of them completes."""

    def __init__(self) -> None:
        self._unread = b""

    def feed(self, frame: bytes, flags: Capability) -> list[bytes]:
        data, packets, start = self._unread + unwrap(frame, flags)[0], [], 0
        while (end := start + HEADER_SIZE + _length_at(data, start)) <= len(data):
            packets.append(data[start:end])
            start = end
        self._unread = data[start:]
        return packets


def _length_at(data: bytes, start: int) -> int:
    return int.from_bytes(data[start : start + 3], "little")


def _inflate_zlib(body: bytes, limit: int) -> bytes:
    try:
        return zlib.decompressobj().decompress(body, limit)
    except zlib.error:
        return b""


def _inflate_zstd(body: bytes, limit: int) -> bytes:
    import zstandard

    try:
        return zstandard.ZstdDecompressor().stream_reader(body).read(limit)
    except zstandard.ZstdError:
        return b""
