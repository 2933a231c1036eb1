import pytest

from authspec.mysql.server import forgeries, greetings, oddities, series, turns
from authspec.wordings import DAMAGE
from tests.support import ROOT

CATALOGUES = [
    DAMAGE,
    forgeries.VARIATIONS,
    greetings.FIELDS,
    greetings.NONCES,
    oddities.BYTES,
    oddities.PAYLOADS,
    oddities.SHAPES,
    series.PROOFS,
    turns.ERR_FIELDS,
    turns.MESSAGES,
    turns.OK_FIELDS,
    turns.SWITCH_DATA,
]


@pytest.mark.parametrize("files", ["docs/mysql-server.md", "features/mysql/server/*.feature"])
def test_every_wording_is_listed_and_used(files):
    text = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob(files))
    assert [words for each in CATALOGUES for words in each if words not in text] == []
