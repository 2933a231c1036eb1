"""Accounts made with SQL on a real server, and removed again."""

from collections.abc import Callable, Sequence

from authspec.accounts.model import Account, Setting
from authspec.errors import HarnessError, Unsupported

Rows = Sequence[Sequence[str | None]]

#: What an `Execute` runs first on each connection: `quote` relies on both.
SESSION_SETUP = ("SET NAMES utf8mb4", "SET SESSION sql_mode = ''")

#: Denied to the database, to the user, to a table; lacks a privilege; may not grant; read-only.
_DENIED = {1044, 1045, 1142, 1227, 1410, 1290}


class SqlError(HarnessError):
    def __init__(self, code: int, message: str) -> None:
        super().__init__(f"the server answered our set-up SQL with {code}: {message}")
        self.code = code


#: Runs one statement as the administrator, on a new connection if the last one was lost or
#: interrupted, and raises `SqlError` for the server's refusal.
Execute = Callable[[str], Rows]


def quote(text: str) -> str:
    return "'" + text.replace("\\", "\\\\").replace("'", "''").replace("\0", "\\0") + "'"


def identifier(name: str) -> str:
    return "`" + name.replace("`", "``") + "`"


class SqlStore:
    def __init__(self, execute: Execute) -> None:
        self._execute = execute
        self._undo: list[str] = []
        self._mariadb = "mariadb" in str(execute("SELECT VERSION()")[0][0]).lower()

    def plugins(self) -> set[str]:
        """The authentication plugins that accounts can be given."""
        rows = self._run(
            "SELECT plugin_name FROM information_schema.plugins"
            " WHERE plugin_type = 'AUTHENTICATION' AND plugin_status = 'ACTIVE'"
        )
        return {str(row[0]) for row in rows}

    def put(self, account: Account) -> None:
        user = f"{quote(account.name)}@'%'"
        drop = f"DROP USER IF EXISTS {user}"
        if drop in self._undo:
            self._run(drop)
        self._change(f"CREATE USER {user} {self._definition(account)}", undo=drop)
        for database in sorted(account.databases):
            self._run(f"GRANT SELECT ON {identifier(database)}.* TO {user}")
        if account.all_databases:
            self._run(f"GRANT SELECT ON *.* TO {user}")

    def create_database(self, name: str) -> None:
        database = identifier(name)
        self._change(f"CREATE DATABASE {database}", undo=f"DROP DATABASE IF EXISTS {database}")

    def set(self, setting: Setting, value: int) -> None:
        before = int(str(self._run(f"SELECT @@GLOBAL.{setting}")[0][0]))
        if before != value:
            self._change(f"SET GLOBAL {setting} = {value}", undo=f"SET GLOBAL {setting} = {before}")

    def flush_cache(self) -> None:
        self._run("FLUSH PRIVILEGES")

    def reset(self) -> None:
        refused = []
        while self._undo:
            try:
                self._execute(self._undo[-1])
            except SqlError as error:
                refused.append(f"{self._undo[-1]} ({error})")
            self._undo.pop()
        if refused:
            raise HarnessError(f"could not clean up; run by hand: {'; '.join(refused)}")

    def _definition(self, account: Account) -> str:
        password = quote(account.password)
        if account.plugin is None:
            clauses = [f"IDENTIFIED BY {password}"]
        elif self._mariadb:
            clauses = [f"IDENTIFIED VIA {account.plugin} USING PASSWORD({password})"]
        else:
            clauses = [f"IDENTIFIED WITH {account.plugin} BY {password}"]
        if account.require == "SUBJECT":
            clauses.append(f"REQUIRE SUBJECT {quote(account.subject)}")
        elif account.require:
            clauses.append(f"REQUIRE {account.require}")
        if account.max_connections:
            clauses.append(f"WITH MAX_USER_CONNECTIONS {account.max_connections}")
        if account.locked:
            clauses.append("ACCOUNT LOCK")
        if account.expired:
            clauses.append("PASSWORD EXPIRE")
        return " ".join(clauses)

    def _change(self, statement: str, *, undo: str) -> None:
        # Noted first, so that Ctrl-C in mid-statement still undoes it. A refusal changed nothing,
        # and what has that name already is not ours to drop.
        self._undo.append(undo)
        try:
            self._run(statement)
        except (SqlError, Unsupported):
            self._undo.pop()
            raise

    def _run(self, statement: str) -> Rows:
        try:
            return self._execute(statement)
        except SqlError as error:
            if error.code in _DENIED:
                raise Unsupported(f"the administrator lacks a privilege: {error}") from None
            raise
