"""A fixed set of accounts gives the verdicts of new ones, or none, however it was loaded."""

import json
import stat
from dataclasses import replace

import pytest

from authspec.accounts.fixed.fixed_set import FixedSet
from authspec.accounts.model import Account
from authspec.cli.accounts import _write
from authspec.mechanisms.fingerprint import native_secret
from authspec.run.rehearsal import Rehearsal
from authspec.run.suite import Suite
from authspec.targets.config import Config
from tests.peers import url_of
from tests.support import authspec, run

FIT = (
    "login.ordinary",
    "accounts.locked",
    "passwords.punctuation",
    "forgery.first-replayed",
    "caching-sha2.fast",
    "tls.unmet-ssl",
    "roles.default",
    "database.after-switch",
)
UNFIT = {
    "caching-sha2.full-tls": "is new to the server",
    "passwords.changed": "its account changes",
    "expiry.way-out": "its account changes",
    "accounts.blocked": "`authspec accounts --disposable`",
    "limits.per-hour": "gets used up",
    "passwords.empty": "`authspec accounts --disposable`",
}
IDS = [f"mysql.server.{case}" for case in (*FIT, *UNFIT)]


def derive(seed):
    cases = Suite.of(Config(), [("mysql", "server")]).cases()
    chosen = [case for case in cases if case.id in IDS]
    assert len(chosen) == len(IDS)
    return Rehearsal(seed, disposable=False).play(chosen, ["mysql"])


@pytest.fixture(scope="module")
def fixed():
    return derive("one seed")


@pytest.fixture
def play(fixed, start_reference, tmp_path):
    """Run against a server of ours that has loaded these accounts, and is told nothing more."""

    def play(accounts=fixed.accounts, *faults, text=None, features=()):
        server = start_reference("mysql", *faults)
        server.directory.databases.update(fixed.databases)
        for account in accounts:
            server.directory.put(account)
        (tmp_path / "set.json").write_text(text or fixed.as_json())
        url = url_of("mysql", server.endpoint, server.login)
        launcher = {"kind": "external", "url": url, "accounts": "set.json"}
        target = {"role": "server", "protocols": ["mysql"], "features": [*features]}
        (tmp_path / "targets.yaml").write_text(
            json.dumps({"targets": {"theirs": target | {"launchers": [launcher]}}})
        )
        ids = [f"--id={id_}" for id_ in IDS]
        done = run("theirs", "--config", tmp_path / "targets.yaml", *ids)
        rows = {row.id.removeprefix("mysql.server."): row for row in done.results.results}
        return done, rows

    return play


def having(rows, verdict):
    return {case for case, row in rows.items() if row.verdict == verdict}


def test_it_judges_all_that_no_earlier_run_could_spoil_and_shows_no_password(fixed, play):
    done, rows = play()
    assert (having(rows, "passed"), having(rows, "unsupported")) == ({*FIT}, {*UNFIT}), done.output
    assert done.results.targets[0].access == ["accounts"]
    assert "changes during the run: `account_program`" in done.output
    for case, reason in UNFIT.items():
        assert reason in fixed.scenarios[f"mysql.server.{case}"].unfit
    recorded = done.results.model_dump_json()
    for password in fixed.lasting_passwords:
        assert password not in recorded
        assert password.encode().hex() not in recorded


def test_it_finds_a_fault(fixed, play):
    assert having(play(fixed.accounts, "ignores-lock")[1], "failed") == {"accounts.locked"}


def is_odd(account):
    return account.locked or account.databases or not account.password.replace("_", "").isalnum()


def test_what_is_not_loaded_is_unsupported(fixed, play):
    done, rows = play([account for account in fixed.accounts if not is_odd(account)])
    assert done.status == 0, done.output
    for case in (
        "accounts.locked",
        "passwords.punctuation",
        "roles.default",
        "database.after-switch",
    ):
        assert "seems not to be loaded" in rows[case].reason
    assert rows["login.ordinary"].verdict == "passed"


def test_a_target_that_declares_it_has_all_fails_for_one_that_it_refuses(fixed, play):
    loaded = [account for account in fixed.accounts if not is_odd(account)]
    done, rows = play(loaded, features=["all-accounts"])
    assert "passwords.punctuation" in having(rows, "failed")
    assert "unknown feature" not in done.output


def test_another_printing_on_the_server_fails_nothing(play):
    done, rows = play(derive("another seed").accounts)
    assert having(rows, "unsupported") == rows.keys()
    assert "has it been loaded?" in done.output


def test_another_versions_set_is_unsupported_whatever_its_form(play):
    _, rows = play(text='{"suite_version": "99.0", "accounts": {"new": "form"}}')
    assert having(rows, "unsupported") == rows.keys()
    assert "is of authspec 99.0" in rows["login.ordinary"].reason


def test_a_changed_scenario_and_an_edited_account_are_unsupported(fixed, play):
    edited = fixed.model_copy(deep=True)
    edited.scenarios["mysql.server.login.ordinary"].steps = "other"
    edited.accounts = [replace(account, locked=False) for account in fixed.accounts]
    done, rows = play(edited.accounts, text=edited.as_json())
    assert done.status == 0
    assert "print it again" in rows["login.ordinary"].reason
    assert "lacks one" in rows["accounts.locked"].reason


def test_only_the_seed_gives_the_passwords(fixed):
    assert derive("one seed").as_json() == fixed.as_json()
    assert not derive("another seed").lasting_passwords & fixed.lasting_passwords


def test_the_json_has_hashes_and_reads_back(fixed, tmp_path):
    (path := tmp_path / "set.json").write_text(fixed.as_json())
    assert FixedSet.load(path) == fixed
    last = json.loads(path.read_text())["accounts"][-1]
    assert fixed.accounts[-1] == Account(last["name"], last["password"])
    secret = native_secret(last["password"].encode()).hex().upper()
    assert last["hashes"]["mysql_native_password"] == f"*{secret}"
    done = authspec("accounts", "--from", path, "--sql", "mysql")
    assert f"CREATE USER '{last['name']}'@'%' IDENTIFIED BY '{last['password']}';" in done.stdout


def test_an_account_comes_after_those_that_it_names(fixed):
    [user] = [index for index, account in enumerate(fixed.accounts) if account.roles]
    assert fixed.accounts[user].roles <= {account.name for account in fixed.accounts[:user]}


def test_its_files_are_for_their_owner_alone(fixed, tmp_path):
    _write(fixed, tmp_path)
    assert {stat.S_IMODE(path.stat().st_mode) for path in tmp_path.iterdir()} == {0o600}


@pytest.mark.parametrize(
    "text", ["CREATE USER x", '{"suite_version": "VERSION", "accounts": [{"password": "secret"}]}']
)
def test_a_file_that_is_no_set_is_bad_usage(fixed, start_reference, tmp_path, text):
    server = start_reference("mysql")
    (path := tmp_path / "set.json").write_text(text.replace("VERSION", fixed.suite_version))
    done = run("--server", url_of("mysql", server.endpoint, server.login), "--accounts", path)
    assert (done.status, "is not the JSON that" in done.output) == (2, True)
    assert "secret" not in done.output
