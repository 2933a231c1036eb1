"""Real clients as drivers: through an adapter that stays running, or a command run per login."""

from authspec.targets.adapters.debian import start_debian
from authspec.targets.adapters.start import start_command

__all__ = ["start_command", "start_debian"]
