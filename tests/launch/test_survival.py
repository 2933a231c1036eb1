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

TARGETS = ["mysql-router-9.7", "mariadb-11.8", "pymysql"]
RUN = [*AUTHSPEC, "run", *TARGETS, "--id", PAUSES, "--jobs", "3"]
PROGRAMS = ["bin/mysqld", "bin/mysqlrouter", "bin/mariadbd", "bin/krb5kdc", "pymysql"]


@pytest.fixture
def temporary():
    """Short, as the paths of Unix sockets must be."""
    with tempfile.TemporaryDirectory(dir="/tmp") as folder:
        yield Path(folder)


def end_and_check(process, send, number, programs, folder, temporary):
    family = descendants(process.pid)
    started = [line for line in family.values() if "-m authspec" not in line]
    assert [name for name in programs if not any(name in line for line in started)] == []
    send(process.pid, number)
    assert process.wait(60) != 0
    assert survivors(family) == []
    again = run("mariadb-11.8", "--id", PAUSES, cwd=folder, env={"TMPDIR": str(temporary)})
    assert (again.status, list(again.verdicts.values())) == (0, ["passed"])
    assert list(temporary.iterdir()) == []


@pytest.mark.parametrize(
    ("send", "number"),
    [(os.killpg, SIGINT), (os.kill, SIGTERM), (os.kill, SIGKILL), (os.killpg, SIGKILL)],
    ids=["Ctrl-C", "SIGTERM", "SIGKILL", "SIGKILL of the group"],
)
def test_authspec_run_leaves_nothing(tmp_path, temporary, send, number):
    write_suite(tmp_path)
    with paused(RUN, tmp_path, workers=3, env={"TMPDIR": str(temporary)}) as process:
        end_and_check(process, send, number, PROGRAMS, tmp_path, temporary)


@pytest.mark.parametrize("number", [SIGTERM, SIGKILL], ids=lambda number: number.name)
def test_behave_leaves_nothing(tmp_path, temporary, number):
    write_suite(tmp_path)
    (tmp_path / "steps").symlink_to(ROOT / "steps")
    (tmp_path / "environment.py").symlink_to(ROOT / "environment.py")
    command = [sys.executable, "-m", "behave", "extra", "-D", "targets=mariadb-11.8"]
    with paused(command, tmp_path, env={"TMPDIR": str(temporary)}) as process:
        end_and_check(process, os.kill, number, ["mariadbd", "krb5kdc"], tmp_path, temporary)
