"""`--client`, used as docs/adapters.md tells a vendor to use it."""

import shlex
import sys

import pytest

from tests.support import documented, run

EXAMPLE, _ = documented("adapters.md", "python")
ONE_SHOT = (
    "import sys, pymysql; _, host, port, user, password = sys.argv; "
    "pymysql.connect(host=host, port=int(port), user=user, password=password).close()"
)


def judge(words, *cases):
    ids = [f"--id=mysql.client.{case}" for case in cases]
    result = run("--client", shlex.join(map(str, words)), "--protocol", "mysql", *ids)
    verdicts = {key.removeprefix("mysql.client."): each for key, each in result.verdicts.items()}
    return result, verdicts


def adapter(tmp_path, source):
    (tmp_path / "my adapter.py").write_text(source)
    return [sys.executable, tmp_path / "my adapter.py"]


def test_the_example_adapter_works_as_printed(tmp_path):
    expected = {
        "error.denied": "passed",
        "tls.client-certificate": "passed",
        "tls.misnamed": "passed",
        "tls.not-offered-required": "passed",
        "caching-sha2.full-socket-switch": "passed",
        "response.attribute-250": "unsupported",
    }
    result, verdicts = judge(adapter(tmp_path, EXAMPLE), *expected)
    assert (result.status, verdicts) == (0, expected)
    assert result.results.targets[0].version
    assert len(EXAMPLE.splitlines()) <= 50


@pytest.mark.real
def test_the_example_adapter_gets_the_verdicts_of_the_shipped_one(tmp_path):
    def judged(result):
        rows = (row for row in result.results.results if row.verdict != "unsupported")
        return {row.id: row.failure.symptom if row.failure else row.reason for row in rows}

    own = judged(judge(adapter(tmp_path, EXAMPLE))[0])
    shipped = judged(run("pymysql"))
    both = own.keys() & shipped.keys()
    assert len(both) > 200
    assert {id_: own[id_] for id_ in both if own[id_] != shipped[id_]} == {}


def test_only_an_adapter_that_declares_the_fingerprint_is_asked_for_it(tmp_path):
    result, verdicts = judge(adapter(tmp_path, EXAMPLE), "fingerprint.*")
    assert set(verdicts.values()) == {"unsupported"}
    assert "does not claim" in result.results.results[0].reason
    claiming = EXAMPLE.replace('{"version"', '{"features": ["certificate-fingerprint"], "version"')
    assert judge(adapter(tmp_path, claiming), "fingerprint.native")[0].status == 1


def test_a_code_that_is_text_is_no_error_and_no_pass(tmp_path):
    naming = EXAMPLE.replace('"code": code', '"code": "ER_ACCESS_DENIED"')
    expected = {"error.denied": "unsupported", "broken.close-at-once": "passed"}
    assert judge(adapter(tmp_path, naming), *expected)[1] == expected


def test_an_adapter_that_dies_is_charged_once_and_restarted(tmp_path):
    fragile = EXAMPLE.replace("        code = error", "        sys.exit(9)\n        code = error")
    expected = {"error.denied": "failed", "tls.issuer": "passed"}
    result, verdicts = judge(adapter(tmp_path, fragile), *expected)
    assert (result.status, verdicts) == (1, expected)
    assert "exited with status 9" in result.output


def test_a_plain_command_is_judged_on_what_it_can_be_told():
    command = [sys.executable, "-c", "import sys; sys.tracebacklimit = 0; " + ONE_SHOT]
    expected = {
        "error.denied": "passed",
        "tls.issuer": "unsupported",
        "error.sqlstate": "unsupported",
    }
    result, verdicts = judge([*command, "{host}", "{port}", "{user}", "{password}"], *expected)
    assert (result.status, verdicts) == (0, expected)


@pytest.mark.parametrize(
    ("command", "status", "words"),
    [
        ("no-such-program {port}", 3, "there is no such program"),
        ("true", 3, "needs placeholders"),
        ("true {port} {user} {password}", 3, "expected a connection"),
        ("true {port} {pasword}", 2, "did you mean {password}"),
    ],
)
def test_a_command_that_cannot_work_is_explained(command, status, words):
    result = run("--client", command, "--protocol", "mysql", "--id", "mysql.client.error.denied")
    assert result.status == status
    assert words in " ".join(result.output.split())
