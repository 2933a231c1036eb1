"""The adapter for CyMySQL."""

from __future__ import annotations

from contextlib import closing
from typing import Any

from .kit import (
    FLAGS,
    RELEASE,
    Request,
    Unsupported,
    client_flags,
    given,
    load,
    query_value,
    serve,
    tls_context,
)
from .pymysql_family import describe

driver = load("cymysql")
DESCRIPTION = load("cymysql.connections").Connection.__init__.__doc__
FIELDS = ("socket", "database", "cert", "connect_timeout", "compression", "charset", "server_name")


def login(request: Request) -> dict[str, Any]:
    with closing(driver.connect(**_options(request))) as connection:
        reply = {"server_version": connection.server_version}
        if request.query:
            reply["value"] = query_value(connection.cursor(), request.query)
        return reply


def _options(request: Request) -> dict[str, Any]:
    if request.multi_statements is False:
        raise Unsupported("refusing several statements in a query")
    options = given(
        unix_socket=request.socket,
        db=request.database,
        ssl=request.tls != "disabled" and _tls(request),
        connect_timeout=request.connect_timeout,
        compression_algorithm=request.compression != "none" and request.compression,
        charset=request.charset,
        client_flag=client_flags(request),
    )
    # What is compiled has no signature, but its description names each option.
    if "compression_algorithm" in options and "compression_algorithm" not in DESCRIPTION:
        raise Unsupported("compression")
    options.update(host=request.host, port=request.port, user=request.user, passwd=request.password)
    return options


def _tls(request: Request) -> object:
    if RELEASE >= (1, 2):
        return tls_context(request)
    if request.tls != "required":
        raise Unsupported("verifying a certificate")
    return {"ca": request.ca, **given(cert=request.cert, key=request.key)}


if __name__ == "__main__":
    serve(login, (*FIELDS, *FLAGS), driver.MySQLError, describe)
