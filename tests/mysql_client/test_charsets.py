"""Every way in which a driver may set its session's character set counts."""

import pytest

from authspec.mysql.judge_client.charsets import set_by


@pytest.mark.parametrize(
    "sql",
    [
        "SET NAMES latin1",
        "set names'LATIN1' collate latin1_bin",
        "SET NAMES `latin1`",
        "SET CHARACTER SET latin1",
        "SET CHARSET latin1",
        "SET autocommit = 1, @@session.character_set_client := 'latin1'",
        "/*!40101 SET `character_set_client`=latin1 */",
        "SET NAMES utf8mb4; SET NAMES latin1",
    ],
)
def test_sql_that_leaves_the_session_in_latin1(sql):
    assert set_by(sql.encode())[-1] == "latin1"


@pytest.mark.parametrize(
    "sql",
    [
        "SELECT @@character_set_client",
        "SET character_set_results = latin1",
        "SELECT @@lower_case_table_names AS n, namespace",
    ],
)
def test_sql_that_sets_none(sql):
    assert set_by(sql.encode()) == []
