"""The adapter for PyMySQL."""

from __future__ import annotations

import inspect
from contextlib import suppress
from importlib.util import find_spec
from typing import Any

from .kit import RELEASE, Request, Unsupported, given, load, query_value, serve, tls_context
from .pymysql_family import FURTHER, connect_options, describe

driver = load("pymysql")
KNOWN = inspect.signature(driver.connections.Connection.__init__).parameters
FIELDS = ("socket", "database", "cert", "server_public_key", "attributes", "answers")


def login(request: Request) -> dict[str, Any]:
    options = connect_options(request, KNOWN, always_multi=RELEASE < (0, 8))
    if request.read_timeout:  # The TLS handshake goes by this one.
        options["write_timeout"] = request.read_timeout
    if request.prefer_tls:
        if RELEASE < (1, 2):
            raise Unsupported("TLS only where it is offered")
        del options["ssl_disabled"]
    if request.tls != "disabled":
        options["ssl"] = _tls(request)
    connection = driver.connect(**options)
    try:
        reply = {"server_version": connection.get_server_info()}
        if request.query:
            reply["value"] = query_value(connection.cursor(), request.query)
        return reply
    finally:
        with suppress(driver.MySQLError, OSError):
            connection.close()


def _tls(request: Request) -> object:
    """Every release takes a dictionary, but in that form old ones verify only against a CA."""
    if request.tls != "required" and not request.ca:
        return tls_context(request)
    files = given(ca=request.tls != "required" and request.ca, cert=request.cert, key=request.key)
    return {"check_hostname": request.tls == "verify-identity", **files}


def _features() -> list[str]:
    """Every release since 1.0 has these, so a bug that disables one is not taken for a lack."""
    if RELEASE < (1, 0):
        return []
    readable, sha2 = (
        ["mysql_clear_password", "dialog"],
        ["caching_sha2_password", "sha256_password"],
    )
    without_tls = readable + sha2 if find_spec("cryptography") else readable
    return [
        *("mysql_native_password", *readable, *sha2),
        *(["client_ed25519"] if find_spec("nacl") else []),
        *(f"{plugin}-without-tls" for plugin in without_tls),
        *("tls", "verify-ca", "verify-identity", "verify-address", "client-certificate"),
        *("unix-socket", "database", "program-name", "known-key", "answers"),
    ]


if __name__ == "__main__":
    serve(login, (*FIELDS, *FURTHER, "prefer_tls"), driver.MySQLError, describe, _features())
