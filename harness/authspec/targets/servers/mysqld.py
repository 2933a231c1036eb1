"""What MySQL and MariaDB have in common: a data directory, an administrator, most options."""

import os
import re
import secrets
import shutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from authspec.core.errors import UsageError
from authspec.core.site import Credentials, Endpoint
from authspec.core.tls_policy import TlsPolicy
from authspec.targets.install import cache
from authspec.targets.install.installation import Installation
from authspec.targets.launch import Launch, StartedServer
from authspec.targets.servers.startup import (
    PORT_TAKEN,
    StartFailed,
    await_ready,
    greets,
    on_free_ports,
)
from authspec.targets.system.process import Process, run
from authspec.wire.stream import LOOPBACK

_ZEROS = bytes(1 << 16)
_PLUGIN_FAILED = re.compile(r"\[ERROR\].*(plugin|shared library)", re.IGNORECASE)


@dataclass(frozen=True)
class Mysqld:
    root: Installation
    program: Path
    #: For initialising and for serving alike.
    storage: Sequence[str]
    initialise: Sequence[str]
    initial_sql: Sequence[Path | str] = ()
    plugins: Sequence[str] = ()
    arguments: Sequence[str] = ()
    env: Mapping[str, str] = field(default_factory=dict)
    mysqlx: bool = False
    tls: TlsPolicy = field(default_factory=TlsPolicy)

    def start(self, launch: Launch) -> StartedServer:
        for plugin in self.plugins:
            if not (self.root.mysql_plugins / f"{plugin}.so").is_file():
                raise UsageError(f"{launch.name}: its packages hold no plugin {plugin!r}")
        return on_free_ports(2, launch, partial(self._serve, self._template(launch)))

    def _template(self, launch: Launch) -> Path:
        """A freshly initialised data directory, to be copied for each run."""

        def build(folder: Path) -> None:
            purpose = f"initialise {launch.name}"
            launch.progress(purpose, 0, 0)
            (folder / "data").mkdir()
            sql = b"\n".join(
                part.read_bytes() if isinstance(part, Path) else part.encode()
                for part in self.initial_sql
            )
            run(self._command(folder, *self.initialise), purpose, env=self.root.env, feed=sql)

        # Fetched anew, the same packages may be a later release.
        release = self.program.stat().st_mtime
        key = [self.root.path.name, release, self.storage, self.initialise]
        return cache.entry("data", self.root.path.name, key, build, launch.progress) / "data"

    def _serve(self, template: Path, ports: list[int], launch: Launch) -> StartedServer:
        folder = launch.workdir
        shutil.copytree(template, folder / "data", copy_function=_copy_sparsely)
        login = Credentials("authspec", secrets.token_hex(16))
        (folder / "init.sql").write_text(administrator_sql(login))
        endpoints = {"mysql": Endpoint(LOOPBACK, ports[0], str(folder / "s"), self.tls)}
        if self.mysqlx:
            endpoints["mysqlx"] = Endpoint(LOOPBACK, ports[1], str(folder / "x"), self.tls)
        command = self._command(folder, *self._serving_options(endpoints, launch))
        env = {**self.root.env, "TMPDIR": str(folder), **self.env}
        process = launch.stack.enter_context(Process(command, env=env, cwd=folder))
        # On a port, it might be whoever took that port from us that answers.
        checks = [partial(greets, endpoint, unix=True) for endpoint in endpoints.values()]
        await_ready(launch.name, process, *checks)
        # It carries on without a port that it could not bind, or a plugin that it could not load.
        if PORT_TAKEN.search(process.log()):
            raise StartFailed(launch.name, "could not bind its port", process.log())
        if _PLUGIN_FAILED.search(process.log()):
            raise StartFailed(launch.name, "could not load a plugin", process.log())
        return StartedServer(
            endpoints,
            login,
            trusts_authority=True,
            has_crl=True,
            admin_endpoint=endpoints["mysql"],
            log=process.log,
        )

    def _serving_options(self, endpoints: Mapping[str, Endpoint], launch: Launch) -> list[str]:
        folder, certificate = launch.workdir, launch.authority.intermediate.rsa_server
        options = [
            f"--pid-file={folder / 'pid'}",
            f"--init-file={folder / 'init.sql'}",
            f"--ssl-ca={launch.authority.ca_path}",
            f"--ssl-crl={launch.authority.crl_path}",
            f"--ssl-cert={certificate.cert_path}",
            f"--ssl-key={certificate.key_path}",
            "--skip-name-resolve",
            "--interactive-timeout=86400",  # Shows which of its two timeouts a session has.
        ]
        for protocol, endpoint in endpoints.items():
            prefix = "--mysqlx-" if protocol == "mysqlx" else "--"
            options += [
                f"{prefix}bind-address={endpoint.host}",
                f"{prefix}port={endpoint.port}",
                f"{prefix}socket={endpoint.socket}",
            ]
        options += [f"--plugin-load-add={plugin}.so" for plugin in self.plugins]
        return [*options, *self.arguments]

    def _command(self, folder: Path, *options: str) -> list[str]:
        return self.root.command(
            self.program,
            "--no-defaults",
            *(["--user=root"] if os.geteuid() == 0 else []),
            f"--basedir={self.root.prefix}",
            f"--plugin-dir={self.root.mysql_plugins}",
            f"--datadir={folder / 'data'}",
            f"--tmpdir={folder}",
            *self.storage,
            *options,
        )


def _copy_sparsely(source: str, target: str) -> None:
    """InnoDB's files are mostly zeros, and writing those would be a fifth of a start."""
    with Path(source).open("rb", buffering=0) as old, Path(target).open("wb") as new:
        while block := old.read(len(_ZEROS)):
            if block == _ZEROS:
                new.seek(len(block), os.SEEK_CUR)
            else:
                new.write(block)
        new.truncate()


def administrator_sql(login: Credentials) -> str:
    """Puts an account with a password in place of the `root` accounts, which have none."""
    account = f"'{login.user}'@'%'"
    return (
        f"CREATE USER {account} IDENTIFIED BY '{login.password}';\n"
        f"GRANT ALL ON *.* TO {account} WITH GRANT OPTION;\n"
        "DROP USER IF EXISTS root@localhost;\n"
        # Only an account that may grant PROXY could grant this, and none is left.
        "INSERT INTO mysql.proxies_priv (Host, User, With_grant)"
        f" VALUES ('%', '{login.user}', 1);\n"
        "FLUSH PRIVILEGES;\n"
    )
