"""However the harness ends, nothing that it started lives on, and the next run works."""

import os
import sys
import tempfile
from pathlib import Path
from signal import SIGINT, SIGKILL, SIGTERM

import pytest

from tests.launch.pausing import PAUSES, paused, write_suite
from tests.launch.processes import descendants, survivors
from tests.support import AUTHSPEC, ROOT, run

pytestmark = pytest.mark.real

PROGRAMS = {
    "mysql-router-9.7": ["bin/mysqld", "bin/mysqlrouter"],
    "mariadb-11.8": ["bin/mariadbd", "bin/krb5kdc"],
    "pymysql": ["pymysql"],
}
BEHAVE = [sys.executable, "-m", "behave", "extra", "-D", "targets=mariadb-11.8"]
TWO = ["mariadb-11.8", "pymysql"]


def authspec_run(targets):
    return [*AUTHSPEC, "run", *targets, "--id", PAUSES, "--jobs", "3"], targets


ENDINGS = {
    "Ctrl-C": (*authspec_run(TWO), os.killpg, SIGINT),
    "SIGTERM": (*authspec_run(TWO), os.kill, SIGTERM),
    "SIGKILL": (*authspec_run(TWO), os.kill, SIGKILL),
    "SIGKILL of the group": (*authspec_run(list(PROGRAMS)), os.killpg, SIGKILL),
    "SIGKILL of behave": (BEHAVE, ["mariadb-11.8"], os.kill, SIGKILL),
}


def test_nothing_lives_on_and_the_next_run_works(tmp_path):
    """Each run is the next run of the one before: it pauses only after a login has worked."""
    write_suite(tmp_path)
    (tmp_path / "steps").symlink_to(ROOT / "steps")
    (tmp_path / "environment.py").symlink_to(ROOT / "environment.py")
    # Short, as the paths of Unix sockets must be.
    with tempfile.TemporaryDirectory(dir="/tmp") as temporary:
        env = {"TMPDIR": temporary}
        for ending, (command, targets, send, number) in ENDINGS.items():
            with paused(command, tmp_path, workers=len(targets), env=env) as process:
                family = descendants(process.pid)
                started = "\n".join(line for line in family.values() if "-m authspec" not in line)
                assert all(program in started for name in targets for program in PROGRAMS[name])
                send(process.pid, number)
                assert process.wait(60) != 0, ending
                assert survivors(family) == [], ending
        last = run("mariadb-11.8", "--id", PAUSES, cwd=tmp_path, env=env)
        assert (last.status, list(last.verdicts.values())) == (0, ["passed"])
        assert list(Path(temporary).iterdir()) == []
