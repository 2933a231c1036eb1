import shlex
import sys
from pathlib import Path

import yaml
from tests.support import ROOT, run

ADAPTER = Path(__file__).with_name("adapter.py")
STOCK = ROOT / "known-deviations" / "stock-maptool-client.yaml"


def run_adapter(path, *args):
    command = shlex.join([sys.executable, str(path)])
    return run("--client", command, "--protocol", "maptool", *args)


def changed(tmp_path, old, new):
    assert old in ADAPTER.read_text()
    (tmp_path / "adapter.py").write_text(ADAPTER.read_text().replace(old, new))
    return tmp_path / "adapter.py"


def test_an_independent_client_conforms_through_the_adapter_protocol():
    done = run_adapter(ADAPTER, "--strict")
    assert done.status == 0, done.output
    skipped = {id_ for id_, verdict in done.verdicts.items() if verdict != "passed"}
    assert skipped == {
        id_
        for id_ in done.verdicts
        if id_.split(".")[2] in ("public-key", "easy-connect") or id_.endswith(".fingerprint")
    }


def test_a_bug_in_it_is_caught_with_the_frame_at_fault(tmp_path):
    buggy = changed(tmp_path, "plain[len(name) :", "plain[len(name.decode()) :")
    done = run_adapter(buggy, "--id", "maptool.client.password.*")
    [row] = [row for row in done.results.results if row.verdict.value == "failed"]
    assert (done.status, row.id) == (1, "maptool.client.password.non-ascii-name")
    assert [f.summary.split()[0] for f in row.transcript if f.offending] == ["ClientAuthMsg"]


def test_a_client_whose_version_and_frames_disagree_is_told_so(tmp_path):
    done = run_adapter(changed(tmp_path, 'b"1.15.2"', 'b"1.12.2"'))
    assert done.status == 3
    assert "frames are Zstandard, but those of MapTool 1.12.2 are uncompressed" in done.output


def test_the_stock_clients_deviations_are_exactly_the_listed_ones(tmp_path):
    targets = {
        f"stock-{version}": {
            "role": "client",
            "protocols": ["maptool"],
            "version": version,
            "options": {"stock": "true"},
            "launchers": [{"kind": "embedded"}],
            "known_deviations": str(STOCK),
        }
        for version in ("1.11.5", "1.15.2")
    }
    (tmp_path / "targets.yaml").write_text(yaml.safe_dump({"targets": targets}))
    done = run(*targets, "--strict", "--jobs", "1", cwd=tmp_path)
    assert done.status == 0, done.output
    known = {row.id for row in done.results.results if row.verdict.value == "known"}
    assert known == {entry["id"] for entry in yaml.safe_load(STOCK.read_text())}
