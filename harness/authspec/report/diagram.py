"""Lays a recorded transcript out as a sequence diagram."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

from authspec.report.results import FrameRecord

_BYTES_PER_LINE = 16
_AS_TEXT = bytes(byte if 0x20 <= byte < 0x7F else ord(".") for byte in range(256))


@dataclass(frozen=True)
class Arrow:
    frame: FrameRecord
    #: The message's name, and the rest of the frame's summary.
    name: str
    remark: str
    #: What goes beside the first frame of a round trip, such as "round trip 2".
    label: str
    #: Whether it belongs to a round trip.
    counted: bool
    size: int
    #: How many of its bytes the record left out.
    cut: int
    dump: str


def diagram(frames: Sequence[FrameRecord]) -> list[tuple[int, list[Arrow]]]:
    """Each stretch of frames on one connection, in the order in which they were seen."""
    labels = round_trip_labels(frames)
    arrows = (_arrow(frame, labels.get(index)) for index, frame in enumerate(frames))
    return [
        (connection, list(stretch))
        for connection, stretch in groupby(arrows, key=lambda arrow: arrow.frame.connection)
    ]


def round_trip_labels(frames: Sequence[FrameRecord]) -> dict[int, str]:
    """By index, the frames of each round trip: its first has the label, and the others ""."""
    labels = {}
    for kind, members in _countable(frames):
        flights = [list(flight) for _, flight in groupby(members, lambda at: frames[at].sender)]
        trips = (
            asked + answered
            for asked, answered in pairwise(flights)
            if frames[asked[0]].sender == "client"
        )
        for number, trip in enumerate(trips, 1):
            labels.update(dict.fromkeys(trip, ""))
            labels[trip[0]] = f"{kind} {number}"
    return labels


def _countable(frames: Sequence[FrameRecord]) -> Iterator[tuple[str, list[int]]]:
    """Each attempt to log in, and each connection's opening: `Transcript` counts these apart."""
    openings = defaultdict(list)
    attempts = []
    undecided: dict[int, list[int]] = {}
    for index, frame in enumerate(frames):
        if frame.part == "opening":
            openings[frame.connection].append(index)
        elif frame.part == "start":
            undecided[frame.connection] = [index]
            attempts.append(undecided[frame.connection])
        elif frame.part in ("exchange", "verdict") and frame.connection in undecided:
            undecided[frame.connection].append(index)
            if frame.part == "verdict":
                del undecided[frame.connection]
    yield from (("opening", opening) for opening in openings.values())
    yield from (("round trip", attempt) for attempt in attempts)


def _arrow(frame: FrameRecord, label: str | None) -> Arrow:
    name, space, remark = frame.summary.partition(" ")
    recorded = len(frame.hex) // 2
    size = max(frame.size or 0, recorded)
    return Arrow(
        frame,
        name=name or "(not decoded)",
        remark=space + remark,
        label=label or "",
        counted=label is not None,
        size=size,
        cut=size - recorded,
        dump=hex_dump(frame.hex),
    )


def hex_dump(digits: str) -> str:
    try:
        data = bytes.fromhex(digits)
    except ValueError:
        return digits
    spaced, text = data.hex(" "), data.translate(_AS_TEXT).decode()
    return "\n".join(
        [
            f"{at:04x}  {spaced[3 * at : 3 * (at + _BYTES_PER_LINE) - 1]:47}"
            f"  {text[at : at + _BYTES_PER_LINE]}"
            for at in range(0, len(data), _BYTES_PER_LINE)
        ]
    )
