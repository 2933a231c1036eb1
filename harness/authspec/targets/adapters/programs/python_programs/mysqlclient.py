"""The adapter for mysqlclient."""

from __future__ import annotations

from contextlib import closing
from typing import Any

from .connector_c_family import FURTHER, OPTION_FILE, use_own_descriptors
from .kit import Request, Unsupported, client_flags, given, load, query_value, serve
from .pymysql_family import describe

driver = load("MySQLdb")
FIELDS = ("socket", "database", "cert", "change_user")


def login(request: Request) -> dict[str, Any]:
    with closing(driver.connect(**_options(request))) as connection:
        reply = {"server_version": connection.get_server_info()}
        if request.change_user:
            other = Request(**request.change_user)
            connection.change_user(other.user, other.password, *filter(None, [other.database]))
        if request.query:
            reply["value"] = query_value(connection.cursor(), request.query)
        return reply


def _options(request: Request) -> dict[str, Any]:
    if request.multi_statements is False:
        raise Unsupported("refusing several statements in a query")
    options = given(
        host="localhost" if request.socket else request.host,
        port=request.port,
        unix_socket=request.socket,
        database=request.database,
        ssl=request.tls != "disabled" and given(ca=request.ca, cert=request.cert, key=request.key),
        connect_timeout=int(request.connect_timeout or 0),
        read_timeout=int(request.read_timeout or 0),
        compress=request.compression == "zlib",
        charset=request.charset,
        client_flag=client_flags(request),
    )
    if request.local_files is not None:
        options["local_infile"] = request.local_files
    options.update(user=request.user, password=request.password, read_default_file=OPTION_FILE)
    return options


if __name__ == "__main__":
    use_own_descriptors()
    serve(login, FIELDS + FURTHER, driver.MySQLError, describe)
