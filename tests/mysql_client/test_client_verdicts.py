"""Clients that misbehave get a quick and clear result, and a lack is told from a bug."""

import socket
from contextlib import suppress
from dataclasses import dataclass, replace

import pytest

from authspec.core.driver import LoginReply
from authspec.core.errors import Unavailable, Violation
from authspec.core.faults import Overlay
from authspec.core.transcript import Transcript
from authspec.judge import stalling
from authspec.mysql.client_driver import ClientDriver
from authspec.mysql.codec.flags import MODERN
from authspec.mysql.codec.messages import HandshakeResponse, pack_attributes, unpack_attributes
from authspec.mysql.codec.packets import Packet
from authspec.mysql.judge_client.scripted import reading_layout
from authspec.mysql.judge_client.stalls import STALLS
from authspec.mysql.roles import CLIENT
from tests.peers import client_site
from tests.support import run


@dataclass
class Sends:
    """Sends its bytes, reads until the server hangs up if told to, and replies."""

    data: bytes
    outcome: str = "error"
    waits: bool = True

    def login(self, request):
        address = (request.host, request.port)
        with socket.create_connection(address) as sock, suppress(OSError):
            sock.recv(1000)
            sock.sendall(self.data)
            while self.waits and sock.recv(1000):
                pass
        return LoginReply(self.outcome)


def response(proof, sequence=1):
    message = HandshakeResponse(MODERN, b"alice", proof, plugin="mysql_native_password")
    return Packet(sequence, message.encode()).encode()


@pytest.mark.parametrize(
    ("driver", "cause"),
    [
        (Sends(b"", "hung", waits=False), "a hang"),
        (Sends(b"", "ok", waits=False), "a handshake response, got a report of success"),
        (Sends(b"GET / HTTP/1.1\r\n\r\n"), "a frame over the size limit"),
        (Sends(b"\xff\xff\xff\x01"), "a frame over the size limit"),
        (Sends(response(bytes(20))[:9], waits=False), "an unfinished frame"),
        (Sends(Packet(1, b"\0\2").encode()), "a well-formed handshake response"),
        (Sends(response(bytes(20), sequence=0)), "sequence id 1, got sequence id 0"),
        (Sends(response(bytes(20)), "ok"), "the native scramble, got 20 other bytes"),
        (Sends(Packet(0, b"\x01").encode() * 5000), "a handshake response, got a reported error"),
    ],
)
def test_a_failed_first_login_names_its_cause(driver, cause, tmp_path):
    site = client_site(driver, tmp_path)
    with pytest.raises(Unavailable, match=cause):
        CLIENT.open(site)


CONFIG = """
targets:
  undeclared: &faulty
    role: client
    protocols: [mysql]
    # It can do no clear-text login at all, and every dialog but the one without a prompt.
    launchers: [{kind: embedded, faults: [needs-switch-data, crashes-on-unknown-plugin]}]
  declared:
    <<: *faulty
    features: [mysql_clear_password]
"""
EXPECTED = {
    ("undeclared", "cleartext.tls"): "unsupported",
    ("declared", "cleartext.tls"): "failed",
    ("undeclared", "dialog.socket"): "passed",
    ("undeclared", "dialog.no-prompt"): "failed",
    ("undeclared", "switch.unknown-plugin"): "failed",
}


def test_only_a_clean_lack_of_a_whole_undeclared_feature_is_excused(tmp_path):
    config = tmp_path / "targets.yaml"
    config.write_text(CONFIG)
    chosen = [f"--id=mysql.client.{case}" for _, case in EXPECTED]
    rows = run("undeclared", "declared", "--config", config, "--jobs", 1, *chosen).results.results
    found = {(row.target, row.id.removeprefix("mysql.client.")): row.verdict.value for row in rows}
    assert {key: found[key] for key in EXPECTED} == EXPECTED


@pytest.mark.parametrize(
    ("fault", "feature"),
    [
        ("other-key-request", "caching_sha2_password-without-tls"),
        ("fast-auth-is-final", "caching_sha2_password"),
        ("keeps-data-prefix", "parsec"),
    ],
)
def test_a_feature_that_the_client_begins_and_cannot_finish_is_no_lack(fault, feature, tmp_path):
    overlay = Overlay([CLIENT.faults.named(fault)])

    class Faulty:
        def login(self, request):
            with overlay.in_force():
                return ClientDriver().login(request)

    subject = CLIENT.open(client_site(Faulty(), tmp_path))
    assert subject.trial(Transcript()).has(feature)


def test_a_client_whose_timeout_ends_before_the_stall_is_given_a_longer_one(tmp_path):
    given = []

    class TooSlowAtFirst:
        def login(self, request):
            given.append(request.connect_timeout)
            if request.connect_timeout == stalling.TIMEOUTS[0]:
                return Sends(b"", waits=False).login(request)
            return Sends(response(bytes(20)), waits=False).login(request)

    site = client_site(ClientDriver(), tmp_path)
    subject = CLIENT.open(site)
    subject.site = replace(site, driver=TooSlowAtFirst())
    trial = subject.trial(Transcript())
    trial.configure(connect_timeout=stalling.TIMEOUTS[0])
    with trial.cleanup:
        stalling.expect_giving_up(trial, STALLS["stops after the response"])
    assert given == [*stalling.TIMEOUTS[:2]]


def test_the_symptom_of_a_wrong_length_does_not_depend_on_the_process_id():
    def failure(pid):
        # The first value's length counts characters, so all that follows is out of place.
        rest = pack_attributes([(b"_pid", pid), (b"_os", b"x" * 88)])
        with pytest.raises(Violation) as raised, reading_layout(None):
            unpack_attributes("\4team\x0agrößenwahn".encode() + rest)
        return raised.value

    failures = [failure(b"1" * digits) for digits in range(1, 8)]
    assert len({each.detail for each in failures}) > 1
    assert len({each.symptom for each in failures}) == 1
