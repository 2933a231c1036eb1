"""The decorators of steps/, which bind a phrase to a function for one kind of trial.

A step function takes the scenario's trial first, and its annotation says which trials it serves.
So protocols and roles share a phrase by each defining it for their own trial. A function with a
parameter `table` gets the step's table as a list of dictionaries.
"""

from __future__ import annotations

import inspect
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, TypeVar, get_type_hints

import behave

# behave's command replaces `step_registry.registry`, but its runner keeps using the first one.
from behave.runner import the_step_registry as registry

from authspec.errors import HarnessError, UsageError
from authspec.trial import Trial

StepFunction = TypeVar("StepFunction", bound=Callable[..., None])


def _unquote(quoted: str) -> str:
    return re.sub(r"\\(x[0-9a-f]{2}|u[0-9a-f]{4}|.)", _unescape, quoted[1:-1])


def _unescape(match: re.Match[str]) -> str:
    escape = match[1]
    if len(escape) > 1:
        return chr(int(escape[1:], 16))
    return {"0": "\0", "n": "\n", "t": "\t"}.get(escape, escape)


def _choices(text: str) -> tuple[str, ...]:
    return tuple(re.split(r", | or ", text))


def _numbers(text: str) -> tuple[int, ...]:
    return tuple(map(int, _choices(text)))


def _word(text: str) -> str:
    return text


#: The types of a phrase's parameters, besides parse's own such as `d`. None can match across the
#: words around it, so no phrase shadows another.
_TYPES: dict[str, tuple[str, Callable[[str], object]]] = {
    "Text": (r'"(?:[^"\\]|\\.)*"', _unquote),
    "Word": (r"[\w./-]+", _word),
    "Choices": (r"[\w./-]+(?:(?:, | or )[\w./-]+)*", _choices),
    "Numbers": (r"\d+(?:(?:, | or )\d+)*", _numbers),
}
for _name, (_pattern, _convert) in _TYPES.items():
    _convert.pattern = _pattern  # type: ignore[attr-defined]
    behave.register_type(**{_name: _convert})


@dataclass
class Phrase:
    keyword: str
    pattern: str
    functions: dict[type[Trial], Callable[..., None]] = field(default_factory=dict)

    def serves(self, protocol: str, role: str) -> bool:
        """Whether the step is defined for a protocol's server, client or pair scenarios."""
        return any(
            base in self.functions
            for trial in _trial_classes(Trial)
            if trial.__module__.startswith((f"authspec.{protocol}.{role}.", f"authspec.{role}."))
            for base in trial.mro()
        )

    def perform(self, trial: Trial, arguments: dict[str, Any], table: Any) -> None:
        function = next((self.functions[c] for c in type(trial).mro() if c in self.functions), None)
        if function is None:
            raise HarnessError("this step has no meaning for the scenario's protocol and role")
        if table is not None:
            if "table" not in inspect.signature(function).parameters:
                raise HarnessError("this step takes no table")
            arguments = {**arguments, "table": [row.as_dict() for row in table]}
        function(trial, **arguments)


PHRASES: dict[tuple[str, str], Phrase] = {}


def _remember_matches(find_match: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """behave tries every phrase for every step, though most steps recur word for word."""
    matches: dict[tuple[str, str], Any] = {}

    def find(step: Any) -> Any:
        key = step.step_type, step.name
        matches[key] = matches.get(key) or find_match(step)
        return matches[key]

    return find


registry.find_match = _remember_matches(registry.find_match)


def phrase_of(step: Any) -> Phrase | None:
    """The phrase that one of behave's steps matches."""
    match = registry.find_match(step)
    return getattr(match.func, "phrase", None) if match else None


def trial_type(function: Callable[..., None]) -> type[Trial]:
    """The trials that a step function serves: the annotation of its first parameter."""
    hint = next(iter(get_type_hints(function).values()), None)
    if not (isinstance(hint, type) and issubclass(hint, Trial)):
        raise UsageError(f"annotate the first parameter of {function.__name__} with a Trial class")
    return hint


def _trial_classes(base: type[Trial]) -> list[type[Trial]]:
    return [base, *(each for child in base.__subclasses__() for each in _trial_classes(child))]


def _define(keyword: str, pattern: str) -> Callable[[StepFunction], StepFunction]:
    def decorate(function: StepFunction) -> StepFunction:
        phrase = PHRASES.get((keyword, pattern))
        if phrase is None:
            phrase = PHRASES[keyword, pattern] = Phrase(keyword, pattern)
            _register(phrase, function)
        phrase.functions[trial_type(function)] = function
        return function

    return decorate


def _register(phrase: Phrase, function: Callable[..., None]) -> None:
    def step(context: Any, **arguments: Any) -> None:
        context.perform(lambda trial: phrase.perform(trial, arguments, context.table))

    # behave follows `__wrapped__` to show where the step is defined.
    vars(step).update(__wrapped__=function, phrase=phrase)
    registry.add_step_definition(phrase.keyword, phrase.pattern, step)


def given(pattern: str) -> Callable[[StepFunction], StepFunction]:
    return _define("given", pattern)


def when(pattern: str) -> Callable[[StepFunction], StepFunction]:
    return _define("when", pattern)


def then(pattern: str) -> Callable[[StepFunction], StepFunction]:
    return _define("then", pattern)
