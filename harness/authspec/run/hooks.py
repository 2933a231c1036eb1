"""`behave features/`: the same jobs, sessions and results, inside behave's own run.

behave's features are parsed again for each target, so that its locations, tags, names, formatters
and reporters all keep working.
"""

from __future__ import annotations

import shlex
import sys
from collections.abc import Callable
from contextlib import closing, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from authspec.core.errors import UsageError, nearest, unknown
from authspec.core.terminal import printable, warn
from authspec.results.records import Verdict
from authspec.run import bridge, interrupts, streams
from authspec.run.attempt import Attempt
from authspec.run.cases import Case, cases_of, location_of
from authspec.run.catches import with_catches
from authspec.run.collector import Collector
from authspec.run.jobs import server_job, target_jobs
from authspec.run.overlap import side_by_side
from authspec.run.plan import (
    DEFAULT_OUT,
    DEFAULT_TIMEOUT,
    Job,
    Settings,
    suite_for,
    with_deviations,
)
from authspec.run.play import play
from authspec.run.rerun import program
from authspec.run.session import Session
from authspec.run.slips import check_file
from authspec.run.stand_ins import with_stand_ins
from authspec.run.suite import left_out_as_slow, load_own_steps, ordinary_login
from authspec.run.tags import check_expression, words_of
from authspec.run.verdicts import Status, deviates
from authspec.targets.config import Config
from authspec.targets.tls_names import is_tls_option
from authspec.targets.url import PASSWORD_VARIABLE, is_url

_KEYS = ("targets", "out", "config", "timeout", "strict", "require_all")
_SERVER_KEYS = ("server", "admin", "disposable")


@bridge.uncaptured
def before_all(context: Any) -> None:
    streams.install()
    interrupts.install()
    command = bridge.Command(context)
    try:
        context.authspec = BehaveRun(command)
    except UsageError as error:
        print(f"authspec: {printable(str(error))}", file=sys.stderr)
        command.silence()
        command.take_features()
        command.fail()


@bridge.uncaptured
def after_all(context: Any) -> None:
    if "authspec" in context:
        with suppress(KeyboardInterrupt), interrupts.held():
            context.authspec.conclude()


class BehaveRun:
    def __init__(self, command: bridge.Command) -> None:
        self._command = command
        if not command.has_formatter:
            command.silence()
        given = command.userdata
        userdata = type(given)({key.lower(): value for key, value in given.items()})
        self._settings = replace(_settings(userdata), overlap=not command.watches_scenarios)
        self._config_path = userdata.get("config")
        config = Config(Path(self._config_path) if self._config_path else None)
        load_own_steps(*config.step_paths[1:])
        self._session: Session | None = None
        self._available = False
        self._taken: dict[str, list[Case]] = {}
        #: The ids that the session has played side by side, before behave came to them.
        self._played: set[str] = set()
        features = command.take_features()
        for feature in features:
            check_file(feature)
        cases = cases_of(features)
        if "catches" in command.tag_expression.lower():
            cases = with_catches(cases)
        check_expression(command.tag_expression, (tag for case in cases for tag in case.tags))
        chosen = [case for case in cases if self._is_chosen(case)]
        wanted = _jobs(config, userdata)
        suite = suite_for(config, wanted)
        ids = {case.id for case in (*cases, *suite.cases())}
        jobs = []
        for job in with_stand_ins(wanted, config, chosen, self._settings):
            job = with_deviations(job, config, ids)
            if taken := list(filter(job.takes, chosen)):
                jobs.append(job)
                self._add_features(job, taken)
        self._collector = Collector(self._settings, suite, jobs, chosen)

    def conclude(self) -> None:
        if self._session and interrupts.received():
            self._session.interrupt()
        self._end_session()
        # A chosen formatter may be writing JSON to standard output.
        stream = sys.stderr if self._command.has_formatter else sys.stdout
        if self._collector.conclude(["behave", *sys.argv[1:]], stream) is not Status.OK:
            self._command.fail()

    def _is_chosen(self, case: Case) -> bool:
        command, scenario = self._command, case.scenario
        self._add_tags(scenario, case)
        slow = left_out_as_slow(case, [command.tag_expression])
        return command.selects(scenario) and (command.names_line_of(scenario) or not slow)

    def _add_tags(self, scenario: Any, case: Case) -> None:
        """behave minds letter case, so they are also added as its tag expression writes them."""
        folded = {tag.lower() for tag in case.tags}
        asked = (word for word in words_of(self._command.tag_expression) if word.lower() in folded)
        bridge.add_tags(scenario, {*case.tags, *asked})

    def _add_features(self, job: Job, taken: list[Case]) -> None:
        self._taken[job.name] = taken
        for protocol in job.protocols:
            wanted = {case.location: case for case in taken if case.protocol == protocol}
            files = list(dict.fromkeys(case.scenario.filename for case in wanted.values()))
            self._command.add_features(files, job.name, partial(self._action, job, wanted))

    def _action(
        self, job: Job, wanted: dict[str, Case], scenario: Any
    ) -> Callable[[], bool] | None:
        if case := wanted.get(location_of(scenario)):
            self._add_tags(scenario, case)
            return partial(self._run_scenario, job, replace(case, scenario=scenario))
        return None

    def _run_scenario(self, job: Job, case: Case) -> bool:
        session = self._session
        if session is None or session.job is not job:
            session = self._begin_session(job)
        if not self._available or case.id in self._played:
            return self._command.skip(case.scenario)
        result = play(self._command, session, case, self._rerun(job, case))
        self._collector.emit(result)
        return result.verdict is Verdict.ERROR or deviates(result, strict=self._settings.strict)

    def _begin_session(self, job: Job) -> Session:
        self._end_session()
        cases, emit = self._taken[job.name], self._collector.emit
        self._session = session = Session(job, {c.protocol for c in cases}, self._settings, emit)
        self._available, self._played = session.open(), set()
        for protocol in session.failed_logins:
            login = ordinary_login(protocol, job.target.role)
            emit(Attempt(session, login).finish(self._rerun(job, login)))
        with closing(side_by_side(session, cases if self._available else ())) as attempts:
            for attempt in attempts:
                self._played.add(attempt.case.id)
                emit(attempt.finish(self._rerun(job, attempt.case)))
        return session

    def _end_session(self) -> None:
        session, self._session = self._session, None
        if session:
            session.close()

    def _rerun(self, job: Job, case: Case) -> str:
        words = [program("behave"), str(case.scenario.location)]
        if "--server" in job.command:
            _, _, url, *flags = job.command
            settings = [f"server={url}", *(flag.removeprefix("--") for flag in flags)]
            words = ["env", f"{PASSWORD_VARIABLE}=...", *words]
        else:
            settings = [f"targets={job.name}"]
        words += [word for setting in settings for word in ("-D", setting)]
        if self._config_path:
            words += ["-D", f"config={self._config_path}"]
        return shlex.join(words)


def _jobs(config: Config, userdata: Any) -> list[Job]:
    listed = userdata.get("targets", "" if "server" in userdata else "default")
    if is_url(listed):
        raise UsageError("a server's URL goes into -D server=URL")
    jobs = target_jobs(config, list(filter(None, map(str.strip, listed.split(",")))))
    try:
        admin, disposable = userdata.getbool("admin"), userdata.getbool("disposable")
    except ValueError as error:
        raise UsageError(f"bad -D value: {error}") from None
    if "server" in userdata:
        jobs.append(server_job(userdata["server"], None, admin=admin, disposable=disposable))
    elif admin or disposable:
        raise UsageError("-D admin and -D disposable go with -D server=URL")
    return jobs


def _settings(userdata: Any) -> Settings:
    for key in userdata:
        if is_tls_option(key):
            raise UsageError(f"cannot honour -D {key}; TLS options go into the server's URL")
        # Other keys may belong to a formatter or to the user's own steps.
        if key in _KEYS + _SERVER_KEYS:
            continue
        if nearest(key, _KEYS):
            raise UsageError(unknown("-D key", key, _KEYS))
        if near := "server" if is_url(userdata[key]) else nearest(key, _SERVER_KEYS, cutoff=0.8):
            warn(f"ignoring the {unknown('-D key', key, [])}; did you mean {near!r}?")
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
