"""A release that had a login bug fails its scenario, and the release that fixed it passes."""

import pytest

from tests.support import run

BUGS = [
    ("pymysql", "1.1.1", "1.1.2", "caching-sha2.fast-switch", "the NUL after the nonce"),
    ("pymysql", "0.10.0", "0.10.1", "sha256.rsa-20", "the NUL after the nonce"),
    ("node-mysql2", "2.0.0", "2.0.1", "greeting.mysql-5-1", "the native scramble"),
    ("node-mariadb", "3.0.1", "3.0.2", "caching-sha2.fast-greeting", "the SHA-2 scramble"),
]


@pytest.mark.real
@pytest.mark.parametrize(("driver", "faulty", "fixed", "case", "symptom"), BUGS)
def test_both_sides_of_a_fix(driver, faulty, fixed, case, symptom):
    before, after = f"{driver}@{faulty}", f"{driver}@{fixed}"
    outcome = run(before, after, "--id", f"mysql.client.{case}", "--jobs", 1)
    rows = {row.target: row for row in outcome.results.results}
    assert (rows[before].verdict.value, rows[after].verdict.value) == ("failed", "passed")
    assert symptom in rows[before].failure.symptom
    assert outcome.status == 1
