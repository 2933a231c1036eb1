"""Gathers the events of all jobs, and at the end writes and prints the results."""

from __future__ import annotations

import platform
import shlex
import sys
from collections.abc import Sequence
from datetime import UTC, datetime
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryFile
from typing import TextIO

from authspec import __version__
from authspec.core.errors import UsageError
from authspec.report.progress import ProgressDisplay
from authspec.results.records import Result, Results, TargetRecord
from authspec.run import interrupts
from authspec.run.cases import Case
from authspec.run.events import Event, Finished, Preparing, Started
from authspec.run.plan import Job, Settings
from authspec.run.suite import Suite, describe, ordinary_login
from authspec.run.verdicts import Status, conclude
from authspec.targets.url import without_passwords

#: The pages of a run this small show every transcript, as somebody is looking into something.
_FEW_ROWS = 100


class Collector:
    def __init__(
        self, settings: Settings, suite: Suite, jobs: Sequence[Job], chosen: Sequence[Case]
    ) -> None:
        """Each of the jobs takes some of the chosen scenarios."""
        _check_writable(settings.out)
        self._settings = settings
        self._suite = suite
        self._jobs = jobs
        self._chosen = chosen
        # A failed first login gets its row, whether it was chosen or not.
        logins = [ordinary_login(*each) for job in jobs if not job.server for each in job.sections]
        self._described = describe([*logins, *chosen], suite.feature_paths)
        self._descriptions = {case.file: case.description for case in chosen}
        self._started = datetime.now(UTC)
        self.records: dict[str, TargetRecord] = {}
        #: By target and id.
        self.rows: dict[str, dict[str, Result]] = {job.name: {} for job in jobs}
        self._display = ProgressDisplay({job.name: sum(map(job.takes, chosen)) for job in jobs})

    def emit(self, event: Event) -> None:
        match event:
            case Preparing():
                self._display.preparing(event.target, event.label, event.done, event.total)
            case Started():
                self.records[event.record.name] = event.record
            case Result():
                # A target that is started twice has two first logins.
                rows = self.rows[event.target]
                if event.id not in rows:
                    self._display.judged(event)
                if event.id not in rows or event.failure:
                    rows[event.id] = event
            case Finished():
                self.records[event.record.name] = event.record
                self._display.finished(event.record, list(self.rows[event.record.name].values()))

    def get_ready(self) -> None:
        """Import what `conclude` needs. While the first workers start, that delays nothing."""
        import_module("authspec.report.console")
        import_module("authspec.report.render")

    def conclude(self, command: Sequence[str], stream: TextIO | None = None) -> Status:
        from authspec.report.console import print_results
        from authspec.report.render import write_reports
        from authspec.results.findings import with_findings

        self._display.close()
        place = {case.id: index for index, case in enumerate(self._chosen)}
        rows = [
            row
            for each in self.rows.values()
            for row in sorted(each.values(), key=lambda r: place.get(r.id, -1))
        ]
        ids = {row.id for row in rows}
        files = {case.file for case in self._chosen if case.id in ids}
        words = (without_passwords(word).encode(errors="replace").decode() for word in command)
        system = f"{platform.system()} {platform.machine()}"
        results = Results(
            suite_version=__version__,
            started=self._started.isoformat(timespec="seconds"),
            command=shlex.join(words),
            platform=f"{system}, Python {platform.python_version()}",
            interrupted=interrupts.received(),
            targets=[self._record(job) for job in self._jobs if job.name in self.records],
            results=rows,
            scenarios={id_: about for id_, about in self._described.items() if id_ in ids},
            descriptions={file: text for file, text in self._descriptions.items() if file in files},
        )
        results = with_findings(results)
        settings = self._settings
        status, sentence = conclude(results, strict=settings.strict)
        results.save(settings.out)
        try:
            whole = settings.transcripts or len(rows) <= _FEW_ROWS
            write_reports(results, settings.out, transcripts=whole)
        finally:
            closing = f"{sentence} Report: {settings.out / 'index.html'}"
            named = [job.name for job in self._jobs if job.named]
            stream = stream or sys.stdout
            print_results(results, closing, stream, named=named, verbose=settings.verbose)
        return status

    def _record(self, job: Job) -> TargetRecord:
        chosen = {case.id for case in self._chosen}.union(self.rows[job.name])
        prefixes = tuple(f"{protocol}.{role}." for protocol, role in job.sections)
        record = self.records[job.name]
        record.left_out = [
            i for i in self._suite.ids() if i.startswith(prefixes) and i not in chosen
        ]
        return record


def _check_writable(folder: Path) -> None:
    """Before the run, so that its results are not lost afterwards."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        TemporaryFile(dir=folder).close()
    except OSError as error:
        raise UsageError(f"cannot write into {folder}: {error.strerror}") from None
