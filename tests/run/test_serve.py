"""`authspec serve`, and `--server` against it."""

import contextlib
import select
import signal
import socket
import subprocess
import threading
from urllib.parse import quote

import pytest

from authspec.targets.url import ServerUrl
from tests.run.project import sample
from tests.support import AUTHSPEC, authspec, environment

PASSWORD = "p@ss%41 'w\\o\"rd/#?"


@contextlib.contextmanager
def serving(*args):
    """Yields the URL that it announces, and a list that ends up with the rest of its output."""
    with subprocess.Popen(
        [*AUTHSPEC, "serve", *args], env=environment(), stdout=subprocess.PIPE, text=True
    ) as process:
        printed = []
        try:
            yield process.stdout.readline().split()[-1], printed
        finally:
            process.send_signal(signal.SIGINT)
            printed += process.stdout.readlines()
    assert process.returncode == 0


@pytest.mark.parametrize("in_url", [True, False])
def test_an_awkward_password_logs_in_and_is_shown_nowhere(project, in_url):
    with serving("mysql", "--user", "app", "--password", PASSWORD, "-v") as (url, printed):
        if in_url:
            url = url.replace("@", f":{quote(PASSWORD, safe='')}@")
        env = {} if in_url else {"AUTHSPEC_PASSWORD": PASSWORD}
        outcome = project.run("--server", url, cases=["passes", "wrong-count"], env=env)
    assert list(outcome.verdicts.values()) == ["passed", "failed"]
    assert any("C -> S  HandshakeResponse user='app'" in line for line in printed)
    files = [path.read_text("utf-8") for path in project.out.rglob("*") if path.is_file()]
    for text in (outcome.output, *printed, *files):
        for spelling in ("p@ss", "p%40ss", PASSWORD.encode().hex()):
            assert spelling not in text


@contextlib.contextmanager
def on_ipv6(endpoint):
    """Our servers listen on IPv4 only, so this forwards to one."""

    def forward(client):
        address = (endpoint.host, endpoint.port)
        with contextlib.suppress(OSError), client, socket.create_connection(address) as server:
            while True:
                source = select.select([client, server], [], [])[0][0]
                if not (data := source.recv(65536)):
                    return
                (server if source is client else client).sendall(data)

    def accept():
        with contextlib.suppress(OSError):
            while True:
                threading.Thread(target=forward, args=listener.accept()[:1], daemon=True).start()

    try:
        listener = socket.create_server(("::1", 0), family=socket.AF_INET6)
    except OSError:
        pytest.skip("this machine has no IPv6 loopback")
    with listener:
        threading.Thread(target=accept, daemon=True).start()
        yield f"[::1]:{listener.getsockname()[1]}"
        listener.shutdown(socket.SHUT_RDWR)


def test_an_ipv6_host(project):
    with serving("mysql") as (url, _), on_ipv6(ServerUrl.parse(url).endpoint) as address:
        outcome = project.run("--server", f"{url.partition('@')[0]}@{address}", cases=["passes"])
    assert outcome.verdicts == {sample("passes"): "passed"}


def test_a_misspelt_fault_gets_a_suggestion():
    fault = authspec("serve", "mysqlx", "--list-faults").stdout.split()[0]
    process = authspec("serve", "mysqlx", "--fault", fault + "x")
    assert process.returncode == 2
    assert f"did you mean {fault!r}" in process.stderr
