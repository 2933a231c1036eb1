"""The adapter for asyncmy."""

from __future__ import annotations

import asyncio
from contextlib import suppress
from importlib import import_module
from typing import Any

from .kit import Request, first_value, serve, tls_context
from .pymysql_family import connect_options, describe

driver = import_module("asyncmy")
MySQLError = import_module("asyncmy.errors").MySQLError
FIELDS = ("socket", "database", "cert", "server_public_key", "attributes", "answers")


async def login(request: Request) -> dict[str, Any]:
    options = connect_options(request, driver.connect)
    if request.tls != "disabled":
        options["ssl"] = tls_context(request)
    connection = await driver.connect(**options)
    try:
        reply = {"server_version": connection.get_server_info()}
        if request.query:
            cursor = connection.cursor()
            await cursor.execute(request.query)
            reply["value"] = first_value(await cursor.fetchall())
        return reply
    finally:
        with suppress(MySQLError, OSError):
            await connection.ensure_closed()


if __name__ == "__main__":
    serve(lambda request: asyncio.run(login(request)), FIELDS, MySQLError, describe)
