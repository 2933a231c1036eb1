"""The character set that a real server's session would have, after what the client has sent."""

import re

from authspec.core.errors import Violation
from authspec.mysql.codec.flags import LATIN1_COLLATIONS, UTF8MB4_COLLATIONS
from authspec.mysql.judge_client import queries
from authspec.mysql.judge_client.trial import MysqlClientTrial

_SETS_IT = re.compile(
    rb"\b(?:(?:names|char(?:acter)?\s*set)\b|character_set_client`?\s*:?=)\s*['\"`]?(\w+)",
    re.IGNORECASE,
)


def set_by(sql: bytes) -> list[str]:
    """The character sets to which it sets the session, in turn."""
    return [name.decode().lower() for name in _SETS_IT.findall(sql)]


def expect_chosen(trial: MysqlClientTrial) -> None:
    stated = trial.response.collation
    known = LATIN1_COLLATIONS if trial.request.charset == "latin1" else UTF8MB4_COLLATIONS
    settings: list[str] = []
    query = queries.await_query(trial, lambda command: settings.extend(set_by(command)))
    queries.answer(trial, query)
    if not (settings[-1] == trial.request.charset if settings else stated in known):
        actual = "SQL that sets another" if settings else f"collation {stated} and no SET NAMES"
        frame = None if settings else trial.response_frame
        raise Violation(f"a session in {trial.request.charset}", actual, frame=frame)
    trial.expect_success()
