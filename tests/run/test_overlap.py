"""Scenarios that run side by side get the verdicts that they would get alone."""

import os
import signal
import threading
from contextlib import closing
from pathlib import Path
from unittest.mock import Mock

import pytest

from authspec.accounts.model import ANONYMOUS, Account
from authspec.accounts.sharing import SharedStore
from authspec.accounts.sql.admin import AdminConnection
from authspec.accounts.sql.store import SqlError, SqlStore
from authspec.core.errors import HarnessError, NeedsWholeServer, Unsupported, Violation
from authspec.core.site import ServerSite
from authspec.judge.limits import rule_out_limit
from authspec.results.records import SURVIVAL, Result
from authspec.run.attempt import Attempt
from authspec.run.jobs import server_job, target_jobs
from authspec.run.plan import Settings, suite_for
from authspec.run.suite import Selection
from authspec.run.worker import Order, carry_out
from authspec.targets.config import Config
from tests.support import started

TOPICS = ("native", "forgery", "database", "passwords", "switch")
ONE = "mysql.server.native.wrong-password"


def play(job, monkeypatch, after=lambda attempt, beside: None, topics=TOPICS):
    """The rows, and the ids of those that were last played beside others."""
    suite = suite_for(Config(), [job])
    cases = Selection(tuple(f"mysql.server.{topic}.*" for topic in topics)).apply(suite.cases())
    rows, beside, clean_up = {}, {}, Attempt.clean_up

    def observed(attempt):
        clean_up(attempt)
        beside[attempt.case.id] = threading.current_thread() is not threading.main_thread()
        after(attempt, beside[attempt.case.id])

    def keep(event):
        if isinstance(event, Result):
            assert rows.setdefault(event.id, event) is event

    monkeypatch.setattr(Attempt, "clean_up", observed)
    carry_out(Order(job, tuple(case.id for case in cases), Settings(overlap=True), suite, ""), keep)
    assert len(rows) == len(cases)
    return rows, [case for case in cases if beside[case.id]]


def failures(rows):
    return {id_: row.failure for id_, row in rows.items() if row.verdict in ("failed", "error")}


def kill(session):
    socket = session.running[0].started.endpoints["mysql"].socket
    os.kill(int(Path(socket).with_name("pid").read_text()), signal.SIGKILL)


@pytest.fixture
def mariadb():
    return target_jobs(Config(), ["mariadb-11.8"])[0]


@pytest.mark.real
def test_a_failure_counts_only_if_it_happens_alone(mariadb, monkeypatch):
    def disturb(attempt, beside):
        if beside and attempt.case.id == ONE:
            attempt.outcome = Violation("peace", "a neighbour")

    rows, overlapped = play(mariadb, monkeypatch, disturb)
    assert failures(rows) == {}
    assert len(overlapped) > len(rows) / 2
    assert ONE not in [case.id for case in overlapped]


@pytest.mark.real
def test_what_a_neighbour_may_have_caused_is_played_again_alone(mariadb, monkeypatch):
    slow, unasked = ONE, "mysql.server.passwords.another-accounts"

    def disturb(attempt, beside):
        if beside and attempt.case.id == slow:
            attempt._seconds = Settings().timeout
        elif beside and attempt.case.id == unasked:
            attempt._transcript.frames.clear()
            attempt.outcome = Unsupported("the set-up got no answer")

    rows, overlapped = play(mariadb, monkeypatch, disturb)
    assert rows[unasked].verdict == "passed"
    alone = rows.keys() - {case.id for case in overlapped}
    assert {slow, unasked, "mysql.server.forgery.first-replayed"} <= alone


@pytest.mark.real
def test_a_death_that_no_scenario_repeats_is_still_told(mariadb, monkeypatch):
    sessions = []

    def kill_once(attempt, beside):
        if beside and attempt.case.id == ONE:
            sessions.append(attempt._session)
            kill(attempt._session)

    rows, _ = play(mariadb, monkeypatch, kill_once)
    assert failures(rows) == {}
    assert sessions[0].record.remarks == ["stopped serving while scenarios ran side by side"]


@pytest.mark.real
def test_a_death_in_a_batch_is_charged_to_the_scenario_that_causes_it(mariadb, monkeypatch):
    def kill_always(attempt, beside):
        if attempt.case.id == ONE:
            kill(attempt._session)

    rows, _ = play(mariadb, monkeypatch, kill_always)
    assert {id_: failure.step for id_, failure in failures(rows).items()} == {ONE: SURVIVAL}


@pytest.mark.real
@pytest.mark.parametrize("disposable", [False, True])
def test_somebodys_own_server_gets_one_at_a_time_unless_disposable(disposable, monkeypatch):
    with started("mariadb-11.8") as server:
        endpoint, login = server.endpoints["mysql"], server.login
        url = f"mysql://{login.user}:{login.password}@{endpoint.host}:{endpoint.port}"
        with closing(AdminConnection(endpoint, login, 60, tls=False)) as admin:
            before = admin("SELECT user FROM mysql.global_priv")
            job = server_job(url, None, admin=True, disposable=disposable)
            rows, overlapped = play(job, monkeypatch)
            assert admin("SELECT user FROM mysql.global_priv") == before
    assert failures(rows) == {}
    assert bool(overlapped) == disposable
    assert [case.id for case in overlapped if "disposable" in case.tags] == []


@pytest.mark.parametrize(
    "global_change",
    [
        lambda store: store.set("max_connections", 1),
        lambda store: store.flush_cache(),
        lambda store: store.put(Account("s1_alice", "x", max_failures=3)),
        lambda store: store.put(Account("s1_alice", "x", "unix_socket")),
        lambda store: store.put(Account("s1_alice", "x", "client_ed25519")),
        lambda store: store.take(Account("alice", "x", "client_ed25519")),
        lambda store: store.put(Account(ANONYMOUS, "x")),
        lambda store: store.take(Account(ANONYMOUS, "x")),
    ],
)
def test_what_others_would_notice_never_reaches_a_shared_server(global_change):
    with pytest.raises(NeedsWholeServer):
        global_change(SharedStore(None, "mysql_native_password"))


def test_plain_accounts_are_made_in_batches_and_none_is_given_out_twice():
    execute = Mock(side_effect=lambda sql: [["11.8.9-MariaDB"]] if "VERSION" in sql else [])
    store = SharedStore(sql := SqlStore(execute))
    taken = [store.take(Account("alice", "x")) for _ in range(64)]
    assert len({account.name for account in taken}) == 64
    sql.reset()
    *made, dropped = (sql for (sql,), _ in execute.call_args_list if "SELECT" not in sql)
    assert [statement.count("_alice'@") for statement in made] == [1, 1, 2, 4, 8, 16, 32]
    assert dropped.startswith("DROP USER")
    assert all(f"'{account.name}'@" in dropped for account in taken)


@pytest.mark.real
def test_refusals_that_mariadb_delays_are_waited_for_side_by_side(mariadb, monkeypatch):
    rows, overlapped = play(mariadb, monkeypatch, topics=("change-user", "clean-start", "hosts"))
    assert all(row.verdict != "error" for row in rows.values())
    delayed = "change-user.barred change-user.wrong-password clean-start.refused hosts.change-user"
    assert {f"mysql.server.{each}" for each in delayed.split()} <= {case.id for case in overlapped}


def test_only_one_scenario_waits_for_a_server_that_hangs():
    store = SharedStore(Mock(**{"put.side_effect": [SqlError(1, "no"), HarnessError("silent")]}))
    for expected in SqlError, HarnessError, NeedsWholeServer:
        with pytest.raises(HarnessError) as raised:
            store.put(Account("s1_alice", "x"))
        assert raised.type is expected


def test_a_server_that_the_neighbours_have_filled_has_refused_nobody():
    alone, shared = (ServerSite(*[Mock()] * 8, is_shared=each) for each in (False, True))
    rule_out_limit(alone, "s1_alice", 1040, "Too many connections")
    with pytest.raises(NeedsWholeServer):
        rule_out_limit(shared, "s1_alice", 1040, "Too many connections")


def test_the_two_ports_of_one_server_never_give_out_the_same_name():
    assert SharedStore(None).new_prefix() != SharedStore(None).new_prefix()
