"""A vendor-neutral conformance suite for login handshakes."""

__version__ = "0.1.0"
