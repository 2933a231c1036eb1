"""What is fair to a server without authentication, with poor nonces, or that counts wrongly."""

import time

import pytest

from authspec.core.site import Credentials
from authspec.core.transcript import Transcript
from authspec.judge import idling
from authspec.mysql.connection import Connection
from authspec.mysql.judge_server import outcomes
from authspec.mysql.roles import SERVER
from tests.peers import server_site, url_of
from tests.support import run

LOGIN = Credentials("me", "secret")
ABOUT_CREDENTIALS = (
    "native.wrong-password",
    "forgery.first-zeros",
    "names.unknown",
    "malformed.query-first",
    "nonce.fresh",
)


def judged(server, ids, *flags, query=""):
    chosen = [f"--id=mysql.server.{id_}" for id_ in ids]
    url = url_of("mysql", server.endpoint, LOGIN) + query
    return run("--server", url, "--disposable", *flags, *chosen)


def test_a_server_that_lets_anyone_in_fails_unless_it_is_said_to(reference):
    server = reference("no-authentication", "fixed-nonce", login=LOGIN)
    assert set(judged(server, ABOUT_CREDENTIALS).verdicts.values()) == {"failed"}

    # These would pass only because nobody is refused, or advise an --admin that cannot help.
    moot = (*ABOUT_CREDENTIALS, "packets.sequence-refusal", "names.non-ascii")
    ids = (*moot, "native.success", "database.missing")
    done = judged(server, ids, query="?authentication=none")
    rows = {row.id.removeprefix("mysql.server."): row for row in done.results.results}
    assert {rows[id_].lacks for id_ in moot} == {"authentication"}
    assert rows["native.success"].verdict == "passed"
    assert rows["database.missing"].verdict == "failed"
    assert "said to have no authentication" in done.output


def test_a_server_without_authentication_must_still_survive_a_bad_packet(reference):
    server = reference("crashes-on-bad-packet", login=LOGIN)
    done = judged(server, ["malformed.no-user"], "--timeout", "0.3", query="?authentication=none")
    assert set(done.verdicts.values()) == {"failed"}


@pytest.mark.parametrize(
    ("query", "flags", "words"),
    [("?authentication=off", [], "only be 'none'"), ("?authentication=none", ["--admin"], "admin")],
)
def test_the_option_is_not_ignored_in_silence(reference, query, flags, words):
    url = url_of("mysql", reference(login=LOGIN).endpoint, LOGIN) + query
    done = run("--server", url, *flags, "--id", "mysql.server.native.success")
    assert done.status != 0
    assert words in done.output


def test_the_search_for_a_proof_ends_once_the_nonce_repeats(reference):
    server = reference("fixed-nonce", login=LOGIN)
    (row,) = judged(server, ["response.zero-ends-proof"]).results.results
    assert "repeats its nonces" in row.reason


def test_a_constant_nonce_is_not_also_blamed_for_its_pattern(reference, monkeypatch):
    server = reference(login=LOGIN)
    monkeypatch.setattr(Connection, "new_nonce", lambda connection: b"12345678" * 2 + b"1234")
    done = judged(server, ["nonce.fresh", "nonce.independent-parts"])
    assert [row.verdict for row in done.results.results] == ["failed", "unsupported"]


def test_ids_that_never_restart_fail_no_combination(reference):
    server = reference("sequence-never-restarts", login=LOGIN)
    done = judged(server, ["agreed.direct-multi-tls", "packets.sequence-login"])
    assert [row.verdict for row in done.results.results] == ["passed", "failed"]


def test_a_rare_nul_is_found_among_nonces_of_any_bytes(reference, monkeypatch):
    def new_nonce(connection):
        return b"\x80" * 19 + (b"\0" if connection.channel.connection == 120 else b"x")

    server = reference(login=LOGIN)
    monkeypatch.setattr(Connection, "new_nonce", new_nonce)
    done = judged(server, ["nonce.no-nul"])
    assert set(done.verdicts.values()) == {"failed"}


def test_our_own_pause_is_not_taken_for_the_servers_idling(reference, monkeypatch):
    waits = []
    monkeypatch.setattr(idling, "idled_out", lambda waited, _: waits.append(waited))
    site = server_site(reference(login=LOGIN).endpoint, LOGIN, pause="0.1")
    trial = SERVER.open(site).trial(Transcript())
    trial.establish_tls()
    with trial.cleanup:
        began = time.monotonic()
        outcomes.expect_turned_away(trial.open(Credentials("me", "wrong")))
        assert waits[0] <= time.monotonic() - began - 0.1
