"""The messages of the handshake, to and from the protobuf bytes of a HandshakeMsg.

Fields have the names that MapTool's schema gives them. Enums are kept as numbers, because a peer
may send one that is not defined.
"""

from __future__ import annotations

from dataclasses import dataclass, fields
from enum import IntEnum
from typing import Any

from authspec.wire.schema import Schema


class Code(IntEnum):
    UNKNOWN = 0
    OK = 1
    ERROR = 2
    PLAYER_ALREADY_CONNECTED = 3
    WRONG_VERSION = 4
    INVALID_PASSWORD = 5
    INVALID_PUBLIC_KEY = 6
    INVALID_HANDSHAKE = 7
    SERVER_DENIED = 8


class AuthType(IntEnum):
    SHARED_PASSWORD = 0
    ASYMMETRIC_KEY = 1


class Role(IntEnum):
    PLAYER = 0
    GM = 1


class MovementMetric(IntEnum):
    NO_DIAGONALS = 0
    MANHATTAN = 1
    ONE_TWO_ONE = 2
    ONE_ONE_ONE = 3


@dataclass(frozen=True)
class ClientInit:
    player_name: str
    version: str
    public_key_md5: str = ""


@dataclass(frozen=True)
class UseAuthType:
    auth_type: int
    challenge: tuple[bytes, ...]
    salt: bytes = b""
    iv: bytes = b""


@dataclass(frozen=True)
class ClientAuth:
    challenge_response: bytes
    iv: bytes = b""


@dataclass(frozen=True)
class ResponseCode:
    code: int


@dataclass(frozen=True)
class ConnectionSuccessful:
    role_dto: int
    #: The game's settings and data, still encoded: a login only carries them. None if absent.
    server_policy_dto: bytes | None = None
    add_on_library_list_dto: bytes | None = None
    game_data_dto: bytes | None = None


@dataclass(frozen=True)
class PlayerBlocked:
    reason: str


@dataclass(frozen=True)
class RequestPublicKey:
    pin: str


@dataclass(frozen=True)
class PublicKeyUpload:
    public_key: str


@dataclass(frozen=True)
class PublicKeyAdded:
    public_key: str


@dataclass(frozen=True)
class Empty:
    """A HandshakeMsg that holds none of the known messages."""


Message = (
    ClientInit
    | UseAuthType
    | ClientAuth
    | ResponseCode
    | ConnectionSuccessful
    | PlayerBlocked
    | RequestPublicKey
    | PublicKeyUpload
    | PublicKeyAdded
    | Empty
)

_NESTED: dict[str, type[Message]] = {
    kind.__name__: kind
    for kind in (
        ClientInit,
        UseAuthType,
        ClientAuth,
        ConnectionSuccessful,
        PlayerBlocked,
        RequestPublicKey,
        PublicKeyUpload,
        PublicKeyAdded,
    )
}

_SCHEMA = Schema(
    "authspec.maptool",
    "proto3",
    {
        "HandshakeMsg": [
            "oneof kind: ClientInit ClientInit = 1",
            "oneof kind: UseAuthType UseAuthType = 2",
            "oneof kind: ClientAuth ClientAuth = 3",
            "oneof kind: int32 code = 4",
            "oneof kind: ConnectionSuccessful ConnectionSuccessful = 5",
            "oneof kind: PlayerBlocked PlayerBlocked = 6",
            "oneof kind: RequestPublicKey RequestPublicKey = 7",
            "oneof kind: PublicKeyUpload PublicKeyUpload = 8",
            "oneof kind: PublicKeyAdded PublicKeyAdded = 9",
        ],
        "ClientInit": ["string player_name = 1", "string version = 2", "string public_key_md5 = 3"],
        "UseAuthType": [
            "int32 auth_type = 1",
            "bytes salt = 2",
            "repeated bytes challenge = 3",
            "bytes iv = 4",
        ],
        "ClientAuth": ["bytes challenge_response = 1", "bytes iv = 2"],
        # A oneof of one field tells an empty value from an absent one.
        "ConnectionSuccessful": [
            "int32 role_dto = 1",
            "oneof policy: bytes server_policy_dto = 2",
            "oneof libraries: bytes add_on_library_list_dto = 3",
            "oneof data: bytes game_data_dto = 4",
        ],
        "PlayerBlocked": ["string reason = 1"],
        "RequestPublicKey": ["string pin = 1"],
        "PublicKeyUpload": ["string public_key = 1"],
        "PublicKeyAdded": ["string public_key = 1"],
        "ServerPolicyDto": [
            "bool include_owned_npcs = 12",
            "int32 movement_metric = 13",
            "bool using_astar_pathfinding = 14",
            "bool vbl_blocks_move = 15",
        ],
        "DataStoreDto": ["string type = 1"],
        "Future": ["bytes unknown = 1000"],
    },
)

EMPTY_GAME_DATA = _SCHEMA.encode("DataStoreDto", type="default")


def encode(message: Message) -> bytes:
    match message:
        case Empty():
            return b""
        case ResponseCode(code):
            return _SCHEMA.encode("HandshakeMsg", code=code)
    kind = type(message).__name__
    return _SCHEMA.encode("HandshakeMsg", **{kind: _SCHEMA.new(kind, **vars(message))})


def decode(data: bytes) -> Message:
    outer = _SCHEMA.decode("HandshakeMsg", data)
    kind = outer.WhichOneof("kind")
    if kind is None:
        return Empty()
    if kind == "code":
        return ResponseCode(outer.code)
    inner, cls = getattr(outer, kind), _NESTED[kind]
    return cls(**{field.name: _value(inner, field.name) for field in fields(cls)})


def _value(message: Any, name: str) -> Any:
    if message.DESCRIPTOR.fields_by_name[name].has_presence and not message.HasField(name):
        return None
    value = getattr(message, name)
    return value if isinstance(value, str | bytes | int) else tuple(value)


def unknown_field(value: bytes) -> bytes:
    """A field that no release defines. It may be appended to any encoded message."""
    return _SCHEMA.encode("Future", unknown=value)


def policy(movement_metric: int = MovementMetric.ONE_TWO_ONE) -> bytes:
    """The policy of a MapTool whose settings nobody has changed."""
    return _SCHEMA.encode(
        "ServerPolicyDto",
        include_owned_npcs=True,
        movement_metric=movement_metric,
        using_astar_pathfinding=True,
        vbl_blocks_move=True,
    )


def movement_metric(server_policy: bytes) -> int:
    return int(_SCHEMA.decode("ServerPolicyDto", server_policy).movement_metric)


def label(enum: type[IntEnum], number: int) -> str:
    return next((member.name for member in enum if member == number), f"undefined ({number})")


def title(message: Message) -> str:
    """The message's name as MapTool has it; for a response code, the code's."""
    match message:
        case Empty():
            return "an empty HandshakeMsg"
        case ResponseCode(code):
            return label(Code, code)
    return f"{type(message).__name__}Msg"
