"""The `authspec` command. Each subcommand's module is imported only when it is used."""

from __future__ import annotations

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import Any

import click

from authspec import __version__
from authspec.core.errors import AuthspecError, UsageError
from authspec.core.terminal import printable
from authspec.run import interrupts, streams

_MODULES = {
    "run": "run",
    "pair": "run",
    "serve": "serve",
    "accounts": "accounts",
    "clean": "clean",
    "init": "init",
    "targets": "targets",
    "report": "report",
    "diff": "report",
    "accept": "report",
    "pcap": "pcap",
    "bisect": "bisect",
    "prove": "prove",
    "cache": "cache",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        # A library may swallow an interrupt that falls into its import, or make an error of it.
        with interrupts.held(), _nothing_collected():
            _load_no_pydantic_plugins()
            module = import_module(f"{__name__}.{_MODULES[cmd_name]}")
        command: click.Command = getattr(module, cmd_name)
        return command

    def make_context(self, *args: Any, **kwargs: Any) -> click.Context:
        # Reading features or results makes many objects and little garbage.
        gc.set_threshold(50_000)
        with _clear_end():
            streams.install()
            interrupts.install()
            return super().make_context(*args, **kwargs)

    def invoke(self, ctx: click.Context) -> object:
        with _clear_end():
            return super().invoke(ctx)


@contextmanager
def _nothing_collected() -> Iterator[None]:
    """What imports make lasts, and looking through it for garbage is a tenth of their time."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def _load_no_pydantic_plugins() -> None:
    """The search reads every installed package, and a plugin would see the user's passwords.

    pydantic's own switch is a variable of the environment, which targets would inherit.
    """
    with suppress(ImportError):
        vars(import_module("pydantic.plugin._loader"))["_plugins"] = {}


@contextmanager
def _clear_end() -> Iterator[None]:
    try:
        yield
    except AuthspecError as error:
        click.echo("authspec: " + printable(str(error), keep="\n"), err=True)
        sys.exit(2 if isinstance(error, UsageError) else 3)
    except KeyboardInterrupt:
        click.echo("authspec: interrupted", err=True)
        sys.exit(130)


@click.group("authspec", cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="authspec")
def main() -> None:
    """Conformance tests for login handshakes: MySQL classic, MySQL X Protocol and MapTool."""
