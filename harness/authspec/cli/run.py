"""`authspec run` and `authspec pair`."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NoReturn

import click

from authspec.cli.options import PATH, config_option, id_option, tags_option, timeout_option
from authspec.core.errors import UsageError
from authspec.run import plan
from authspec.run.execute import execute
from authspec.run.jobs import client_job, pair_jobs, server_job, target_jobs
from authspec.run.pool import cores
from authspec.run.suite import Selection
from authspec.targets.config import Config
from authspec.targets.model import NAME, NAME_RULE
from authspec.targets.url import is_url

_SHARED_OPTIONS = (
    config_option(),
    id_option,
    tags_option,
    click.option(
        "--features",
        multiple=True,
        type=PATH,
        help="Run these feature files, folders, or reStructuredText or Markdown documents instead.",
    ),
    click.option("--strict", is_flag=True, help="A failed @should scenario fails the run too."),
    click.option(
        "--require-all", is_flag=True, help="A group's member that cannot be launched is exit 3."
    ),
    click.option(
        "--jobs",
        type=click.IntRange(min=1),
        metavar="N",
        help="Targets at once; one per core. With 1, no two scenarios overlap either.",
    ),
    timeout_option(plan.DEFAULT_TIMEOUT),
    click.option("--shuffle", type=int, metavar="SEED", help="Run the scenarios in random order."),
    click.option(
        "--out",
        type=PATH,
        default=plan.DEFAULT_OUT,
        show_default=True,
        metavar="DIR",
        help="Where the reports go.",
    ),
    click.option("--transcripts", is_flag=True, help="Draw passed scenarios' frames in the pages."),
    click.option(
        "--verbose",
        "-v",
        is_flag=True,
        help="List every scenario's verdict, and show every finding in full.",
    ),
)


def _shared_options(command: Callable[..., None]) -> Callable[..., None]:
    for option in reversed(_SHARED_OPTIONS):
        command = option(command)
    return command


@click.command()
@click.argument("words", nargs=-1, metavar="[TARGET|GROUP|TARGET@VERSION]...")
@click.option(
    "--server",
    "urls",
    multiple=True,
    metavar="URL",
    help="A running server: mysql://USER:PASSWORD@HOST:PORT, mysqlx://... or maptool://... "
    "The password may be in AUTHSPEC_PASSWORD instead.",
)
@click.option("--admin", is_flag=True, help="The run may create and drop accounts on that server.")
@click.option(
    "--accounts", type=PATH, metavar="FILE", help="It has this set, from `authspec accounts`."
)
@click.option(
    "--account-program", metavar="COMMAND", help="This creates and drops accounts on that server."
)
@click.option(
    "--disposable",
    is_flag=True,
    help="The run may send it malformed handshakes, flush its caches and change its settings.",
)
@click.option("--client", metavar="COMMAND", help="An adapter, or a command with {host} and so on.")
@click.option("--protocol", metavar="PROTOCOL", help="The protocol that --client speaks.")
@click.option("--name", help="What to call the --server or --client in the results.")
@_shared_options
def run(
    words: tuple[str, ...],
    urls: tuple[str, ...],
    admin: bool,
    accounts: Path | None,
    account_program: str | None,
    disposable: bool,
    client: str | None,
    protocol: str | None,
    name: str | None,
    **options: Any,
) -> None:
    """Run the scenarios against targets; by default, the group `default`.

    Exit status: 0 no new failure of a @must; 1 such a failure, or a known deviation is fixed;
    2 bad usage; 3 an error, a named target that could not be run, or nothing executed.
    """
    if any(map(is_url, words)):
        raise UsageError("a server's URL goes after --server")
    if (admin or disposable) and not urls:
        raise UsageError(
            "--admin and --disposable go with --server; in targets.yaml, give the target's "
            "launcher `admin: true` or `disposable: true`"
        )
    if (accounts or account_program is not None) and not urls:
        raise UsageError(
            "--accounts and --account-program go with --server; in targets.yaml, give the "
            "target's launcher `accounts` or `account_program`"
        )
    if (client is None) != (protocol is None):
        raise UsageError("--client and --protocol go together")
    if name is not None and len(urls) + (client is not None) != 1:
        raise UsageError("--name goes with one --server or --client")
    if name is not None and not NAME.fullmatch(name):
        raise UsageError(f"--name: {NAME_RULE}")
    config = Config(options["config"])
    own = [
        server_job(
            url, name, admin=admin, disposable=disposable, fixed=accounts, program=account_program
        )
        for url in urls
    ]
    if client is not None and protocol is not None:
        own.append(client_job(client, protocol, name))
    listed = target_jobs(config, words or (() if own else ("default",)))
    _execute([*listed, *own], config, options)


class _PairCommand(click.Command):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        """click has no option with any number of values, so repeat `--with` before each."""
        rewritten: list[str] = []
        in_servers = False
        for word in args:
            if word.startswith("-"):
                in_servers = word.partition("=")[0] == "--with"
            elif in_servers and rewritten[-1] != "--with":
                rewritten.append("--with")
            rewritten.append(word)
        return super().parse_args(ctx, rewritten)


@click.command(cls=_PairCommand)
@click.argument("clients", nargs=-1, required=True, metavar="CLIENT...")
@click.option(
    "--with",
    "servers",
    multiple=True,
    required=True,
    metavar="SERVER...",
    help="Targets or groups.",
)
@_shared_options
def pair(clients: tuple[str, ...], servers: tuple[str, ...], **options: Any) -> None:
    """Have real clients log in to real servers, through the recording relay.

    They log in by each mechanism that they share, with and without TLS, which the relay ends and
    starts anew. Logins that are bound to their connection or need more than a password are left
    out, and so is MapTool. A pair is named CLIENT+SERVER, in known deviations too. Its failure does
    not say which half is wrong: run each alone for that.
    """
    config = Config(options["config"])
    _execute(pair_jobs(config, clients, servers), config, options)


def _execute(jobs: Sequence[plan.Job], config: Config, options: dict[str, Any]) -> NoReturn:
    settings = plan.Settings(
        timeout=options["timeout"],
        strict=options["strict"],
        out=options["out"],
        verbose=options["verbose"],
        require_all=options["require_all"],
        transcripts=options["transcripts"],
        overlap=options["jobs"] != 1,
    )
    rerun = ["--config", str(options["config"])] if options["config"] else []
    if settings.timeout != plan.DEFAULT_TIMEOUT:
        rerun += ["--timeout", f"{settings.timeout:g}"]
    if settings.strict:
        rerun.append("--strict")
    status = execute(
        jobs,
        config,
        features=options["features"],
        selection=Selection(options["ids"], options["tags"], options["shuffle"]),
        settings=settings,
        processes=options["jobs"] or cores(),
        rerun_options=rerun,
    )
    sys.exit(int(status))
