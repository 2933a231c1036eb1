"""Draws a recorded transcript as a sequence diagram, in HTML that report.css lays out.

Frames are most of a page, and a template renders them three times slower than this does. So every
text from a record must pass through `escape` here.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from html import escape
from itertools import groupby, pairwise

from markupsafe import Markup

from authspec.results.records import FrameRecord

_BYTES_PER_LINE = 16
_AS_TEXT = bytes(byte if 0x20 <= byte < 0x7F else ord(".") for byte in range(256))
_IN_FULL = "Open a message for its fields and bytes."
_ABRIDGED = "For every message's bytes, see results.json or render with --transcripts."


def diagram(
    frames: Sequence[FrameRecord], client: str, server: str, *, abridged: bool = False
) -> Markup:
    """If `abridged`, only the frame at fault opens to its fields and bytes."""
    frames = list(frames)
    labels = round_trip_labels(frames)
    lines = [
        f'<figure class="sequence"><div class="actors"><span>Client<small>{escape(client)}</small>'
        f"</span><span>Server<small>{escape(server)}</small></span></div>"
    ]
    several = len({frame.connection for frame in frames}) > 1
    for index, frame in enumerate(frames):
        if several and (not index or frame.connection != frames[index - 1].connection):
            lines.append(f'<p class="connection"><span>connection {frame.connection:d}</span></p>')
        lines.append(_frame(frame, labels.get(index), opens=frame.offending or not abridged))
    tls = " Double lines are inside TLS." if any(frame.tls for frame in frames) else ""
    lines.append(f"<figcaption>{_ABRIDGED if abridged else _IN_FULL}{tls}</figcaption></figure>")
    return Markup("\n".join(lines))


def _frame(frame: FrameRecord, label: str | None, *, opens: bool) -> str:
    sender = escape(frame.sender)
    style = " tls" * frame.tls + " counted" * (label is not None) + " offending" * frame.offending
    style += " session" * (frame.part == "session" and not frame.offending)
    style += " first" * bool(label)
    trip = f'<span class="trip">{label}</span>' if label else ""
    lead = "<em>at fault</em> " * frame.offending + f"<i>{sender}:</i> "
    body = _event(frame, lead) if frame.part == "event" else _message(frame, lead, opens=opens)
    return f'<div class="frame {sender}{style}">{trip}{body}</div>'


def _event(frame: FrameRecord, lead: str) -> str:
    fields = "".join(
        f"<small>{escape(f'{name}: {value}')}</small>" for name, value in frame.fields.items()
    )
    return f'<p class="event"><span>{lead}{escape(frame.summary)}{fields}</span></p>'


def _message(frame: FrameRecord, lead: str, *, opens: bool) -> str:
    name, space, remark = escape(frame.summary or "(not decoded)").partition(" ")
    title = f"{lead}<b>{name}</b>{space}{remark}"
    if not opens:
        return f'<p class="said">{title}</p>'
    # As one text: an element for each would be most of the page.
    width = max(map(len, frame.fields), default=0)
    lines = [f"{key:{width}}  {value}".replace("\n", "\\n") for key, value in frame.fields.items()]
    fields = "<samp>{}</samp>".format(escape("\n".join(lines))) if lines else ""
    recorded = len(frame.hex) // 2
    size = max(frame.size or 0, recorded)
    note = (
        f"{size:d} bytes"
        + ", inside TLS" * frame.tls
        + f"; the last {size - recorded} were not recorded" * (size > recorded)
        + "; secret bytes are masked as 2a" * frame.masked
    )
    return (
        f"<details{' open' * frame.offending}><summary>{title}</summary>"
        f"{fields}<pre>{escape(hex_dump(frame.hex))}</pre>"
        f"<small>{note}</small></details>"
    )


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
            # A notice in between adds no round trip, but lies within one.
            connection = frames[trip[0]].connection
            within = (
                at for at in range(trip[0], trip[-1] + 1) if frames[at].connection == connection
            )
            labels.update(dict.fromkeys(within, ""))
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
