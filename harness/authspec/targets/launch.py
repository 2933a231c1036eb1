"""What a launcher is given, and what it hands back."""

from __future__ import annotations

import os
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from pydantic import BaseModel, ConfigDict, Field

from authspec.core.errors import Unavailable
from authspec.core.site import OWNED, Access, Credentials

if TYPE_CHECKING:
    from authspec.core.driver import Driver
    from authspec.core.faults import Overlay
    from authspec.core.pki import Authority
    from authspec.core.site import AccountSource, Endpoint, Reference

Role = Literal["server", "client"]

#: Told what a slow set-up is doing: a label, then how much is done of how much (0 if unknown).
Progress = Callable[[str, int, int], None]


class MovedOn(Unavailable):
    """The source works, but has only a later release than the promised one."""


def password_in(variable: str) -> str:
    """For a launcher's `password_env`."""
    if variable not in os.environ:
        raise Unavailable(f"set {variable} to the password")
    return os.environ[variable]


@dataclass(frozen=True)
class Launch:
    name: str
    role: Role
    protocols: tuple[str, ...]
    #: The promised version, or the one after `@` on the command line.
    version: str | None
    options: Mapping[str, str]
    #: A private, empty folder with a path short enough for Unix sockets. Removed afterwards.
    workdir: Path
    #: The folder of the file that gave the launcher, against which its relative paths count.
    base: Path
    authority: Authority
    timeout: float
    progress: Progress
    #: Whatever is put on it ends with the target.
    stack: ExitStack


@dataclass(frozen=True)
class StartedServer:
    endpoints: Mapping[str, Endpoint]
    #: An account that works over TCP, and that may create others if `access.admin`.
    login: Credentials
    access: Access = OWNED
    trusts_authority: bool = False
    has_crl: bool = False
    #: Where account SQL goes, if not to the endpoint under test.
    admin_endpoint: Endpoint | None = None
    options: Mapping[str, str] = field(default_factory=dict)
    #: The password came from the user, so it and all proofs are masked in every output.
    user_password: bool = False
    #: We had the server make `login`.
    provisioned: bool = True
    #: The end of the server's own log, to show when it has died.
    log: Callable[[], str] = str
    #: The product's release, where the protocol does not tell it.
    version: str | None = None
    #: Those that follow from how it was started.
    features: frozenset[str] = frozenset()
    references: Mapping[str, Reference] = field(default_factory=dict)
    overlay: Overlay | None = None
    accounts: AccountSource | None = None


@dataclass(frozen=True)
class StartedClient:
    driver: Driver
    version: str | None = None
    options: Mapping[str, str] = field(default_factory=dict)
    overlay: Overlay | None = None
    #: The adapter is ours, and knows every request.
    shipped: bool = True
    #: Those that the adapter itself declares.
    features: frozenset[str] = frozenset()


class Launcher(BaseModel, ABC):
    """One entry of a target's `launchers`. The fields of a subclass are its keys.

    Every scalar arrives as a string and is converted by the field's type.
    """

    model_config = ConfigDict(extra="forbid", frozen=True)

    #: Which launcher it is.
    kind: str
    #: Features that the target declares, but does not have when it is started this way.
    lacks: tuple[str, ...] = ()
    #: For a server without account SQL: the JSON of the fixed set that it has loaded.
    accounts: str | None = None
    #: Or else the words of a program that makes its accounts.
    account_program: list[str] | None = Field(default=None, min_length=1)

    @abstractmethod
    def start(self, launch: Launch) -> StartedServer | StartedClient:
        """Start the target, wait until it is ready, and put what ends it on the launch's stack.

        Raises `Unavailable` if this machine cannot, so that the next launcher is tried.
        """

    def check(self, role: Role, protocols: Sequence[str]) -> None:
        """As the file is read: raise `UsageError` if the keys do not suit such a target."""

    def vet(self, options: Mapping[str, str], base: Path) -> list[str]:
        """Before a run: raise `UsageError` if it cannot be honoured, and list what is not used."""
        return []

    @property
    def picks_release(self) -> bool:
        """Whether `TARGET@VERSION` makes this launcher run that version."""
        return False

    def list_releases(self, progress: Progress) -> list[str]:
        """Those that it can pick, if its source has a list of them."""
        return []

    def look_for(self, version: str | None, progress: Progress) -> None:
        """Raise `Unavailable` if it shows, with nothing started, that `start` would."""

    def cache_label(self, version: str | None) -> str | None:
        """How the names of its entries in the cache begin."""
        return None
