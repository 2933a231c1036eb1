"""The terminal leads with findings, and stays short."""

from io import StringIO
from itertools import count

import pytest

from authspec.report import progress
from authspec.report.console import print_results
from authspec.results.records import Failure, Result, Results, TargetRecord
from tests.report.samples import MANUAL, hostile, results, row, server, with_two_findings


def printed(run, *, verbose=False, **options):
    print_results(run, "", output := StringIO(), verbose=verbose, **options)
    return output.getvalue()


def test_a_new_finding_is_in_full_and_a_known_one_is_a_line_if_its_target_was_named():
    breach = "security    db  The server serves nobody after ERR. (3 scenarios)"
    text = printed(with_two_findings(), named=["db"])
    assert "FIDELITY db  mysql.server.login.quibble  @should, 1 scenario, new" in text
    assert (text.count(">> S -> C"), breach in text) == (1, True)
    assert breach not in printed(with_two_findings())


def test_a_finding_in_full():
    text = printed(with_two_findings(), verbose=True)
    for line in (
        f"Source:      ERR is final. (written at example.org)\n               {MANUAL}",
        "Who is hurt: PyMySQL 1.2.4 cannot log in.",
        "Known as:    It serves after a refusal.",
        "authspec serve mysql --fault serves-after-refusal",
        "Passed by:   Rival 2.1\n",
        "Also fails:  mysql.server.forgery.b (blocked), mysql.server.forgery.c (blocked)",
    ):
        assert line in text


def test_many_targets_stay_on_two_screens():
    names = [f"db{n}" for n in range(30)]
    rows = (row(case, "failed", target=name, actual=case) for name in names for case in "abcdef")
    assert printed(results(*rows), named=names).count("\n") < 130


def test_an_error_is_told_once_at_however_many_steps():
    rows = (row(case, "error", reason=f"it broke (at: When {case})") for case in "abc")
    assert printed(results(*rows)).count("it broke") == 1


def test_hostile_text_does_nothing_to_the_terminal():
    text = printed(hostile(), verbose=True)
    assert all(line.isprintable() for line in text.split("\n"))


@pytest.mark.parametrize("verbose", [False, True])
def test_a_stack_trace_is_whole_only_if_asked_for(verbose):
    trace = "first frame" + " at frame" * 200 + " last frame"
    failure = Failure(step="Then it", expected="OK", actual="a crash", symptom="", detail=trace)
    rows = [
        Result(target="t", id=f"a.b.c.{n}", verdict="failed", reason=trace, failure=failure)
        for n in range(25)
    ]
    run = Results(targets=[TargetRecord(name="t", role="client")], results=rows)
    text = printed(run, verbose=verbose)
    assert ("first frame" in text, "last frame" in text) == (True, verbose)


def test_real_targets_lead_the_table_and_sound_self_checks_share_a_line():
    ours = [server(name, reference=True) for name in ("one", "two", "faulty")]
    rows = [row("a", target="one"), row("a", target="two"), row("a", "failed", target="faulty")]
    table = printed(results(*rows, row("a"), targets=[*ours, server()])).rpartition("seconds\n")[2]
    db, faulty, folded = (line.split() for line in table.strip().split("\n"))
    assert (db[0], faulty[0]) == ("db", "faulty")
    assert " ".join(folded) == "2 of our own (self-checks) - 2 - 0.0"


def test_a_long_download_shows_how_far_it_is_without_a_terminal(capsys, monkeypatch):
    monkeypatch.setattr(progress.time, "monotonic", count().__next__)
    display = progress.ProgressDisplay({"db": 1})
    for done in range(100):
        display.preparing("db", "download", done, 100)
    lines = capsys.readouterr().err.splitlines()
    assert lines[:2] == ["db: download", "db: download, 3%"]
    assert len(lines) < 50


def test_the_scenarios_of_one_mended_defect_are_told_of_once():
    rows = [row(case, "fixed", reason=f"listed at line {n}") for n, case in enumerate("abc")]
    text = printed(results(*rows, row("d", "fixed", deviation="another quirk")))
    assert (text.count("FIXED"), text.count("and 2 more")) == (2, 1)


@pytest.mark.parametrize(
    ("rerun", "advice"),
    [
        ("authspec run --server mysql://app@db", "with --admin, for global changes"),
        ("behave features/a.feature:3 -D server=mysql://app@db", "with --admin, for global"),
        ("authspec run my-server", "with `admin: true`, for global changes"),
    ],
)
def test_advice_names_a_flag_only_where_the_flag_is_taken(rerun, advice):
    unasked = row("a", "unsupported", rerun=rerun)
    unasked.reason = "changing a global setting needs --admin"
    assert advice in printed(results(unasked, targets=[server(launcher="external")]))
