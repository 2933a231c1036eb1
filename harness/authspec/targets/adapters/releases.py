"""What to tell someone who bisects and lands between two releases."""

import re
from bisect import bisect_left
from collections.abc import Iterable

_EACH_SIDE = 3


def no_such_release(
    package: str, version: str, releases: Iterable[str], usable_by: str = ""
) -> str:
    final = sorted((each for each in releases if re.fullmatch(r"[\d.]+", each)), key=_numbers)
    place = bisect_left(final, _numbers(version), key=_numbers)
    near = final[max(0, place - _EACH_SIDE) : place + _EACH_SIDE]
    words = f"{package} has no release {version}" + (f" for {usable_by}" if usable_by else "")
    return f"{words}; the nearest are {', '.join(near)}" if near else words


def _numbers(version: str) -> list[int]:
    return [int(part) for part in re.findall(r"\d+", version)]
