"""Spares MySQL from hashing one password again for each account, which is most of their cost."""

import re
from collections import Counter

from authspec.accounts.model import Account
from authspec.accounts.sql.dialects import quote

#: An unusual password is what its scenario is about, so the server always gets it to hash.
_ORDINARY = re.compile(r"IDENTIFIED (WITH \w*sha2\w+ )?BY '[a-z-]+'(?! AND)")
#: In hex, how the hashes of caching_sha2_password and sha256_password begin.
_SLOW_HASH = re.compile(r"24(41|35)24[0-9A-F]+")


class KnownHashes:
    """The server's own hashes, each by the clause of CREATE USER that led to it."""

    def __init__(self) -> None:
        self._seen: Counter[str] = Counter()
        self._clauses: dict[str, str] = {}

    def applied_to(self, clauses: str) -> str:
        found = _ORDINARY.match(clauses)
        return self._clauses.get(found[0], found[0]) + clauses[found.end() :] if found else clauses

    def question(self, clauses: str, account: Account) -> str | None:
        """After a CREATE USER: what to ask, if its password has just come up a second time."""
        if not (found := _ORDINARY.match(clauses)):
            return None
        self._seen[found[0]] += 1
        if self._seen[found[0]] != 2:
            return None
        whose = f"user = {quote(account.name)} AND host = {quote(account.hosts[0])}"
        return f"SELECT plugin, HEX(authentication_string) FROM mysql.user WHERE {whose}"

    def learn(self, clauses: str, plugin: str, digits: str) -> None:
        if (found := _ORDINARY.match(clauses)) and _SLOW_HASH.fullmatch(digits):
            self._clauses[found[0]] = f"IDENTIFIED WITH {quote(plugin)} AS 0x{digits}"

    def forget(self) -> None:
        self._clauses.clear()
