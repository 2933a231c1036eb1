"""Debian's packages, unpacked into the user's cache and run from there. Nothing is installed."""

from authspec.targets.debian.root import Packages, Root, fetch_root

__all__ = ["Packages", "Root", "fetch_root"]
