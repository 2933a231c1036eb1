"""Runs the product as its users do."""

import os
import re
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from authspec.results.records import Results
from authspec.targets.config import Config
from authspec.targets.start import start

ROOT = Path(__file__).resolve().parents[1]
AUTHSPEC = [sys.executable, "-m", "authspec"]


def documented(page, language):
    """The code blocks of that language on a page of docs/."""
    return re.findall(rf"(?s)```{language}\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"))


def environment(extra=None):
    return {
        **os.environ,
        "PYTHONPATH": str(ROOT / "harness"),
        # A test that wants an engine starts its own, and none may fall back on the machine's.
        "DOCKER_HOST": f"unix://{ROOT / 'tests' / 'no-engine.sock'}",
        **(extra or {}),
    }


def authspec(*args, cwd=None, env=None, input=None):
    """Run the command, by default in an empty folder."""
    with tempfile.TemporaryDirectory() as empty:
        return subprocess.run(
            [*AUTHSPEC, *map(str, args)],
            cwd=cwd or empty,
            env=environment(env),
            input=input or "",
            capture_output=True,
            text=True,
            timeout=600,
        )


def until(condition, seconds=60):
    """Generous, since the machine may be busy. It returns as soon as the condition holds."""
    end = time.monotonic() + seconds
    while not (value := condition()) and time.monotonic() < end:
        time.sleep(0.02)
    return value


@dataclass
class Run:
    status: int
    output: str
    results: Results | None

    @classmethod
    def of(cls, process, out):
        results = Results.load(Path(out)) if Path(out, "results.json").exists() else None
        output = process.stdout + process.stderr
        assert "Traceback" not in output, output
        return cls(process.returncode, output, results)

    @property
    def verdicts(self):
        return {row.id: row.verdict.value for row in self.results.results}


def run(*args, command="run", **options):
    with tempfile.TemporaryDirectory() as out:
        return Run.of(authspec(command, *args, "--out", out, **options), out)


@contextmanager
def started(name, timeout=20):
    """The StartedServer or StartedClient of `NAME` or `NAME@VERSION`."""
    [target] = Config().select(name)
    with start(target, (), timeout) as running:
        yield running.started
