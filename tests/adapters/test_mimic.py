"""A server library as a target."""

import pytest

from tests.support import run


@pytest.mark.real
def test_another_release_is_reported_by_its_own_version_and_gets_accounts():
    result = run("mysql-mimic@3.0.2", "--id", "mysql.server.switch.unknown-plugin*")
    assert result.results.targets[0].version == "3.0.2"
    assert "passed" in result.verdicts.values()
