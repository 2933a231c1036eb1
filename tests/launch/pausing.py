"""Runs that stop in the middle of a scenario, so that a test can end them there."""

import os
import signal
import subprocess
from contextlib import contextmanager, suppress

from tests.support import environment, until

STEPS = """
import os, pathlib, time
from authspec.run.vocabulary import when
from authspec.core.trial import Trial

@when("the test has had its way")
def pause(trial: Trial) -> None:
    "Waits."
    if folder := os.environ.get("PAUSE_IN"):
        pathlib.Path(folder, str(os.getpid())).touch()
        time.sleep(600)
"""
FEATURE = """
Feature: A pause
  @id.mysql.{role}.pause.here @must
  Scenario: it waits
    Given an account "alice"
    When the test has had its way
    And authenticating
    Then authentication succeeds
"""
PAUSES = "mysql.*.pause.here"


def write_suite(folder):
    """Makes the folder a vendor's, with a pausing scenario for servers and for clients."""
    (folder / "extra").mkdir()
    (folder / "extra/pause.py").write_text(STEPS)
    for role in "server", "client":
        (folder / f"extra/{role}.feature").write_text(FEATURE.format(role=role))
    (folder / "targets.yaml").write_text("features: [extra]\nsteps: [extra]\n")


@contextmanager
def paused(command, folder, *, workers=1, env=None):
    """The command, in a process group of its own, once each of its workers has paused."""
    signs = folder / f"paused-{len(list(folder.glob('paused-*')))}"
    signs.mkdir()
    with (
        (signs / ".log").open("w+") as log,
        subprocess.Popen(
            command,
            cwd=folder,
            env=environment({"PAUSE_IN": str(signs), **(env or {})}),
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
            process_group=0,
        ) as process,
    ):
        try:
            # A cold cache may have to be filled first.
            until(lambda: process.poll() is not None or _count(signs) == workers, 600)
            assert _count(signs) == workers, (signs / ".log").read_text()
            yield process
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)


def _count(signs):
    return len(list(signs.glob("[0-9]*")))
