"""Named mistakes that our reference peers can make, to prove that the scenarios catch them."""

from __future__ import annotations

from enum import Enum
from typing import Self

from authspec.errors import UsageError, unknown


class Fault(Enum):
    """Base of each role's catalogue. A member's value says what the faulty peer does."""

    @property
    def slug(self) -> str:
        """The name in `--fault`, in targets.yaml and in a scenario's `@catches.` tag."""
        return self.name.lower().replace("_", "-")

    @classmethod
    def named(cls, slug: str) -> Self:
        faults = {fault.slug: fault for fault in cls}
        if slug not in faults:
            raise UsageError(unknown("fault", slug, faults))
        return faults[slug]
