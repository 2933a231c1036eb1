"""The steps and scenarios of a run, and the choice among them."""

from __future__ import annotations

import random
import traceback
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache
from itertools import product
from pathlib import Path

from authspec.core.errors import UsageError
from authspec.core.files import suite_root
from authspec.core.protocols import PROTOCOLS
from authspec.results.records import ScenarioRecord
from authspec.run import bridge
from authspec.run.cases import ROLES, Case, cases_of
from authspec.run.catches import with_catches
from authspec.run.documents import read_features
from authspec.run.index import files_by_id
from authspec.run.origin import address_of
from authspec.run.sources import load_documents, source
from authspec.run.tags import check_expression
from authspec.targets.config import Config

#: The protocol and role that some scenarios are for.
Section = tuple[str, str]

EVERY_SECTION = frozenset(product(PROTOCOLS, ROLES))


@dataclass(frozen=True)
class Suite:
    """Our features and steps come by section, and a run pays only for those that it needs."""

    feature_paths: tuple[Path, ...]
    step_paths: tuple[Path, ...]
    sections: frozenset[Section] = EVERY_SECTION
    #: If any, only those of our files are read that hold a scenario with such an id.
    about: tuple[str, ...] = ()

    @classmethod
    def of(cls, config: Config, sections: Iterable[Section] = EVERY_SECTION) -> Suite:
        return cls(tuple(config.feature_paths), tuple(config.step_paths), frozenset(sections))

    def cases(self) -> list[Case]:
        """Loads the steps too. Cached, so that a forked worker parses nothing again."""
        ours, theirs = self._places()
        # The user's own scenarios may be for any section, and their steps tell which.
        load_steps(self.step_paths[0], EVERY_SECTION if theirs else self.sections)
        load_own_steps(*self.step_paths[1:])
        if self.about:
            listed = (each for folder in ours for each in files_by_id(folder).items())
            ours = list({file: None for id_, file in listed if _matches(id_, self.about)})
        return _cases(*ours, *theirs)

    def ids(self) -> list[str]:
        """Of all its scenarios, whatever it is `about`."""
        unread = (id_ for each in self._places()[0] if self.about for id_ in files_by_id(each))
        return list(dict.fromkeys([*unread, *(case.id for case in self.cases())]))

    def _places(self) -> tuple[list[Path], list[Path]]:
        """Our folders, and the user's files and folders."""
        ours = suite_root() / "features"
        paths = {path.resolve(): path for path in self.feature_paths}
        sections = _in_order(self.sections) if paths.pop(ours.resolve(), None) else []
        folders = (ours.joinpath(*each) for each in sections)
        return list(filter(Path.is_dir, folders)), list(paths.values())


def is_our_id(id_: str) -> bool:
    """Whether we have that scenario, if only for a protocol that the run leaves out."""
    sections = (each for each in EVERY_SECTION if id_.startswith(".".join(each)))
    return any(id_ in files_by_id(suite_root().joinpath("features", *each)) for each in sections)


def _matches(id_: str, globs: Iterable[str]) -> bool:
    return any(fnmatchcase(id_, glob) for glob in globs)


def _in_order(sections: Collection[Section]) -> list[Section]:
    return [each for each in product(PROTOCOLS, ROLES) if each in sections]


def load_steps(folder: Path, sections: Collection[Section] = EVERY_SECTION) -> None:
    """Ours: those of common/, and those of each section's own folder."""
    for parts in [("common",), *_in_order(sections)]:
        for path in sorted(folder.resolve().joinpath(*parts).glob("*.py")):
            _load_step_file(path)


_load_step_file = cache(bridge.load_step_file)


@cache
def load_own_steps(*folders: Path) -> None:
    for path in (path for folder in folders for path in folder.glob("*.py")):
        with suppress(OSError):  # behave meets it too, and says so.
            if b"\0" in path.read_bytes():  # Python would not say which file it is.
                raise UsageError(f"{path}: Python cannot read UTF-16; save the file as UTF-8")
    try:
        bridge.load_step_folders(folders)
    except Exception as error:  # The user's step files may raise anything.
        frames = traceback.extract_tb(error.__traceback__)
        places = [f"{each.filename}:{each.lineno}: " for each in frames if each.name == "<module>"]
        cause = error if isinstance(error, UsageError) else f"{type(error).__name__}: {error}"
        raise UsageError(f"cannot load the steps: {''.join(places[:1])}{cause}") from None


_features = cache(read_features)


@cache
def _cases(*paths: Path) -> list[Case]:
    return cases_of(feature for path in paths for feature in _features(path))


def ordinary_login(protocol: str, role: str) -> Case:
    """The scenario that a target's first login stands for, whatever a run has chosen."""
    [case] = _cases(suite_root() / "features" / protocol / role / "login.feature")
    return case


@dataclass(frozen=True)
class Selection:
    ids: tuple[str, ...] = ()
    tags: tuple[str, ...] = ()
    #: The seed of a shuffled order.
    shuffle: int | None = None

    def apply(self, cases: Sequence[Case]) -> list[Case]:
        tests = [bridge.tag_test(text) for text in self.tags]
        if any("catches" in text.lower() for text in self.tags):
            cases = with_catches(cases)
        for text in self.tags:
            check_expression(text, (tag for case in cases for tag in case.tags))
        chosen = [
            case
            for case in cases
            if (not self.ids or _matches(case.id, self.ids))
            and all(test(case.tags) for test in tests)
            and (case.id in self.ids or not left_out_as_slow(case, self.tags))
        ]
        if self.shuffle is not None:
            random.Random(self.shuffle).shuffle(chosen)
        return chosen

    def misses(self, cases: Sequence[Case]) -> list[str]:
        """The ids and globs that match none of the cases."""
        return [glob for glob in self.ids if not any(fnmatchcase(c.id, glob) for c in cases)]


def left_out_as_slow(case: Case, tag_expressions: Collection[str]) -> bool:
    """Slow scenarios run when a tag expression mentions them, or when they are named exactly."""
    return "slow" in case.tags and not any("slow" in text.lower() for text in tag_expressions)


def describe(cases: Iterable[Case], feature_paths: Sequence[Path]) -> dict[str, ScenarioRecord]:
    cases = with_catches(cases)
    cited = {ref.partition(":")[0] for case in cases for ref in case.tagged("spec")}
    documents = load_documents(*feature_paths, only=frozenset(map(str.lower, cited)))
    return {
        case.id: ScenarioRecord(
            protocol=case.protocol,
            role=case.role,
            topic=case.topic,
            feature=case.scenario.feature.name,
            location=case.location,
            url=address_of(case),
            gherkin=case.gherkin,
            mechanisms=case.tagged("mech"),
            sources=[source(ref, documents) for ref in case.tagged("spec")],
            catches=case.tagged("catches"),
        )
        for case in cases
    }
