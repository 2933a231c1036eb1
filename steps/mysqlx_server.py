"""What our client does to an X Protocol server."""

import ssl

import yaml

from authspec.errors import HarnessError, unknown
from authspec.mysqlx import messages as m
from authspec.mysqlx.conversations import Scram
from authspec.mysqlx.server import checks, forgery, scripts
from authspec.mysqlx.server.survey import Wire
from authspec.mysqlx.server.trial import MysqlxTrial
from authspec.run.vocabulary import given, when

MESSAGES: dict[str, m.Message] = {
    "CapabilitiesGet": m.CapabilitiesGet(),
    "AuthenticateContinue": m.AuthenticateContinue(b""),
    "StmtExecute": m.StmtExecute("SELECT 1"),
    "Session.Reset": m.SessionReset(),
    "Session.Reset(keep_open)": m.SessionReset(keep_open=True),
    "Session.Close": m.SessionClose(),
    "Connection.Close": m.ConnectionClose(),
}


@given("a connection over {wire:Word}")
@when("the client opens another connection over {wire:Word}")
def connection(trial: MysqlxTrial, wire: str) -> None:
    """Over `TCP`, `TLS` or `socket`. Earlier connections stay open."""
    if wire not in tuple(Wire):
        raise HarnessError(unknown("wire", wire, Wire))
    trial.connect(Wire(wire))


@when("the client opens another connection")
def another_connection(trial: MysqlxTrial) -> None:
    """Of the same kind as the last, which stays open."""
    trial.connect(trial.visit.wire)


@when("the client returns to the earlier connection")
def earlier_connection(trial: MysqlxTrial) -> None:
    """The steps that follow use the connection before the latest."""
    trial.visits.insert(0, trial.visits.pop())


@given("the client speaks nothing newer than TLS 1.2")
def old_tls(trial: MysqlxTrial) -> None:
    """For connections made after this step."""
    trial.newest_tls = ssl.TLSVersion.TLSv1_2


@when("the client turns to TLS")
def turns_to_tls(trial: MysqlxTrial) -> None:
    """On the open connection: CapabilitiesSet, the server's Ok, and the handshake."""
    trial.establish_tls()


@when("the client makes the TLS handshake")
def shakes_hands(trial: MysqlxTrial) -> None:
    """The handshake alone, after the server has agreed to it."""
    trial.shake_hands()


@when("the client asks for TLS with a clear message close behind")
def injects(trial: MysqlxTrial) -> None:
    """A CapabilitiesGet shares the write of the request. Then the handshake is tried."""
    scripts.inject_before_tls(trial)


@given("X.509 client certificate contains valid username")
def own_account_and_certificate(trial: MysqlxTrial) -> None:
    """An account is tied to a certificate that names it, and the client reconnects with that."""
    trial.add_account("foo")
    trial.require_own_certificate()
    trial.present_certificate()


@given("the account requires the subject of its own certificate")
def requires_subject(trial: MysqlxTrial) -> None:
    """The latest account has REQUIRE SUBJECT, with its name as the common name."""
    trial.require_own_certificate()


@given("the account is blocked after {count:d} wrong passwords")
def failure_limit(trial: MysqlxTrial, count: int) -> None:
    """The latest account has FAILED_LOGIN_ATTEMPTS."""
    trial.cast.change(max_failures=count)


@given("a TLS connection whose client certificate is {state:Word}")
@given("a TLS connection whose client certificate names {user:Text}")
def certified_connection(trial: MysqlxTrial, state: str = "valid", user: str | None = None) -> None:
    """It is `valid`, `absent`, `untrusted` or `expired`; by default the latest account's."""
    trial.present_certificate(state, user)


@given("the account has logged in before")
def cached(trial: MysqlxTrial) -> None:
    """With PLAIN, on another connection, which fills the cache of SHA256_MEMORY."""
    trial.fill_cache()


@given("the client is given the database {name:Text}")
@when("the client is given the database {name:Text}")
def schema(trial: MysqlxTrial, name: str) -> None:
    """Later logins put it into the first field of their data."""
    trial.schema = trial.cast.real_name(name)


@given("the server waits {seconds:d} second for a login")
def connect_timeout(trial: MysqlxTrial, seconds: int) -> None:
    """Sets mysqlx_connect_timeout for the rest of the scenario."""
    trial.cast.set("connect_timeout", seconds)


@when("the client sends its frames in pieces of {size:d} bytes")
def in_pieces(trial: MysqlxTrial, size: int) -> None:
    """From now on, with a write for each piece."""
    trial.visit.probe.piece_size = size


@when("the client pipelines what follows")
def pipelines(trial: MysqlxTrial) -> None:
    """All messages up to the next Then step go out in one write."""
    trial.visit.queued = []


@when("the client sends the message {name}")
def sends_message(trial: MysqlxTrial, name: str) -> None:
    """By its name in the protocol, with nothing of interest in it."""
    if name not in MESSAGES:
        raise HarnessError(unknown("message", name, MESSAGES))
    trial.visit.send(MESSAGES[name])


@when("the client sends the frame {data:Text}")
def sends_frame(trial: MysqlxTrial, data: str) -> None:
    """Written in hex, with its length, and sent as it is."""
    trial.visit.send(bytes.fromhex(data))


@when("the client sets the capabilities {values}")
def sets_capabilities(trial: MysqlxTrial, values: str) -> None:
    """One CapabilitiesSet, written as a YAML flow mapping."""
    trial.visit.send(m.CapabilitiesSet(yaml.safe_load(values)))


@when("the client sets an attribute with {name:d} bytes of name and {value:d} of value")
def sets_attribute(trial: MysqlxTrial, name: int, value: int) -> None:
    """One CapabilitiesSet with session_connect_attrs."""
    trial.visit.send(m.CapabilitiesSet({m.ATTRIBUTES: {"n" * name: "v" * value}}))


@when("the client starts {mechanism:Text}")
@when("the client starts {mechanism:Text} as {user:Text}")
@when("the client starts {mechanism:Text} with the data {template:Text}")
def starts(
    trial: MysqlxTrial, mechanism: str, user: str | None = None, template: str | None = None
) -> None:
    """AuthenticateStart alone, by default as the latest account and with the proper data."""
    conversation = trial.converse(mechanism, trial.cast.credentials(user))
    data = conversation.opening()
    if template is not None:
        data = forgery.fill(template, conversation, trial.cast.real_name)
        if isinstance(conversation, Scram):
            conversation.first = data
    trial.visit.start(conversation, data)


@when("the client starts a login with an unknown protobuf field")
def starts_with_unknown_field(trial: MysqlxTrial) -> None:
    """As a client of a later release may."""
    scripts.start_with_unknown_field(trial)


@when("the client continues with the right proof")
@when("the client continues with the data {template:Text}")
def continues(trial: MysqlxTrial, template: str | None = None) -> None:
    """AuthenticateContinue, in answer to the latest attempt's challenge."""
    visit, conversation = trial.visit, trial.visit.conversation
    if conversation is None:
        raise HarnessError("no step has started a mechanism")
    if template is None:
        visit.respond(conversation.answer)
    else:
        visit.respond(lambda data: forgery.fill(template, conversation, trial.cast.real_name, data))


@when("the client continues with a proof that is {flaw}")
def continues_wrongly(trial: MysqlxTrial, flaw: str) -> None:
    """The right proof with one flaw, in otherwise proper data."""
    visit = trial.visit
    visit.respond(lambda challenge: forgery.flawed_answer(visit.conversation, challenge, flaw))


@when("authenticating with {mechanism:Text} and a password that is {flaw}")
def spoiled_password(trial: MysqlxTrial, mechanism: str, flaw: str) -> None:
    """A whole login as the latest account, with its password and one flaw."""
    trial.authenticate_with(mechanism, forgery.spoil(m.to_bytes(trial.cast.get().password), flaw))


@when("authenticating with {mechanism:Text} as {user:Text} with the password of {other:Text}")
def borrowed_password(trial: MysqlxTrial, mechanism: str, user: str, other: str) -> None:
    """A whole login with another account's password."""
    trial.authenticate(mechanism, user, trial.cast.get(other).password)


@when("authenticating with {mechanism:Text} and the account's former password")
def former_password(trial: MysqlxTrial, mechanism: str) -> None:
    """A whole login with the password that the latest account was made with."""
    trial.authenticate_with(mechanism, m.to_bytes(trial.first_password))


@when("an attempt with {mechanism:Text} and a wrong password fails")
@when("{count:d} attempts with {mechanism:Text} and a wrong password fail")
def failed_attempts(trial: MysqlxTrial, mechanism: str, count: int = 1) -> None:
    """Each ends in an error that is not fatal."""
    for _ in range(count):
        trial.authenticate_wrongly(mechanism)
        checks.error(trial.visit.answer, fatal=False)


@when("the client replays its latest login")
def replays(trial: MysqlxTrial) -> None:
    """The same bytes again, whatever the new challenge is."""
    scripts.replay(trial)


@when("the client hangs up")
def hangs_up(trial: MysqlxTrial) -> None:
    """It ends its side of the connection without a word."""
    trial.visit.probe.channel.end_writing()
