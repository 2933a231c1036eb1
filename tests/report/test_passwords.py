import re
from contextlib import closing
from pathlib import Path
from urllib.parse import quote

import pytest

from authspec.protocols import PROTOCOLS, PeerSetup
from authspec.report.results import Results
from authspec.site import Credentials
from authspec.wire.pki import Authority
from tests.support import authspec

PASSWORD = "Zebra<7>&quartz/42"


@pytest.mark.parametrize(("protocol", "topic"), [("mysql", "verdict"), ("mysqlx", "plain")])
def test_the_users_password_is_in_no_report(tmp_path, protocol, topic):
    setup = PeerSetup(Authority(tmp_path), tmp_path, set(), 10, login=Credentials("app", PASSWORD))
    with closing(PROTOCOLS[protocol].server.reference(setup)) as server:
        url = f"{protocol}://app:{quote(PASSWORD, safe='')}@{server.endpoint}"
        done = authspec("run", "--server", url, "--id", f"*.server.{topic}.*", cwd=tmp_path)
    rows = Results.load(tmp_path / "reports").results
    assert any(frame.masked for row in rows for frame in row.transcript), done.stdout
    outputs = [done.stdout, done.stderr, *map(Path.read_text, tmp_path.glob("reports/*"))]
    for text in outputs:
        # A dump breaks its bytes over lines.
        dumped = "".join(re.findall(r"[0-9a-f]{4}  ((?:[0-9a-f]{2} )+)", text)).replace(" ", "")
        for word in ("Zebra", "quartz"):
            assert word not in text
            assert word.encode().hex() not in text + dumped
