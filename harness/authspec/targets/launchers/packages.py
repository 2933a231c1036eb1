"""A server or a client from Debian's or conda-forge's packages, put into the user's cache."""

import re
import sys
from collections.abc import Callable, Sequence
from typing import Annotated, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from authspec.core.errors import Unavailable, UsageError, unknown
from authspec.targets.adapters import connector_c
from authspec.targets.adapters.go import start_go
from authspec.targets.adapters.java import start_java
from authspec.targets.adapters.mysql_cli import start_mariadb_cli, start_mysql_cli
from authspec.targets.adapters.php import start_php
from authspec.targets.install.conda.environment import fetch_environment, list_releases
from authspec.targets.install.debian.archive import Packages
from authspec.targets.install.debian.root import Root, fetch_root, look_for_root
from authspec.targets.install.installation import Installation
from authspec.targets.launch import Launch, Launcher, Progress, Role, StartedClient, StartedServer
from authspec.targets.servers.mariadb import start_mariadb
from authspec.targets.servers.mysql import start_mysql
from authspec.targets.servers.router import start_router
from authspec.targets.servers.sphinx import start_sphinx

#: Debian's rule for names, which also keeps apt from reading one as an option.
Name = Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9+.-]+$")]
Paths = Annotated[tuple[str, ...], Field(min_length=1)]

_NUMBERED_AS_THE_PRODUCT = re.compile(r"(mysql|mariadb)-(server|client)-core")

_DEBIAN_CLIENTS: dict[str, Callable[[Root, Launch], StartedClient]] = {
    "mysql-cli": start_mysql_cli,
    "mariadb-cli": start_mariadb_cli,
    "mariadb-connector-j": start_java,
    "go-sql-driver": start_go,
    "php-mysqlnd": start_php,
    "mysqlclient": connector_c.start_mysqlclient,
    "ruby-mysql2": connector_c.start_ruby,
    "perl-dbd-mariadb": connector_c.start_perl,
}


class _PackageLauncher(Launcher):
    """The packages hold a client, which an adapter drives, or a server, which a recipe starts."""

    #: For a client: the name of a shipped adapter.
    adapter: str | None = None
    #: For a server: `mysql`; from Debian also `mariadb`, `sphinx`, or `mysql-router`, which puts
    #: Router before a MySQL.
    recipe: str | None = None
    #: Server plugins to load, without `.so`.
    plugins: tuple[str, ...] = ()
    #: Further options for the server.
    arguments: tuple[str, ...] = ()

    @model_validator(mode="after")
    def _keys_agree(self) -> Self:
        if bool(self.recipe) == bool(self.adapter):
            raise ValueError("give either `recipe`, for a server, or `adapter`, for a client")
        if self.adapter and (self.plugins or self.arguments):
            raise ValueError("`plugins` and `arguments` are for a server's `recipe`")
        return self

    def check(self, role: Role, protocols: Sequence[str]) -> None:
        if (role == "client") != bool(self.adapter):
            key = "adapter" if role == "client" else "recipe"
            raise UsageError(f"this target is a {role}, so its launcher needs `{key}`")


class CondaLauncher(_PackageLauncher):
    """The target's `version` of a package from conda-forge, with no root, no conda and no scripts.

    A server takes about 300 MB. An installed release runs offline. A series such as `8.4` is looked
    up at most once a day; if the channel is out of reach, it means the newest 8.4 that is
    installed. These builds of MySQL have no test plugins, so no clear text, and no further factor
    but `auth_socket`. If you start one yourself, give `--plugin-dir`: the default of the oldest is
    wrong.

    The channel is `AUTHSPEC_CONDA_CHANNEL`; or else, of those in `CONDA_CHANNELS`, `.condarc` and
    `.mambarc`, the first with `conda-forge` in its name, or those that are addresses; or else
    `conda-forge`. Your mirrors, custom channels, channel alias, proxies and CA bundle apply, but
    certificates are always verified.
    """

    #: It is installed with all that it depends on.
    package: Annotated[str, StringConstraints(pattern=r"^[a-z0-9_][a-z0-9_.-]*$")]
    adapter: Literal["mysql-cli", "mariadb-connector-c"] | None = None
    recipe: Literal["mysql"] | None = None

    @property
    def picks_release(self) -> bool:
        return True

    def list_releases(self, progress: Progress) -> list[str]:
        return list_releases(self.package, progress)

    def cache_label(self, version: str | None) -> str:
        return f"{self.package} {version or ''}"

    def look_for(self, version: str | None, progress: Progress) -> None:
        self._fetch(version, progress)

    def _fetch(self, version: str | None, progress: Progress) -> Installation:
        if sys.platform == "win32":
            raise Unavailable("conda-forge's MySQL is not started on Windows; use WSL or Docker")
        return fetch_environment(self.package, version, progress)

    def start(self, launch: Launch) -> StartedServer | StartedClient:
        environment = self._fetch(launch.version, launch.progress)
        if self.adapter == "mariadb-connector-c":
            return connector_c.start_connector_c(environment, launch)
        if self.adapter:
            return start_mysql_cli(environment, launch)
        return start_mysql(environment, self.plugins, self.arguments, launch)


class DebianLauncher(_PackageLauncher):
    """Debian's packages, unpacked into the cache and run with their own C library, as any user.

    Nothing is installed, and no package's scripts are run. It needs Linux, and for the first
    download `apt-get`, `dpkg-deb`, `tar` and Debian's keyring; on Ubuntu, install
    `debian-archive-keyring` and set `AUTHSPEC_DEBIAN_MIRROR`. apt checks every signature, keeps the
    machine's proxies and credentials, and ignores its pins, hooks and installed packages. A retired
    suite is also looked for in `debian-archive/debian/` on each mirror. Most targets download 20 to
    60 MB.

    A server's only account is an administrator with a random password. With the plugin
    `auth_gssapi`, MariaDB gets a throwaway Kerberos realm on loopback. With `auth_pam_v1` it gets
    PAM services of its own, through the machine's `libpam.so.0` and none of its configuration.
    """

    #: Such as `trixie` or `sid`.
    suite: Name
    #: Packages to take with all that they depend on.
    install: tuple[Name, ...] = Field(min_length=1)
    #: Packages to take without their dependencies.
    alone: tuple[Name, ...] = ()
    #: By package, the only paths to take from it.
    files: dict[Name, Paths] = Field(default_factory=dict)
    #: Patterns for dependencies to leave out.
    skip: tuple[str, ...] = ()
    recipe: Literal["mysql", "mariadb", "mysql-router", "sphinx"] | None = None
    #: Router's setting of that name.
    client_ssl_mode: Literal["DISABLED", "PREFERRED", "REQUIRED", "PASSTHROUGH"] = "PREFERRED"
    #: Likewise.
    server_ssl_mode: Literal["DISABLED", "PREFERRED", "REQUIRED", "AS_CLIENT"] = "AS_CLIENT"

    @model_validator(mode="after")
    def _modes_are_for_router(self) -> Self:
        modes = self.model_fields_set & {"client_ssl_mode", "server_ssl_mode"}
        if modes and self.recipe != "mysql-router":
            raise ValueError(f"`{min(modes)}` is for the recipe mysql-router")
        return self

    @property
    def packages(self) -> Packages:
        return Packages(self.suite, self.install, self.alone, self.files, self.skip)

    def cache_label(self, version: str | None) -> str:
        return self.packages.label

    def look_for(self, version: str | None, progress: Progress) -> None:
        is_comparable = _NUMBERED_AS_THE_PRODUCT.match(self.packages.lead)
        look_for_root(self.packages, version if is_comparable else None, progress)

    def start(self, launch: Launch) -> StartedServer | StartedClient:
        self.look_for(launch.version, launch.progress)
        root = fetch_root(self.packages, launch.progress)
        if self.adapter:
            if self.adapter not in _DEBIAN_CLIENTS:
                raise UsageError(unknown("adapter", self.adapter, _DEBIAN_CLIENTS))
            return _DEBIAN_CLIENTS[self.adapter](root, launch)
        if self.recipe == "sphinx":
            return start_sphinx(root, self.arguments, launch)
        start = start_mariadb if self.recipe == "mariadb" else start_mysql
        server = start(root, self.plugins, self.arguments, launch)
        if self.recipe != "mysql-router":
            return server
        return start_router(root, server, self.client_ssl_mode, self.server_ssl_mode, launch)
