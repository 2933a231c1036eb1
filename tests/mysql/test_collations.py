"""Our lists of collations are those of real servers."""

from contextlib import closing

import pytest

from authspec.accounts.sql.admin import AdminConnection
from authspec.mysql.codec.flags import LATIN1_COLLATIONS, UTF8MB4_COLLATIONS, WIDE_COLLATIONS
from tests.support import started

LISTED = "SELECT id, character_set_name FROM information_schema.collations WHERE id < 255"


@pytest.mark.real
@pytest.mark.parametrize("name", ["mysql-9.7", "mariadb-11.8"])
def test_each_character_set_has_the_ids_that_the_server_lists(name):
    with started(name) as server:
        admin = AdminConnection(server.endpoints["mysql"], server.login, 60, tls=True)
        with closing(admin):
            rows = admin(LISTED)

    def ids(*charsets):
        return {int(id_) for id_, charset in rows if charset in charsets}

    assert ids("latin1") == LATIN1_COLLATIONS
    assert ids("utf8mb4") == UTF8MB4_COLLATIONS
    assert ids("ucs2", "utf16", "utf16le", "utf32") == WIDE_COLLATIONS
