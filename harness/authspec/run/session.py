"""One job from start to end: the target, its scenarios in turn, and what to do when it dies."""

from __future__ import annotations

import time
from collections.abc import Collection, Iterable
from contextlib import ExitStack, suppress
from dataclasses import replace

from authspec.core.errors import (
    AuthspecError,
    HarnessError,
    PeerSilent,
    SanityFailed,
    Unavailable,
    Unsupported,
    Violation,
    explain,
)
from authspec.core.transcript import Part, Transcript
from authspec.core.trial import Subject, Trial
from authspec.deviations.entries import Deviation, near_miss
from authspec.judge.pair_subject import PairSubject
from authspec.results.records import TargetRecord
from authspec.run import interrupts
from authspec.run.cases import Case
from authspec.run.events import Emit, Finished, Preparing, Started
from authspec.run.masking import Mask
from authspec.run.plan import Job, Settings
from authspec.targets.launch import StartedServer
from authspec.targets.model import Target
from authspec.targets.start import Running, start

_PAUSE_BEFORE_RETRY = 0.2
_SIDE_BY_SIDE = "while scenarios ran side by side"
_HINT = "If the credentials and the set-up are right, these packets show a defect of the target."


def blank_record(job: Job) -> TargetRecord:
    target = job.target
    return TargetRecord(
        name=job.name,
        role="pair" if job.server else target.role,
        product=None if job.server else target.product,
        protocols=job.protocols,
        reference=target.is_reference or bool(job.server and job.server.is_reference),
        client=target.name if job.server else None,
        server=job.server.name if job.server else None,
    )


def remark_on_leftovers(job: Job, record: TargetRecord) -> None:
    """For a job that could not clean up. Only somebody's own server outlives the run."""
    if job.target.is_external and "admin" in record.access:
        record.remarks.append("`authspec clean` undoes what the run has left on it")


class Session:
    def __init__(
        self, job: Job, protocols: Collection[str], settings: Settings, emit: Emit
    ) -> None:
        self.job = job
        self.settings = settings
        self.emit = emit
        self.mask = Mask()
        self.record = blank_record(job)
        #: The target, and for a pair also its server.
        self.running: list[Running] = []
        #: By protocol, the first logins that failed through the target's own fault.
        self.failed_logins: dict[str, SanityFailed] = {}
        self._protocols = [protocol for protocol in job.protocols if protocol in protocols]
        self._subjects: dict[str, Subject] = {}
        self._stack = ExitStack()
        self._began = time.monotonic()
        self._lost: str | None = None

    def open(self) -> bool:
        """Start the target. If that fails, the record says why."""
        self._began = time.monotonic()
        try:
            # A half that cannot log in is no finding about a pair.
            self._start(judging=not self.job.server)
        except Exception as failure:
            cannot_launch = isinstance(failure, Unavailable) and not isinstance(
                failure, SanityFailed
            )
            self.record.state = "unavailable"
            self.record.reason = self.mask.text(explain(failure))
            is_required = self.settings.require_all and not self.job.excused
            self.record.broken = self.job.named or is_required or not cannot_launch
            if isinstance(failure, SanityFailed) and failure.transcript:
                frames = failure.transcript.frames
                self.record.transcript = [self.mask.frame(each, offending=False) for each in frames]
                if any(frame.part is Part.START for frame in frames):
                    self.record.reason += f"\n{_HINT}"
            return False
        self.failed_logins = self.running[0].failed
        self._protocols = [each for each in self._protocols if each not in self.failed_logins]
        self.emit(Started(self.record))
        return True

    def interrupt(self) -> None:
        self.record.reason = "interrupted"
        if self.record.launcher is None:
            self.record.state = "unavailable"

    def close(self) -> None:
        with interrupts.held():
            try:
                self._stack.close()
            except Exception as failure:
                if self._lost is None:
                    self.record.reason = self.mask.text(f"while stopping: {explain(failure)}")
                    self.record.broken = True
                remark_on_leftovers(self.job, self.record)
            self.record.seconds = round(time.monotonic() - self._began, 3)
            self.emit(Finished(self.record))

    def trial(self, case: Case, transcript: Transcript, shared: Subject | None = None) -> Trial:
        if self._lost:
            raise HarnessError(f"not run: {self._lost}")
        started = self.running[-1].started
        if "disposable" in case.tags and isinstance(started, StartedServer):
            started.access.require_disposable("a malformed or abandoned handshake")
        return (shared or self._subjects[case.protocol]).trial(transcript)

    def shared_subjects(self) -> dict[str, Subject]:
        """By protocol. Somebody's own server gets one scenario at a time, unless disposable."""
        if not (self.settings.overlap and "disposable" in self.record.access):
            return {}
        offered = {protocol: subject.shared() for protocol, subject in self._subjects.items()}
        return {protocol: subject for protocol, subject in offered.items() if subject}

    def serves(self, protocols: Iterable[str]) -> bool:
        """The sanity login after a batch of scenarios."""
        return not any(_lasting_failure_of(self._subjects[each]) for each in protocols)

    def end_sharing(self, subjects: Iterable[Subject], *, stopped_serving: bool) -> None:
        if stopped_serving:
            self._recover(f"{_SIDE_BY_SIDE}; --jobs 1 shows after which")
        if self._lost:
            return
        # It may not happen again when they are played alone, and then no row tells of it.
        if stopped_serving:
            self.record.remarks.append(f"stopped serving {_SIDE_BY_SIDE}")
        if not stopped_serving or self.running[-1].target.is_external:
            with interrupts.held():
                for subject in subjects:
                    try:
                        subject.close()
                    except AuthspecError as failure:
                        self.record.remarks.append(self.mask.text(str(failure)))

    def listed(self, case: Case) -> list[Deviation]:
        """An entry that holds only for the release that the target speaks like is just presumed."""
        return [
            each if each.covers(self._version) else replace(each, presumed=True)
            for each in self._entries(case)
            if each.covers(self._stock_release(case) if each.stock else self._version)
        ]

    def near_miss(self, case: Case, symptom: str) -> str | None:
        entries = self._entries(case)
        stock = all(each.stock for each in entries)
        return near_miss(entries, self._stock_release(case) if stock else self._version, symptom)

    def _entries(self, case: Case) -> list[Deviation]:
        return [each for each in self.job.deviations if each.id == case.id]

    def _stock_release(self, case: Case) -> str | None:
        subject = self._subjects.get(case.protocol)
        return (subject and subject.stock_release) or self._version

    @property
    def _version(self) -> str | None:
        versions = [running.version for running in self.running]
        return " + ".join(version or "?" for version in versions) if any(versions) else None

    def check(self, case: Case) -> Violation | None:
        """The sanity login after a scenario. If it fails, bring the target back if we can."""
        if self._lost:
            return None
        failure = _lasting_failure_of(self._subjects[case.protocol])
        if failure is None:
            return None
        started = self.running[-1].started
        log = started.log()[-600:].strip() if isinstance(started, StartedServer) else ""
        self._recover(f"after {case.id}")
        return Violation(
            "a target that still serves a plain login afterwards",
            "one that does not",
            detail=f"{failure}; its log ends: {log}" if log else str(failure),
        )

    def _start(self, *, judging: bool = False) -> None:
        self.running = []
        for target in filter(None, (self.job.target, self.job.server)):
            self.running.append(self._start_one(target, judging=judging))
        first, last = self.running[0], self.running[-1]
        if self.job.server:
            self._subjects = {name: _pair(name, first, last) for name in self._protocols}
        else:
            self._subjects = first.subjects
        record = self.record
        record.version = self._version and self.mask.text(self._version)
        record.launcher = "+".join(running.launcher for running in self.running)
        record.features = sorted(
            {n for each in self._subjects.values() for n in each.features.names}
        )
        remarks = (text for each in last.subjects.values() for text in each.remarks)
        record.remarks = [*dict.fromkeys([*record.remarks, *map(self.mask.text, remarks)])]
        used = (each for each in last.target.launchers if each.kind == last.launcher)
        record.out_of_reach = [feature for each in used for feature in each.lacks]
        if isinstance(last.started, StartedServer):
            access, own = last.started.access, "accounts" if last.started.accounts else "admin"
            record.access = [own] * access.admin + ["disposable"] * access.disposable

    def _start_one(self, target: Target, *, judging: bool) -> Running:
        def progress(label: str, done: int, total: int) -> None:
            self.emit(Preparing(self.job.name, label, done, total))

        timeout, hide = self.settings.timeout, self.mask.add
        return self._stack.enter_context(
            start(target, self._protocols, timeout, progress, hide, judging=judging)
        )

    def _recover(self, when: str) -> None:
        if self.running[-1].target.is_external:
            # Something else may restart it.
            end = time.monotonic() + self.settings.timeout
            while time.monotonic() < end:
                time.sleep(self.settings.timeout / 5)
                if not any(map(_failure_of, self._subjects.values())):
                    return
            self._lost = f"the target stopped serving {when}"
        else:
            # A dead server cannot drop its accounts, and takes them with it.
            with suppress(AuthspecError):
                self._stack.close()
            try:
                self._start()
            except Exception as failure:
                self._lost = f"the target did not restart {when}: {explain(failure)}"
        self.record.reason = self._lost and self.mask.text(self._lost)


def _pair(protocol: str, client: Running, server: Running) -> Subject:
    return PairSubject(
        client.subjects[protocol],
        client.client_site(protocol),
        server.subjects[protocol],
        server.server_site(protocol),
    )


def _lasting_failure_of(subject: Subject) -> AuthspecError | None:
    failure = _failure_of(subject)
    if failure and not isinstance(failure, PeerSilent):
        # A server may need a moment to notice that a scenario's connections are gone.
        time.sleep(_PAUSE_BEFORE_RETRY)
        return _failure_of(subject)
    return failure


def _failure_of(subject: Subject) -> AuthspecError | None:
    try:
        subject.check()
    except (Violation, Unavailable) as failure:
        return failure
    except Unsupported:
        pass  # The server still serves: it has told us of a limit of the account's own.
    return None
