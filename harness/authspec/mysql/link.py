"""Packets over a channel, numbered as the protocol asks. Either side can use it."""

from typing import Self

from authspec.core.errors import PeerClosed, ProtocolError
from authspec.core.transcript import MAX_FRAME_BYTES, Frame, Side, Transcript
from authspec.mysql.codec.compression import deflated, is_bare_err, unwrap, wrap
from authspec.mysql.codec.dissector import MysqlDissector
from authspec.mysql.codec.flags import Capability
from authspec.mysql.codec.packets import HEADER_SIZE, Packet
from authspec.wire.channel import Channel
from authspec.wire.stream import Deadline, Stream

#: MySQL and MariaDB leave shorter packets as they are.
_WORTH_COMPRESSING = 50


class Link:
    """Numbers each packet after the last one seen, and leaves judging the peer's to others."""

    def __init__(self, channel: Channel) -> None:
        self.channel = channel
        #: The id of the next packet in either direction. A new command resets it to 0.
        self.sequence = 0

    @classmethod
    def over(cls, stream: Stream, side: Side, transcript: Transcript, timeout: float) -> Self:
        return cls(Channel(stream, side, MysqlDissector(), transcript, timeout))

    def frame(self, payload: bytes) -> bytes:
        """Number the payload, for a caller that sends it some other way."""
        packet = Packet(self.sequence, payload)
        self.sequence = (self.sequence + 1) % 256
        return packet.encode()

    def send(self, *payloads: bytes, piece_size: int | None = None) -> None:
        self.channel.send(*map(self.frame, payloads), piece_size=piece_size)

    def receive(self, expected: str, deadline: Deadline | None = None) -> Packet:
        packet = self.receive_or_close(expected, deadline)
        if packet is None:
            raise PeerClosed(expected, "a closed connection")
        return packet

    def receive_or_close(self, expected: str, deadline: Deadline | None = None) -> Packet | None:
        frame = self.channel.receive_or_close(expected, deadline)
        return self._follow(frame.data) if frame else None

    def _follow(self, data: bytes) -> Packet:
        packet = Packet.decode(data)
        self.sequence = (packet.sequence + 1) % 256
        return packet


class CompressedLink(Link):
    def __init__(self, link: Link, flags: Capability) -> None:
        super().__init__(link.channel)
        self._flags = flags
        self._frame_sequence = 0
        self._unread = b""

    def send(self, *payloads: bytes, piece_size: int | None = None) -> None:
        if self.sequence == 0:
            self._frame_sequence = 0
        frame = self.wrap(b"".join(map(self.frame, payloads)), self._frame_sequence)
        self._frame_sequence += 1
        self.channel.send(frame, piece_size=piece_size)

    def wrap(self, packets: bytes, sequence: int) -> bytes:
        if len(packets) < _WORTH_COMPRESSING:
            return wrap(packets, sequence)
        return deflated(packets, sequence, self._flags)

    def receive_or_close(self, expected: str, deadline: Deadline | None = None) -> Packet | None:
        deadline = deadline or Deadline(self.channel.timeout)
        while len(self._unread) < (size := self._next_size()):
            if size > MAX_FRAME_BYTES:
                raise ProtocolError(expected, "a frame over the size limit")
            if (frame := self._next_frame(expected, deadline)) is None:
                return None
            packets, sequence = unwrap(frame.data, self._flags)
            self._unread += packets
            self._frame_sequence = sequence + 1
        data, self._unread = self._unread[:size], self._unread[size:]
        return self._follow(data)

    def _next_frame(self, expected: str, deadline: Deadline) -> Frame | None:
        channel = self.channel
        while (frame := channel.buffered_frame(expected)) is None:
            if is_bare_err(channel.stream.buffer):
                cause = "it is an ERR packet that lacks the compressed framing"
                raise ProtocolError(
                    expected, "an unfinished frame", frame=channel.fragment(), detail=cause
                )
            if not channel.fill(expected, deadline):
                return None
        return frame

    def _next_size(self) -> int:
        return HEADER_SIZE + int.from_bytes(self._unread[:3], "little")
