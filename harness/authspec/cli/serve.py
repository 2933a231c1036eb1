"""`authspec serve`."""

from __future__ import annotations

import threading
from contextlib import closing, suppress
from urllib.parse import quote, urlencode

import click

from authspec.core.errors import UsageError
from authspec.core.faults import Overlay
from authspec.core.pki import Authority
from authspec.core.protocols import protocol_named
from authspec.core.site import Credentials, PeerSetup, Reference
from authspec.core.terminal import columns, printable
from authspec.core.transcript import Frame, Part
from authspec.report.console import frame_line
from authspec.run.masking import Mask
from authspec.targets.system.workdir import workdir

#: A person may be at the other end, reading a prompt or stepping through a debugger.
_PATIENCE = 600.0


@click.command()
@click.argument("name", metavar="PROTOCOL")
@click.option("--fault", "faults", multiple=True, metavar="NAME", help="Make this mistake.")
@click.option("--list-faults", is_flag=True, help="List the mistakes that it can make, and exit.")
@click.option("--port", type=click.IntRange(0, 65535), default=0, help="By default a free one.")
@click.option("--user", help="The account to serve, in place of the built-in one.")
@click.option("--password", default="", help="That account's password.")
@click.option(
    "--option",
    "options",
    multiple=True,
    metavar="KEY=VALUE",
    help="Such as plugin=parsec, mechanisms=PLAIN,MYSQL41 or version=1.18.5.",
)
@click.option("--verbose", "-v", is_flag=True, help="Also print each frame's fields and bytes.")
def serve(
    name: str,
    faults: tuple[str, ...],
    list_faults: bool,
    port: int,
    user: str | None,
    password: str,
    options: tuple[str, ...],
    verbose: bool,
) -> None:
    """Run the reference server on loopback, and print the exchange of whoever connects."""
    role = protocol_named(name).server
    if list_faults:
        click.echo("\n".join(columns([[f.slug, f.value] for f in role.faults], left=2)))
        return
    if not all("=" in option for option in options):
        raise UsageError("--option takes KEY=VALUE")
    if password and user is None:
        raise UsageError("--password goes with --user")
    overlay = Overlay(map(role.faults.named, faults))
    with suppress(KeyboardInterrupt), workdir() as folder:
        setup = PeerSetup(
            authority=Authority(folder),
            workdir=folder,
            timeout=_PATIENCE,
            options=dict(option.split("=", 1) for option in options),
            port=port,
            login=None if user is None else Credentials(user, password),
            observer=lambda frame: _print_frame(frame, verbose=verbose),
        )
        with overlay.in_force(), closing(role.reference(setup)) as reference:
            _announce(name, setup, reference, overlay)
            while True:
                threading.Event().wait(1)  # Windows delivers Ctrl-C only between waits.


def _announce(name: str, setup: PeerSetup, reference: Reference, overlay: Overlay) -> None:
    login = reference.login
    account = quote(login.user, safe="")
    if setup.login is None:
        account += ":" + quote(login.password, safe="")
    shown = {key: value for key, value in setup.options.items() if key in ("version", "dialect")}
    query = f"?{urlencode(shown)}" if shown else ""
    click.echo(f"Listening on {name}://{account}@{reference.endpoint}{query}")
    if reference.endpoint.socket:
        click.echo(f"Unix socket: {reference.endpoint.socket}")
    if protocol_named(name).has_tls:
        click.echo(f"CA certificate: {setup.authority.ca_path}")
    for fault in overlay.faults:
        click.echo(f"Fault {fault.slug}: {fault.value}")
    click.echo("Ctrl-C stops it.")


def _print_frame(frame: Frame, *, verbose: bool) -> None:
    is_event = frame.part is Part.EVENT
    line = frame_line(frame.sender, frame.summary, is_event=is_event, tls=frame.tls)
    lines = [f"#{frame.connection} {line}"]
    if verbose and frame.data:
        # Whoever connects may well have typed a real password.
        mask = Mask()
        mask.add(())
        record = mask.frame(frame, offending=False)
        lines += [f"     {printable(f'{key}: {value}')}" for key, value in record.fields.items()]
        lines.append(f"     {record.hex}")
    with suppress(UsageError):  # A full disk is no reason to drop the client.
        click.echo("\n".join(lines))
