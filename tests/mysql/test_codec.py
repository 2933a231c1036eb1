"""Messages survive a round trip, and any other bytes give a message or a ProtocolError."""

import socket
import zlib
from contextlib import suppress

import pytest
import zstandard
from hypothesis import given
from hypothesis import strategies as st

from authspec.core.errors import ProtocolError
from authspec.core.transcript import Side, Transcript
from authspec.mechanisms import parsec
from authspec.mysql.codec.commands import ChangeUser, Query, ResultReader, ResultSet
from authspec.mysql.codec.compression import deflated, is_bare_err, unwrap, wrap
from authspec.mysql.codec.dissector import MysqlDissector
from authspec.mysql.codec.flags import MODERN, Capability, Status, agreed
from authspec.mysql.codec.messages import (
    Greeting,
    HandshakeResponse,
    SslRequest,
    pack_attributes,
    unpack_attributes,
)
from authspec.mysql.codec.packets import Packet, Reader, lenenc_int, uint
from authspec.mysql.codec.replies import NEXT_FACTOR, SWITCH, AuthSwitch, Err, Ok
from authspec.mysql.link import CompressedLink, Link
from authspec.wire.stream import Stream

MYSQL_GREETING = bytes.fromhex(
    "0a392e372e342d32000b0000005231234e283d655b00ffffff0200ffdf1500000000000000000000090b6a0f0e75"
    "5e374c3150200063616368696e675f736861325f70617373776f726400"
)
MARIADB_GREETING = bytes.fromhex(
    "0a31312e382e392d4d6172696144422d302b646562313375312066726f6d2044656269616e00080000005e40624d"
    "3c233b3f00feff2d0200ff81150000000000003d000000676b6330642a3f4168684f35006d7973716c5f6e617469"
    "76655f70617373776f726400"
)

strings = st.binary(max_size=40).map(lambda data: data.replace(b"\0", b"?"))
names = strings.map(lambda data: data.decode("latin-1"))
any_flags = st.integers(0, 2**64 - 1).map(Capability)
flags_41 = any_flags.map(lambda flags: flags | Capability.PROTOCOL_41)
blocks = st.lists(st.tuples(st.binary(), st.binary(max_size=300)), max_size=3)


def unsigned(size):
    return st.integers(0, 256**size - 1)


def only_with(flag, flags, values):
    return values if flag in flags else st.none()


@st.composite
def greetings(draw):
    flags = draw(any_flags) | Capability.SECURE_CONNECTION
    longest = 64 if Capability.PLUGIN_AUTH in flags else 20
    return Greeting(
        draw(names),
        draw(unsigned(4)),
        draw(st.binary(min_size=20, max_size=longest)),
        flags,
        draw(only_with(Capability.PLUGIN_AUTH, flags, names)),
        draw(unsigned(1)),
        draw(unsigned(2)),
    )


@st.composite
def responses(draw):
    flags = draw(flags_41)
    if Capability.PLUGIN_AUTH_LENENC_CLIENT_DATA in flags:
        proofs = st.binary() | st.binary(min_size=251, max_size=300)
    else:
        proofs = st.binary(max_size=255) if Capability.SECURE_CONNECTION in flags else strings
    return HandshakeResponse(
        flags,
        draw(strings),
        draw(proofs),
        draw(only_with(Capability.CONNECT_WITH_DB, flags, strings)),
        draw(only_with(Capability.PLUGIN_AUTH, flags, names)),
        draw(only_with(Capability.CONNECT_ATTRS, flags, blocks.map(pack_attributes))),
        draw(unsigned(4)),
        draw(unsigned(1)),
    )


def test_reads_the_greetings_of_real_servers():
    mysql, mariadb = Greeting.decode(MYSQL_GREETING), Greeting.decode(MARIADB_GREETING)
    assert (mysql.version, mysql.connection_id, mysql.collation) == ("9.7.4-2", 11, 255)
    assert (mysql.capabilities, mysql.plugin) == (0xDFFFFFFF, "caching_sha2_password")
    assert (mariadb.capabilities, mariadb.nonce) == (0x3D_81FFFFFE, b"^@bM<#;?gkc0d*?AhhO5")
    assert (mysql.encode(), mariadb.encode()) == (MYSQL_GREETING, MARIADB_GREETING)


@pytest.mark.parametrize(
    ("value", "encoded"),
    [(250, "fa"), (251, "fcfb00"), (2**16, "fd000001"), (2**24, "fe0000000100000000")],
)
def test_length_encoding_changes_width_where_it_should(value, encoded):
    assert lenenc_int(value).hex() == encoded


def test_extended_flags_need_both_sides_to_clear_the_mysql_flag():
    progress = Capability.MARIADB_PROGRESS
    assert agreed(progress, progress) == progress
    assert not agreed(progress, progress | Capability.MYSQL)
    assert not agreed(progress | Capability.MYSQL, progress)


@given(unsigned(8))
def test_integer_round_trip(value):
    assert Reader(lenenc_int(value), "integer").lenenc_int("value") == value


@given(
    st.builds(Packet, unsigned(1), st.binary())
    | st.builds(SslRequest, any_flags, unsigned(4), unsigned(1))
    | st.builds(AuthSwitch, names, st.binary(), st.sampled_from([SWITCH, NEXT_FACTOR]))
    | st.builds(Err, unsigned(2), st.text("0123456789ABC", min_size=5, max_size=5), st.binary())
)
def test_message_round_trip(message):
    assert type(message).decode(message.encode()) == message


@given(greetings())
def test_greeting_round_trip(greeting):
    assert Greeting.decode(greeting.encode()) == greeting


@given(responses())
def test_response_round_trip(response):
    assert HandshakeResponse.decode(response.encode()) == response


@given(strings, strings)
def test_round_trip_of_the_response_from_before_4_1(user, proof):
    response = HandshakeResponse(Capability.MYSQL, user, proof, max_packet_size=1000)
    assert response.encode() == b"\x01\x00\xe8\x03\x00" + user + b"\0" + proof + b"\0"
    assert HandshakeResponse.decode(response.encode()) == response


@given(unsigned(8), unsigned(2), st.binary(), st.none() | st.binary())
def test_ok_round_trip(rows, warnings, info, state):
    flags = MODERN if state is None else MODERN | Capability.SESSION_TRACK
    ok = Ok(rows, 0, 0 if state is None else Status.SESSION_STATE_CHANGED, warnings, info, state)
    assert Ok.decode(ok.encode(flags), flags) == ok


@given(strings, st.binary(max_size=255), strings, unsigned(2), names, blocks)
def test_change_user_round_trip(user, proof, database, collation, plugin, pairs):
    flags = MODERN | Capability.CONNECT_ATTRS
    change = ChangeUser(user, proof, database, collation, plugin, pack_attributes(pairs))
    decoded = ChangeUser.decode(change.encode(flags), flags)
    assert decoded == change
    assert unpack_attributes(decoded.attributes) == pairs


@given(flags_41, st.lists(st.tuples(st.none() | st.binary(), st.binary()), max_size=3))
def test_result_set_round_trip(flags, rows):
    reader = ResultReader(flags)
    for payload in ResultSet([b"a", b"b"], rows).encode(flags):
        assert not reader.done
        reader.feed(payload)
    assert (reader.done, reader.columns, reader.rows) == (True, [b"a", b"b"], rows)


@given(st.binary(min_size=1), unsigned(1))
def test_compressed_frames_unpack(data, sequence):
    assert unwrap(wrap(data, sequence), Capability.COMPRESS) == (data, sequence)
    for flag, packed in (
        (Capability.COMPRESS, zlib.compress(data)),
        (Capability.ZSTD_COMPRESSION, zstandard.compress(data)),
    ):
        frame = uint(len(packed), 3) + uint(sequence, 1) + uint(len(data), 3) + packed
        assert unwrap(frame, flag) == (data, sequence)


@pytest.mark.parametrize("flag", [Capability.COMPRESS, Capability.ZSTD_COMPRESSION])
def test_an_err_outside_the_compressed_framing_is_not_waited_on(flag):
    ours, theirs = socket.socketpair()
    with ours, theirs:
        link = CompressedLink(Link.over(Stream(ours), Side.CLIENT, Transcript(), 60), flag)
        link.channel.dissector._compressed = True
        # Its original length begins with the byte that marks an ERR.
        sound = deflated(Packet(1, bytes(0xFF - 4)).encode(), 1, flag)
        assert not any(is_bare_err(sound[:cut]) for cut in range(len(sound)))
        theirs.sendall(sound + Packet(1, b"\xff\x17\x04#08S01Unknown command").encode())
        assert link.receive("OK").payload == bytes(0xFF - 4)
        with pytest.raises(ProtocolError, match="lacks the compressed framing"):
            link.receive("OK")


@pytest.mark.parametrize(
    ("flag", "pack"),
    [(Capability.COMPRESS, zlib.compress), (Capability.ZSTD_COMPRESSION, zstandard.compress)],
)
def test_a_compression_bomb_is_not_unpacked(flag, pack):
    size = 2**24 - 1
    bomb = pack(bytes(size))
    with pytest.raises(ProtocolError, match="stated length"):
        unwrap(uint(len(bomb), 3) + b"\0" + uint(size, 3) + bomb, flag)


@st.composite
def damaged(draw):
    """Random bytes seldom get past a decoder's first field, so most of these start out right."""
    data = draw(st.binary() | (greetings() | responses()).map(lambda message: message.encode()))
    start, end = sorted(draw(st.tuples(*[st.integers(0, len(data))] * 2)))
    header = draw(st.sampled_from([b"", b"\x00", b"\x01", b"\x03", b"\x11", b"\xfe", b"\xff"]))
    return header + data[:start] + draw(st.binary(max_size=3)) + data[end:]


@given(damaged(), any_flags)
def test_any_bytes_give_a_message_or_a_protocol_error(data, flags):
    for kind in (Packet, Greeting, SslRequest, AuthSwitch, Err, parsec.Salt):
        with suppress(ProtocolError):
            assert isinstance(kind.decode(data), kind)
    for kind in (HandshakeResponse, Ok, ChangeUser, Query):
        with suppress(ProtocolError):
            assert isinstance(kind.decode(data, flags), kind)
    for read in (unpack_attributes, ResultReader(flags).feed, lambda frame: unwrap(frame, flags)):
        with suppress(ProtocolError):
            read(data)


@given(st.lists(st.tuples(st.sampled_from(Side), unsigned(1), damaged()), max_size=6))
def test_the_dissector_describes_any_conversation_in_single_lines(packets):
    dissector = MysqlDissector()
    for sender, sequence, payload in packets:
        summary = dissector.describe(sender, Packet(sequence, payload).encode()).summary
        assert summary and summary.isprintable()


@pytest.mark.parametrize(
    ("size", "length"),
    [
        # libmysqlclient, which sends no more than this.
        *((size, bytes([size])) for size in (250, 251, 252, 253, 254, 255)),
        # libmariadb.
        *((size, b"\xfc" + size.to_bytes(2, "little")) for size in (251, 252, 255, 256, 2000)),
    ],
)
def test_change_user_with_a_long_proof_in_either_librarys_form(size, length):
    change = ChangeUser(b"bob", b"p" * size, b"shop", 45, "mysql_clear_password")
    payload = b"\x11bob\0" + length + change.proof + b"shop\0\x2d\0mysql_clear_password\0"
    assert ChangeUser.decode(payload) == change == ChangeUser.decode(change.encode())
