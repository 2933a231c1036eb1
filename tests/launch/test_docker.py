"""The docker launcher on a real engine, with an image made from Debian's MariaDB."""

import os
import signal
import tempfile
import time
from pathlib import Path

import pytest

from authspec.core.errors import HarnessError, Unavailable
from authspec.targets.containers import leases
from authspec.targets.containers.engine import has_image, pull
from tests.launch.engine import Refused, import_mariadb, running_engine
from tests.launch.pausing import PAUSES, paused, write_suite
from tests.launch.processes import descendants, open_addresses, survivors
from tests.launch.registry import registry
from tests.launch.targets import launched, quietly, shipped
from tests.support import AUTHSPEC, run, started, until

pytestmark = pytest.mark.real

TARGET = "mariadb-11.8"
PAUSE = [*AUTHSPEC, "run", TARGET, "--id", PAUSES]


@pytest.fixture(scope="module")
def idle_engine():
    with started(TARGET):
        pass  # Fills the cache while there is a network.
    try:
        with tempfile.TemporaryDirectory(dir="/tmp") as folder, running_engine(Path(folder)) as it:
            import_mariadb(it.client, "mariadb", "11.8")
            yield it
    except Refused as refusal:
        pytest.skip(f"no Docker engine runs on this machine: {refusal}")


@pytest.fixture
def engine(idle_engine, monkeypatch, tmp_path):
    """With an empty cache and no apt, so that `debian` gives way as it does on a Mac."""
    idle_engine.warm_cache = str(leases.cache.cache_root())
    idle_engine.env |= {"AUTHSPEC_CACHE": str(tmp_path / "cache"), "PATH": ""}
    for name, value in idle_engine.env.items():
        monkeypatch.setenv(name, value)
    with idle_engine.network():
        yield idle_engine
    assert idle_engine.containers() == []
    assert idle_engine.client.volumes.list() == []
    assert list(tmp_path.glob("cache/containers/*")) == []


def test_the_verdicts_are_those_of_the_debian_launcher(engine):
    packaged = run(TARGET, env={"AUTHSPEC_CACHE": engine.warm_cache})
    contained = run(TARGET, env=engine.env)
    [by_debian], [by_docker] = packaged.results.targets, contained.results.targets
    assert (by_debian.launcher, by_docker.launcher) == ("debian", "docker")
    assert (packaged.status, contained.status) == (0, 0), contained.output
    assert by_docker.version == by_debian.version
    # The launcher states what an official image is without, and only that may be missing.
    lacks = shipped(TARGET, "docker")["lacks"]
    assert set(by_debian.features) - set(by_docker.features) <= set(lacks)
    # Accounts for one address are out of reach too: in a container, we come from its gateway.
    causes = [*lacks, "as from 127.0.0."]
    excused = {
        row.id: "unsupported"
        for row in contained.results.results
        if row.verdict.value == "unsupported" and any(name in row.reason for name in causes)
    }
    expected = packaged.verdicts | excused
    rows = contained.results.results
    differing = {row.id: row.reason for row in rows if row.verdict != expected[row.id]}
    assert not differing, str(differing)
    assert len(rows) == len(expected)
    assert list(contained.verdicts.values()).count("passed") > max(20, 4 * len(excused))


def test_the_port_is_published_on_loopback_only(engine, tmp_path):
    with launched(tmp_path, shipped(TARGET, "docker")) as server:
        [container] = engine.containers()
        port = str(server.endpoints["mysql"].port)
        assert container.ports == {"3306/tcp": [{"HostIp": "127.0.0.1", "HostPort": port}]}
        proxies = [pid for pid, line in descendants(engine.pid).items() if "docker-proxy" in line]
        assert list(map(open_addresses, proxies)) == [["127.0.0.1"]]


def test_files_are_copied_in_with_their_placeholders_filled(engine, tmp_path):
    launcher = shipped(
        TARGET, "docker", files={"conf/a.txt": "{cert} {port}"}, ports={"mysql": 4000}
    )
    launcher["arguments"].append("--port={port}")
    with launched(tmp_path, launcher):
        [container] = engine.containers()
        read = container.exec_run("busybox cat /authspec/conf/a.txt", user="mysql")
    assert read.output == b"/authspec/cert.pem 4000"


@pytest.mark.parametrize(
    ("changes", "kind", "words"),
    [
        ({"env": {}}, HarnessError, "before it was ready; its log ends:\n.*is not set"),
        ({"ports": {"mysql": 1}, "start_timeout": 1}, HarnessError, "not ready after 1 s"),
        ({"image": "absent:1", "pull": "never"}, Unavailable, "has no image absent:1"),
        ({"image": "UPPER:1", "pull": "never"}, Unavailable, "UPPER:1"),
    ],
)
def test_a_failure_names_its_cause_and_leaves_nothing(engine, tmp_path, changes, kind, words):
    with pytest.raises(kind, match=words), launched(tmp_path, shipped(TARGET, "docker", **changes)):
        pass


def test_an_image_is_pulled_with_progress(engine):
    told = []
    with registry() as (image, size):
        assert not has_image(engine.client, image)
        pull(engine.client, image, lambda *news: told.append(news))
    assert has_image(engine.client, image)
    assert told[-1] == (f"pull {image}", size, size)


def test_a_pull_that_fails_half_way_is_noticed(engine, tmp_path):
    with registry(sound=False) as (image, _):
        with pytest.raises(Unavailable, match=f"cannot pull {image}: .*blob"):
            pull(engine.client, image, quietly)
        absent = shipped(TARGET, "docker", image=f"{image}0")
        with pytest.raises(Unavailable, match="cannot pull"), launched(tmp_path, absent):
            pass


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGKILL], ids=lambda each: each.name)
def test_the_container_goes_with_the_run(engine, tmp_path, number):
    write_suite(tmp_path)
    with paused(PAUSE, tmp_path, env=engine.env) as process:
        assert len(engine.containers()) == 1
        family = descendants(process.pid)
        os.killpg(process.pid, number)
        assert survivors(family) == []


def test_after_a_crash_the_next_run_sweeps_and_spares_the_living(engine, tmp_path):
    write_suite(tmp_path)
    with paused(PAUSE, tmp_path, env=engine.env) as bystander:
        [living] = engine.containers()
        with paused(PAUSE, tmp_path, env=engine.env) as victim:
            # As in a power cut, the reaper goes too, and before it can notice.
            family = descendants(victim.pid)
            [reaper] = [pid for pid, line in family.items() if "import reap" in line]
            os.kill(reaper, signal.SIGKILL)
        assert survivors(family) == []
        assert len(engine.containers()) == 2
        assert run(TARGET, "--id", PAUSES, cwd=tmp_path, env=engine.env).status == 0
        assert engine.containers() == [living]
        bystander.terminate()
        assert until(lambda: bystander.poll() is not None)


def test_another_users_container_is_swept_only_after_a_day(engine, monkeypatch):
    create = engine.client.containers.create
    theirs = create("mariadb:11.8", labels={leases.LABEL: "0" * 32})
    unrelated = create("mariadb:11.8")
    leases.sweep(engine.client)
    assert set(engine.containers()) == {theirs, unrelated}
    tomorrow = time.time() + 25 * 3600
    with monkeypatch.context() as patch:
        patch.setattr(time, "time", lambda: tomorrow)
        leases.sweep(engine.client)
    assert engine.containers() == [unrelated]
    unrelated.remove(v=True)
