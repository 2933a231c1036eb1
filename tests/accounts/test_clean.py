"""`authspec clean` undoes what a killed run left, and nothing else."""

import os
import re
import signal
import subprocess
from contextlib import closing, contextmanager, suppress
from functools import partial

import pytest
from click.testing import CliRunner

from authspec.accounts.aliases import Aliases, mark_of
from authspec.accounts.cleanup.claim import holder
from authspec.accounts.cleanup.journal import JournalledStore
from authspec.accounts.cleanup.leftovers import Leftovers
from authspec.accounts.cleanup.unmarked import is_by_chance
from authspec.accounts.model import Account
from authspec.accounts.sql.admin import AdminConnection
from authspec.cli import main
from authspec.core.errors import Unsupported
from authspec.core.site import Credentials
from tests.peers import url_of
from tests.support import AUTHSPEC, environment, run, started, until

HANGS = """\
Feature: a scenario that changes much, and then waits
  @id.PROTOCOL.server.test.waits @must
  Scenario: waiting
    Given an account "alice"
    And a database "shop" that the account may use
    And the server sets PAD_CHAR_TO_FULL_LENGTH to 1
    And the server sets connect_timeout to 300
    And the server sets require_secure_transport to 1
    And it hangs
"""
STEPS = """\
import threading
from authspec.run.vocabulary import given
from authspec.trial import Trial

@given("it hangs")
def hangs(trial: Trial) -> None:
    print("hanging", flush=True)
    threading.Event().wait()
"""
THEIRS = ["authspec_prod", "as_customer", "as_s3backup", "as_reporting2024", "AS_K3X9Q0ZP"]


class Server:
    def __init__(self, running):
        self.running = running
        self.connect = partial(AdminConnection, running.endpoints["mysql"], running.login, 60, True)
        self.sql = self.connect()

    def url(self, protocol="mysql", login=None):
        return url_of(protocol, self.running.endpoints[protocol], login or self.running.login)

    def state(self):
        queries = "SELECT user, host FROM mysql.user", "SHOW DATABASES", "SHOW GLOBAL VARIABLES"
        return {tuple(row) for query in queries for row in self.sql(query)}

    def clean(self):
        """Without the wait for runs that may be reconnecting."""
        found = Leftovers(self.sql, grace=0).find()
        for statement in (s for each in found if not each.spared for s in each.undo):
            self.sql(statement)
        return found

    def store(self, connect=None):
        aliases = Aliases()
        return JournalledStore(connect or self.connect, aliases), aliases

    def kill(self, store, aliases):
        store.claim.close()
        assert until(lambda: not holder(self.sql, aliases.mark))


def clean(*words):
    return CliRunner().invoke(main, ["clean", *words], catch_exceptions=False)


@pytest.fixture(scope="module", params=["mariadb-11.8", "mysql-9.7"])
def real(request):
    with started(request.param) as running, closing((server := Server(running)).sql):
        for name in THEIRS:
            server.sql(f"CREATE USER {name} IDENTIFIED BY 'their-own'")
            server.sql(f"CREATE DATABASE {name}")
        yield server


@pytest.fixture
def server(real):
    before = real.state()
    yield real
    assert real.state() == before


@contextmanager
def hanging_run(url, folder):
    """It ends by SIGKILL to its process group, as a cancelled CI job does."""
    (folder / "steps").mkdir()
    (folder / "steps/hang.py").write_text(STEPS)
    (folder / "targets.yaml").write_text("steps: [steps]")
    (folder / "hangs.feature").write_text(HANGS.replace("PROTOCOL", url.partition(":")[0]))
    command = [*AUTHSPEC, "run", "--server", url, "--admin", "--disposable"]
    with subprocess.Popen(
        [*command, "--features", "hangs.feature"],
        cwd=folder,
        env=environment(),
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
    ) as process:
        try:
            assert (line := process.stdout.readline()) == "hanging\n", line + process.stdout.read()
            yield
        finally:
            os.killpg(process.pid, signal.SIGKILL)


@pytest.mark.real
def test_a_run_is_spared_while_it_goes_and_undone_once_it_is_killed(server, tmp_path):
    url, before = server.url(max(server.running.endpoints)), server.state()
    with hanging_run(url, tmp_path):
        during = server.state()
        assert ("require_secure_transport", "ON") in during - before
        [mark] = {mark_of(row[0]) for row in during - before} - {None}
        server.sql(f"KILL {holder(server.sql, mark)}")
        done = clean("--server", url)
        assert (done.exit_code, server.state()) == (0, during), done.stderr
        assert done.stdout.count("its run is still going") == 5
    assert until(lambda: not holder(server.sql, mark))

    done = run("--server", url, "--admin", "--id", "*.server.login.ordinary")
    assert done.status == 0
    assert re.search("killed runs have left 5 leftovers .*`authspec clean", done.output)

    done = clean("--server", url, "--dry-run")
    assert (done.exit_code, server.state()) == (0, during), done.stderr
    assert "would undo: setting require_secure_transport = 1, which was 0" in done.stdout

    done = clean("--server", url)
    assert (done.exit_code, server.state()) == (0, before), done.stderr
    assert done.stdout.endswith("5 leftovers undone.\n")


@pytest.mark.real
def test_a_setting_that_somebody_has_changed_since_stays(server):
    store, aliases = server.store()
    store.set("connect_timeout", 77)
    server.kill(store, aliases)
    [note] = [each for each in Leftovers(server.sql, 0).find() if "connect_timeout" in each.what]
    server.sql("SET GLOBAL connect_timeout = 55")
    server.clean()
    assert server.sql("SELECT @@GLOBAL.connect_timeout") == [["55"]]
    server.sql(note.undo[0])


@pytest.mark.real
def test_the_changes_of_several_killed_runs_are_undone_from_the_last(server):
    # The server rounds the last one up.
    for value in (77, 33, 77, 77, 0):
        store, aliases = server.store()
        store.set("connect_timeout", value)
        server.kill(store, aliases)
    server.clean()


@pytest.mark.real
def test_a_setting_that_a_living_run_relies_on_waits_for_its_end(server):
    dead, living = server.store(), server.store()
    for store, _ in (dead, living):
        store.set("connect_timeout", 77)
    server.kill(*dead)
    server.clean()
    assert server.sql("SELECT @@GLOBAL.connect_timeout") == [["77"]]
    living[0].reset()
    server.kill(*living)
    server.clean()


@pytest.mark.real
def test_odd_names_roles_and_an_anonymous_account_go_but_not_one_that_was_there(server):
    server.sql("CREATE USER ''@'127.0.0.9'")
    store, aliases = server.store()
    for like in ("o'b\\r`ü%", "ends ", "x" * 32):
        store.put(Account(aliases.name(like), "secret"))
    store.create_database(aliases.name("a `é`"))
    server.sql(f"CREATE ROLE {aliases.name()}")
    store.put(Account("", "secret", hosts=("127.0.0.8",)))
    with pytest.raises(Exception, match="1396"):
        store.put(Account("", "secret", hosts=("127.0.0.9",)))
    server.kill(store, aliases)
    server.clean()
    server.sql("DROP USER ''@'127.0.0.9'")


@pytest.mark.real
def test_the_cleaner_gets_into_a_server_that_is_full(server):
    store, aliases = server.store()
    store.set("max_connections", 10)
    server.kill(store, aliases)
    theirs, endpoint = Credentials(THEIRS[0], "their-own"), server.running.endpoints["mysql"]
    crowd = [AdminConnection(endpoint, theirs, 60, True) for _ in range(10)]
    with pytest.raises(Exception, match="1040"):
        [each("SELECT 1") for each in crowd]
    done = clean("--server", server.url())
    [each.close() for each in crowd]
    assert done.exit_code == 0, done.stderr


@pytest.mark.real
def test_nor_do_settings_keep_it_out_that_keep_all_ordinary_accounts_out(server):
    store, aliases = server.store()
    store.set("init_connect", "SELECT 'it''s \\\\ broken', no_such_function()")
    with suppress(Unsupported):  # MariaDB has no such mode.
        store.set("offline_mode", 1)
    server.kill(store, aliases)
    done = run("--server", server.url(), "--admin", "--id", "mysql.server.login.ordinary")
    assert "killed runs have left" in done.output
    assert clean("--server", server.url()).exit_code == 0


@pytest.mark.real
def test_no_setting_stays_that_would_shut_the_cleaner_out(server):
    endpoint = server.running.endpoints["mysql"]
    store, aliases = server.store()
    store._connect = partial(AdminConnection, endpoint, server.running.login, 60, False)
    with pytest.raises(Unsupported, match="shuts out the administrator"):
        store.set("require_secure_transport", 1)
    store.reset()
    server.kill(store, aliases)


@pytest.mark.real
def test_a_forged_note_sets_nothing(server):
    name = Aliases().name()
    note = '{"variable": "general_log", "before": 1, "after": 0, "time": "0"}'
    server.sql(f"CREATE DATABASE {name}")
    server.sql(f"CREATE TABLE {name}.authspec_note (n INT) COMMENT '{note}'")
    assert any("changes no such setting" in each.spared for each in server.clean())
    server.sql(f"DROP DATABASE {name}")


@pytest.mark.real
def test_of_the_first_releases_names_only_the_unmistakable_go(server):
    for user in ("as_k3x9q0zp", "as_dhwbcmtr", "as_7gq2mx0r", "as_0zq8wv1t"):
        server.sql(f"CREATE USER {user} IDENTIFIED BY 'lost'")
    for database in ("as_9fk2x7qw", "as_4jx8q2vz"):
        server.sql(f"CREATE DATABASE {database}")
    server.sql("GRANT SELECT ON as_9fk2x7qw.* TO as_dhwbcmtr")
    server.sql("GRANT INSERT ON *.* TO as_7gq2mx0r")
    server.sql("CREATE TABLE as_4jx8q2vz.orders (n INT)")
    server.sql("GRANT SELECT ON as_4jx8q2vz.* TO as_0zq8wv1t")
    in_use = AdminConnection(
        server.running.endpoints["mysql"], Credentials("as_k3x9q0zp", "lost"), 60, True
    )
    with closing(in_use):
        in_use("SELECT 1")
        assert all(each.spared for each in server.clean())
    assert until(lambda: "as_k3x9q0zp" not in str(server.sql("SHOW PROCESSLIST")))
    doubts = {each.what: each.spared for each in server.clean()}
    assert "to remove it: DROP USER" in doubts["account 'as_customer'@'%'"]
    server.sql("DROP USER as_7gq2mx0r, as_0zq8wv1t")
    server.sql("DROP DATABASE as_4jx8q2vz")


@pytest.mark.real
def test_an_account_that_cannot_see_the_accounts_is_not_told_that_all_is_clean(server):
    done = clean("--server", server.url(login=Credentials(THEIRS[0], "their-own")))
    assert done.exit_code == 3
    assert "SELECT on mysql.user" in done.stderr
    assert "Nothing to undo" not in done.stdout


def test_a_name_says_which_run_made_it():
    aliases = Aliases()
    for like in ("", "zoë", "x" * 80, "a b"):
        name = aliases.name(like)
        assert mark_of(name) == aliases.mark
        assert [mark_of(each) for each in (name + "_backup", name + "2", name.upper())] == [
            None
        ] * 3
    assert mark_of(Aliases("ap_").name()) is None


@pytest.mark.parametrize(
    "word",
    [
        "customer",
        "backup01",
        "s3backup",
        "k8sadmin",
        "web01app",
        "oauth2db",
        "2024test",
        "3f9a1c2e",
        "sqlproxy",
    ],
)
def test_a_name_that_somebody_may_have_chosen_is_not_by_chance(word):
    assert not is_by_chance(f"as_{word}")


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        ([], "either --server URL"),
        (["mariadb-11.8"], "started anew"),
        (["--server", "maptool://a@127.0.0.1"], "maptool"),
    ],
)
def test_bad_usage(words, complaint):
    done = clean(*words)
    assert (done.exit_code, complaint in done.stderr) == (2, True), done.stderr
