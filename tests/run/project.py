"""A vendor's repository, with scenarios whose verdicts are known beforehand."""

import subprocess
import sys
from textwrap import dedent

from tests.support import ROOT, Run, authspec, environment

FEATURE = """\
Feature: Samples

  Background:
    Given an account "alice"

  @id.mysql.server.sample.passes @must
  Scenario: the right password
    When authenticating
    Then authentication succeeds

  @id.mysql.server.sample.wrong-password @must
  Scenario: a wrong password is expected to succeed
    When authenticating with a wrong password
    Then authentication succeeds

  @id.mysql.server.sample.wrong-count @should
  Scenario: the round trips are miscounted
    When authenticating
    Then takes 9 round trips

  @id.mysql.server.sample.unsupported @must @needs.telepathy
  Scenario: a feature that nobody has
    When authenticating

  @id.mysql.server.sample.undefined @must
  Scenario: a step that nobody has defined
    When authenticating by telepathy

  @id.mysql.server.sample.slow @must @slow
  Scenario: left out unless asked for
    When authenticating
    Then authentication succeeds
"""


def sample(case):
    return f"mysql.server.sample.{case}"


class Project:
    def __init__(self, root):
        self.root = root
        self.out = root / "reports"
        self.feature = self.write("features/sample.feature", FEATURE)

    def write(self, name, text):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(dedent(text), encoding="utf-8")
        return path

    def deviation(self, case, symptom, target="reference-mysql", **more):
        keys = {"id": sample(case), "symptom": symptom, "reason": "on purpose", **more}
        self.write(f"known-deviations/{target}.yaml", repr([keys]))

    def run(self, *args, cases=(), **options):
        ids = [word for case in cases for word in ("--id", sample(case))]
        process = authspec("run", *args, "--features", "features", *ids, cwd=self.root, **options)
        return Run.of(process, self.out)

    def behave(self, *args):
        """behave as run in a checkout, which it takes this folder for."""
        for name in ("steps", "environment.py"):
            if not (self.root / name).exists():
                (self.root / name).symlink_to(ROOT / name)
        process = subprocess.run(
            [sys.executable, "-m", "behave", *args],
            cwd=self.root,
            env=environment(),
            capture_output=True,
            text=True,
            timeout=120,
        )
        self.stdout = process.stdout
        return Run.of(process, self.out)
