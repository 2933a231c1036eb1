"""Keeps text from a target or a user from acting on the terminal."""


def printable(text: str, *, keep: str = "") -> str:
    """Spell out every control and format character, except those in `keep`, as an escape."""
    if text.isprintable():
        return text
    return "".join(
        char if char.isprintable() or char in keep else char.encode("unicode_escape").decode()
        for char in text
    )
