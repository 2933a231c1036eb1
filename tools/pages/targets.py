"""The shipped targets and groups, and the TLS options of a server's URL."""

from collections import defaultdict
from collections.abc import Iterator

from authspec.core.files import suite_root
from authspec.core.tls_policy import Mode
from authspec.core.yamlfile import YamlFile
from authspec.targets.config import FILE_NAME, Config
from authspec.targets.launch import Launcher
from authspec.targets.tls_names import FIELDS, WISHES
from tools.pages.markdown import code, table

#: Other spellings of `true` and `false`.
_SYNONYMS = ("1", "yes", "on", "0", "no", "off")


def targets(role: str) -> Iterator[str]:
    rows = [
        (
            code([target.name]),
            target.product or "",
            target.version or "any",
            ", ".join(target.protocols),
            ", ".join(map(_source, target.launchers)),
        )
        for target in Config(suite_root() / FILE_NAME).targets.values()
        if target.role == role and not target.is_reference
    ]
    return table((role.title(), "Product", "Version", "Protocols", "From"), rows)


def _source(launcher: Launcher) -> str:
    place = getattr(launcher, "suite", "") or getattr(launcher, "package", "")
    return f"{launcher.kind} `{place}`" if place else launcher.kind


def groups() -> Iterator[str]:
    listed = YamlFile(suite_root() / FILE_NAME).data["groups"]
    return table(("Group", "Members"), ((code([name]), code(listed[name])) for name in listed))


def tls_options() -> Iterator[str]:
    rows = []
    for name, wishes in WISHES.items():
        values = defaultdict(list)
        for value, (how, mode) in wishes.items():
            if value not in _SYNONYMS and mode is not Mode.ANY:
                values[f"{how} {mode.name}".removeprefix("is ")].append(value)
        meanings = (f"{code(words)}: {effect}" for effect, words in values.items())
        rows.append((code([name]), "<br>".join(meanings)))
    yield from table(("Option", "Values, and the mode that they ask for"), rows)
    names = defaultdict(list)
    for name, field in FIELDS.items():
        names[field].append(name)
    spellings = ((code([first]), code(others) or "No other") for first, *others in names.values())
    yield from table(("Option", "Also read"), spellings)
