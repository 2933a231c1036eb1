"""`authspec clean`."""

from __future__ import annotations

from contextlib import closing
from pathlib import Path

import click

from authspec.accounts.cleanup.leftovers import Leftover, Leftovers
from authspec.accounts.sql.store import Execute, SqlError
from authspec.cli.options import config_option, timeout_option
from authspec.core.errors import HarnessError, UsageError
from authspec.core.protocols import PROTOCOLS
from authspec.core.terminal import printable
from authspec.core.text import counted
from authspec.run import plan
from authspec.run.jobs import server_job
from authspec.targets.config import Config
from authspec.targets.model import Target
from authspec.targets.start import start

_WAYS_IN = (
    "If a setting that a run left is in the way: an account with SUPER or CONNECTION_ADMIN gets "
    "past max_connections, offline_mode and init_connect on the classic port, and another machine "
    "or ?socket=PATH gets past a blocked host."
)
_NO_NOTES = (
    "The first release wrote no settings down. If it ran with --disposable, look at "
    "require_secure_transport, max_password_errors, disconnect_on_expired_password and the "
    "connect timeouts yourself."
)


@click.command()
@click.argument("word", required=False, metavar="[TARGET]")
@click.option(
    "--server", "url", metavar="URL", help="As for `run --server`, with an administrator."
)
@click.option("--dry-run", is_flag=True, help="List what is left, and change nothing.")
@config_option()
@timeout_option(plan.DEFAULT_TIMEOUT)
def clean(
    word: str | None, url: str | None, dry_run: bool, config: Path | None, timeout: float
) -> None:
    """Undo what killed runs left on a server: accounts, roles, databases and global settings.

    It works from any machine, over either protocol, and needs SELECT on mysql.user. It knows a
    run's accounts by `as_`, a mark and a checksum in their names, and its settings by a note that
    the run left; one that somebody has changed since stays. A run that is still going holds a named
    lock and is spared. Without such locks nothing is removed, and behind a balancer you must clean
    on the run's node. Of what the first release left, a name that somebody could have chosen is
    only listed, and settings cannot be told.

    Exit status: 0 done, or nothing to do; 2 bad usage; 3 something could not be seen or undone.
    """
    target = _target(word, url, config)
    able = [name for name in target.protocols if PROTOCOLS[name].server.administer]
    if not able:
        raise UsageError(f"a run leaves nothing on a {target.protocols[0]} server to clean by SQL")
    # Only the classic port keeps a connection free for an administrator.
    protocol = "mysql" if "mysql" in able else able[0]
    administer = PROTOCOLS[protocol].server.administer
    assert administer
    with start(target, (), plan.Settings(timeout).timeout) as running:
        try:
            admin = administer(running.server_site(protocol))
        except HarnessError as failure:
            raise HarnessError(f"{failure}\n{_WAYS_IN}") from None
        with closing(admin):
            _clean(admin, dry_run=dry_run)


def _target(word: str | None, url: str | None, config: Path | None) -> Target:
    if url is not None and word is None:
        return server_job(url, None, admin=True, disposable=False).target
    if word is None or url is not None or "://" in word:
        raise UsageError("give either --server URL, or the name of an external target")
    target = Config(config).target(word)
    if not target.is_external:
        raise UsageError(f"{word} is started anew for each run, so there is nothing to clean")
    target.vet()
    return target


def _clean(execute: Execute, *, dry_run: bool) -> None:
    leftovers = Leftovers(execute)
    found = leftovers.find()
    due = [each for each in found if not each.spared]
    failures = [leftovers.blind] if leftovers.blind else []
    for each in found:
        if each.spared:
            _say(f"left alone: {each.what}: {each.spared}")
        elif dry_run:
            _say(f"would undo: {each.what}")
        elif refusal := _undo(execute, each):
            failures.append(f"could not undo the {each.what}: {refusal}")
        else:
            _say(f"undone: {each.what}")
    if leftovers.has_unmarked:
        _say(_NO_NOTES)
    if failures:
        raise HarnessError("\n".join(failures))
    outcome = "found; nothing was changed" if dry_run else "undone"
    _say(f"{counted(len(due), 'leftover')} {outcome}." if due else "Nothing to undo.")


def _undo(execute: Execute, leftover: Leftover) -> SqlError | None:
    try:
        for statement in leftover.undo:
            execute(statement)
    except SqlError as refusal:
        return refusal
    return None


def _say(line: str) -> None:
    click.echo(printable(line))
