"""A vendor's own program, as a server or as a client."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Annotated

from pydantic import Field

from authspec.core.errors import HarnessError, Unavailable, UsageError
from authspec.core.site import Credentials, Endpoint
from authspec.targets.adapters.adapter import start_adapter
from authspec.targets.adapters.plain import PlainCommand
from authspec.targets.adapters.template import Template
from authspec.targets.launch import Launch, Role, StartedClient, StartedServer
from authspec.targets.launchers.own_server import OwnServerLauncher, fill_each
from authspec.targets.launchers.placeholders import fill
from authspec.targets.servers.startup import (
    await_ready,
    listening,
    logs,
    on_free_ports,
)
from authspec.targets.system.process import Process, anchored, ending
from authspec.targets.system.scripts import find_program, flaw_of
from authspec.wire.stream import LOOPBACK

Words = Annotated[list[str], Field(min_length=1)]

_CLIENT_KEYS = {"kind", "lacks", "command", "env"}


class CommandLauncher(OwnServerLauncher):
    """Your own program. A client takes only `command` and `env`.

    A server is ready once a classic port sends its first bytes and every other port accepts a
    connection. If another program takes a port first, the start is repeated on other ports. Bind to
    `{host}`: nothing can make your program keep to loopback.
    """

    #: The program and its arguments, as a list. No shell is involved. It runs in the folder of your
    #: targets.yaml, and must stay in the foreground.
    command: Words
    #: Commands that run to their end first, such as one that makes a data directory.
    setup: list[Words] = Field(default_factory=list)
    #: Text in the log that shows readiness, for a server whose open ports do not.
    ready: str | None = None

    @property
    def words(self) -> list[str]:
        return [word for command in (self.command, *self.setup) for word in command]

    def check(self, role: Role, protocols: Sequence[str]) -> None:
        if role == "client":
            if extra := self.model_fields_set - _CLIENT_KEYS:
                raise UsageError(f"`{min(extra)}` is for servers, and this target is a client")
            Template(self.command)
            return
        used = self.placeholders
        for index, protocol in enumerate(protocols):
            if f"port.{protocol}" not in used and (index or "port" not in used):
                wanted = f"port.{protocol}" if index else "port"
                raise UsageError(
                    f"the server cannot know where to serve {protocol}; "
                    f"put {{{wanted}}} in its command, env or files"
                )

    def start(self, launch: Launch) -> StartedServer | StartedClient:
        if launch.role == "client":
            return self._start_client(launch)
        # A server may want more ports than its protocols have, such as one for its status.
        asked = (name.partition(".")[2] for name in self.placeholders if name.startswith("port."))
        names = list(dict.fromkeys([*launch.protocols, *sorted(asked)]))
        login = self.login()

        def start(ports: list[int], attempt: Launch) -> StartedServer:
            return self._serve(dict(zip(names, ports, strict=True)), login, attempt)

        with self.masking(launch, login):
            return on_free_ports(len(names), launch, start)

    def _start_client(self, launch: Launch) -> StartedClient:
        """With placeholders it is run once for each login. Without, it is an adapter."""
        template, env = Template(self.command), {**os.environ, **self.env}
        program = self.command[0]
        found = find_program(program, env, launch.base)
        if cause := flaw_of(found) if found else "there is no such program, or it may not be run":
            raise Unavailable(f"cannot run {program!r}: {cause}")
        if template.names:
            return StartedClient(PlainCommand(template, launch.base, env), shipped=False)
        try:
            return replace(start_adapter(self.command, launch, env, launch.base), shipped=False)
        except Unavailable as error:
            hint = "A command that logs in once needs placeholders, such as {host} {port}."
            raise Unavailable(f"{error}\n{hint}") from None

    def _serve(self, ports: Mapping[str, int], login: Credentials, launch: Launch) -> StartedServer:
        folder = launch.workdir
        endpoints = self._endpoints(ports, folder, launch.protocols)
        values = self.values(launch, login, _places(ports, endpoints, launch))
        for name, text in fill_each(self.files, values).items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(text, encoding="utf-8")
        env = {**os.environ, **fill_each(self.env, values)}

        def spawn(command: Sequence[str]) -> Process:
            words = [fill(word, values) for word in command]
            return Process(anchored(words, launch.base), env=env, cwd=launch.base)

        for command in self.setup:
            with spawn(command) as step:
                self._await_setup(command[0], step)
        process = launch.stack.enter_context(spawn(self.command))
        launch.progress(f"wait for {launch.name} on {endpoints[launch.protocols[0]]}", 0, 0)
        checks = [logs(process, self.ready)] if self.ready else []
        await_ready(launch.name, process, *checks, *listening(endpoints), within=self.start_timeout)
        return self.started(endpoints, login, process.log)

    def _endpoints(
        self, ports: Mapping[str, int], folder: Path, protocols: Sequence[str]
    ) -> dict[str, Endpoint]:
        """A protocol has a Unix socket only if the server is told where to put it."""
        used = self.placeholders
        endpoints = {}
        for index, protocol in enumerate(protocols):
            told = f"socket.{protocol}" in used or (not index and "socket" in used)
            socket = str(folder / f"{index}.sock") if told else None
            endpoints[protocol] = Endpoint(LOOPBACK, ports[protocol], socket)
        return endpoints

    def _await_setup(self, program: str, step: Process) -> None:
        status = step.wait(self.start_timeout)
        if status != 0:
            what = f"did not end in {self.start_timeout:g} s" if status is None else ending(status)
            raise HarnessError(f"the set-up command {program} {what}\n{step.log()}".strip())


def _places(
    ports: Mapping[str, int], endpoints: Mapping[str, Endpoint], launch: Launch
) -> dict[str, object]:
    certificate = launch.authority.intermediate.rsa_server
    first = endpoints[launch.protocols[0]]
    return {
        "host": first.host,
        "port": first.port,
        "socket": first.socket,
        "workdir": launch.workdir,
        "ca": launch.authority.ca_path,
        "crl": launch.authority.crl_path,
        "cert": certificate.cert_path,
        "key": certificate.key_path,
        **{f"port.{name}": port for name, port in ports.items()},
        **{f"socket.{name}": endpoint.socket for name, endpoint in endpoints.items()},
    }
