"""A server that we did not launch, played by the reference with MapTool's oddities."""

import json
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from urllib.parse import quote

import pytest
import yaml
from tests.support import AUTHSPEC, ROOT, authspec, environment, run

from authspec.maptool.dialect import DIALECTS
from authspec.maptool.server.reference import ReferenceServer
from authspec.protocols import PeerSetup
from authspec.site import Credentials
from authspec.targets.deviations import load_deviations

VERSIONS = [dialect.releases[-1] for dialect in DIALECTS]
STOCK = load_deviations(ROOT / "known-deviations" / "stock-maptool.yaml")
JUDGED = ("passed", "known")


@contextmanager
def stock(login=None, **options):
    setup = PeerSetup(None, None, set(), 120, {"stock": "true", **options}, login=login)
    with closing(ReferenceServer(setup)) as server:
        yield server.endpoint


def having(done, *verdicts):
    return {id_ for id_, verdict in done.verdicts.items() if verdict in verdicts}


@pytest.fixture(scope="module")
def accounts(tmp_path_factory):
    folder = tmp_path_factory.mktemp("maptool") / "my accounts"
    written = authspec("accounts", "maptool", "--out", folder)
    assert written.returncode == 0, written.stderr
    assert f"accounts={quote(str(folder))}'" in written.stdout
    return folder


@pytest.fixture(scope="module")
def runs(accounts):
    """They spend most of their time in the pause before a first message, so they go at once."""
    files = f"accounts={quote(str(accounts))}"

    def with_files(version):
        with stock(version=version, accounts=str(accounts)) as address:
            url = f"maptool://authspec@{address}?version={version}&{files}"
            return run("--server", url, "--disposable", "--strict")

    def with_roles():
        with stock() as address:
            url = f"maptool://me:player-password@{address}?gm_password=gm-password"
            return run("--server", url, "--strict")

    def with_one_account():
        with stock(Credentials("Zoë", "p@ss/wörd")) as address:
            return run("--server", f"maptool://Zo%C3%AB:p%40ss%2Fw%C3%B6rd@{address}", "--strict")

    def with_easy_connect():
        with stock(accounts=str(accounts), easy_connect="true") as address:
            url = f"maptool://authspec@{address}?{files}&attended=true"
            return run("--server", url, "--admin", "--disposable", "--strict", "--id", "*.easy-*")

    with ThreadPoolExecutor(8) as pool:
        futures = {version: pool.submit(with_files, version) for version in VERSIONS}
        others = (with_roles, with_one_account, with_easy_connect)
        futures |= {each.__name__: pool.submit(each) for each in others}
    return {name: future.result() for name, future in futures.items()}


@pytest.mark.parametrize("version", VERSIONS)
def test_a_stock_server_is_green_and_says_what_was_tolerated(runs, version):
    done = runs[version]
    assert done.status == 0, done.output
    assert done.results.targets[0].version == version
    listed = {each.id for each in STOCK if each.covers(version)}
    assert having(done, "known") == listed - having(done, "unsupported")
    for row in done.results.results:
        if row.verdict.value == "unsupported":
            assert any(why in row.reason for why in ("dialect", "password file", "Connect off"))


def test_three_set_ups_between_them_run_every_scenario(runs):
    three = [runs[name] for name in (VERSIONS[-1], "with_roles", "with_easy_connect")]
    assert [done.status for done in three] == [0, 0, 0], [done.output for done in three]
    assert set().union(*(having(done, *JUDGED) for done in three)) == set(three[0].verdicts)


def test_every_stock_deviation_occurs_and_none_excuses_a_must(runs):
    rows = [row for done in runs.values() for row in done.results.results]
    known = {(row.id, row.level) for row in rows if row.verdict.value == "known"}
    assert known == {(each.id, "should") for each in STOCK}


def test_one_account_runs_what_it_can_and_says_what_the_rest_needs(runs):
    done = runs["with_one_account"]
    assert done.status == 0, done.output
    reasons = {row.id.removeprefix("maptool.server."): row.reason for row in done.results.results}
    for ran in ("personal-password.player", "response.replayed-password", "names.taken"):
        assert reasons[ran] is None
    assert "authspec accounts maptool" in reasons["blocked.password"]
    assert "--disposable" in reasons["framing.bomb"]


@pytest.mark.parametrize("name", ["with_one_account", "with_roles", "1.12.2"])
def test_nothing_made_from_the_users_password_is_in_the_results(runs, name):
    results = runs[name].results
    assert not any(word in results.model_dump_json() for word in ("wörd@", "ss/w", "gm-password"))
    frames = [frame for row in results.results for frame in row.transcript]
    proofs = [
        f for f in frames if f.summary.startswith(("UseAuthTypeMsg SHARED", "ClientAuthMsg 32"))
    ]
    assert proofs and all(frame.masked for frame in proofs)


def test_an_external_entry_logs_in_by_key(accounts, tmp_path):
    with stock(version="1.11.5", accounts=str(accounts)) as address:
        target = {
            "role": "server",
            "protocols": ["maptool"],
            "version": "1.11.5",
            "options": {"private_key": str(accounts / "private" / "kim-authspec-tester.1.key")},
            "launchers": [{"kind": "external", "url": f"maptool://kim-authspec-tester@{address}"}],
        }
        (tmp_path / "targets.yaml").write_text(yaml.safe_dump({"targets": {"table": target}}))
        done = run("table", "--id", "*.public-key.player", "--id", "*.version.final", cwd=tmp_path)
    assert (done.status, sorted(done.verdicts.values())) == (0, ["known", "passed"]), done.output


def test_the_account_files_are_private_and_never_overwritten(accounts):
    before = (accounts / "passwords.json").read_bytes()
    again = authspec("accounts", "maptool", "--out", accounts)
    assert again.returncode == 2 and "passwords.json exists" in again.stderr
    assert (accounts / "passwords.json").read_bytes() == before and before.isascii()
    assert not any(path.stat().st_mode & 0o077 for path in accounts.rglob("*"))
    passwords = [each["password"] for each in json.loads(before)["passwords"] if "password" in each]
    assert len(set(passwords)) == len(passwords) and min(map(len, passwords)) > 30


def test_serve_prints_the_decoded_exchange():
    command = [*AUTHSPEC, "serve", "maptool", "--option", "version=1.13.0"]
    with subprocess.Popen(command, env=environment(), stdout=subprocess.PIPE, text=True) as server:
        try:
            url = server.stdout.readline().split()[-1]
            done = run("--server", url, "--id", "maptool.server.role-password.player")
        finally:
            server.terminate()
        printed = server.stdout.read()
    assert done.status == 0, done.output
    for words in (
        "ClientInitMsg 'authspec', version '1.13.0'",
        "UseAuthTypeMsg SHARED_PASSWORD, 2 challenges",
        "ClientAuthMsg",
        "ConnectionSuccessfulMsg PLAYER",
    ):
        assert words in printed
