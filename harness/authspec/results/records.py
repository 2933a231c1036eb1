"""results.json: the one record of a run."""

# ruff: noqa: RUF012 (pydantic copies a default)

from __future__ import annotations

import json
from collections.abc import Callable, Collection, Iterator
from enum import StrEnum
from pathlib import Path
from typing import Literal, get_args

from pydantic import ValidationError

from authspec.core.errors import UsageError
from authspec.core.files import open_text, write_atomically
from authspec.core.jsonfile import JsonReader
from authspec.results.frames import FrameRecord as FrameRecord
from authspec.results.frames import Frames, PackedFrames, Record

FORMAT = 1
FILE_NAME = "results.json"
#: The step that every scenario implies at its end.
SURVIVAL = "Then the target keeps running"
_ABOUT_FAILURES = ("blocked", "finding", "withheld")

Level = Literal["must", "should"]
Harm = Literal["security", "interop", "robustness", "fidelity"]
#: The gravest first.
HARMS: tuple[Harm, ...] = get_args(Harm)


class Verdict(StrEnum):
    PASSED = "passed"
    FAILED = "failed"
    KNOWN = "known"
    FIXED = "fixed"
    UNSUPPORTED = "unsupported"
    ERROR = "error"


class Failure(Record):
    #: The step that states the broken requirement.
    step: str
    #: What that step asks for.
    expected: str
    #: What the target did.
    actual: str
    #: What a known deviation pins.
    symptom: str
    #: What may vary between runs.
    detail: str = ""


class Result(Record):
    #: The target's name.
    target: str
    #: `PROTOCOL.ROLE.TOPIC.CASE`
    id: str
    #: The scenario's title.
    name: str = ""
    #: `must` or `should`.
    level: Level = "must"
    #: What a failure would do, from the `@harm.*` tag; `security` whenever the target did not
    #: survive the scenario. If it is not recorded, it may be `security`.
    harm: Harm | None = None
    #: `passed`, `failed`, `known`, `fixed`, `unsupported` or `error`.
    verdict: Verdict
    #: Why, for any verdict but `passed`.
    reason: str | None = None
    #: For `unsupported`: the feature that the target lacks, or empty if the run could not ask.
    #: Where it is not recorded, reports go by the words of `reason`.
    lacks: str | None = None
    #: Client flights that the server answered, from the first authentication message of the last
    #: attempt to its verdict, if there was one. Notices add none.
    round_trips: int | None = None
    #: The same for the negotiation before it, without the greeting and the flights of TLS itself.
    opening_round_trips: int | None = None
    #: The scenario's duration.
    seconds: float = 0.0
    #: For `failed` and `known`.
    failure: Failure | None = None
    #: For `known` and `fixed`: why the deviation is listed.
    deviation: str | None = None
    #: An earlier step failed, so the scenario did not reach the step that it is about.
    blocked: bool = False
    #: The `id` of the finding that explains its failure, or that kept it from being played.
    finding: str | None = None
    #: A shell command that runs this scenario alone against this target.
    rerun: str | None = None
    #: The frames, in the order in which they were seen. `authspec report` leaves out those of
    #: `passed` and `unsupported` rows, unless given `--transcripts`.
    transcript: Frames = []
    #: In place of frames that were left out: the plugins of a refused login, by which `diff` tells
    #: chance from change.
    refusal_plugins: list[str] | None = None
    #: The evidence was left out by `--public`.
    withheld: bool = False


class Source(Record):
    #: As in the `@spec.` tag: `DOCUMENT:STATEMENT`.
    ref: str
    #: The document's title.
    title: str = ""
    #: That of the statement's section, or else of the document.
    url: str | None = None
    #: The rule, in our words.
    says: str = ""
    #: The releases on which the rule was seen.
    observed: list[str] = []
    #: It is our own recommendation.
    advice: bool = False


class ScenarioRecord(Record):
    """What is the same about a scenario for every target."""

    #: The first part of its id.
    protocol: str
    #: The second part.
    role: str
    #: The third part.
    topic: str
    #: The title of its feature file.
    feature: str = ""
    #: `FILE:LINE`
    location: str = ""
    #: That place on the web, if pip installed the suite from GitHub or it ran in a GitHub Actions
    #: job's checkout.
    url: str | None = None
    #: Its text, with an example row filled in.
    gherkin: str = ""
    #: Those that it exercises.
    mechanisms: list[str] = []
    #: The statements that it tests.
    sources: list[Source] = []
    #: The named faults that fail it at its question.
    catches: list[str] = []

    @property
    def place(self) -> tuple[str, int]:
        """Its file and line, to sort by."""
        file, _, line = self.location.rpartition(":")
        return file, int(line) if line.isdecimal() and len(line) < 10 else 0


class Finding(Record):
    """One defect of one target, however many scenarios met it."""

    #: The target's name.
    target: str
    #: That of its first scenario.
    id: str
    #: The broken rule, as a sentence.
    title: str
    #: As for a result, if its scenarios state one.
    harm: Harm | None = None
    #: Where the rule is written, unless it is only observed, or our own advice.
    url: str | None = None
    #: Real clients or servers, each with its version.
    hurts: list[str] = []
    #: What happens to them, or that nobody is known to mind. Empty if it was not measured.
    effect: str = ""
    #: The ids of all that it fails. The smallest that shows it comes first, and those that it
    #: blocks come last.
    scenarios: list[str]
    #: The named faults with which our own peer fails in the same way.
    resembles: list[str] = []


class RunRecord(Record):
    """One of the runs that a merged file was made from. The keys are those of `Results`."""

    suite_version: str | None = None
    started: str | None = None
    command: str | None = None
    platform: str | None = None
    interrupted: bool = False


class TargetRecord(Record):
    #: A pair is `CLIENT+SERVER`.
    name: str
    #: `server`, `client` or `pair`.
    role: Literal["server", "client", "pair"]
    #: As the target reported it. A pair has `CLIENT + SERVER`.
    version: str | None = None
    #: The kind of launcher that started it.
    launcher: str | None = None
    #: `ran` or `unavailable`.
    state: Literal["ran", "unavailable"] = "ran"
    #: Why it is unavailable, or why it did not run to the end.
    reason: str | None = None
    #: The frames of the first login, if that made it unavailable.
    transcript: list[FrameRecord] = []
    #: It could not be run properly, and that fails the run.
    broken: bool = False
    #: Its name for people.
    product: str | None = None
    #: Those that it was to be tested in.
    protocols: list[str] = []
    #: One of our own peers: a self-check, and never vendor evidence.
    reference: bool = False
    #: For a server, which of `admin` and `disposable` the run was allowed. `accounts` stands for
    #: the first where a fixed set or a program gave them.
    access: list[str] = []
    #: What the user should hear of, though no verdict depends on it.
    remarks: list[str] = []
    #: The optional features that it declared or showed.
    features: list[str] = []
    #: Features that its launcher cannot bring out, whether the product has them or not.
    out_of_reach: list[str] = []
    #: For a pair, its client.
    client: str | None = None
    #: For a pair, its server.
    server: str | None = None
    #: From start to stop.
    seconds: float = 0.0
    #: The suite's scenarios for this target that the run's selection did not choose.
    left_out: list[str] = []
    #: In a merged file, the `suite_version`, `started`, `command`, `platform` and `interrupted` of
    #: each run that its rows come from.
    runs: list[RunRecord] = []


class Results(Record):
    #: The version of this format.
    format: int = FORMAT
    #: The version of authspec. In a merged file, this, `command` and `platform` are there only if
    #: all runs agree.
    suite_version: str | None = None
    #: ISO 8601, in UTC. In a merged file, the earliest.
    started: str | None = None
    #: The command line, with passwords masked.
    command: str | None = None
    #: The operating system, the processor and the version of Python.
    platform: str | None = None
    #: The run was stopped, and these are the results so far.
    interrupted: bool = False
    #: A list of targets.
    targets: list[TargetRecord]
    #: By target, the worst harm first. `authspec report` adds them to a file that has none.
    findings: list[Finding] = []
    #: One for each target and scenario. A scenario for another role or protocol has none.
    results: list[Result]
    #: By id, what is the same about a scenario for every target.
    scenarios: dict[str, ScenarioRecord] = {}
    #: What each feature file says above its scenarios, by the file of their `location`.
    descriptions: dict[str, str] = {}

    @classmethod
    def load(cls, path: Path, each: Callable[[Result], Result] = lambda row: row) -> Results:
        """Read a results file, or the one in a folder. `each` may shrink a row as it is read."""
        path = path / FILE_NAME if path.is_dir() else path
        members, rows = [], []
        place: tuple[object, ...] = ()
        try:
            with open_text(path) as file:
                reader = JsonReader(file)
                for key in reader.keys():  # noqa: SIM118 (it is no dictionary)
                    are_rows = key == "results" and reader.next_character() == "["
                    for index, text in enumerate(reader.items() if are_rows else ()):
                        place = (key, index)
                        rows.append(each(Result.model_validate_json(text)))
                    members.append(f"{json.dumps(key)}:{'[]' if are_rows else reader.value()}")
            place = ()
            results = cls.model_validate_json("{" + ",".join(members) + "}")
        except ValidationError as error:
            problem = error.errors()[0]
            where = ".".join(map(str, (*place, *problem["loc"])))
            raise UsageError(
                f"{path} is not a results file: {where + ': ' if where else ''}{problem['msg']}"
            ) from None
        except ValueError as error:
            raise UsageError(f"{path} is not a results file: invalid JSON: {error}") from None
        results.results = rows
        if results.format != FORMAT:
            raise UsageError(
                f"{path} has format {results.format}, and this authspec reads format {FORMAT}"
            )
        return results

    def save(self, folder: Path, *, terse: bool = False) -> Path:
        """If `terse`, as for a site, a row leaves out the keys of a failure that are not set."""
        path = folder / FILE_NAME
        write_atomically(path, self._json(_ABOUT_FAILURES if terse else ()))
        return path

    def _json(self, optional: Collection[str]) -> Iterator[str]:
        """A row at a time, and each on a line of its own: the whole can be tens of megabytes."""
        yield self.model_dump_json(exclude={"results"}).removesuffix("}") + ',"results":['
        for index, row in enumerate(self.results):
            yield ("," if index else "") + "\n" + _row_json(row, optional)
        yield "\n]}\n"


def _row_json(row: Result, optional: Collection[str]) -> str:
    unsaid = {"refusal_plugins"} if row.refusal_plugins is None else set()
    unsaid.update(key for key in optional if not getattr(row, key))
    if not isinstance(row.transcript, PackedFrames):
        return row.model_dump_json(exclude=unsaid)
    rest = row.model_dump_json(exclude={"transcript", *unsaid}).removesuffix("}")
    return f'{rest},"transcript":{row.transcript.json()}}}'
