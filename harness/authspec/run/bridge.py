"""All that reaches into behave. Look here, and only here, when behave has a new release.

The rest of the harness reads the documented attributes of features, scenarios and steps, and
nothing else of behave's.
"""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from copy import deepcopy
from dataclasses import dataclass
from functools import cache, cached_property, wraps
from pathlib import Path
from typing import Any

import behave
from behave import model, model_core, parser, runner_util
from behave.configuration import Configuration
from behave.matchers import Match, ParseMatcher
from behave.model_type import Status
from behave.reporter.junit import JUnitReporter
from behave.reporter.summary import AbstractSummaryReporter
from behave.runner import Context, ModelRunner

# behave's command replaces `step_registry.registry`, but its runner keeps using the first one.
from behave.runner import the_step_registry as _registry
from behave.tag_expression import make_tag_expression

from authspec.core.errors import UsageError
from authspec.run.gherkin_errors import in_plain_words


@dataclass(frozen=True)
class Step:
    #: `given`, `when` or `then`, also for a step that begins with `And`.
    kind: str
    text: str
    #: The rows of its table, the first one included.
    table: tuple[tuple[str, ...], ...] | None = None

    @classmethod
    def of(cls, step: Any) -> Step:
        return cls(step.step_type, step.name, _rows(step.table))


def _rows(table: Any) -> tuple[tuple[str, ...], ...] | None:
    return None if table is None else tuple(map(tuple, (table.headings, *table.rows)))


# Reading Gherkin


def _copy_step(step: Any, memo: Any) -> Any:
    """For a row of an outline, or a background. Neither needs more than what was written."""
    written = step.keyword, step.step_type, step.name, step.text, deepcopy(step.table)
    return model.Step(step.filename, step.line, *written)


# As behave has them, these two are most of the time that reading takes.
model.Step.__deepcopy__ = _copy_step
model_core.make_relpath_if_possible = cache(model_core.make_relpath_if_possible)


def parse_feature(text: str, path: Path) -> Any:
    """None if the text holds no feature."""
    try:
        return parser.parse_feature(text, filename=str(path))
    except parser.ParserError as error:
        raise UsageError(f"{path}:{error.line or 1}: not valid Gherkin: {error.reason}") from None


def _parse(
    self: Any, text: str, filename: str | None = None, usual: Any = parser.Parser.parse
) -> Any:
    """In behave's own command too, an error says what is wrong, and not the parser's state."""
    try:
        return usual(self, text, filename)
    except parser.ParserError as error:
        number = error.line or 1
        error.reason = in_plain_words(str(error.args[0]), text.splitlines()[number - 1].strip())
        error.args = (f"line {number}: {error.reason}",)
        raise


parser.Parser.parse = _parse


def parse_steps(text: str) -> list[Step]:
    return [Step.of(step) for step in parser.parse_steps(text)]


def tag_test(expression: str) -> Callable[[Collection[str]], bool]:
    """Letter case does not count."""
    try:
        test = make_tag_expression(expression.lower()).check
    except Exception as error:  # The two parsers behind this share no exception class.
        raise UsageError(f"bad tag expression: {str(error).splitlines()[0]}") from None
    return lambda tags: bool(test([tag.lower() for tag in tags]))


def add_tags(scenario: Any, tags: Iterable[str]) -> None:
    new = sorted(set(tags) - set(scenario.effective_tags))
    scenario.tags = [*scenario.tags, *(model.Tag(tag, scenario.line) for tag in new)]


# Defining steps


def load_step_file(path: Path) -> None:
    runner_util.exec_file(str(path), {})


def load_step_folders(folders: Iterable[Path]) -> None:
    """As behave itself would, for steps that use its own decorators."""
    runner_util.load_step_modules([str(folder) for folder in folders])


def define_type(name: str, pattern: str, convert: Callable[[str], object]) -> None:
    def converter(text: str) -> object:
        return convert(text)

    vars(converter)["pattern"] = pattern
    behave.register_type(**{name: converter})


def define_step(kind: str, pattern: str, function: Callable[..., None], phrase: object) -> None:
    """behave only matches the pattern, and shows `function` as the step's definition."""
    stand_in = wraps(function)(lambda: None)
    vars(stand_in)["phrase"] = phrase
    new = _Pattern(stand_in, pattern, kind)
    for old in _registry.steps[kind]:
        if old.matches(pattern):
            raise UsageError(f"{new.describe()} is defined already, at {old.location}")
    _registry.steps[kind].append(new)


class _Pattern(ParseMatcher):  # type: ignore[misc]
    """Compiles its expression only once it meets a step that has all its fixed words."""

    @cached_property
    def _fixed(self) -> list[str]:
        return re.split(r"\{[^{}]*\}|[{}]", self.pattern.replace("{{", "{}"))

    def check_match(self, step_text: str) -> Any:
        fits = all(words in step_text for words in self._fixed)
        return super().check_match(step_text) if fits else None


class _Matcher:
    """Stands in for behave's search, which tries every pattern again for every step."""

    def __init__(self) -> None:
        self._search = _registry.find_match
        self._found: dict[tuple[str, str], Any] = {}
        #: Whether a step that no pattern matches has a meaning all the same.
        self.is_retired: Callable[[Step], bool] = lambda step: False
        _registry.find_match = self._match

    def phrase(self, step: Step) -> tuple[Any, dict[str, Any]]:
        """The phrase that was given to `define_step`, if one matches, and its arguments."""
        found = self._find(step)
        if phrase := found and getattr(found.func, "phrase", None):
            return phrase, {each.name: each.value for each in found.arguments if each.name}
        return None, {}

    def _find(self, step: Step) -> Any:
        key = step.kind, step.text
        if not self._found.get(key):
            self._found[key] = self._search(model.Step("", 0, step.kind, step.kind, step.text))
        return self._found[key]

    def _match(self, behaves_step: Any) -> Any:
        step = Step.of(behaves_step)
        found = self._find(step)
        if not (hasattr(found.func, "phrase") if found else self.is_retired(step)):
            return found
        match = Match(None, found.arguments if found else [])
        match.location = found.location if found else behaves_step.location
        match.func = match.run = lambda context: context.perform(step)
        return match


MATCHER = _Matcher()


# Running scenarios


class Failed(AssertionError):
    """Ends a scenario as failed."""


class Excused(Exception):
    """Ends a scenario as skipped: behave has no expected failure, and would exit with 1."""


class _Context(Context):  # type: ignore[misc]
    def __setattr__(self, name: str, value: object) -> None:
        """behave records the caller of each assignment, which is slow, to warn of masking."""
        if name in ("text", "table"):
            self._stack[0][name] = value
        else:
            super().__setattr__(name, value)


class Runner:
    """Runs scenarios one at a time. By default it prints nothing, and reads no settings."""

    def __init__(self, runner: Any = None) -> None:
        if runner is None:
            config = Configuration(command_args=["--no-capture"], load_config=False)
            runner = ModelRunner(config, step_registry=_registry)
            runner.context = _Context(runner)
        self._runner = runner

    def run(self, scenario: Any, perform: Callable[[str, Step], None]) -> None:
        """`perform` is given each step of ours, as it is written and as it is parsed."""

        def perform_step(step: Step) -> None:
            try:
                perform(_written(next(_not_passed(scenario))), step)
            except Excused as excuse:
                scenario.skip()
                scenario.skip_reason = str(excuse)

        scenario.should_skip = False
        self._runner.context._set_root_attribute("perform", perform_step)
        model.Scenario.run(scenario, self._runner)
        if self._runner.aborted:
            raise KeyboardInterrupt

    def skip(self, scenario: Any) -> bool:
        scenario.mark_skipped()
        return bool(model.Scenario.run(scenario, self._runner))


def undefined_steps(scenario: Any) -> list[Any]:
    return [step for step in _not_passed(scenario) if not _registry.find_match(step)]


def unfinished_step(scenario: Any) -> str | None:
    """The first step that did not pass, and why."""
    for step in _not_passed(scenario):
        return f"{_written(step)}: {repr(step.exception) if step.exception else step.status.name}"
    return None


def mark_failed(scenario: Any, reason: str) -> None:
    """For a failure that came to light after the last step."""
    if not scenario.status.has_failed():
        for step in scenario.steps[-1:]:
            step.status, step.error_message = Status.failed, reason
            step.exception = Failed(reason)
        scenario.set_status(Status.failed)


def _not_passed(scenario: Any) -> Iterator[Any]:
    return (step for step in scenario.all_steps if step.status is not Status.passed)


def stopped_at(scenario: Any) -> int:
    """The place of the first step that did not pass, or else of the last one."""
    passed = [step.status is Status.passed for step in scenario.all_steps]
    return len(passed) - 1 if all(passed) else passed.index(False)


def _written(step: Any) -> str:
    return f"{step.keyword} {step.name}"


# Inside behave's own command


class Command(Runner):
    """The run of `behave features/`, as its hooks see it."""

    def __init__(self, context: Any) -> None:
        super().__init__(context._runner)
        self._config = config = self._runner.config
        self._locations = [x for x in self._runner.feature_locations() if not config.exclude(x)]
        self.userdata = config.userdata
        self.tag_expression = str(config.tag_expression)
        config.reporters[:] = [
            _JUnitByTarget(config) if isinstance(each, JUnitReporter) else each
            for each in config.reporters
        ]

    def take_features(self) -> list[Any]:
        """Those that behave was going to run, and now will not."""
        features = self._runner.features.copy()
        self._runner.features.clear()
        return list(features)

    def add_features(
        self, files: Sequence[str], target: str, action: Callable[[Any], Callable[[], bool] | None]
    ) -> None:
        """Parse the files again for a target. `action` gives what runs in place of a scenario,
        which says whether it failed."""
        for feature in runner_util.parse_features(files, language=self._config.lang):
            feature.target = target
            feature.name += f" [{target}]"
            for scenario in feature.walk_scenarios():
                if run := action(scenario):
                    scenario.run = lambda runner, run=run: run()
                else:
                    scenario.mark_skipped()
            self._runner.features.append(feature)

    def selects(self, scenario: Any) -> bool:
        return bool(scenario.should_run(self._config))

    def names_line_of(self, scenario: Any) -> bool:
        return any(
            location.line == scenario.line and Path(location.filename).samefile(scenario.filename)
            for location in self._locations
        )

    @property
    def has_formatter(self) -> bool:
        """Whether the user chose one."""
        config = self._config
        by_flag = any(word.startswith(("-f", "--format")) for word in sys.argv[1:])
        return by_flag or not config.format == [config.default_format] == ["pretty"]

    @property
    def watches_scenarios(self) -> bool:
        """Whether the user has asked for anything that needs behave to play each one, in turn."""
        return self.has_formatter or bool(self._config.junit or self._config.stop)

    def silence(self) -> None:
        self._runner.formatters.clear()
        self._config.reporters[:] = [
            each for each in self._config.reporters if not isinstance(each, AbstractSummaryReporter)
        ]

    def fail(self) -> None:
        self._runner.hook_failures += 1


def uncaptured(hook: Callable[[Any], None]) -> Callable[[Any], None]:
    """behave would otherwise swallow what the hook prints."""
    vars(hook)["capture"] = False
    return hook


class _JUnitByTarget(JUnitReporter):  # type: ignore[misc]
    """behave names a report after the feature file alone, so targets would overwrite each other."""

    def make_feature_filename(self, feature: Any) -> str:
        parts = Path(feature.filename).resolve().with_suffix("").parts[-3:]
        return ".".join([feature.target, *(part for part in parts if part != "/")])


def _outline_status(outline: Any, usual: Any = model.ScenarioOutline.compute_status) -> Any:
    """behave calls an outline that has not run passed, and a dry run's features then failed."""
    untested = all(row.status is Status.untested for row in outline.scenarios)
    return Status.untested if untested else usual(outline)


model.ScenarioOutline.compute_status = _outline_status
