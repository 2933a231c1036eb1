"""Accounts in memory, for our reference servers."""

from authspec.accounts.model import Account, Setting


class Directory:
    """A `Store` whose contents a server in this process reads directly."""

    def __init__(self, *permanent: Account) -> None:
        self._permanent = {account.name: account for account in permanent}
        self.accounts = dict(self._permanent)
        self.databases: set[str] = set()
        self.settings: dict[Setting, int] = {}
        #: Names of the accounts whose SHA-2 digest a full login has cached.
        self.cached: set[str] = set()

    def put(self, account: Account) -> None:
        self.accounts[account.name] = account
        self.cached.discard(account.name)

    def create_database(self, name: str) -> None:
        self.databases.add(name)

    def set(self, setting: Setting, value: int) -> None:
        self.settings[setting] = value

    def flush_cache(self) -> None:
        self.cached.clear()

    def reset(self) -> None:
        self.accounts = dict(self._permanent)
        self.databases.clear()
        self.settings.clear()
        self.cached.intersection_update(self._permanent)
