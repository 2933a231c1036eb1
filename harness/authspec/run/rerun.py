"""The command that runs one scenario again, alone."""

import shlex
import shutil
import sys
from collections.abc import Iterable
from pathlib import Path

from authspec.run.plan import Job
from authspec.targets.url import PASSWORD_VARIABLE


def program(name: str) -> str:
    """`authspec` or `behave`, with a path if it is in a local environment that is not active."""
    beside = Path(sys.executable).with_name(name)
    if not shutil.which(name) and beside.exists() and beside.is_relative_to(Path.cwd()):
        return str(beside.relative_to(Path.cwd()))
    return name


def rerun_prefix(job: Job, options: Iterable[str]) -> str:
    """All but the `--id`."""
    password = f"{PASSWORD_VARIABLE}=... " if "--server" in job.command else ""
    return password + shlex.join([program("authspec"), *job.command, *options])
