"""Preparing the server of a pair. The client's phrases are those of client scenarios."""

from authspec.pair.trial import PairTrial
from authspec.run.vocabulary import given


@given("the account has logged in before")
def logged_in_before(trial: PairTrial) -> None:
    """The server has cached the account's SHA-2 digest."""
    trial.log_in_beforehand()
