"""One target, from what each targets.yaml says of it."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict

from authspec.core.errors import UsageError, unknown
from authspec.core.files import suite_root
from authspec.core.protocols import PROTOCOLS
from authspec.core.terminal import warn
from authspec.core.yamlfile import Place, YamlFile
from authspec.targets import accounts
from authspec.targets.feature_names import feature_named
from authspec.targets.launch import Launcher, Role
from authspec.targets.launchers import KINDS
from authspec.targets.model import Target
from authspec.targets.options import sorted_out
from authspec.targets.tls_names import is_about_tls


class Entry(BaseModel):
    """One file's say on a target. A new one needs `role`, `protocols` and `launchers`."""

    model_config = ConfigDict(extra="forbid")

    #: `server` or `client`.
    role: Role | None = None
    #: The name in reports.
    product: str | None = None
    #: Some of `mysql`, `mysqlx` and `maptool`.
    protocols: list[str] = []
    #: The version that must answer: `10.11` admits `10.11.18-MariaDB`. For `conda`, `pip` and
    #: `npm`, the release to install.
    version: str | None = None
    #: Groups that it joins.
    groups: list[str] = []
    #: The optional features that it declares: a list, or lists by protocol.
    features: list[str] | dict[str, list[str]] = []
    #: As in a server's URL. An unknown one gets a warning, as an unknown feature does.
    options: dict[str, str] = {}
    #: Ways to get at it, in order of preference. The first that works here is used.
    launchers: list[dict[str, Any]] = []
    #: Further files of known deviations.
    known_deviations: list[str] | str = []
    #: The target or release that a group runs where this one cannot be had.
    stand_in: str | None = None


#: What each file says of each name.
Entries = dict[str, list[tuple[YamlFile, Entry]]]


def merge(section: str, name: str, entries: Entries) -> Target:
    layers, place = entries[name], (section, name)
    said: dict[str, Any] = {}
    for file, entry in layers:
        check_protocols(file, (*place, "protocols"), entry.protocols, PROTOCOLS)
        said |= entry.model_dump(exclude_unset=True)
    for key in ("role", "protocols", "launchers"):
        if not said.get(key):
            others = [other for other in entries if other != name]
            hint = unknown("target", name, others)
            raise layers[0][0].error(place, f"a new target needs {key!r}; else it is an {hint}")
    features: dict[str, frozenset[str]] = dict.fromkeys(said["protocols"], frozenset())
    options: dict[str, str] = {}
    deviations: list[Path] = []
    for file, entry in layers:
        declared = entry.features
        if isinstance(declared, list):
            declared = dict.fromkeys(features, declared)
        check_protocols(file, (*place, "features"), declared, PROTOCOLS)
        declared = {
            key: _features(file, (*place, "features", key), names)
            for key, names in declared.items()
        }
        features = {key: has.union(declared.get(key, ())) for key, has in features.items()}
        options |= _options(file, (*place, "options"), entry.options, said)
        listed = entry.known_deviations
        names = [listed] if isinstance(listed, str) else listed
        deviations += existing_paths(file, (*place, "known_deviations"), names)
    file, entry = next(layer for layer in reversed(layers) if layer[1].launchers)
    return Target(
        name=name,
        role=said["role"],
        protocols=tuple(features),
        launchers=tuple(
            _launcher(file, (*place, "launchers", index), keys, said["role"], list(features))
            for index, keys in enumerate(entry.launchers)
        ),
        base=file.path.parent.absolute(),
        product=said.get("product"),
        version=said.get("version") or None,
        features=features,
        options=options,
        known_deviations=tuple(deviations),
        stand_in=said.get("stand_in") or None,
    )


def _features(file: YamlFile, place: Place, names: Iterable[str]) -> list[str]:
    if file.path == suite_root() / "targets.yaml":
        return list(names)
    return [feature_named(name, file.where(place)) for name in names]


def _options(
    file: YamlFile, place: Place, given: dict[str, str], said: dict[str, Any]
) -> dict[str, str]:
    """Those that we know, or that a launcher's placeholder names, and an external one's TLS."""
    protocols = [PROTOCOLS[name] for name in said["protocols"]]
    external = any(keys.get("kind") == "external" for keys in said["launchers"])
    known = {name for each in protocols for name in each.options} - {"socket"}
    if not external:
        known.update(*(each.launch_options for each in protocols))
    known.update(re.findall(r"\{options\.([\w-]+)\}", str(said["launchers"])))
    options = {}
    for key, value in given.items():
        if key.startswith("kerberos_") or (external and is_about_tls(key)):
            options[key] = value
            continue
        taken, warnings = sorted_out([(key, value)], known)
        if warnings and is_about_tls(key):
            complaint = f"cannot honour the TLS option {key}: it goes with an external launcher"
            raise file.error((*place, key), complaint)
        options |= taken
        for warning in warnings:
            warn(f"{file.where((*place, key))}: {warning}")
    return options


def _launcher(
    file: YamlFile, place: Place, keys: dict[str, Any], role: Role, protocols: list[str]
) -> Launcher:
    kind = keys.get("kind")
    if not isinstance(kind, str):
        raise file.error(place, f"a launcher needs a 'kind': one of {', '.join(KINDS)}")
    if kind not in KINDS:
        raise file.error((*place, "kind"), unknown("launcher", kind, KINDS))
    launcher = file.validate(KINDS[kind], keys, place)
    lacks = tuple(_features(file, (*place, "lacks"), launcher.lacks))
    launcher = launcher.model_copy(update={"lacks": lacks})
    try:
        launcher.check(role, protocols)
        accounts.check(launcher, role, protocols)
    except UsageError as error:
        raise file.error(place, str(error)) from None
    return launcher


def check_protocols(
    file: YamlFile, place: Place, names: Iterable[str], known: Iterable[str]
) -> None:
    for name in names:
        if name not in known:
            raise file.error(place, unknown("protocol", name, known))


def existing_paths(file: YamlFile, place: Place, names: list[str]) -> list[Path]:
    paths = [file.path.parent / name for name in names]
    for index, path in enumerate(paths):
        if not path.exists():
            raise file.error((*place, index), f"{path} does not exist")
    return paths
