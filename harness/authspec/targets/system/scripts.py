"""Finds a program, and says why a script cannot be run, where the system's own words mislead."""

import codecs
import os
import re
import shutil
import sys
from collections.abc import Mapping
from pathlib import Path

#: A program that is given options may well ignore a carriage return after them, as Perl does.
_NAME_ENDS_IN_RETURN = re.compile(rb"#! *(\S*/env +)?\S+\r")


def find_program(name: str, env: Mapping[str, str] | None, cwd: Path | None) -> str | None:
    where = cwd / name if cwd and os.sep in name else name
    return shutil.which(str(where), path=(env or os.environ).get("PATH"))


def flaw_of(program: str | None) -> str | None:
    if not program or sys.platform == "win32":
        return None
    try:
        with Path(program).open("rb") as file:
            start = file.read(256)
    except OSError:
        return None
    if start.startswith((codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "it starts with a byte-order mark; save it as UTF-8 without one"
    if _NAME_ENDS_IN_RETURN.match(start):
        return "its #! line ends in a carriage return; save it with LF line endings"
    if named := re.match(rb"#! *(/\S+)", start):
        interpreter = os.fsdecode(named[1])
        if not shutil.which(interpreter):
            return f"its #! line names {interpreter!r}, and there is no such program"
    elif not start.startswith(b"#!") and b"\0" not in start:
        return "it has no #! line; add one, or put its interpreter before it in the command"
    return None
