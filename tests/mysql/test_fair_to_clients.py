"""What a correct driver may do, or a real server overlooks, is no failure and costs no wait."""

import socket

import pytest

from authspec.core.driver import ChangeUser, LoginReply
from authspec.core.errors import Lacking, Violation
from authspec.core.features import Features
from authspec.core.transcript import Transcript
from authspec.mysql import plugins
from authspec.mysql.client_driver import ClientDriver
from authspec.mysql.codec.flags import Capability, Collation
from authspec.mysql.connection import ACCESS_DENIED
from authspec.mysql.judge_client import fields
from authspec.mysql.judge_client.products import GREETING_NONCE, product_named
from authspec.mysql.judge_client.trial import MysqlClientTrial
from tests.peers import client_site

OLD_FLAGS = Capability.PROTOCOL_41 | Capability.SECURE_CONNECTION
PROOF = plugins.SCRAMBLES[plugins.NATIVE](b"correct-horse", GREETING_NONCE)


class Scripted:
    """Answers any greeting with a response and then `last_words`, and reports an error."""

    busy = False

    def __init__(self, last_words=b"", surplus=b"", user=b"alice", collation=Collation.UTF8MB4):
        head = OLD_FLAGS.to_bytes(8, "little") + bytes([collation]) + bytes(23)
        payload = head + user + b"\0\x14" + PROOF + surplus
        self.data = len(payload).to_bytes(3, "little") + b"\1" + payload + last_words

    def login(self, request):
        self.busy = True
        with socket.create_connection((request.host, request.port)) as sock:
            sock.sendall(self.data)
            while sock.recv(4096):
                pass
        self.busy = False
        return LoginReply("error")


@pytest.fixture
def judge(tmp_path):
    trials = []

    def judge(driver):
        site = client_site(driver, tmp_path)
        trials.append(MysqlClientTrial(Transcript(), Features(()), site))
        return trials[-1]

    yield judge
    for trial in trials:
        trial.cleanup.close()


def test_a_driver_is_tried_for_a_feature_only_when_its_login_is_over(judge):
    """An adapter takes one request at a time, so the trial would wait out the first one."""
    driver = Scripted()
    trial = judge(driver)
    trial.has = lambda feature: driver.busy
    with pytest.raises(Lacking):
        trial.switch(plugins.NATIVE)


def test_a_client_without_plugins_takes_20_bytes_of_a_longer_nonce(judge):
    trial = judge(Scripted())
    trial.shape_greeting(plugin="no_such_plugin", nonce=GREETING_NONCE + b"twelve bytes")
    trial.prove()
    assert trial.plugin == plugins.NATIVE


def compressed(command):
    packet = len(command).to_bytes(3, "little") + b"\0" + command
    return len(packet).to_bytes(3, "little") + bytes(4) + packet


@pytest.mark.parametrize("last_words", [compressed(b"\x01"), b"\x16\x03\x01\x02\x00\x01"])
def test_last_words_need_not_be_packets(judge, last_words):
    trial = judge(Scripted(last_words))
    assert trial.responds()
    trial.refuse(ACCESS_DENIED)
    assert trial.reply().outcome == "error"


def test_a_compressed_query_after_a_refusal_is_a_query(judge):
    trial = judge(Scripted(compressed(b"\x03SELECT 1")))
    assert trial.responds()
    trial.refuse(ACCESS_DENIED)
    with pytest.raises(Violation, match="as if logged in"):
        trial.reply()


def test_surplus_bytes_fail_only_where_the_layout_is_the_question(judge):
    trial = judge(Scripted(surplus=b"\3"))
    fields.expect_layout(trial, exactly=False)
    with pytest.raises(Violation, match="another layout"):
        fields.expect_layout(trial)


@pytest.mark.parametrize(("sent", "actual"), [("andré".encode(), "UTF-8"), (b"andre", "another")])
def test_utf8_under_the_name_of_latin1_is_called_that(judge, sent, actual):
    trial = judge(Scripted(user=sent, collation=Collation.LATIN1))
    trial.configure(user="andré")
    with pytest.raises(Violation) as caught:
        fields.expect_user(trial)
    assert caught.value.actual == actual


@pytest.mark.parametrize(
    ("server", "repeats"), [("MariaDB 11.8", True), ("MySQL 5.7", True), ("MySQL 9.7", False)]
)
def test_a_change_of_user_has_the_nonce_that_the_real_server_would_send(judge, server, repeats):
    trial = judge(ClientDriver())
    trial.product = product_named(server)
    trial.configure(change_user=ChangeUser("bob", "pw"))
    trial.authenticate()
    trial.await_change_of_user()
    trial.switch(plugins.NATIVE)
    trial.prove()
    assert (trial.connection.nonces[-1] == GREETING_NONCE) is repeats


@pytest.mark.parametrize(("charset", "collation"), [("latin1", 8), ("utf8mb4", Collation.UTF8MB4)])
def test_a_column_states_the_character_set_of_the_session(judge, charset, collation):
    trial = judge(ClientDriver())
    trial.configure(charset=charset)
    trial.authenticate()
    column = trial.session.answer(b"\3SELECT 'text'")[1]
    assert column[-12] == collation


@pytest.mark.parametrize(
    ("mechanism", "code", "has_plugins", "lacks_it"),
    [
        (plugins.ED25519, 1251, False, True),
        (plugins.ED25519, 1251, True, False),
        (plugins.ED25519, 1045, False, False),
        (plugins.NATIVE, 1251, False, False),
    ],
)
def test_in_a_pair_a_client_without_plugins_lacks_them(
    judge, mechanism, code, has_plugins, lacks_it
):
    trial = judge(Scripted())
    trial.has = lambda feature: has_plugins
    assert trial.cannot_be_offered(mechanism, code) is lacks_it
