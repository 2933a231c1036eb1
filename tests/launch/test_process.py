import signal
import subprocess
import sys

import pytest

from authspec.core.errors import Unavailable
from authspec.targets.system.process import Process, run
from tests.launch.processes import descendants, survivors
from tests.support import environment, until

# Each way in which a wrapper may put distance between us and the server.
WRAPPERS = {
    "grandchild": "sleep 600 & wait",
    "deaf to signals": "trap '' TERM INT HUP; sleep 600 & wait",
    "signals its own group": "trap '' TERM; kill 0; sleep 600 & wait",
    "own group": "exec timeout 700 sleep 600",
    "own group further down": "timeout 700 sleep 600; true",
    "own session": "setsid sleep 600 & wait",
}
OWNER = """
import sys, time
from authspec.targets.system.process import Process
with Process(["sh", "-c", sys.argv[1]]):
    time.sleep(600)
"""


def once_asleep(pid):
    assert until(lambda: "sleep 600 " in descendants(pid).values())
    return descendants(pid)


@pytest.mark.parametrize("script", WRAPPERS.values(), ids=WRAPPERS)
def test_all_that_a_child_started_ends_with_it(script):
    with Process(["sh", "-c", script]) as process:
        family = once_asleep(process.pid)
    assert survivors(family) == []


@pytest.mark.parametrize("script", WRAPPERS.values(), ids=WRAPPERS)
def test_all_that_a_child_started_ends_when_we_are_killed(script):
    command = [sys.executable, "-c", OWNER, script]
    with subprocess.Popen(command, env=environment(), stdin=subprocess.DEVNULL) as owner:
        try:
            family = once_asleep(owner.pid)
        finally:
            owner.send_signal(signal.SIGKILL)
    assert survivors(family) == []


def test_ending_one_child_spares_another():
    with Process(["sleep", "600"]) as other:
        Process(["sleep", "600"]).close()
        assert other.poll() is None


def test_the_log_is_short_and_cannot_act_on_the_terminal():
    with Process(["sh", "-c", r"seq 100000; printf '\033[2J\377 end' >&2"]) as process:
        process.wait()
    assert process.log().splitlines()[-2:] == ["100000", "\\x1b[2J\ufffd end"]
    assert len(process.log().splitlines()) == 25


def test_a_tool_that_fails_is_quoted():
    with pytest.raises(Unavailable, match=r"^cannot paint: sh exited with status 4\nno brush$"):
        run(["sh", "-c", "echo no brush >&2; exit 4"], "paint")


def test_a_missing_program_is_named():
    with pytest.raises(Unavailable, match="cannot run no-such-program: No such file"):
        Process(["no-such-program"])
