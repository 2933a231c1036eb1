"""Accounts made with SQL on a real server, and removed again."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from dataclasses import replace

from authspec.accounts.model import ANY_HOST, Account, Setting
from authspec.accounts.sql.dialects import dialect_of, identifier, quote, user_of
from authspec.accounts.sql.rehashing import KnownHashes
from authspec.core.errors import HarnessError, Lacking, Unsupported
from authspec.wire.stream import LOOPBACK

Rows = Sequence[Sequence[str | None]]

#: What an `Execute` runs first on each connection: `quote` relies on both.
SESSION_SETUP = ("SET NAMES utf8mb4", "SET SESSION sql_mode = ''")

#: Denied to the database, to the user, to a table; lacks a privilege; may not grant; read-only;
#: may not grant PROXY.
_DENIED = {1044, 1045, 1142, 1227, 1410, 1290, 1698}
#: Syntax, an unknown variable, a read-only one, not supported, a name too long, a plugin that is
#: not loaded, the password policy.
_BEYOND_THE_SERVER = {1064, 1193, 1238, 1235, 1470, 1524, 1819}
_UNKNOWN_VARIABLE = 1193
_DROP_USER = "DROP USER IF EXISTS "
_FEW = 5


class SqlError(HarnessError):
    def __init__(self, code: int, message: str) -> None:
        super().__init__(f"the server answered our set-up SQL with {code}: {message}")
        self.code = code


#: Runs one statement as the administrator, on a new connection if the last one was lost or
#: interrupted, and raises `SqlError` for the server's refusal.
Execute = Callable[[str], Rows]


class SqlStore:
    def __init__(self, execute: Execute) -> None:
        self._execute = execute
        self._undo: list[str] = []
        self._accounts: dict[str, Account] = {}
        self._hashes = KnownHashes()
        self.dialect = dialect_of(str(execute("SELECT VERSION()")[0][0]))

    def plugins(self) -> set[str]:
        """The plugins that the server lists for accounts, by their names on the wire."""
        try:
            rows = self._execute(
                "SELECT plugin_name FROM information_schema.plugins"
                " WHERE plugin_type = 'AUTHENTICATION' AND plugin_status = 'ACTIVE'"
            )
        except SqlError:
            return set()
        names = {self.dialect.wire_name(str(row[0])) for row in rows}
        if "mysql_old_password" in names and self._global("secure_auth"):
            names.remove("mysql_old_password")
        return names

    def put(self, account: Account) -> None:
        if account.hosts != ANY_HOST:
            self._require_loopback()
        before = self._accounts.get(account.name)
        if before and self.dialect.must_recreate(before, account):
            self._run(f"DROP USER {', '.join(user_of(before.at(host)) for host in before.hosts)}")
            before = None
        for host in account.hosts:
            self._put_user(account.at(host), before.at(host) if before else None)
        self._accounts[account.name] = account
        if account.max_failures and self.dialect.failure_limit:
            self._set(self.dialect.failure_limit, account.max_failures)
        self._confirm(account)

    def put_alike(self, names: Iterable[str], password: str, plugin: str | None) -> list[Account]:
        """New accounts with nothing special about them, in one statement."""
        accounts = [Account(name, password, plugin) for name in names]
        self._create(*accounts)
        self._accounts.update((each.name, each) for each in accounts)
        return accounts

    def _require_loopback(self) -> None:
        if not self._text("USER()").endswith(f"@{LOOPBACK}"):
            raise Unsupported(f"the server does not see the run's connections as from {LOOPBACK}")

    def _confirm(self, account: Account) -> None:
        """A server may take the statements, and the account still be other than described."""
        if account.roles - {account.default_role} and self._holds("@@activate_all_roles_on_login"):
            raise Unsupported("the server is set to activate every role, default or not")
        if days := account.password_age:
            when = self.dialect.password_time.format(quote(account.name), quote(account.hosts[0]))
            if not self._holds(f"ROUND((UNIX_TIMESTAMP() - ({when})) / 86400) = {days}"):
                raise Unsupported("the server does not let a password be dated back")

    def _put_user(self, account: Account, before: Account | None) -> None:
        if before:
            statements = self.dialect.alterations(account, before)
        elif account.secondary_password is not None:
            # A password becomes secondary only by having been the primary one.
            first = replace(account, password=account.secondary_password, secondary_password=None)
            self._create(first)
            statements = self.dialect.alterations(account, first)
        else:
            self._create(account)
            statements = []
        statements += self.dialect.grants(account, before or Account(account.name, ""))
        for statement in statements:
            self._run(statement)

    def _create(self, account: Account, *alike: Account) -> None:
        if account.is_role:
            role = quote(account.name)
            self._change(f"CREATE ROLE {role}", undo=f"DROP ROLE IF EXISTS {role}")
            return
        users = [user_of(each) for each in (account, *alike)]

        def create(clauses: str) -> None:
            specified = ", ".join(f"{user} {clauses}" for user in users)
            self._change(f"CREATE USER {specified}", undo=_DROP_USER + ", ".join(users))

        clauses = self.dialect.clauses(account, None)
        with self._days_ago(account.password_age) if account.password_age else nullcontext():
            hashed = self._hashes.applied_to(clauses)
            try:
                create(hashed)
            except (SqlError, Unsupported):
                if hashed == clauses:
                    raise
                self._hashes.forget()
                create(clauses)
        if question := self._hashes.question(clauses, account):
            with suppress(SqlError):
                for plugin, digits in self._execute(question):
                    self._hashes.learn(clauses, str(plugin), str(digits))

    @contextmanager
    def _days_ago(self, days: int) -> Iterator[None]:
        """MySQL and MariaDB date a password by the clock of the session that sets it."""
        self._run(f"SET SESSION timestamp = UNIX_TIMESTAMP() - {days} * 86400")
        try:
            yield
        finally:
            self._run("SET SESSION timestamp = DEFAULT")

    def create_database(self, name: str) -> None:
        database = identifier(name)
        self._change(f"CREATE DATABASE {database}", undo=f"DROP DATABASE IF EXISTS {database}")

    def set(self, setting: Setting, value: int | str) -> None:
        if setting == "proxy_protocol_networks":
            self._require_loopback()  # Else every header would be refused, for another reason.
        if setting.isupper():
            self._set_mode(setting, bool(value))
        else:
            self._set(setting, value)

    def flush_cache(self) -> None:
        self._run("FLUSH PRIVILEGES")

    def reset(self) -> None:
        self._accounts.clear()
        self._drop_users_at_once()
        refused = []
        while self._undo:
            try:
                self._execute(self._undo[-1])
            except SqlError as error:
                refused.append(f"{self._undo[-1]} ({error})")
            except HarnessError as error:
                # The list stays, for the next reset to try again.
                left = "; ".join([*refused, *reversed(self._undo)])
                raise HarnessError(f"{error}; to clean up, run by hand: {left}") from None
            self._undo.pop()
        if refused:
            raise HarnessError(f"could not clean up; run by hand: {'; '.join(refused)}")

    def _drop_users_at_once(self) -> None:
        """If that fails, they are dropped one by one."""
        drops = [each for each in self._undo if each.startswith(_DROP_USER)]
        if len(drops) > _FEW:
            users = dict.fromkeys(each.removeprefix(_DROP_USER) for each in drops)
            with suppress(HarnessError):
                self._execute(_DROP_USER + ", ".join(users))
                self._undo = [each for each in self._undo if not each.startswith(_DROP_USER)]

    def _text(self, expression: str) -> str:
        return self._run(f"SELECT {expression}")[0][0] or ""

    def _holds(self, condition: str) -> bool:
        """False too if the server lacks what it names."""
        try:
            return self._text(f"{condition} AND 1") == "1"
        except (SqlError, Unsupported):
            return False

    def _global(self, variable: str) -> int:
        return int(self._text(f"@@GLOBAL.{variable} + 0"))

    def _set_mode(self, mode: str, on: bool) -> None:
        before = self._text("@@GLOBAL.sql_mode").split(",")
        others = [each for each in before if each not in ("", mode)]
        self._set("sql_mode", ",".join([*others, mode] if on else others))

    def _set(self, variable: str, value: int | str) -> None:
        if isinstance(value, str):
            before, after = quote(self._text(f"@@GLOBAL.{variable}")), quote(value)
        else:
            before, after = str(self._global(variable)), str(value)
        if before != after:
            assignment = f"SET GLOBAL {variable} ="
            self._change(f"{assignment} {after}", undo=f"{assignment} {before}")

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
            if error.code == _UNKNOWN_VARIABLE and (name := re.search(r"GLOBAL\.(\w+)", statement)):
                raise Lacking(name[1], f"the server has no variable {name[1]}") from None
            if error.code in _BEYOND_THE_SERVER:
                raise Unsupported(f"the server cannot be set up for this: {error}") from None
            raise
