"""Frames and text as they go into results.json: without the user's passwords or their proofs."""

from __future__ import annotations

from collections.abc import Iterable

from authspec.core.transcript import Frame
from authspec.results.records import FrameRecord

MASK = "***"
#: Enough to see what is wrong with a frame, without a flood filling the disk.
MAX_RECORDED_BYTES = 4096
MAX_RECORDED_TEXT = 2000
#: A shorter password turns up everywhere by chance, and masking it there would spell it out. The
#: fields that carry it are masked all the same.
_SHORTEST_SEARCHED = 4


class Mask:
    """Hides nothing until `add` is called: the passwords in the Gherkin are no secret."""

    def __init__(self) -> None:
        self._active = False
        self._literals: list[str] = []

    def add(self, passwords: Iterable[str]) -> None:
        self._active = True
        spellings = {
            spelling
            for password in passwords
            if len(password) >= _SHORTEST_SEARCHED
            for spelling in _spellings(password)
        }
        self._literals = sorted({*self._literals, *spellings}, key=len, reverse=True)

    def text(self, text: str) -> str:
        for literal in self._literals:
            text = text.replace(literal, MASK)
        if len(text) > MAX_RECORDED_TEXT:
            text = text[:MAX_RECORDED_TEXT] + "..."
        # Lone surrogates cannot be written as UTF-8.
        return text if text.isascii() else text.encode(errors="backslashreplace").decode()

    def frame(self, frame: Frame, *, offending: bool) -> FrameRecord:
        description, data = frame.description, frame.data
        hidden = description.secret_fields if self._active else ()
        if self._active:
            for secret in (*description.secrets, *map(_encoded, self._literals)):
                data = data.replace(secret, b"*" * len(secret))
        return FrameRecord.model_validate(
            {
                "from": frame.sender.value,
                "hex": data[:MAX_RECORDED_BYTES].hex(),
                "summary": self.text(description.summary),
                "fields": {
                    self.text(name): MASK if name in hidden else self.text(value)
                    for name, value in description.fields.items()
                },
                "size": len(data),
                "part": description.part.value,
                "connection": frame.connection,
                "tls": frame.tls,
                "masked": data != frame.data,
                "offending": offending,
            }
        )


def _encoded(text: str) -> bytes:
    return text.encode(errors="surrogateescape")


def _spellings(password: str) -> set[str]:
    """The ways in which a message, ours or a server's, may quote the password."""
    data = _encoded(password)
    return {password, repr(password)[1:-1], repr(data)[2:-1], data.hex(), data.hex().upper()}
