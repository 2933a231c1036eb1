"""An account program, as the docs show it, and as it may go wrong."""

import json
import shlex
import sys

import pytest

from authspec.accounts.model import Account
from authspec.accounts.reference.directory import Directory
from authspec.core.errors import HarnessError, Unavailable, Unsupported
from authspec.targets.adapters.account_program import Program
from tests.peers import url_of
from tests.support import documented, run

_, DOCUMENTED = documented("adapters.md", "python")
CASES = ("passwords.changed", "passwords.punctuation", "accounts.locked")
READY = "import json, os, sys\nprint('{\"plugins\": []}', flush=True)\nfor line in sys.stdin:\n "
OK = 'print(\'{"outcome": "ok"}\', flush=True)'


@pytest.fixture
def play(start_reference, tmp_path):
    """Against a server of ours that reads the program's file at each login."""
    file, server = tmp_path / "accounts.json", start_reference("mysql")
    own = server.directory.accounts

    class FromFile(Directory):
        @property
        def accounts(self):
            listed = json.loads(file.read_text()) if file.exists() else {}
            return own | {n: Account(n, a["password"], a["plugin"]) for n, a in listed.items()}

    server.directory.__class__ = FromFile

    def play(source):
        (tmp_path / "program.py").write_text(source)
        command = shlex.join([sys.executable, str(tmp_path / "program.py"), str(file)])
        ids = [f"--id=mysql.server.{case}" for case in CASES]
        url = url_of("mysql", server.endpoint, server.login)
        return run("--server", url, "--account-program", command, *ids), file

    return play


def test_the_program_of_the_docs_is_asked_only_for_what_it_lists(play):
    done, file = play(DOCUMENTED)
    assert [done.verdicts[f"mysql.server.{case}"] for case in CASES] == [
        "passed",
        "passed",
        "unsupported",
    ]
    assert "1 scenario with an account program that lists the key 'locked'" in done.output
    assert file.read_text() == "{}"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("Path(sys.argv[1]).write_text", "", "a new account for the host '%' cannot log in"),
        ('del accounts[account["name"]]', "pass", "has dropped still logs in"),
        ("accounts = {}", "accounts = {}; sys.exit('no such API')", "no such API"),
    ],
)
def test_a_program_that_does_not_do_as_it_says_blames_no_target(play, old, new, cause):
    done, _ = play(DOCUMENTED.replace(old, new))
    assert (done.status, done.results.results) == (3, [])
    assert cause in done.results.targets[0].reason


def test_one_that_dies_in_the_middle_gives_errors(play):
    dies = '    account["password"][4:].isalnum() or sys.exit("odd password")\n'
    done, _ = play(DOCUMENTED.replace("    if request[", dies + "    if request["))
    assert (done.status, "failed" in done.verdicts.values()) == (3, False)
    assert done.verdicts["mysql.server.passwords.punctuation"] == "error"
    assert "exited with status 1 without answering" in done.output
    assert "odd password" in done.output


@pytest.fixture
def program(tmp_path):
    started = []

    def start(source, timeout=60):
        started.append(Program([sys.executable, "-c", source], tmp_path, timeout))
        return started[-1]

    yield start
    for each in started:
        each.close()


def test_other_lines_are_ignored(program):
    chatty = program(READY + f"print('got', line, '{{outcome'); print(1, file=sys.stderr); {OK}")
    for _ in range(3):
        assert chatty.ask({"action": "create"}) is None


@pytest.mark.parametrize(
    ("reply", "kind", "words"),
    [
        ({"outcome": "unsupported", "message": "too long"}, Unsupported, "cannot create it: too"),
        ({"outcome": "broken", "message": "\x1b[2J"}, HarnessError, r"failed to create it: \\x1b"),
        ({"outcome": "okay"}, HarnessError, "did you mean 'ok'"),
    ],
)
def test_it_may_say_no(program, reply, kind, words):
    with pytest.raises(kind, match=words):
        program(READY + f"print(json.dumps({reply}), flush=True)").ask({"action": "create"})


@pytest.mark.parametrize(
    ("body", "timeout", "words"),
    [
        ("pass", 0.2, "took 0.2 s without answering"),
        ("print('outcome: ok', flush=True); sys.exit()", 60, "not one JSON object"),
        ('os.write(1, b\'{"outcome": "ok"}\\n\' * 2)', 60, "more than once"),
        ("while True: print('x' * 9999)", 60, "printed over 4 MB"),
    ],
)
def test_once_out_of_step_it_is_asked_no_more(program, body, timeout, words):
    broken = program(READY + body, timeout)
    for _ in range(2):
        with pytest.raises(HarnessError, match=words):
            broken.ask({"action": "create"})


def test_its_first_line_is_checked(program):
    with pytest.raises(Unavailable, match="'plugins' must be a list"):
        program('print(\'{"plugins": "all"}\')')
