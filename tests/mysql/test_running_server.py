"""`authspec run --server`: what a run may do to somebody's real server."""

import json
import re
import signal
import subprocess
import time
from collections import Counter
from contextlib import closing
from dataclasses import replace
from urllib.parse import quote

import pytest

from authspec.accounts.sql.admin import AdminConnection
from authspec.accounts.sql.dialects import quote as sql
from authspec.core.site import Credentials
from authspec.core.transcript import Part, Side
from authspec.mechanisms.scramble import native_scramble, sha2_scramble
from authspec.mysql.server import Server
from tests.peers import url_of
from tests.support import AUTHSPEC, authspec, environment, run, started
from tests.tap import tapped

PASSWORD = "p@ss%41'w\"ö\\rd/#?"
#: MariaDB waits a second before it refuses a change of user.
QUICK = ["--tags", "not @needs.change-user and not @slow"]
#: What one account can see of MariaDB's known deviations, which `--server` does not read.
STOCK = {"capabilities.outlive-reset", "session.interactive-reset", "tls-offer.prefers-gcm"}

WAITS = """\
Feature: a scenario that changes much, and then waits
  @id.mysql.server.test.waits @must
  Scenario: waiting
    Given an account "alice"
    And a database "shop" that the account may use
    And the account has the option FAILED_LOGIN_ATTEMPTS 7
    And the server sets connect_timeout to 300
    When the client connects
    And the client stays silent
    Then the server turns the client away
"""


@pytest.fixture(scope="module")
def mariadb():
    with started("mariadb-11.8") as server:
        endpoint = server.endpoints["mysql"]
        with closing(AdminConnection(endpoint, server.login, 60, tls=False)) as admin:
            admin(f"CREATE USER 'ordinary'@'%' IDENTIFIED BY {sql(PASSWORD)}")
            # A run must not take these for its own, although the Gherkin names them.
            admin("CREATE USER 'alice'@'%' IDENTIFIED BY 'her-own'")
            admin("CREATE DATABASE shop")
            yield endpoint, server.login, admin


def snapshot(admin):
    return [
        sorted(map(tuple, admin(query)))
        for query in (
            "SELECT * FROM mysql.global_priv",
            "SELECT * FROM mysql.db",
            "SHOW DATABASES",
            "SHOW GLOBAL VARIABLES",
        )
    ]


def counters(admin, *names):
    status = dict(admin("SHOW GLOBAL STATUS"))
    return [int(status[name]) for name in names]


def judged(done):
    return {id_ for id_, verdict in done.verdicts.items() if verdict != "unsupported"}


def failed(done):
    ids = (id_ for id_, verdict in done.verdicts.items() if verdict == "failed")
    return {id_.removeprefix("mysql.server.") for id_ in ids}


@pytest.mark.real
def test_one_ordinary_account_runs_the_wire_level_scenarios_and_changes_nothing(mariadb):
    endpoint, _, admin = mariadb
    changes = ("Com_create_user", "Com_grant", "Com_flush", "Com_create_db")
    before = snapshot(admin), counters(admin, *changes)
    done = run("--server", url_of("mysql", endpoint, Credentials("ordinary", PASSWORD)), *QUICK)
    assert (done.status, failed(done)) == (0, STOCK), done.output
    assert (snapshot(admin), counters(admin, *changes)) == before
    assert {"tls", "certificate-fingerprint", "mysql_native_password"} <= {
        *done.results.targets[0].features
    }
    topics = Counter(id_.split(".")[2] for id_ in judged(done))
    assert topics.total() >= 90
    assert {"greeting", "response", "switch", "packets", "forgery", "tls"} <= topics.keys()
    assert "malformed" not in topics
    for row in done.results.results:
        assert row.verdict != "unsupported" or row.reason


@pytest.mark.real
def test_an_administrator_leaves_the_server_as_it_was(mariadb):
    endpoint, login, admin = mariadb
    before = snapshot(admin)
    done = run("--server", url_of("mysql", endpoint, login), "--admin", "--disposable", *QUICK)
    more = {
        *("accounts.expired-set", "clean-start.reset-role", "init-connect.expired"),
        *("proxy-protocol.long-line", "proxy-protocol.second-header"),
        *("tls-offer.static-rsa", "tls-offer.cbc"),
    }
    assert (done.status, failed(done)) == (1, STOCK | more), done.output
    assert snapshot(admin) == before
    for case in ("passwords.punctuation", "tls.secure-transport-tcp", "accounts.blocked"):
        assert done.verdicts[f"mysql.server.{case}"] == "passed"
    sent = {bytes.fromhex(f.hex) for row in done.results.results for f in row.transcript}
    assert not any(b"alice\0" in data or b"correct-horse" in data for data in sent)


@pytest.mark.real
def test_admin_alone_changes_no_setting_and_flushes_nothing(mariadb):
    endpoint, login, _ = mariadb
    cases = ("tls.secure-transport-tcp", "accounts.blocked", "passwords.empty", "malformed.empty")
    ids = [f"--id=*.server.{case}" for case in (*cases, "accounts.locked")]
    done = run("--server", url_of("mysql", endpoint, login), "--admin", *ids)
    assert judged(done) == {"mysql.server.accounts.locked"}
    assert sum("--disposable" in (row.reason or "") for row in done.results.results) == len(cases)


@pytest.mark.real
def test_ctrl_c_leaves_the_server_as_it_was(mariadb, tmp_path):
    endpoint, login, admin = mariadb
    (tmp_path / "waits.feature").write_text(WAITS)
    before = snapshot(admin)
    options = ["--admin", "--disposable", "--features", "waits.feature", "--timeout", "300"]
    command = [*AUTHSPEC, "run", "--server", url_of("mysql", endpoint, login), *options]
    with subprocess.Popen(command, cwd=tmp_path, env=environment()) as process:
        while admin("SELECT @@GLOBAL.connect_timeout") != [["300"]]:
            assert process.poll() is None
            time.sleep(0.05)
        assert all(now != then for now, then in zip(snapshot(admin), before, strict=True))
        process.send_signal(signal.SIGINT)
    assert process.returncode == 130
    assert snapshot(admin) == before


@pytest.mark.real
def test_an_account_that_may_not_make_accounts_is_told_so(mariadb):
    done = run(
        "--server", url_of("mysql", mariadb[0], Credentials("ordinary", PASSWORD)), "--admin"
    )
    assert done.status == 3
    assert "lacks a privilege" in done.results.targets[0].reason


@pytest.mark.parametrize(
    ("plugin", "scramble"),
    [
        ("mysql_native_password", native_scramble),
        ("caching_sha2_password", sha2_scramble),
        ("mysql_clear_password", lambda password, nonce: password),
    ],
)
def test_the_users_password_and_its_proofs_are_in_no_output(reference, tmp_path, plugin, scramble):
    server = reference("generic-sqlstate", login=Credentials("me", PASSWORD), plugin=plugin)
    frames = []
    server.setup = replace(server.setup, observer=frames.append)
    topics = ("forgery.*-byte", "fingerprint.*", "change-user.same-user", "verdict.err-sqlstate")
    ids = [f"--id=mysql.server.{topic}" for topic in topics]
    address = url_of("mysql", server.endpoint, server.login)
    done = authspec("run", "--server", address, "--disposable", "-v", "--out", tmp_path, *ids)
    assert done.returncode == 0, done.stdout
    rows = json.loads((tmp_path / "results.json").read_text())["results"]
    assert {"passed", "failed"} <= {row["verdict"] for row in rows}

    password = PASSWORD.encode()
    greetings = [f for f in frames if f.sender is Side.SERVER and f.part is Part.OPENING]
    nonces = [bytes.fromhex(f.description.fields["nonce"]) for f in greetings]
    proofs = {scramble(password, nonce) for nonce in nonces}
    assert any(proof in frame.data for proof in proofs for frame in frames)
    files = [path.read_text() for path in tmp_path.rglob("*") if path.is_file()]
    output = "".join([done.stdout, done.stderr, *files])
    # The middle of each, which a nearly right one shares.
    for secret in (password, *proofs):
        assert secret[2:-2].hex() not in output
    for spelling in (PASSWORD, quote(PASSWORD, safe=""), "%41'w"):
        assert spelling not in output


def test_without_disposable_no_handshake_is_left_unfinished(reference):
    """Servers count those against the client's host."""
    server, frames = reference("crashes-on-hang-up", "crashes-on-bad-packet"), []
    server.setup = replace(server.setup, observer=frames.append)
    done = run("--server", url_of("mysql", server.endpoint, server.login), "--strict")
    assert done.status == 0, done.output
    opened = {frame.connection for frame in frames}
    assert opened == {frame.connection for frame in frames if frame.part is Part.VERDICT}


def test_a_fault_is_found_with_one_account(reference):
    server = reference("compares-given-length", plugin="client_ed25519")
    address = url_of("mysql", server.endpoint, server.login)
    done = run("--server", address, "--disposable", "--id", "mysql.server.ed25519.*")
    assert done.status == 1
    assert [id_ for id_, verdict in done.verdicts.items() if verdict == "failed"] == [
        "mysql.server.ed25519.forged-short"
    ]


@pytest.mark.parametrize(
    "fault",
    [
        "change-user-takes-empty-proof",
        "change-user-chooses-plugin",
        "change-user-takes-strangers",
        "ignores-user-name",
        "name-as-pattern",
        "name-by-prefix",
        "other-plugin-unchecked",
        "database-skips-password",
    ],
)
def test_one_account_is_enough_to_find_a_way_in(reference, fault):
    server = reference(fault)
    tags = f"@catches.{fault}"
    done = run("--server", url_of("mysql", server.endpoint, server.login), "--tags", tags)
    assert done.status == 1, done.output
    assert "got OK" in {row.reason[-6:] for row in done.results.results if row.reason}


@pytest.mark.parametrize(
    ("fault", "verdict"),
    [("change-user-takes-strangers", "unsupported"), ("change-user-chooses-plugin", "failed")],
)
def test_only_an_unknown_user_may_become_the_anonymous_one(reference, monkeypatch, fault, verdict):
    server, change_user = reference(fault), Server.change_user

    def anonymously(server, before, command):
        session = change_user(server, before, command)
        if session.account.name == server.login.user and b"no_such_plugin" not in command:
            return session
        return replace(session, account=replace(session.account, name=""))

    monkeypatch.setattr(Server, "change_user", anonymously)
    case = "mysql.server.change-user.wrong-password"
    done = run("--server", url_of("mysql", server.endpoint, server.login), "--id", case)
    assert done.verdicts == {case: verdict}


def test_one_account_shows_a_lost_database(reference):
    server = reference("switch-forgets-database")
    address = url_of("mysql", server.endpoint, server.login)
    verdicts = run("--server", address, "--id", "mysql.server.database.*").verdicts
    assert verdicts["mysql.server.database.selected"] == "passed"
    assert verdicts["mysql.server.database.after-switch"] == "failed"
    assert verdicts["mysql.server.database.missing-is-hidden"] == "unsupported"


def test_an_account_without_a_password_is_blamed_for_nothing(reference):
    server = reference(login=Credentials("root", ""))
    ids = ["--id", "mysql.server.forgery.*", "--id", "mysql.server.switch.*"]
    done = run("--server", f"mysql://root:@{server.endpoint}", "--strict", *ids)
    assert done.status == 0, done.output
    assert done.verdicts["mysql.server.switch.known-plugin"] == "passed"
    assert not [id_ for id_ in judged(done) if re.search(r"forgery\.(first|switched)-", id_)]


@pytest.mark.real
def test_an_account_that_locks_after_failures_is_spared(mariadb):
    endpoint, _, admin = mariadb
    login = Credentials("ordinary", PASSWORD)
    ids = ["--id", "*.server.native.*", "--id", "*.server.forgery.*"]
    admin("SET GLOBAL max_password_errors = 1")
    try:
        done = run("--server", url_of("mysql", endpoint, login), *ids)
        with closing(AdminConnection(endpoint, login, 60, tls=False)) as session:
            assert session("SELECT 1") == [["1"]]
    finally:
        admin("SET GLOBAL max_password_errors = DEFAULT")
    assert done.status == 0, done.output
    assert any("max_password_errors=1" in (row.reason or "") for row in done.results.results)


@pytest.mark.real
def test_with_tls_required_only_throwaway_accounts_go_without_it(mariadb):
    endpoint, login, _ = mariadb
    with tapped(endpoint) as tap:
        url = url_of("mysql", tap.endpoint, login) + "?ssl-mode=REQUIRED"
        done = run("--server", url, "--admin", "--id", "*.server.native.*")
    assert done.status == 0, done.output
    rows = [row for row in done.results.results if row.verdict == "passed"]
    assert any(row.transcript and not any(frame.tls for frame in row.transcript) for row in rows)
    assert not tap.saw(f"\0{login.user}\0") and not tap.saw("CREATE USER")
