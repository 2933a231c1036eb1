"""The `{name}` placeholders in a server's command line, environment and files. No I/O."""

import re
from collections.abc import Iterable, Mapping
from difflib import get_close_matches

from authspec.errors import UsageError

_PLAIN = ("host", "port", "socket", "workdir", "ca", "cert", "key", "user", "password", "version")
_FAMILIES = ("port", "socket", "options")

# `${name}` belongs to a shell.
_BRACED = re.compile(r"(?<!\$)\{([A-Za-z_][\w-]*(?:\.[\w-]+)?)\}")


def names_in(texts: Iterable[str]) -> set[str]:
    """Other braces are left to the server, unless they look like a slip of the pen."""
    names = set()
    for text in texts:
        for name in _BRACED.findall(text):
            head, dot, tail = name.partition(".")
            known = _FAMILIES if dot else _PLAIN
            if head in known:
                names.add(name)
            elif near := get_close_matches(head.lower(), known, n=1, cutoff=0.6):
                meant = f"{near[0]}{dot}{tail}"
                raise UsageError(f"unknown placeholder {{{name}}}; did you mean {{{meant}}}?")
            elif re.fullmatch(rf"(-[\w-]+=)?\{{{re.escape(name)}\}}", text):
                raise UsageError(f"unknown placeholder {{{name}}}; choose from {', '.join(_PLAIN)}")
    return names


def fill(text: str, values: Mapping[str, object]) -> str:
    """In one pass, so that braces within a value stay as they are."""
    return _BRACED.sub(lambda match: str(values.get(match[1], match[0])), text)
