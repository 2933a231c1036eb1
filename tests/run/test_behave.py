"""behave's own command line, which the hooks must keep working."""

import json
import re
from xml.etree import ElementTree

import pytest

from tests.run.project import FEATURE, sample
from tests.support import ROOT

TARGET = ("-D", "targets=reference-mysql")


def only(*cases):
    return ("--tags", " or ".join(f"@id.{sample(case)}" for case in cases))


def test_the_verdicts_are_those_of_authspec_run(project):
    assert project.behave("features/", *TARGET).verdicts == project.run("reference-mysql").verdicts


@pytest.mark.real
def test_a_servers_scenarios_overlap_unless_behave_is_to_show_each(project):
    features = [ROOT / f"features/mysql/server/{name}.feature" for name in ("forgery", "names")]
    chosen = ("features/", *map(str, features), "-D", "targets=mariadb-11.8")
    runs = {}
    for flags in (), ("--junit",), ("-f", "progress"):
        runs[flags] = project.behave(*chosen, *flags).verdicts
        shared_name = re.search(r"s\d+_alice", (project.out / "results.json").read_text())
        assert bool(shared_name) == (not flags)
    assert runs[()] == runs["--junit",] == runs["-f", "progress"]


@pytest.mark.parametrize(
    ("cases", "flags", "green"),
    [
        (["passes", "unsupported", "wrong-count"], [], True),
        (["wrong-count"], ["-D", "strict=true"], False),
        (["wrong-password"], [], False),
        (["passes", "undefined"], [], False),
        (["unsupported"], [], False),
        (["none"], [], False),
    ],
)
def test_it_exits_0_when_authspec_run_does(project, cases, flags, green):
    assert (project.behave("features/", *TARGET, *only(*cases), *flags).status == 0) is green


@pytest.mark.parametrize(("case", "green"), [("wrong-password", True), ("passes", False)])
def test_a_known_deviation_is_green_until_it_is_fixed(project, case, green):
    project.deviation(case, "1045")
    assert (project.behave("features/", *TARGET, *only(case)).status == 0) is green


def test_a_file_and_line_and_out(project):
    line = FEATURE.split("\n").index("  Scenario: left out unless asked for") + 1
    project.out = project.root / "elsewhere"
    outcome = project.behave(f"features/sample.feature:{line}", *TARGET, "-D", "out=elsewhere")
    assert outcome.verdicts == {sample("slow"): "passed"}


def test_junit_has_a_file_for_each_target(project):
    project.write(
        "targets.yaml",
        "targets: {twin: {role: server, protocols: [mysql], launchers: [{kind: embedded}]}}",
    )
    targets = ("-D", "targets=reference-mysql,twin")
    chosen = only("passes", "wrong-password")
    project.behave("features/", *targets, *chosen, "--junit", "--junit-directory", "junit")
    suites = [ElementTree.parse(path).getroot() for path in (project.root / "junit").iterdir()]
    assert [suite.get("failures") for suite in suites] == ["1", "1"]


def test_a_chosen_formatter_has_standard_output_to_itself(project):
    project.behave("features/", *TARGET, *only("passes"), "-f", "json", "--no-summary")
    [feature] = json.loads(project.stdout.partition("\n")[2])  # After behave's own banner.
    assert feature["status"] == "passed"


def test_a_dry_run_starts_nothing(project):
    outcome = project.behave("features/", "--dry-run", *only("passes"))
    assert (outcome.status, outcome.results) == (0, None)
    assert "the right password" in outcome.output


def test_a_dry_run_fails_no_feature_that_starts_with_an_outline(project):
    step = 'Given an account "a"\n'
    project.feature.write_text(
        f"Feature: f\nScenario Outline: o\n{step}Examples:\n|n|\n|1|\nScenario: s\n{step}"
    )
    assert "0 features passed, 0 failed" in project.behave("features/", "--dry-run").output


@pytest.mark.parametrize(
    ("definition", "words"),
    [
        ("targets=mariadb-11.9", "did you mean 'mariadb-11.8'"),
        ("target=embedded", "did you mean 'targets'"),
        ("timeout=soon", "bad -D value"),
    ],
)
def test_a_bad_definition_is_explained(project, definition, words):
    outcome = project.behave("features/", "-D", definition)
    assert outcome.status != 0
    assert words in outcome.output
