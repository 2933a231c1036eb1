"""One store for scenarios that run side by side, each with accounts that no other can notice."""

import re
import threading
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import fields
from itertools import count

from authspec.accounts.model import ANONYMOUS, Account, Setting
from authspec.accounts.sql.store import SqlError, SqlStore
from authspec.core.errors import HarnessError, NeedsWholeServer

#: Any other name was chosen for its length or its characters, which a prefix would spoil.
_PLAIN_NAME = re.compile(r"[a-z][a-z-]{0,8}")
#: What an account may have that matters to its own logins alone. Not so its plugin: MariaDB makes
#: an unknown user look like some known one.
_PRIVATE = {
    *("name", "password", "hosts", "host_passwords", "locked", "expired", "require", "subject"),
    *("issuer", "cipher", "databases", "all_databases", "max_connections", "secondary_password"),
    *("password_age", "password_lifetime", "max_connections_per_hour", "is_role", "roles"),
    *("default_role", "writes"),
}
_NOTICEABLE = [each.name for each in fields(Account) if each.name not in _PRIVATE]
#: One series for all stores: those of the classic port and of the X port are one server's.
_NUMBERS = count(1)
_LARGEST_BATCH = 50


class SharedStore:
    """Keeps all that it is given until its owner resets the store behind it, in one go."""

    def __init__(self, store: SqlStore, plugin: str | None = None) -> None:
        """`plugin` is one that some account has already, so that more of them change nothing."""
        self._store = store
        self._plugin = plugin
        self._lock = threading.Lock()
        self._is_lost = False
        #: Made and not yet taken, and how many were taken, by the account that was asked for.
        self._stock: dict[Account, list[Account]] = defaultdict(list)
        self._taken: Counter[Account] = Counter()

    def new_prefix(self) -> str:
        return f"s{next(_NUMBERS)}_"

    def take(self, like: Account) -> Account:
        """A new account with that password and plugin, whose name ends in that name.

        They are made in batches, which grow with the demand for each kind.
        """
        check_plain(like.name)
        self._check_private(like)
        with self._turn():
            stock, taken = self._stock[like], self._taken[like]
            if not stock:
                size = min(taken, _LARGEST_BATCH) or 1
                names = [self.new_prefix() + like.name for _ in range(size)]
                stock += self._store.put_alike(names, like.password, like.plugin)
            self._taken[like] += 1
            return stock.pop()

    def put(self, account: Account) -> None:
        self._check_private(account)
        with self._turn():
            self._store.put(account)

    def create_database(self, name: str) -> None:
        with self._turn():
            self._store.create_database(name)

    def set(self, setting: Setting, value: int | str) -> None:
        raise NeedsWholeServer

    def flush_cache(self) -> None:
        raise NeedsWholeServer

    def reset(self) -> None:
        pass

    def _check_private(self, account: Account) -> None:
        plain = Account(account.name, account.password, account.plugin and self._plugin)
        differs = any(getattr(account, name) != getattr(plain, name) for name in _NOTICEABLE)
        if differs or account.name == ANONYMOUS:
            raise NeedsWholeServer

    @contextmanager
    def _turn(self) -> Iterator[None]:
        """Once the server has failed to answer, the others in line do not each wait for it too."""
        with self._lock:
            if self._is_lost:
                raise NeedsWholeServer
            try:
                yield
            except HarnessError as failure:
                self._is_lost = not isinstance(failure, SqlError)
                raise


def check_plain(name: str) -> None:
    if not _PLAIN_NAME.fullmatch(name):
        raise NeedsWholeServer
