"""The suite tells a product's releases apart by what they do."""

import pytest

from tests.support import run

pytestmark = pytest.mark.real

P, K, U = "passed", "known", "unsupported"


def verdicts(targets, scenarios):
    ids = [f"--id=mysql.server.{name}" for name in scenarios]
    outcome = run(*targets, *ids, "--strict", "--require-all")
    assert outcome.status == 0, outcome.output
    rows = {(row.target, row.id): row.verdict.value for row in outcome.results.results}
    return {name: [rows[each, f"mysql.server.{name}"] for each in targets] for name in scenarios}


def test_each_of_five_mysql_releases_differs_from_the_next():
    releases = [f"mysql@{each}" for each in ("8.0.19", "8.0.26", "8.0.33", "8.4.2", "9.6.0")]
    expected = {
        "hosts.address-first": [K, P, P, P, P],
        "tls-offer.version-1-0": [K, K, P, P, P],
        "tls-offer.static-rsa": [K, K, K, P, P],
        "capabilities.outlive-reset": [K, K, K, K, P],
    }
    assert verdicts(releases, expected) == expected


def test_each_mariadb_series_differs_from_the_next():
    expected = {
        "capabilities.cache-metadata": [U, P, P],
        "tls.secure-transport-code": [K, K, P],
    }
    assert verdicts(["mariadb-10.5", "mariadb-10.11", "mariadb-11.8"], expected) == expected
