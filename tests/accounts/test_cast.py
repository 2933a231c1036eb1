"""From the Gherkin's names and passwords to what a run may really use."""

import pytest

from authspec.accounts.cast import Cast
from authspec.accounts.directory import Directory
from authspec.accounts.model import Account
from authspec.errors import Unsupported
from authspec.features import Features
from authspec.site import OWNED, Access, Credentials

EXISTING = Account("me", "my-password", "mysql_native_password")
ADMIN = Access(admin=True)


def cast_with(access):
    return Cast(Directory() if access.admin else None, EXISTING, access, Features(["parsec"]))


def test_our_own_server_gets_the_gherkins_names():
    assert cast_with(OWNED).add("alice", "secret") == Account("alice", "secret")


def test_another_server_gets_new_names_and_passwords_of_the_same_shape():
    written = "pässwörd'" + "x" * 40
    first, second = (cast_with(ADMIN).add("zoë", written) for _ in range(2))
    assert len({first.name, second.name, "zoë"}) == 3
    assert len({first.password, second.password, written}) == 3
    assert "ë" in first.name
    assert {*"äö'"} <= {*first.password}
    assert len(first.password) == len(written)


def test_a_disguised_password_is_as_right_or_wrong_as_written():
    cast = cast_with(ADMIN)
    alice, bob = cast.add("alice", "first"), cast.add("bob", "second")
    assert cast.credentials("alice", "first").password == alice.password
    assert cast.credentials("alice", "second").password == bob.password
    changed = cast.change("alice", password="third")
    assert cast.credentials("alice", "first").password == alice.password != changed.password


def test_the_one_account_plays_the_first_part():
    cast = cast_with(Access())
    cast.add("alice", "secret")
    assert cast.credentials("alice", "secret") == Credentials("me", "my-password")
    assert cast.credentials("alice", "my-password").password != "my-password"


@pytest.mark.parametrize(
    "wish",
    [
        lambda cast: cast.add("bob"),
        lambda cast: cast.change(locked=True),
        lambda cast: cast.add_database("shop"),
        lambda cast: cast.method("parsec", "other"),
    ],
)
def test_anything_more_needs_admin(wish):
    cast = cast_with(Access())
    cast.add("alice")
    with pytest.raises(Unsupported, match="--admin"):
        wish(cast)


@pytest.mark.parametrize(
    "wish",
    [
        lambda cast: cast.add("bob", ""),
        lambda cast: cast.change(all_databases=True),
        lambda cast: cast.change(max_failures=2),
        lambda cast: cast.set("connect_timeout", 2),
        lambda cast: cast.flush_cache(),
    ],
)
def test_what_touches_the_whole_server_needs_disposable(wish):
    cast = cast_with(ADMIN)
    cast.add("alice")
    with pytest.raises(Unsupported, match="--disposable"):
        wish(cast)
