"""What a crash, a dead target or an interrupt costs: only what it must."""

import os
import signal
import subprocess
import time

import pytest

from tests.peers import url_of
from tests.run.project import sample
from tests.support import AUTHSPEC, Run, environment, started

CONFIG = """\
steps: [own_steps]
targets:
  twin: {role: server, protocols: [mysql], features: [fragile], launchers: [{kind: embedded}]}
"""
STEPS = """\
import gc, os, pathlib, time

from authspec.run.vocabulary import when
from authspec.core.trial import Trial
from authspec.wire.listener import Listener


@when("the harness crashes")
def crash(trial: Trial) -> None:
    os._exit(9)


@when("the server dies")
def die(trial: Trial) -> None:
    for each in gc.get_objects():
        if isinstance(each, Listener):
            each.close()


@when("the harness waits")
def wait(trial: Trial) -> None:
    pathlib.Path("waiting").touch()
    time.sleep(60)
"""


def with_step(project, step):
    project.write("targets.yaml", CONFIG)
    project.write("own_steps/own.py", STEPS)
    login = 'Given an account "alice"\nWhen authenticating\nThen authentication succeeds'
    project.write(
        "features/sample.feature",
        f"Feature: f\n@id.{sample('before')}\nScenario: before\n{login}\n"
        f"@id.{sample('it')} @should @needs.fragile\nScenario: it\nWhen {step}\n"
        f"@id.{sample('after')}\nScenario: after\n{login}\n",
    )


def verdicts(outcome, target):
    return [row.verdict for row in outcome.results.results if row.target == target]


def test_a_crash_costs_only_that_target(project):
    with_step(project, "the harness crashes")
    outcome = project.run("twin", "reference-mysql", "--jobs", "2")
    assert outcome.status == 3
    assert verdicts(outcome, "twin") == ["passed", "error", "error"]
    assert verdicts(outcome, "reference-mysql") == ["passed", "unsupported", "passed"]


@pytest.mark.real
def test_a_crash_says_how_to_clean_a_server_that_outlives_the_run(project):
    with_step(project, "the harness crashes")
    project.feature.write_text(project.feature.read_text().replace("@needs.fragile", ""))
    with started("mariadb-11.8") as server:
        url = url_of("mysql", server.endpoints["mysql"], server.login)
        outcome = project.run("twin", "--server", url, "--admin", "--name", "theirs")
    told = {each.name: "authspec clean" in str(each.remarks) for each in outcome.results.targets}
    assert told == {"twin": False, "theirs": True}


def test_a_death_is_charged_to_its_scenario_and_the_target_restarts(project):
    with_step(project, "the server dies")
    outcome = project.run("twin")
    assert outcome.status == 1
    assert verdicts(outcome, "twin") == ["passed", "failed", "passed"]


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
@pytest.mark.parametrize("send", [os.kill, os.killpg])
def test_an_interrupt_still_writes_the_results_so_far(project, number, send):
    with_step(project, "the harness waits")
    with subprocess.Popen(
        [*AUTHSPEC, "run", "twin", "--features", "features"],
        cwd=project.root,
        env=environment(),
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
    ) as process:
        while not (project.root / "waiting").exists() and process.poll() is None:
            time.sleep(0.02)
        send(process.pid, number)
        output = process.communicate(timeout=50)
    outcome = Run.of(subprocess.CompletedProcess([], process.returncode, *output), project.out)
    assert (outcome.status, outcome.results.interrupted) == (130, True)
    assert verdicts(outcome, "twin") == ["passed"]
    assert (project.out / "index.html").exists()


def test_a_target_that_is_shared_between_two_workers_has_every_row_once(project):
    with_step(project, "the harness crashes")
    rows = "".join(f"| {number} |\n" for number in range(200))
    login = 'Given an account "a"\nWhen authenticating\nThen authentication succeeds'
    outline = f"@id.{sample('<n>')}\nScenario Outline: s\n{login}\nExamples:\n|n|\n"
    project.feature.write_text(project.feature.read_text() + outline + rows)
    outcome = project.run("twin", "--jobs", "2")
    assert [target.name for target in outcome.results.targets] == ["twin"]
    assert [row.id for row in outcome.results.results][3:] == [sample(n) for n in range(200)]
    assert verdicts(outcome, "twin") == ["passed", "error"] * 101 + ["passed"]
