"""Lets behave run a scenario's steps, and tells behave the verdict in its own terms."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from behave.configuration import Configuration
from behave.model import Scenario
from behave.model_type import Status
from behave.runner import Context, ModelRunner, the_step_registry

from authspec.errors import HarnessError
from authspec.report.results import Result
from authspec.run.attempt import Attempt
from authspec.run.cases import Case
from authspec.run.session import Session
from authspec.trial import Trial


class _Context(Context):  # type: ignore[misc]
    def __setattr__(self, name: str, value: object) -> None:
        """behave records the caller of each assignment, which is slow, to warn of masking."""
        if name in ("text", "table"):
            self._stack[0][name] = value
        else:
            super().__setattr__(name, value)


def quiet_runner() -> Any:
    """A runner that prints nothing, and reads no configuration file."""
    config = Configuration(command_args=["--no-capture"], load_config=False)
    runner = ModelRunner(config, step_registry=the_step_registry)
    runner.context = _Context(runner)
    return runner


def play(runner: Any, session: Session, case: Case, rerun: str) -> Result:
    attempt = Attempt(session, case)
    play_steps(runner, attempt, case)
    result = attempt.finish(rerun)
    if attempt.fails_the_run and not case.scenario.status.has_failed():
        _fail_last_step(case.scenario, result.reason or "")
    return result


def play_steps(runner: Any, attempt: Attempt, case: Case) -> None:
    scenario = case.scenario
    scenario.should_skip = False

    def perform(action: Callable[[Trial], None]) -> None:
        step = next(_not_passed(scenario))
        attempt.perform(f"{step.keyword} {step.name}", action)
        if attempt.outcome and attempt.fails_the_run:
            raise AssertionError(attempt.reason)
        if attempt.outcome:
            # behave has no expected failure, and exits 0 only for passed and skipped.
            scenario.skip()
            scenario.skip_reason = attempt.reason

    runner.context._set_root_attribute("perform", perform)
    try:
        Scenario.run(scenario, runner)
    finally:
        attempt.clean_up()
    if runner.aborted:
        raise KeyboardInterrupt
    # A scenario that cannot run must not pass, nor hide behind an earlier step's verdict.
    for step in _not_passed(scenario):
        if not the_step_registry.find_match(step):
            attempt.outcome = HarnessError(f"undefined step: {step.keyword} {step.name}")
            return
        if attempt.outcome is None:
            # Such as a step that was defined with behave's own decorators, and raised.
            cause = repr(step.exception) if step.exception else step.status.name
            attempt.outcome = HarnessError(f"{step.keyword} {step.name}: {cause}")
    if not scenario.steps:
        attempt.outcome = HarnessError("the scenario has no steps")


def _not_passed(scenario: Any) -> Iterator[Any]:
    return (step for step in scenario.all_steps if step.status is not Status.passed)


def _fail_last_step(scenario: Any, reason: str) -> None:
    for step in scenario.steps[-1:]:
        step.status = Status.failed
        step.error_message = reason
        step.exception = AssertionError(reason)
    scenario.set_status(Status.failed)
