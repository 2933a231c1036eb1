"""The administrator's connection over the classic protocol.

It uses PyMySQL and not our probe, so that a mistake in the probe cannot hide in the set-up.
"""

from contextlib import suppress

from authspec.accounts.sql.store import SESSION_SETUP, Rows, SqlError
from authspec.core.errors import HarnessError
from authspec.core.site import Credentials, Endpoint
from authspec.core.slow_imports import pymysql
from authspec.core.tls_policy import Mode

#: PyMySQL's own errors, such as a lost connection, as against the server's.
CLIENT_ERRORS = range(2000, 3000)


class AdminConnection:
    """An `Administrator`."""

    def __init__(
        self,
        endpoint: Endpoint,
        login: Credentials,
        timeout: float,
        tls: bool,
        *,
        unix: bool = False,
    ) -> None:
        """`tls` says whether the server offers it. What the endpoint's user asked comes first."""
        policy = endpoint.tls
        tls = policy.mode >= Mode.REQUIRED or (tls and policy.mode is not Mode.DISABLED)
        self.setup = [*SESSION_SETUP]
        self._socket = endpoint.socket if unix else None
        self._endpoint = endpoint
        self._login = login
        self._timeout = timeout
        # Given a context, PyMySQL sends nothing to a server that has no TLS, or fails its checks.
        self._tls = policy.context() if tls else None
        self._connection: pymysql.Connection[pymysql.cursors.Cursor] | None = None

    def __call__(self, statement: str) -> Rows:
        # Taken while in use: after Ctrl-C in mid-answer it must not be used again.
        connection, self._connection = self._connection, None
        try:
            connection = connection or self._connect()
            with connection.cursor() as cursor:
                cursor.execute(statement)
                rows = cursor.fetchall()
        except pymysql.MySQLError as error:
            code = error.args[0] if error.args else None
            if connection and isinstance(code, int) and code and code not in CLIENT_ERRORS:
                self._connection = connection
                raise SqlError(code, str(error.args[-1])) from None
            raise HarnessError(f"the administrator's connection failed: {error}") from None
        self._connection = connection
        return [[_text(value) for value in row] for row in rows]

    def close(self) -> None:
        connection, self._connection = self._connection, None
        if connection:
            with suppress(pymysql.MySQLError):
                connection.close()

    def _connect(self) -> "pymysql.Connection[pymysql.cursors.Cursor]":
        connection = pymysql.connect(
            host=self._endpoint.host,
            port=self._endpoint.port,
            unix_socket=self._socket,
            user=self._login.user,
            password=self._login.password.encode(),
            ssl=self._tls,
            ssl_disabled=self._tls is None and self._endpoint.tls.mode is not Mode.PREFERRED,
            autocommit=True,
            connect_timeout=self._timeout,
            read_timeout=self._timeout,
            write_timeout=self._timeout,
        )
        for statement in self.setup:
            connection.query(statement)
        return connection


def _text(value: object) -> str | None:
    if isinstance(value, bytes):
        return value.decode(errors="replace")
    return None if value is None else str(value)
