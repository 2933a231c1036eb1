"""The names of a target's options, other than those about TLS."""

from collections.abc import Collection, Iterable

from authspec.core.errors import unknown
from authspec.targets.tls_names import plain

#: Drivers' names for ours.
_ALIASES = {"unixsocket": "socket", "socketpath": "socket", "localsocket": "socket"}


def sorted_out(
    given: Iterable[tuple[str, str]], known: Collection[str]
) -> tuple[dict[str, str], list[str]]:
    """The known options under our own spelling, and a warning for each of the others."""
    spellings = {plain(name): name for name in known}
    options: dict[str, str] = {}
    warnings = []
    for key, value in given:
        name = key if key in known else spellings.get(_ALIASES.get(plain(key), plain(key)))
        if name is None:
            warnings.append(f"ignoring the {unknown('option', key, known)}")
            continue
        if options.get(name, value) != value:
            warnings.append(f"the option {name} is given twice; the last is used")
        options[name] = value
    return options, warnings
