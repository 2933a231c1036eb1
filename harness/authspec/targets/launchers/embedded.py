"""Our own reference peers, in this process."""

from collections.abc import Sequence
from contextlib import ExitStack

from authspec import __version__
from authspec.errors import UsageError
from authspec.protocols import PROTOCOLS, PeerSetup
from authspec.targets.launch import Launch, Launcher, Role, StartedClient, StartedServer


class EmbeddedLauncher(Launcher):
    #: Named faults that the peer is to have.
    faults: tuple[str, ...] = ()

    @property
    def picks_release(self) -> bool:
        return True

    def check(self, role: Role, protocols: Sequence[str]) -> None:
        if len(protocols) != 1:
            raise UsageError("a reference peer speaks one protocol; make a target for each")
        protocol = PROTOCOLS[protocols[0]]
        for name in self.faults:
            (protocol.server if role == "server" else protocol.client).faults.named(name)

    def start(self, launch: Launch, stack: ExitStack) -> StartedServer | StartedClient:
        protocol = PROTOCOLS[launch.protocols[0]]
        role = protocol.server if launch.role == "server" else protocol.client
        setup = PeerSetup(
            authority=launch.authority,
            workdir=launch.workdir,
            faults={role.faults.named(name) for name in self.faults},
            timeout=launch.timeout,
            options=launch.options,
        )
        if launch.role == "client":
            driver = protocol.client.reference(setup)
            return StartedClient(driver, launch.version or __version__, faults=setup.faults)
        reference = protocol.server.reference(setup)
        stack.callback(reference.close)
        return StartedServer(
            endpoints={protocol.name: reference.endpoint},
            login=reference.login,
            trusts_authority=True,
            references={protocol.name: reference},
            faults=setup.faults,
        )


LAUNCHER = EmbeddedLauncher
