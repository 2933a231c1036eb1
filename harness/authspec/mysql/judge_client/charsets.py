"""The character set that a real server's session would have, after what the client has sent."""

import re

from authspec.core.errors import Violation
from authspec.mysql.codec.flags import LATIN1_COLLATIONS, UTF8MB4_COLLATIONS
from authspec.mysql.judge_client import queries
from authspec.mysql.judge_client.trial import MysqlClientTrial

_SETS_IT = re.compile(
    rb"(?:\bnames|\bcharacter set|\bcharacter_set_client\s*=)\s*['\"`]?(\w+)", re.IGNORECASE
)


def expect_chosen(trial: MysqlClientTrial) -> None:
    stated = trial.response.collation
    known = LATIN1_COLLATIONS if trial.request.charset == "latin1" else UTF8MB4_COLLATIONS
    settings: list[bytes] = []
    query = queries.await_query(trial, lambda command: settings.extend(_SETS_IT.findall(command)))
    queries.answer(trial, query)
    if not (
        settings[-1].lower().decode() == trial.request.charset if settings else stated in known
    ):
        actual = "SQL that sets another" if settings else f"collation {stated} and no SET NAMES"
        frame = None if settings else trial.response_frame
        raise Violation(f"a session in {trial.request.charset}", actual, frame=frame)
    trial.expect_success()
