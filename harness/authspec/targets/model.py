"""A target is one server or client, and how to get at it. A product is all releases of one."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from authspec.accounts.fixed.fixed_set import FixedSet
from authspec.core.errors import UsageError
from authspec.core.terminal import warn
from authspec.targets.launch import Launcher, Role
from authspec.targets.releases import keeps_promise

NAME = re.compile(r"\w[\w.-]*")
NAME_RULE = "a name is made of letters, digits, '.', '-' and '_'"


@dataclass(frozen=True)
class Target:
    name: str
    role: Role
    protocols: tuple[str, ...]
    launchers: tuple[Launcher, ...]
    #: The folder against which the launchers' relative paths count.
    base: Path
    product: str | None = None
    version: str | None = None
    #: Declared features, by protocol.
    features: Mapping[str, frozenset[str]] = field(default_factory=dict)
    options: Mapping[str, str] = field(default_factory=dict)
    known_deviations: tuple[Path, ...] = ()
    #: What a group runs in its place where it cannot be had.
    stand_in: str | None = None
    #: For a product's release, the product's series that are targets, such as `10.11`.
    series: tuple[str, ...] = ()

    @property
    def is_reference(self) -> bool:
        return self.launchers[0].kind == "embedded"

    @property
    def is_external(self) -> bool:
        return self.launchers[0].kind == "external"

    def vet(self) -> None:
        """Before a run that uses it, since what other targets lack is no reason to stop."""
        for launcher in self.launchers:
            try:
                if launcher.accounts is not None:
                    FixedSet.load(self.base / launcher.accounts)
                for warning in launcher.vet(self.options, self.base):
                    warn(f"{self.name}: {warning}")
            except UsageError as error:
                raise UsageError(f"{self.name}: {error}") from None

    def at_release(self, version: str) -> Target:
        """The target of `NAME@VERSION`."""
        is_own = self.version is not None and keeps_promise(version, self.version)
        launchers = tuple(each for each in self.launchers if each.picks_release or is_own)
        if not launchers:
            raise UsageError(
                f"{self.name} comes in one version only; @VERSION works for a product, such as "
                "mysql, and for targets that conda, pip or npm installs"
            )
        if not re.fullmatch(r"\d[\w.+!-]*", version, re.ASCII):
            raise UsageError(f"{version!r} is not a version; write it like {self.name}@1.2.3")
        # What is declared holds for the pinned release. Another may rightly lack some of it.
        keeps_features = version == self.version or self.is_reference
        return replace(
            self,
            name=f"{self.name}@{version}",
            version=version,
            launchers=launchers,
            features=self.features if keeps_features else {},
            stand_in=None,
        )


@dataclass(frozen=True)
class Product:
    #: Its launchers pick a release.
    any_release: Target
    #: The targets named like `mariadb-10.11`, by their version.
    series: Mapping[str, Target]

    @classmethod
    def of(cls, any_release: Target, targets: Mapping[str, Target]) -> Product:
        prefix = f"{any_release.name}-"
        named = {name.removeprefix(prefix): name for name in targets if name.startswith(prefix)}
        series = {
            version: targets[name]
            for version, name in named.items()
            if targets[name].version == version
        }
        return cls(any_release, series)

    def includes(self, target: Target) -> bool:
        ours = self.any_release
        return bool(ours.product) and (target.product, target.role) == (ours.product, ours.role)

    def series_of(self, version: str) -> Target | None:
        within = [each for each in self.series if keeps_promise(version, each)]
        return self.series[max(within, key=len)] if within else None

    def at_release(self, version: str) -> Target:
        """A series' own way to start comes first, but not an image that is fixed to its newest."""
        release = replace(self.any_release.at_release(version), series=tuple(self.series))
        if not (series := self.series_of(version)):
            return release
        picking = {launcher.kind for launcher in release.launchers}
        first = [
            launcher
            for launcher in series.launchers
            if launcher.picks_release or launcher.kind not in picking or version == series.version
        ]
        taken = {launcher.kind for launcher in first}
        rest = [launcher for launcher in release.launchers if launcher.kind not in taken]
        return replace(
            series.at_release(version),
            name=release.name,
            launchers=(*first, *rest),
            series=release.series,
        )
