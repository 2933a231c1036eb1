"""The adapter for asyncmy."""

from __future__ import annotations

import asyncio
import inspect
from collections.abc import Container
from contextlib import suppress
from typing import Any

from .kit import Request, async_query_value, load, serve, tls_context
from .pymysql_family import FURTHER, connect_options, describe

driver = load("asyncmy")
MySQLError = load("asyncmy.errors").MySQLError
FIELDS = ("socket", "database", "cert", "server_public_key", "attributes", "answers")


def _known() -> Container[str]:
    try:
        return inspect.signature(driver.connect).parameters
    except ValueError:  # Early releases were compiled without signatures, and all take these.
        return (
            *("unix_socket", "database", "program_name", "server_public_key", "auth_plugin_map"),
            *("connect_timeout", "charset", "client_flag", "local_infile"),
        )


async def login(request: Request) -> dict[str, Any]:
    options = connect_options(request, _known())
    if request.tls != "disabled":
        options["ssl"] = tls_context(request)
    connection = await driver.connect(**options)
    try:
        reply = {"server_version": connection.get_server_info()}
        if request.query:
            reply["value"] = await async_query_value(connection.cursor(), request.query)
        return reply
    finally:
        with suppress(MySQLError, OSError):
            await connection.ensure_closed()


if __name__ == "__main__":
    serve(lambda request: asyncio.run(login(request)), FIELDS + FURTHER, MySQLError, describe)
