"""What protects a connection, as far as a login may depend on it."""

from __future__ import annotations

import socket

from authspec.core.pki import one_line
from authspec.core.slow_imports import x509
from authspec.wire.channel import Channel


class Transport:
    def __init__(self, channel: Channel) -> None:
        self.channel = channel

    def is_encrypted(self) -> bool:
        return self.channel.tls is not None

    def is_unix_socket(self) -> bool:
        return self.channel.stream.socket.family not in (socket.AF_INET, socket.AF_INET6)

    def is_secure(self) -> bool:
        """Whether a readable password is safe here."""
        return self.is_encrypted() or self.is_unix_socket()

    def cipher(self) -> str | None:
        suite = self.channel.tls.cipher() if self.channel.tls else None
        return suite[0] if suite else None

    def certificate(self) -> x509.Certificate | None:
        """The peer's."""
        der = self.channel.tls.getpeercert(binary_form=True) if self.channel.tls else None
        return x509.load_der_x509_certificate(der) if der else None

    def certificate_subject(self) -> str | None:
        return one_line(peers.subject) if (peers := self.certificate()) else None

    def certificate_issuer(self) -> str | None:
        return one_line(peers.issuer) if (peers := self.certificate()) else None
