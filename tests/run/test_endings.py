"""Every command ends clearly, whatever signal comes and wherever its output goes."""

import os
import pty
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pytest

from authspec.results.records import Results
from tests.support import AUTHSPEC, ROOT, environment

BEHAVE = [sys.executable, "-m", "behave", str(ROOT / "features/mysql/server/response.feature")]
ONE_LOGIN = ["run", "reference-mysql", "--id", "mysql.server.response.plain"]


def start(command, folder, **streams):
    env = environment({"TMPDIR": str(folder), "TERM": "xterm"})
    return subprocess.Popen(command, cwd=folder, env=env, text=True, **streams)


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGHUP], ids=lambda each: each.name)
def test_a_command_other_than_run_cleans_up_after_a_signal(number):
    command = [*AUTHSPEC, "prove", "--id", "mysql.server.[a-c]*"]
    # Short, or the work folder would be made elsewhere.
    with tempfile.TemporaryDirectory(dir="/tmp") as folder:
        with start(command, folder, stderr=subprocess.PIPE) as child:
            while not list(Path(folder).glob("authspec-*/ca-*")) and child.poll() is None:
                time.sleep(0.01)
            child.send_signal(number)
            assert child.communicate()[1].endswith("authspec: interrupted\n")
        assert (child.returncode, list(Path(folder).iterdir())) == (130, [])


def test_ctrl_c_during_the_first_imports_gives_no_traceback(tmp_path):
    (tmp_path / "click.py").write_text("raise KeyboardInterrupt")
    with start([*AUTHSPEC, "targets"], tmp_path, stderr=subprocess.PIPE) as child:
        assert (child.communicate()[1], child.returncode) == ("", 130)


def test_a_closed_pipe_changes_no_exit_status(tmp_path):
    reader, writer = os.pipe()
    os.close(reader)
    for words, status in ((ONE_LOGIN, 0), (["diff", "reports", "reports"], 0), (["diff", "x"], 2)):
        assert start([*AUTHSPEC, *words], tmp_path, stdout=writer, stderr=writer).wait() == status
    os.close(writer)


def test_a_run_needs_no_standard_output(tmp_path):
    assert start(["sh", "-c", '"$@" >&-', "sh", *AUTHSPEC, *ONE_LOGIN], tmp_path).wait() == 0


@pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")
def test_output_that_cannot_be_stored_is_an_error(tmp_path):
    command = ["sh", "-c", '"$@" >/dev/full', "sh", *AUTHSPEC, "targets"]
    with start(command, tmp_path, stderr=subprocess.PIPE) as child:
        complaint = child.communicate()[1]
    assert complaint == "authspec: cannot write the output: No space left on device\n"
    assert child.returncode == 2


@pytest.mark.parametrize(
    "command",
    [[*AUTHSPEC, *ONE_LOGIN], [*BEHAVE, "-D", "targets=reference-mysql"]],
    ids=["authspec", "behave"],
)
def test_a_terminal_that_closes_does_not_cost_the_results(tmp_path, command):
    ours, theirs = pty.openpty()
    with start(command, tmp_path, stdout=theirs, stderr=theirs) as child:
        os.close(theirs)
        while b"\x1b" not in os.read(ours, 100):  # Until the progress bars have begun.
            pass
        os.close(ours)
    assert child.returncode == 0
    assert Results.load(tmp_path / "reports").results[0].verdict == "passed"


def test_behave_adds_no_summary_of_its_own_to_an_early_interrupt(project):
    project.write("targets.yaml", "steps: [own]")
    project.write("own/own.py", "import signal; signal.raise_signal(signal.SIGTERM)")
    done = project.behave("-D", "targets=reference-mysql")
    assert done.status == 1
    assert "ABORTED" in done.output
    assert "features passed" not in done.output
