"""Parameter types that match only the wordings of a catalogue, so that they shadow no phrase.

Step files load in the order of their names, so these exist before the phrases that use them.
"""

import re
from collections.abc import Callable, Iterable

import behave

from authspec.mysql.server import forgeries, greetings, oddities, series, turns
from authspec.wordings import DAMAGE


def _one_of(wordings: Iterable[str]) -> Callable[[str], str]:
    def convert(words: str) -> str:
        return words

    vars(convert)["pattern"] = "|".join(map(re.escape, wordings))
    return convert


behave.register_type(
    Damage=_one_of(DAMAGE),
    ErrField=_one_of(turns.ERR_FIELDS),
    GreetingField=_one_of(greetings.FIELDS),
    Intrusion=_one_of([*oddities.PAYLOADS, *oddities.BYTES]),
    NonceProperty=_one_of(greetings.NONCES),
    OkField=_one_of(turns.OK_FIELDS),
    PluginMessage=_one_of(turns.MESSAGES),
    ProofBytes=_one_of(series.PROOFS),
    Shape=_one_of(oddities.SHAPES),
    SwitchData=_one_of(turns.SWITCH_DATA),
    Variation=_one_of(forgeries.VARIATIONS),
)
