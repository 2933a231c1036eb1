"""The halves of LDAP SASL, Kerberos and OpenID Connect, against published bytes and each other."""

from base64 import b64decode
from functools import partial

import pytest

from authspec.accounts.model import Account
from authspec.core.driver import LoginReply, LoginRequest
from authspec.core.errors import Unsupported, Violation
from authspec.core.transcript import Transcript
from authspec.mysql import plugins
from authspec.mysql.client_driver import ClientDriver
from authspec.mysql.client_options import GiveUp
from authspec.mysql.judge_client.id_token import id_token
from authspec.mysql.plugins.client_half import Secrets
from authspec.mysql.plugins.ldap_sasl import Conversation, LdapSaslClient
from authspec.mysql.roles import CLIENT
from tests.peers import client_site

NONCE = b"fyko+d2lbbFgONRv9qkxdawL3rfcNHYJY1ZVvWVs7j"
RFC_5802 = Conversation(
    "SCRAM-SHA-1",
    b"pencil",
    b"n,,n=user,r=fyko+d2lbbFgONRv9qkxdawL",
    b"r=%b,s=QSXCR+Q6sek8bf92,i=4096" % NONCE,
)
FINAL = b"c=biws,r=%b,p=v0X8v3Bz2T0CJGbJQyF0X+HI4Ts=" % NONCE


def test_a_conversation_gives_the_example_of_rfc_5802():
    assert RFC_5802.mistake(FINAL) is None
    signature = RFC_5802.signature(RFC_5802.final().unproved)
    assert signature == b64decode("rmF9pqV8S7suAoZWja4dJRkFsKQ=")


@pytest.mark.parametrize(
    ("right", "wrong", "words"),
    [(b"biws", b"eSws", "header"), (b"3rfc", b"3rfd", "nonce"), (b"v0X8", b"v0X9", "proof")],
)
def test_a_conversation_names_what_is_wrong_with_a_final_message(right, wrong, words):
    assert words in RFC_5802.mistake(FINAL.replace(right, wrong))


def log_in(server, user, password="", **settings):
    host, port = server.endpoint.host, server.endpoint.port
    return ClientDriver().login(LoginRequest("mysql", host, port, user, password, **settings))


@pytest.mark.parametrize(
    ("user", "password", "code"),
    [("a,b=c", "I\u00adX", None), ("a,b=c", "IX", None), ("a,b=c", "XI", 1045), ("b", "IX", 1045)],
)
def test_our_server_speaks_ldap_sasl(reference, user, password, code):
    server = reference(plugin=plugins.LDAP_SASL)
    server.directory.put(Account("a,b=c", "\u2168"))
    reply = log_in(server, user, password)
    assert (reply.outcome, reply.code) == ("error" if code else "ok", code)


@pytest.mark.parametrize(("size", "code"), [(800, None), (801, 1045)])
def test_our_server_takes_the_accounts_id_token_and_no_other(reference, tmp_path, size, code):
    server, path = reference(), tmp_path / "token"
    server.directory.put(Account("alice", id_token(800).decode(), plugins.OPENID))
    path.write_bytes(id_token(size))
    reply = log_in(server, "alice", tls="required", options={"id_token_file": str(path)})
    assert (reply.outcome, reply.code) == ("error" if code else "ok", code)


@pytest.mark.parametrize(("principal", "code"), [("alice", None), ("bob", 1045)])
def test_our_server_takes_the_accounts_kerberos_ticket_and_no_other(
    reference, monkeypatch, principal, code
):
    server = reference()
    server.directory.put(Account("alice", "", plugins.KERBEROS))
    ticket = partial(server.keyring.realm.initiate, principal, mutual=True)
    monkeypatch.setattr(ClientDriver, "secrets", lambda *_: Secrets(b"", ticket=ticket))
    reply = log_in(server, "alice")
    assert (reply.outcome, reply.code) == ("error" if code else "ok", code)


def judge(driver, folder):
    site = client_site(driver, folder, {plugins.LDAP_SASL})
    return CLIENT.open(site).trial(Transcript())


def test_a_client_may_allow_only_ascii_in_a_scram_password(tmp_path, monkeypatch):
    def decline(_):
        raise GiveUp("only ASCII")

    monkeypatch.setattr(LdapSaslClient, "password", decline)
    for password, verdict in ("p\u00e4ss", Unsupported), ("pass", Violation):
        trial = judge(ClientDriver(), tmp_path)
        with trial.cleanup, pytest.raises(verdict):
            trial.add_account("alice", password, plugins.LDAP_SASL)
            trial.authenticate()


def test_a_client_may_decline_an_id_token_without_tls_before_it_connects(tmp_path):
    class Wary(ClientDriver):
        def login(self, request):
            return LoginReply("error") if request.options else super().login(request)

    trial = judge(Wary(), tmp_path)
    with trial.cleanup:
        trial.give_id_token()
        with pytest.raises(Unsupported, match="does not even begin"):
            trial.switch(plugins.OPENID)
