"""The adapter for aiomysql."""

from __future__ import annotations

import asyncio
import inspect
from contextlib import suppress
from typing import Any

from .kit import Request, Unsupported, async_query_value, load, serve, tls_context
from .pymysql_family import FURTHER, connect_options, describe

driver = load("aiomysql")
KNOWN = inspect.signature(driver.connect).parameters
FIELDS = ("socket", "database", "cert", "mechanism", "server_public_key", "attributes")


async def login(request: Request) -> dict[str, Any]:
    options = connect_options(request, KNOWN)
    if request.tls != "disabled":
        if "ssl" not in KNOWN:
            raise Unsupported("TLS")
        options["ssl"] = tls_context(request)
    connection = await driver.connect(**options)
    try:
        reply = {"server_version": connection.get_server_info()}
        if request.query:
            reply["value"] = await async_query_value(await connection.cursor(), request.query)
        return reply
    finally:
        with suppress(driver.MySQLError, OSError):
            await connection.ensure_closed()


if __name__ == "__main__":
    serve(
        lambda request: asyncio.run(login(request)), FIELDS + FURTHER, driver.MySQLError, describe
    )
