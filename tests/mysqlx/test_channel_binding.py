"""Each role takes the bindings that a channel has, and no empty one for those that it lacks."""

import re
import shutil
import ssl
import subprocess
from contextlib import closing
from queue import Queue

import pytest

from authspec.core.driver import LoginReply
from authspec.core.errors import Unsupported, Violation
from authspec.core.features import Features
from authspec.core.pki import Authority, new_client_context, new_server_context
from authspec.core.site import Credentials, Endpoint
from authspec.core.transcript import Transcript
from authspec.mysqlx.client import Client
from authspec.mysqlx.codec import messages as m
from authspec.mysqlx.judge_client.trial import MysqlxClientTrial
from authspec.wire.listener import Listener
from authspec.wire.stream import Deadline
from tests import peers
from tests.peers import client_site

PLUS = "SCRAM-SHA-256-PLUS"
TLS_12, TLS_13 = ssl.TLSVersion.TLSv1_2, ssl.TLSVersion.TLSv1_3
SOUND = [
    (TLS_13, "tls-exporter"),
    (TLS_13, "tls-server-end-point"),
    (TLS_12, "tls-unique"),
    (TLS_12, "tls-server-end-point"),
]
EMPTY = [*SOUND, (TLS_13, "tls-unique"), (TLS_13, "no-such")]


def log_in(endpoint, login, version, kind, bound):
    with closing(Client.connect(endpoint, Transcript(), 20)) as client:
        client.start_tls(new_client_context(only=version))
        half = client.half(PLUS, login)
        half.flag = lambda: f"p={kind}"
        if not bound:
            half.binding = half.header
        return isinstance(client.authenticate(half), m.AuthenticateOk)


def judge(folder, *how):
    class Driver:
        def login(self, request):
            login = Credentials(request.user, request.password)
            admitted = log_in(Endpoint(request.host, request.port), login, *how)
            return LoginReply("ok" if admitted else "error")

    site = client_site(Driver(), folder)
    trial = MysqlxClientTrial(Transcript(), Features(()), site)
    with trial.cleanup:
        trial.add_account("alice", mechanism=PLUS)
        trial.connect()
        trial.expect_success()


@pytest.mark.parametrize(("version", "kind"), SOUND)
def test_a_client_that_binds_passes(tmp_path, version, kind):
    judge(tmp_path, version, kind, True)


@pytest.mark.parametrize(("version", "kind"), EMPTY)
def test_a_client_that_sends_no_binding_data_fails(tmp_path, version, kind):
    with pytest.raises(Violation, match="binding"):
        judge(tmp_path, version, kind, False)


def test_a_client_is_not_blamed_for_an_exporter_that_we_cannot_compute(tmp_path):
    with pytest.raises(Unsupported, match="tls-exporter"):
        judge(tmp_path, TLS_12, "tls-exporter", False)


def test_our_server_wants_the_data_of_a_binding_that_the_channel_has():
    with peers.reference("mysqlx") as server:
        assert all(log_in(server.endpoint, server.login, *each, True) for each in SOUND)
        assert not any(log_in(server.endpoint, server.login, *each, False) for each in EMPTY)


@pytest.mark.skipif(not shutil.which("openssl"), reason="needs the openssl program")
@pytest.mark.parametrize("suite", ["TLS_AES_128_GCM_SHA256", "TLS_AES_256_GCM_SHA384"])
def test_openssl_exports_the_same_binding(tmp_path, suite):
    context, ours = new_server_context(Authority(tmp_path).server), Queue()

    def serve(stream):
        stream.exporter.wanted = True
        stream.start_tls(context, Deadline(20))
        ours.put(stream.exporter.channel_binding())

    with closing(Listener(serve)) as listener:
        export = ["-keymatexport", "EXPORTER-Channel-Binding", "-keymatexportlen", "32"]
        command = ["openssl", "s_client", "-connect", str(listener.endpoint), *export]
        said = subprocess.run(
            [*command, "-ciphersuites", suite], input="", capture_output=True, text=True, timeout=20
        )
        assert ours.get(timeout=20).hex().upper() == re.search(r"material: (\w+)", said.stdout)[1]
