"""behave's hooks. This file must sit beside steps/."""

import sys
from pathlib import Path

# A checkout runs its own harness, whether or not it is installed.
_checkout = Path(__file__).resolve().parent / "harness"
if _checkout.is_dir():
    sys.path.insert(0, str(_checkout))

from authspec.run.hooks import after_all, before_all  # noqa: E402

__all__ = ["after_all", "before_all"]
