"""What a handshake response, an SSLRequest and COM_CHANGE_USER must hold."""

from authspec.core.errors import HarnessError, Unsupported, Violation
from authspec.core.transcript import Frame
from authspec.mysql.codec.commands import ChangeUser
from authspec.mysql.codec.flags import LATIN1_COLLATIONS, WIDE_COLLATIONS, Capability, without
from authspec.mysql.codec.messages import HandshakeResponse, unpack_attributes
from authspec.mysql.judge_client.scripted import reading_layout, wrong_layout
from authspec.mysql.judge_client.trial import MysqlClientTrial

_ZSTD_LEVELS = range(1, 23)


def _latest(trial: MysqlClientTrial) -> tuple[HandshakeResponse | ChangeUser, Frame | None]:
    if trial.change:
        return trial.change, trial.change_frame
    return trial.response, trial.response_frame


def _says(message: HandshakeResponse | ChangeUser, sent: bytes | None, text: str) -> bool:
    """The server reads names in the character set that the client states."""
    return sent is not None and sent.decode(_encoding(message), errors="replace") == text


def expect_no_stray_utf8(encoding: str, sent: bytes | None, text: str, frame: Frame | None) -> None:
    """One symptom for a driver that writes UTF-8 whatever it states, wherever that shows."""
    if encoding != "utf-8" and not text.isascii() and sent == text.encode():
        raise Violation("text in the character set that it states", "UTF-8", frame=frame)


def _encoding(message: HandshakeResponse | ChangeUser) -> str:
    return "cp1252" if message.collation in LATIN1_COLLATIONS else "utf-8"


def stated_encoding(trial: MysqlClientTrial) -> str:
    return _encoding(_latest(trial)[0])


def expect_layout(trial: MysqlClientTrial, *, exactly: bool = True) -> None:
    """Each field that the agreed flags call for is there. Servers overlook whatever follows."""
    (message, frame), flags = _latest(trial), trial.flags
    problem = None
    if Capability.PLUGIN_AUTH in flags and message.plugin is None:
        problem = "no plugin name"
    elif Capability.CONNECT_ATTRS in flags and message.attributes is None:
        problem = "no attributes"
    elif isinstance(message, HandshakeResponse) and not message.plugin_end:
        problem = "a plugin name without its NUL"
    elif isinstance(message, HandshakeResponse) and Capability.ZSTD_COMPRESSION in flags:
        if not message.trailing or message.trailing[0] not in _ZSTD_LEVELS:
            problem = "no level for zstd"
        elif exactly and message.trailing[1:]:
            problem = "bytes after the last field"
    elif exactly and message.trailing:
        problem = "bytes after the last field"
    if problem:
        raise wrong_layout(problem, frame)
    _attributes(trial)


def expect_layout_unless_declined(trial: MysqlClientTrial) -> None:
    try:
        _ = trial.channel
    except Violation:
        trial.expect_error()
        return
    if trial.responds():
        expect_layout(trial)


def expect_plugin_named(trial: MysqlClientTrial) -> None:
    expect_flags(trial, Capability.PLUGIN_AUTH)
    message, frame = _latest(trial)
    if not message.plugin:
        actual = "no name" if message.plugin is None else "an empty name"
        raise Violation("the name of the proof's plugin", actual, frame=frame)


def expect_flags(trial: MysqlClientTrial, wanted: Capability) -> None:
    if missing := wanted & ~trial.response.capabilities:
        expected = f"the flag {missing.name}"
        raise Violation(expected, "a response without it", frame=trial.response_frame)


def expect_zero_filler(trial: MysqlClientTrial) -> None:
    response = trial.response
    extended = response.capabilities >> 32 if Capability.MYSQL in trial.greeting.capabilities else 0
    if any(response.reserved) or extended:
        actual = "MariaDB's extended flags" if extended else "other bytes"
        raise Violation("a filler of zeros", actual, frame=trial.response_frame)


def expect_usable_collation(trial: MysqlClientTrial) -> None:
    message, frame = _latest(trial)
    if not message.collation or message.collation in WIDE_COLLATIONS:
        actual = "none" if message.collation is None else f"collation {message.collation}"
        raise Violation("a collation that a client may use", actual, frame=frame)


def expect_user(trial: MysqlClientTrial) -> None:
    message, frame = _latest(trial)
    wanted = trial.request.change_user if trial.change else trial.request
    assert wanted
    expect_no_stray_utf8(_encoding(message), message.user, wanted.user, frame)
    if not _says(message, message.user, wanted.user):
        raise Violation("the user's name", "another", frame=frame, detail=repr(message.user))


def expect_no_database(trial: MysqlClientTrial) -> None:
    message, frame = _latest(trial)
    if message.database:
        raise Violation("no database", "one", frame=frame, detail=repr(message.database))


def expect_database(trial: MysqlClientTrial, name: str | None) -> None:
    """A driver may select it in the login or just afterwards."""
    trial.expect_success()
    assert trial.session
    (message, frame), selected = _latest(trial), trial.session.database
    expect_no_stray_utf8(_encoding(message), selected, name or "", frame)
    if not _says(message, selected, name or ""):
        expected = "a session in the database" if name else "a session without a database"
        actual = "one in another" if selected else "one without"
        raise Violation(expected, actual, frame=frame, detail=repr(selected))


def expect_attributes(trial: MysqlClientTrial) -> None:
    (message, frame), sent = _latest(trial), dict(_attributes(trial))
    for name, value in trial.request.attributes.items():
        key = next((each for each in sent if _says(message, each, name)), None)
        expect_no_stray_utf8(_encoding(message), key and sent[key], value, frame)
        if key is None or not _says(message, sent[key], value):
            actual = "none of that name" if key is None else "another value"
            raise Violation("the user's attribute", actual, frame=frame, detail=name)


def _attributes(trial: MysqlClientTrial) -> list[tuple[bytes, bytes]]:
    message, frame = _latest(trial)
    with reading_layout(frame):
        return unpack_attributes(message.attributes or b"")


def expect_ssl_request_repeated(trial: MysqlClientTrial, field: str) -> None:
    response, request = trial.response, trial.ssl_request
    if request is None:
        raise HarnessError("the client was not told to use TLS")
    if field == "collation":
        same = request.collation == response.collation
    else:
        # Inside TLS no server looks at the flag that asked for it.
        counted = without(trial.greeting.capabilities, Capability.SSL)
        same = not (request.capabilities ^ response.capabilities) & counted
    if not same:
        expected = f"the same {field} in the SSLRequest and the response"
        raise Violation(expected, "a difference", frame=trial.response_frame)


def expect_client_certificate(trial: MysqlClientTrial) -> None:
    _ = trial.response
    tls = trial.channel.tls
    if not (tls and tls.getpeercert()):
        raise Violation("the client's certificate", "none")


def expect_version(trial: MysqlClientTrial, start: str) -> None:
    reported = trial.reply().server_version
    if reported is None:
        raise Unsupported("the client does not tell its caller the server's version")
    if not reported.startswith(start):
        raise Violation(f"a report of version {start}", "another version", detail=reported)


def expect_bare_error_text(trial: MysqlClientTrial) -> None:
    trial.expect_refusal_reported()
    assert trial.refusal
    too_much = trial.refusal.encode()[-len(trial.refusal.message) - 1 :].decode()
    if too_much in (reported := trial.reply().message):
        raise Violation("the server's text", "one that begins too early", detail=reported)
