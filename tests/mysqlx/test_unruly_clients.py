"""A client that misbehaves in ways that our own cannot still gets a quick, clear verdict."""

import socket
from contextlib import suppress

import pytest

from authspec.core.driver import LoginReply
from authspec.core.errors import Unavailable, Unsupported, Violation
from authspec.core.features import Features
from authspec.core.transcript import Side, Transcript
from authspec.mysqlx.codec import frames
from authspec.mysqlx.codec import messages as m
from authspec.mysqlx.judge_client.trial import MysqlxClientTrial
from authspec.mysqlx.roles import CLIENT
from tests.peers import client_site


class Sender:
    """Sends its bytes on each of its connections, reads to the end, and replies."""

    def __init__(self, data, outcome, connections=1):
        self.data, self.outcome, self.connections = data, outcome, connections

    def login(self, request):
        for _ in range(self.connections):
            with suppress(OSError), socket.create_connection((request.host, request.port)) as sock:
                sock.sendall(self.data)
                sock.shutdown(socket.SHUT_WR)
                while sock.recv(65536):
                    pass
        return LoginReply(self.outcome)


@pytest.mark.parametrize(
    ("driver", "cause"),
    [
        (Sender(b"", "ok"), "success without one"),
        (Sender(b"", "ok", connections=0), "expected a connection"),
        (Sender(b"", "hung"), "a hang"),
        (Sender(b"", "error", connections=20), "one connection after another"),
        (Sender(b"GET / HTTP/1.1\r\n\r\n", "error"), "over the size limit"),
        (Sender(b"\x09\0\0\0\x04", "error"), "unfinished frame"),
        (Sender(frames.frame(4, b"\xff"), "error"), "not protobuf"),
        (Sender(frames.encode(Side.CLIENT, m.CapabilitiesGet()) * 1100, "error"), "a flood"),
    ],
)
def test_the_first_login_names_what_is_wrong(tmp_path, driver, cause):
    site = client_site(driver, tmp_path)
    with pytest.raises(Unavailable, match=cause):
        CLIENT.open(site)


@pytest.mark.parametrize(("password", "verdict"), [("p\u00e4ss", Unsupported), ("pass", Violation)])
def test_a_client_may_allow_only_ascii_in_a_scram_password(tmp_path, password, verdict):
    site = client_site(Sender(b"", "error"), tmp_path)
    trial = MysqlxClientTrial(Transcript(), Features(()), site)
    trial.add_account("alice", password, "SCRAM-SHA-256")
    with trial.cleanup, pytest.raises(verdict):
        trial.connect()
        trial.latest_attempt()


def test_a_client_may_decline_such_a_password_before_it_connects(tmp_path):
    driver = Sender(b"", "error", connections=0)
    site = client_site(driver, tmp_path)
    trial = MysqlxClientTrial(Transcript(), Features(()), site)
    trial.add_account("alice", "p\u00e4ss", "SCRAM-SHA-256")
    with trial.cleanup, pytest.raises(Unsupported, match="RFC 5802"):
        trial.connect()
