"""Starts a client from its command line."""

import os
import shutil
from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path

from authspec.errors import Unavailable, UsageError
from authspec.targets.adapters.adapter import Adapter
from authspec.targets.adapters.plain import PlainCommand
from authspec.targets.adapters.template import Template
from authspec.targets.launch import Launch, StartedClient
from authspec.targets.process import Command


def start_command(
    command: list[str], launch: Launch, stack: ExitStack, *, env: Mapping[str, str] | None = None
) -> StartedClient:
    """With placeholders it is run once for each login. Without, it is an adapter."""
    if not command:
        raise UsageError("the client's command is empty")
    template = Template(command)
    if not template.names:
        return start_adapter(command, stack, env=env, cwd=launch.base)
    program = command[0]
    path = (env or os.environ).get("PATH")
    if not shutil.which(launch.base / program if os.sep in program else program, path=path):
        raise Unavailable(f"cannot run {program!r}: there is no such program, or it may not be run")
    return StartedClient(PlainCommand(template, launch.base, env))


def start_adapter(
    command: Command, stack: ExitStack, *, env: Mapping[str, str] | None, cwd: Path
) -> StartedClient:
    adapter = stack.enter_context(Adapter(command, env=env, cwd=cwd))
    return StartedClient(adapter, adapter.version)
