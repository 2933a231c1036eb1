"""Each path to the OK, with all that can be agreed on the way, and the commands that follow."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from authspec.core.driver import ChangeUser
from authspec.core.errors import ProtocolError, Violation, pick
from authspec.judge.client import without_tls
from authspec.mysql import plugins
from authspec.mysql.codec.commands import Query
from authspec.mysql.codec.flags import COMPRESSION, Capability, Command, without
from authspec.mysql.codec.replies import Ok
from authspec.mysql.judge_client import charsets, fields, ok_forms, queries, wishes
from authspec.mysql.judge_client.exchange import MULTI_FACTOR
from authspec.mysql.judge_client.products import product_named
from authspec.mysql.judge_client.scripted import WHO_AM_I
from authspec.mysql.judge_client.trial import MysqlClientTrial

#: What a driver takes up unasked, if the server offers it.
_OFFERS = {
    "session tracking": Capability.SESSION_TRACK,
    "no EOF": Capability.DEPRECATE_EOF,
    "query attributes": Capability.QUERY_ATTRIBUTES,
}
_TRACKED = Ok(session_state=ok_forms.CHANGES["a variable"])


def _by_switch(trial: MysqlClientTrial) -> None:
    trial.switch(plugins.NATIVE)
    trial.prove()


def _in_full(trial: MysqlClientTrial) -> None:
    trial.ask_in_greeting(plugins.CACHING_SHA2)
    trial.prove(cached=False)


def _with_second_factor(trial: MysqlClientTrial) -> None:
    trial.prove()
    trial.ask_for_next_factor(plugins.CLEAR)
    trial.expect_answer(trial.password)


def _by_change_of_user(trial: MysqlClientTrial) -> None:
    trial.prove()
    trial.accept(_TRACKED)
    trial.await_change_of_user()
    _by_switch(trial)


@dataclass(frozen=True)
class Path:
    play: Callable[[MysqlClientTrial], None]
    #: The feature and the settings that it takes.
    feature: str | None = None
    settings: dict[str, Any] | None = None
    #: A driver that cannot do this plugin without TLS is given TLS.
    plugin: str | None = None


PATHS = {
    "direct login": Path(MysqlClientTrial.prove),
    "switch": Path(_by_switch),
    "full authentication": Path(_in_full, plugin=plugins.CACHING_SHA2),
    "second factor": Path(
        _with_second_factor,
        MULTI_FACTOR,
        {"answers": ("second-secret",), "allow_cleartext": True},
        plugins.CLEAR,
    ),
    "change of user": Path(
        _by_change_of_user, "change-user", {"change_user": ChangeUser("bob", "battery-staple")}
    ),
}


def log_in(trial: MysqlClientTrial, path: Path, things: dict[str, str]) -> None:
    """The user asks only for what the driver takes, so that it is still judged for the rest."""
    if path.feature == MULTI_FACTOR:
        trial.require(MULTI_FACTOR)
    trial.configure(path.feature, **(path.settings or {}))
    _pose(trial, things)
    if path.plugin and not trial.has(without_tls(path.plugin)):
        things = things | {"TLS": "yes"}
    for name, value in things.items():
        if name not in _OFFERS and (wish := _wish(trial, name, value)):
            feature, settings = wish
            if trial.takes(**settings):
                trial.configure(feature, **settings)
    # Long enough for both sides to compress it.
    text = ("é" if trial.request.charset else "e") * 100
    trial.configure(query=f"{WHO_AM_I}, '{text}'")
    path.play(trial)
    trial.accept_always(_TRACKED)


def _pose(trial: MysqlClientTrial, things: dict[str, str]) -> None:
    trial.product = product_named("MySQL 9.7")
    if trial.request.change_user:
        # MariaDB's own drivers offer the command only with its servers.
        trial.shape_greeting(version="11.8.9-MariaDB")
    flags = trial.greeting.capabilities | COMPRESSION
    for name, flag in _OFFERS.items():
        if not _is_yes(things.get(name, "yes")):
            flags = without(flags, flag)
    trial.offer(flags)


def _is_yes(words: str) -> bool:
    return pick("answer", words, wishes.YES_OR_NO)


def _wish(trial: MysqlClientTrial, name: str, value: str) -> tuple[str, dict[str, Any]] | None:
    """With "no" the user says nothing, and what the driver then does must agree with itself."""
    others: dict[str, tuple[str, dict[str, Any]]] = {
        "TLS": ("tls", {"tls": "required", "ca": str(trial.site.authority.ca_path)}),
        "attributes": ("program-name", {"attributes": {"program_name": "ledger"}}),
        "database": ("database", {"database": "inventory"}),
    }
    if name in others:
        return others[name] if _is_yes(value) else None
    return None if value == "no" else wishes.setting(name, value)


def expect_kept(trial: MysqlClientTrial) -> None:
    wishes.expect_flags_as_asked(trial)
    fields.expect_layout(trial, exactly=False)
    fields.expect_attributes(trial)
    encoding = fields.stated_encoding(trial)

    def check(command: bytes) -> None:
        nonlocal encoding
        is_query = command[:1] == bytes([Command.QUERY])
        if is_query and (named := charsets.set_by(_sql(command, trial.flags))):
            encoding = "cp1252" if named[-1] == "latin1" else "utf-8"

    query = queries.await_query(trial, check)
    if trial.request.charset == ("utf8mb4" if encoding == "cp1252" else "latin1"):
        raise Violation("a session in the user's character set", "one in another")
    sql = _sql(query, trial.flags)
    fields.expect_no_stray_utf8(encoding, sql, trial.request.query or "", None)
    if sql.decode(encoding, errors="replace") != trial.request.query:
        raise Violation("the query in the session's character set", "other bytes")
    queries.answer(trial, query)
    trial.expect_success()
    if not trial.change:
        fields.expect_database(trial, trial.request.database)


def _sql(command: bytes, flags: Capability) -> bytes:
    try:
        sql = Query.decode(command, flags).sql
    except ProtocolError:
        raise Violation("a count of query attributes", "a query without one") from None
    if sql.startswith(b"\0"):
        raise Violation("a query without a count of attributes", "one with it")
    return sql
