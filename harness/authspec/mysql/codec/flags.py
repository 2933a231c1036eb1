"""The protocol's numbered things: capabilities, status flags, collations and commands."""

from enum import IntEnum, IntFlag
from functools import lru_cache

from authspec.core.errors import pick


class Capability(IntFlag):
    #: Once LONG_PASSWORD. MariaDB clears it to say that bits 32 to 63 are in use.
    MYSQL = 1 << 0
    FOUND_ROWS = 1 << 1
    LONG_FLAG = 1 << 2
    CONNECT_WITH_DB = 1 << 3
    NO_SCHEMA = 1 << 4
    COMPRESS = 1 << 5
    ODBC = 1 << 6
    LOCAL_FILES = 1 << 7
    IGNORE_SPACE = 1 << 8
    PROTOCOL_41 = 1 << 9
    INTERACTIVE = 1 << 10
    SSL = 1 << 11
    IGNORE_SIGPIPE = 1 << 12
    TRANSACTIONS = 1 << 13
    RESERVED = 1 << 14
    SECURE_CONNECTION = 1 << 15
    MULTI_STATEMENTS = 1 << 16
    MULTI_RESULTS = 1 << 17
    PS_MULTI_RESULTS = 1 << 18
    PLUGIN_AUTH = 1 << 19
    CONNECT_ATTRS = 1 << 20
    PLUGIN_AUTH_LENENC_CLIENT_DATA = 1 << 21
    CAN_HANDLE_EXPIRED_PASSWORDS = 1 << 22
    SESSION_TRACK = 1 << 23
    DEPRECATE_EOF = 1 << 24
    OPTIONAL_RESULTSET_METADATA = 1 << 25
    ZSTD_COMPRESSION = 1 << 26
    QUERY_ATTRIBUTES = 1 << 27
    MULTI_FACTOR_AUTHENTICATION = 1 << 28
    CAPABILITY_EXTENSION = 1 << 29
    SSL_VERIFY_SERVER_CERT = 1 << 30
    REMEMBER_OPTIONS = 1 << 31
    MARIADB_PROGRESS = 1 << 32
    MARIADB_COM_MULTI = 1 << 33
    MARIADB_STMT_BULK_OPERATIONS = 1 << 34
    MARIADB_EXTENDED_METADATA = 1 << 35
    MARIADB_CACHE_METADATA = 1 << 36
    MARIADB_BULK_UNIT_RESULTS = 1 << 37


NO_FLAGS = Capability(0)
BASIC_FLAGS = Capability((1 << 32) - 1)
ALL_FLAGS = Capability((1 << 64) - 1)
COMPRESSION = Capability.COMPRESS | Capability.ZSTD_COMPRESSION

#: What every current client and server has.
MODERN = (
    Capability.MYSQL
    | Capability.LONG_FLAG
    | Capability.PROTOCOL_41
    | Capability.TRANSACTIONS
    | Capability.SECURE_CONNECTION
    | Capability.MULTI_RESULTS
    | Capability.PLUGIN_AUTH
    | Capability.PLUGIN_AUTH_LENENC_CLIENT_DATA
)


def without(flags: Capability, unwanted: Capability) -> Capability:
    """Unlike `flags & ~unwanted`, this keeps the bits that have no name."""
    return flags ^ (flags & unwanted)


@lru_cache(maxsize=256)  # Arithmetic on flags is slow, and every login asks the same.
def agreed(server: Capability, client: Capability) -> Capability:
    """The flags in force. The extended ones count only if both sides cleared `MYSQL`."""
    both = server & client
    return both & BASIC_FLAGS if Capability.MYSQL in server | client else both


class Status(IntFlag):
    IN_TRANSACTION = 1 << 0
    AUTOCOMMIT = 1 << 1
    MORE_RESULTS = 1 << 3
    SESSION_STATE_CHANGED = 1 << 14


class Collation(IntEnum):
    LATIN1 = 8
    UCS2 = 35
    UTF8MB4 = 45


#: The ids of a character set's collations, below MySQL 8's default of 255.
LATIN1_COLLATIONS = {5, 8, 15, 31, 47, 48, 49, 94}
UTF8MB4_COLLATIONS = {45, 46, *range(224, 248)}
#: UCS-2, UTF-16 and UTF-32, in which a server can read neither names nor statements.
WIDE_COLLATIONS = {35, 54, 55, 56, 60, 61, 62, 90}.union(
    range(101, 125), range(128, 152), range(159, 184)
)


class Command(IntEnum):
    QUIT = 0x01
    INIT_DB = 0x02
    QUERY = 0x03
    PING = 0x0E
    CHANGE_USER = 0x11
    STMT_PREPARE = 0x16
    STMT_EXECUTE = 0x17
    SET_OPTION = 0x1B
    RESET_CONNECTION = 0x1F


def flags_named(names: tuple[str, ...]) -> Capability:
    flags = NO_FLAGS
    for name in names:
        flags |= pick("capability", name, Capability.__members__)
    return flags
