"""The accounts of one scenario: from the names in the Gherkin to what exists on the server."""

import os
from dataclasses import replace
from typing import Any, NoReturn

from authspec.accounts.aliases import Aliases, is_ordinary
from authspec.accounts.fixed.store import FixedStore
from authspec.accounts.model import COMMON_DATABASE, Account, Method, Setting, Store
from authspec.accounts.sharing import SharedStore, check_plain
from authspec.core.errors import HarnessError, Unsupported, Violation
from authspec.core.features import Features
from authspec.core.site import Access, Credentials

DEFAULT_PASSWORD = "correct-horse"
#: The feature of a proxy that greets by itself, and has TLS to its server or not as it is set to.
TWO_HANDSHAKES = "two-handshakes"


def system_user() -> str:
    """Whom the kernel names to the other end of a Unix socket that we connect."""
    try:
        import pwd

        return pwd.getpwuid(os.geteuid()).pw_name
    except (ImportError, KeyError):
        raise Unsupported("this process runs as no named system user") from None


class Ledger:
    """Keeps to what `access` allows.

    Without a store, the one existing account plays the scenario's first account, provided that
    the scenario asks nothing special of it.
    """

    def __init__(
        self,
        store: Store | None,
        existing: Account,
        access: Access,
        features: Features,
        aliases: Aliases | None = None,
    ) -> None:
        self._store = store
        self._aliases = aliases or Aliases()
        #: Each account has logged in already, outside the scenario.
        self.has_warm_accounts = False
        self._existing = existing
        self._access = access
        self._features = features
        self._accounts: dict[str, Account] = {}
        self._written_passwords: dict[str, str] = {}
        self._real_names: dict[str, str] = {}
        self._real_passwords: dict[str, str] = {}
        #: Keeps its names apart from those of the scenarios that run beside it.
        self._prefix = store.new_prefix() if isinstance(store, SharedStore) else ""

    def begin(self, id_: str, gherkin: str) -> None:
        if isinstance(self._store, FixedStore):
            self._store, self._aliases = self._store.for_scenario(id_, gherkin)
            self.has_warm_accounts = self._store.is_warm

    def doubt(self, violation: Violation) -> Unsupported | None:
        return self._store.doubt(violation) if isinstance(self._store, FixedStore) else None

    def add(
        self, name: str, password: str | None = None, plugin: str | None = None, **details: Any
    ) -> Account:
        """`details` are further fields of `Account`. A socket account is our system user's."""
        written = DEFAULT_PASSWORD if password is None else password
        if self._store is None and not details:
            account = self._stand_in(name, written, plugin)
        else:
            store = self._require_store("such an account")
            if plugin:
                self._features.require(plugin)
            account = self._create(store, Account(name, written, plugin), details)
        self._accounts[name] = account
        self._written_passwords[name] = written
        return account

    def add_any(self, name: str) -> Account:
        """Like `add`, but the one existing account will do even if it has no password."""
        passwordless = self._store is None and not self._existing.password
        return self.add(name, "" if passwordless else None)

    def require_password(self, name: str | None = None) -> None:
        if not self.get(name).password:
            raise Unsupported("the scenario needs an account that has a password")

    def get(self, name: str | None = None) -> Account:
        """The account of that Gherkin name, or the latest."""
        return self._accounts[self._declared(name)]

    def playing(self, real_name: str) -> Account | None:
        """The scenario's account that has this name on the server."""
        return next((each for each in self._accounts.values() if each.name == real_name), None)

    def change(self, name: str | None = None, **changes: Any) -> Account:
        name = self._declared(name)
        store = self._require_store("changing an account")
        if changes.get("all_databases") or changes.get("administrator"):
            self._access.require_disposable("granting a global privilege")
        if changes.get("max_failures"):
            self._access.require_disposable("a limit on failures, which may be a global setting,")
        if changes.get("require"):
            self.require_one_handshake()
        if "password" in changes:
            self._written_passwords[name] = changes["password"]
            changes["password"] = self.real_password(changes["password"])
        if any(factor.plugin == "unix_socket" for factor in changes.get("factors", ())):
            changes["system_user"] = system_user()
        store.put(account := replace(self._accounts[name], **changes))
        self._accounts[name] = account
        return account

    def method(self, plugin: str, password: str) -> Method:
        """For an account's `factors` or `alternative`."""
        self._require_store("an account with several plugins")
        self._features.require(plugin)
        return Method(plugin, self.real_password(password))

    def credentials(self, user: str | None = None, password: str | None = None) -> Credentials:
        """What to send so that the Gherkin's user and password are as right or wrong as written."""
        if isinstance(self._store, FixedStore):
            self._store.require_fit()
        if user is not None and user not in self._accounts:
            return Credentials(
                self.real_name(user), DEFAULT_PASSWORD if password is None else password
            )
        name = self._declared(user)
        account = self._accounts[name]
        if password is None or password == self._written_passwords[name]:
            return Credentials(account.name, account.password)
        if password == account.password:
            if not password:
                raise Unsupported("the scenario needs an account that has a password")
            return self.wrong_credentials(name)
        return Credentials(account.name, self._real_passwords.get(password, password))

    def wrong_credentials(self, user: str | None = None) -> Credentials:
        # Never made from the right password, which the transcript would then give away.
        account = self.get(user)
        wrong = "wrong-password" if account.password != "wrong-password" else "another-password"
        return Credentials(account.name, wrong)

    def borrowed_credentials(self, user: str, owner: str) -> Credentials:
        """One user's name, whether it exists or not, with another's password."""
        return replace(self.credentials(owner), user=self.credentials(user).user)

    def real_name(self, name: str) -> str:
        """The server's name for a user or database of the Gherkin, whether it exists or not."""
        if COMMON_DATABASE in (name, self._real_names.get(name)):
            return COMMON_DATABASE
        if not name:
            return name
        if self._prefix:
            check_plain(name)
        if name not in self._real_names:
            owned = self._access.owned
            self._real_names[name] = self._prefix + name if owned else self._aliases.name(name)
        return self._real_names[name]

    def is_own(self, real_name: str) -> bool:
        """Whether even a careless server could take it for no other scenario's user."""
        return self.playing(real_name) is not None or real_name in self._real_names.values()

    def real_password(self, written: str) -> str:
        """What stands on the server for a password of the Gherkin."""
        if self._access.owned:
            return written
        if not written:
            self._access.require_disposable("an account without a password")
            return written
        return self._real_passwords.setdefault(written, self._aliases.password(written))

    def add_database(self, name: str) -> str:
        self._require_store("creating a database").create_database(self.real_name(name))
        return self.real_name(name)

    def grant_database(self, name: str) -> None:
        """To the latest account. If we cannot make one, the database that all may use stands in."""
        try:
            self.change(databases=self.get().databases | {self.add_database(name)})
        except Unsupported:
            free = is_ordinary(name) and COMMON_DATABASE not in self._real_names.values()
            if not (free and "information-schema" in self._features):
                raise
            self._real_names[name] = COMMON_DATABASE

    def share_database(self, name: str) -> str:
        """A new one, in which each of the scenario's accounts may make and change tables."""
        database = self.add_database(name)
        for user, account in list(self._accounts.items()):
            self.change(user, databases=account.databases | {database}, writes=True)
        return database

    def set(self, setting: Setting, value: int | str) -> None:
        self._access.require_disposable("changing a global setting")
        if setting in ("require_secure_transport", "max_connections"):
            self.require_one_handshake()
        self._require_store("changing a global setting").set(setting, value)

    def flush_cache(self) -> None:
        self._access.require_disposable("flushing the server's cache")
        self._require_store("flushing the server's cache").flush_cache()

    def require_one_handshake(self) -> None:
        """For a rule about the connection and the handshake that the server itself sees."""
        if TWO_HANDSHAKES in self._features:
            raise Unsupported("the proxy is set to make a handshake of its own with its server")

    def reset(self) -> None:
        if self._store:
            self._store.reset()

    def _create(self, store: Store, written: Account, details: dict[str, Any]) -> Account:
        is_unnamed = self._access.owned and written.name not in self._real_names
        if isinstance(store, SharedStore) and is_unnamed and not details:
            account = store.take(written)
            self._real_names[written.name] = account.name
            return account
        name, password = self.real_name(written.name), self.real_password(written.password)
        account = Account(name, password, written.plugin, **details)
        if account.plugin == "unix_socket" and "system_user" not in details:
            return self._put_for_system_user(store, account)
        store.put(account)
        return account

    def _put_for_system_user(self, store: Store, account: Account) -> Account:
        user = system_user()
        try:
            store.put(ours := replace(account, system_user=user))
        except Unsupported:
            # MariaDB 10 goes by the account's name alone, which only our own server can spare.
            if not self._access.owned or user == self._existing.name:
                raise
            store.put(ours := replace(account, name=user))
        return ours

    def _declared(self, name: str | None) -> str:
        name = next(reversed(self._accounts), None) if name is None else name
        if name is None or name not in self._accounts:
            raise HarnessError("the scenario uses an account that no Given step has made")
        return name

    def _stand_in(self, name: str, password: str, plugin: str | None) -> Account:
        if self._accounts:
            self._needs_admin("a second account")
        as_it_is = password == self._existing.password == ""
        if not is_ordinary(name) or not (as_it_is or is_ordinary(password)):
            self._needs_admin("an account with this name or password")
        if password and not self._existing.password:
            self._needs_admin("the given account has no password; one that has")
        if plugin and plugin != self._existing.plugin:
            self._needs_admin(f"an account using {plugin}")
        return self._existing

    def _require_store(self, purpose: str) -> Store:
        if self._store is None:
            self._needs_admin(purpose)
        return self._store

    def _needs_admin(self, purpose: str) -> NoReturn:
        self._access.require_accounts()
        raise Unsupported(f"{purpose} needs --admin")
