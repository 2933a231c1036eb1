"""A launcher's `accounts` and `account_program`, which take the place of account SQL."""

from collections.abc import Sequence
from dataclasses import replace

from authspec.accounts.fixed.fixed_set import FixedSet
from authspec.core.errors import UsageError
from authspec.core.protocols import PROTOCOLS
from authspec.core.site import Access, AccountSource
from authspec.targets.adapters.account_program import Program
from authspec.targets.launch import Launch, Launcher, Role, StartedServer
from authspec.targets.launchers.placeholders import fill, names_in
from authspec.targets.system.process import anchored


def check(launcher: Launcher, role: Role, protocols: Sequence[str]) -> None:
    if launcher.accounts is None and launcher.account_program is None:
        return
    if role != "server" or launcher.kind == "embedded":
        raise UsageError("`accounts` and `account_program` are for a server that is not our own")
    if not any(PROTOCOLS[name].server.administer for name in protocols):
        raise UsageError("a MapTool server takes its accounts as an option: see docs/maptool.md")
    is_admin = "admin" in launcher.model_fields_set and getattr(launcher, "admin", False)
    if (launcher.accounts is not None) + (launcher.account_program is not None) + is_admin > 1:
        raise UsageError("accounts come from one place: admin, accounts or an account program")
    names_in(launcher.account_program or ())


def with_accounts(server: StartedServer, launcher: Launcher, launch: Launch) -> StartedServer:
    source: AccountSource
    if launcher.accounts is not None:
        source = FixedSet.load(launch.base / launcher.accounts)
    elif launcher.account_program is not None:
        source = Program(
            _filled(launcher.account_program, server, launch), launch.base, launch.timeout
        )
        launch.stack.callback(source.close)
    else:
        return server
    return replace(server, accounts=source, access=Access(True, server.access.disposable))


def _filled(command: Sequence[str], server: StartedServer, launch: Launch) -> list[str]:
    first = server.endpoints[launch.protocols[0]]
    values = {
        "host": first.host,
        "port": first.port,
        "socket": first.socket,
        "workdir": launch.workdir,
        "user": server.login.user,
        "password": server.login.password,
        **{f"port.{name}": endpoint.port for name, endpoint in server.endpoints.items()},
        **{f"options.{key}": value for key, value in launch.options.items()},
    }
    for name in sorted(names_in(command)):
        if values.get(name) is None:
            raise UsageError(f"{launch.name} has no {{{name}}} to give to its account program")
    return anchored([fill(word, values) for word in command], launch.base)
