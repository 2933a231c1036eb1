"""`authspec accounts`."""

from __future__ import annotations

import secrets
from collections.abc import Sequence
from pathlib import Path

import click

from authspec.accounts.fixed.fixed_set import FixedSet
from authspec.accounts.fixed.script import DIALECTS, scripts
from authspec.cli.options import PATH
from authspec.core.errors import UsageError
from authspec.core.files import write_atomically
from authspec.core.protocols import protocol_named
from authspec.core.text import counted
from authspec.run.rehearsal import Rehearsal
from authspec.run.suite import Suite
from authspec.targets.config import Config

_JSON = "accounts.json"
_OWNER_ONLY = 0o600


@click.command()
@click.argument("names", nargs=-1, metavar="[PROTOCOL]...")
@click.option("--out", type=PATH, metavar="DIR", help="Write the JSON and the SQL there instead.")
@click.option(
    "--disposable", is_flag=True, help="Also accounts with no password, or a global privilege."
)
@click.option(
    "--from", "earlier", type=PATH, metavar="FILE", help="Keep this set's names and passwords."
)
@click.option(
    "--sql",
    type=click.Choice(list(DIALECTS), case_sensitive=False),
    help="Print the SQL that loads the set of --from.",
)
@click.option("--config", type=PATH, metavar="FILE", help="Your targets.yaml, for its features.")
def accounts(
    names: tuple[str, ...],
    out: Path | None,
    disposable: bool,
    earlier: Path | None,
    sql: str | None,
    config: Path | None,
) -> None:
    """Print the accounts that the scenarios need, for you to load into your server.

    PROTOCOL is mysql unless given. The passwords are new and random, so keep the output to
    yourself, and give it to `authspec run --accounts FILE`.

    With `--out`, a set that is there keeps its names and passwords. With `--disposable`, its SQL
    also sets proxy_protocol_networks until a restart.
    """
    protocols = list(dict.fromkeys(protocol_named(name).name for name in names or ("mysql",)))
    if any(protocol_named(name).server.write_accounts for name in protocols):
        if out is None or protocols[1:] or disposable or earlier or sql or config:
            raise UsageError("MapTool's accounts are files: write `accounts maptool --out DIR`")
        _write_own_files(protocols[0], out)
    elif sql:
        if earlier is None or names or out or disposable or config:
            raise UsageError("--sql goes with --from FILE alone, the JSON that the run is to get")
        fixed = FixedSet.load(earlier)
        if fixed.obstacle:
            raise UsageError(fixed.obstacle)
        click.echo(scripts(fixed, sql)[0].encode(), nl=False)
    else:
        if out and not earlier and (out / _JSON).exists():
            earlier = out / _JSON  # Else its accounts would stay on the server, with no file.
        seed = (earlier and FixedSet.load(earlier).seed) or secrets.token_hex(16)
        fixed = _derive(protocols, Config(config), seed, disposable=disposable)
        click.echo(_write(fixed, out) if out else fixed.as_json(), nl=bool(out))


def _derive(protocols: Sequence[str], config: Config, seed: str, *, disposable: bool) -> FixedSet:
    cases = Suite.of(config, ((name, "server") for name in protocols)).cases()
    return Rehearsal(seed, disposable=disposable).play(cases, protocols)


def _write(fixed: FixedSet, out: Path) -> str:
    texts = {_JSON: fixed.as_json()}
    for dialect in DIALECTS:
        texts[f"{dialect}.sql"], texts[f"{dialect}-drop.sql"] = scripts(fixed, dialect)
    for name, text in texts.items():
        write_atomically(out / name, text, mode=_OWNER_ONLY)
    return (
        f"Wrote {counted(len(fixed.accounts), 'account')} into {out}: {', '.join(texts)}.\n"
        "They hold passwords: keep them out of version control.\n"
        f"Load them, and then: authspec run --server URL --accounts {out / _JSON}"
    )


def _write_own_files(protocol: str, out: Path) -> None:
    write = protocol_named(protocol).server.write_accounts
    assert write
    try:
        click.echo(write(out))
    except OSError as error:
        raise UsageError(f"cannot write into {out}: {error.strerror}") from None
