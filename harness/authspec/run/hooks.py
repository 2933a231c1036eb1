"""`behave features/`: the same jobs, sessions and results, inside behave's own run.

behave's features are parsed again for each target, so that its locations, tags, names, formatters
and reporters all keep working.
"""

from __future__ import annotations

import shlex
import sys
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from behave.model import Scenario, ScenarioOutline
from behave.model_type import Status as BehaveStatus
from behave.reporter.junit import JUnitReporter
from behave.reporter.summary import AbstractSummaryReporter
from behave.runner_util import parse_features

from authspec.errors import UsageError, unknown
from authspec.report.results import Verdict
from authspec.run import interrupts
from authspec.run.cases import Case, cases_of, location_of
from authspec.run.collector import Collector
from authspec.run.plan import (
    DEFAULT_OUT,
    DEFAULT_TIMEOUT,
    Job,
    Settings,
    suite_for,
    target_jobs,
    with_deviations,
)
from authspec.run.play import play
from authspec.run.rerun import program
from authspec.run.session import Session
from authspec.run.suite import left_out_as_slow, load_own_steps
from authspec.run.verdicts import Status, deviates
from authspec.targets.config import Config
from authspec.terminal import printable

_KEYS = ("targets", "out", "config", "timeout", "strict", "require_all")


def _outline_status(outline: Any, usual: Any = ScenarioOutline.compute_status) -> Any:
    """behave calls an outline that has not run passed, and a dry run's features then failed."""
    untested = all(row.status is BehaveStatus.untested for row in outline.scenarios)
    return BehaveStatus.untested if untested else usual(outline)


ScenarioOutline.compute_status = _outline_status


def before_all(context: Any) -> None:
    runner = context._runner
    try:
        context.authspec = BehaveRun(runner)
    except UsageError as error:
        print(f"authspec: {printable(str(error))}", file=sys.stderr)
        _silence(runner)
        runner.features.clear()
        runner.hook_failures += 1


def after_all(context: Any) -> None:
    if "authspec" in context:
        with suppress(KeyboardInterrupt), interrupts.held():
            context.authspec.conclude()


# behave would swallow the table of verdicts.
after_all.capture = False  # type: ignore[attr-defined]


class BehaveRun:
    def __init__(self, runner: Any) -> None:
        self._runner = runner
        userdata = runner.config.userdata
        self._settings = _settings(userdata)
        self._config_path = userdata.get("config")
        config = Config(Path(self._config_path) if self._config_path else None)
        load_own_steps(*config.step_paths[1:])
        self._session: Session | None = None
        self._available = False
        self._protocols: dict[str, set[str]] = {}
        self._locations = [x for x in runner.feature_locations() if not runner.config.exclude(x)]
        cases = cases_of(runner.features)
        chosen = [case for case in cases if self._is_chosen(case)]
        words = [word.strip() for word in userdata.get("targets", "default").split(",")]
        wanted = target_jobs(config, list(filter(None, words)))
        suite = suite_for(config, wanted)
        ids = {case.id for case in (*cases, *suite.cases())}
        jobs = []
        runner.features.clear()
        for job in wanted:
            job = with_deviations(job, config, ids)
            if taken := list(filter(job.takes, chosen)):
                jobs.append(job)
                self._add_features(job, taken)
        self._collector = Collector(self._settings, suite, jobs, chosen)
        self._own_output = not _formatter_was_chosen(runner.config)
        if self._own_output:
            _silence(runner)
        runner.config.reporters[:] = [
            _JUnitByTarget(runner.config) if isinstance(each, JUnitReporter) else each
            for each in runner.config.reporters
        ]
        interrupts.install()

    def conclude(self) -> None:
        if self._session and interrupts.received():
            self._session.interrupt()
        self._end_session()
        # A chosen formatter may be writing JSON to standard output.
        stream = sys.stdout if self._own_output else sys.stderr
        if self._collector.conclude(["behave", *sys.argv[1:]], stream) is not Status.CONFORMS:
            self._runner.hook_failures += 1

    def _is_chosen(self, case: Case) -> bool:
        config, scenario = self._runner.config, case.scenario
        by_line = any(
            location.line == scenario.line and Path(location.filename).samefile(scenario.filename)
            for location in self._locations
        )
        slow = left_out_as_slow(case, [str(config.tag_expression)])
        return bool(scenario.should_run(config)) and (by_line or not slow)

    def _add_features(self, job: Job, taken: list[Case]) -> None:
        self._protocols[job.name] = {case.protocol for case in taken}
        for protocol in filter(self._protocols[job.name].__contains__, job.protocols):
            wanted = {case.location: case for case in taken if case.protocol == protocol}
            files = list(dict.fromkeys(case.scenario.filename for case in wanted.values()))
            for feature in parse_features(files, language=self._runner.config.lang):
                feature.target = job.name
                feature.name += f" [{job.name}]"
                for scenario in feature.walk_scenarios():
                    if case := wanted.get(location_of(scenario)):
                        copy = Case(case.id, case.protocol, case.role, scenario, case.tags)
                        scenario.run = partial(self._run_scenario, job, copy)
                    else:
                        scenario.mark_skipped()
                self._runner.features.append(feature)

    def _run_scenario(self, job: Job, case: Case, runner: Any) -> bool:
        if self._session is None or self._session.job is not job:
            self._end_session()
            protocols = self._protocols[job.name]
            self._session = Session(job, protocols, self._settings, self._collector.emit)
            self._available = self._session.open()
        if not self._available:
            case.scenario.mark_skipped()
            return bool(Scenario.run(case.scenario, runner))
        result = play(runner, self._session, case, self._rerun(job, case))
        self._collector.emit(result)
        return result.verdict is Verdict.ERROR or deviates(result, strict=self._settings.strict)

    def _end_session(self) -> None:
        session, self._session = self._session, None
        if session:
            session.close()

    def _rerun(self, job: Job, case: Case) -> str:
        words = [program("behave"), str(case.scenario.location), "-D", f"targets={job.name}"]
        if self._config_path:
            words += ["-D", f"config={self._config_path}"]
        return shlex.join(words)


class _JUnitByTarget(JUnitReporter):  # type: ignore[misc]
    """behave names a report after the feature file alone, so targets would overwrite each other."""

    def make_feature_filename(self, feature: Any) -> str:
        parts = Path(feature.filename).resolve().with_suffix("").parts[-3:]
        return ".".join([feature.target, *(part for part in parts if part != "/")])


def _settings(userdata: Any) -> Settings:
    for key in userdata:
        # Other keys may belong to a formatter or to the user's own steps.
        if key not in _KEYS and "did you mean" in (message := unknown("-D key", key, _KEYS)):
            raise UsageError(message)
    try:
        settings = Settings(
            timeout=userdata.getfloat("timeout", DEFAULT_TIMEOUT),
            strict=userdata.getbool("strict"),
            out=Path(userdata.get("out", DEFAULT_OUT)),
            require_all=userdata.getbool("require_all"),
        )
    except ValueError as error:
        raise UsageError(f"bad -D value: {error}") from None
    return settings


def _formatter_was_chosen(config: Any) -> bool:
    by_flag = any(word.startswith(("-f", "--format")) for word in sys.argv[1:])
    return by_flag or config.format != [config.default_format] or config.default_format != "pretty"


def _silence(runner: Any) -> None:
    runner.formatters.clear()
    runner.config.reporters[:] = [
        each for each in runner.config.reporters if not isinstance(each, AbstractSummaryReporter)
    ]
