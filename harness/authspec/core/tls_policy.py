"""What a user asks of the TLS that carries their password."""

from __future__ import annotations

import ssl
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from authspec.core.client_context import ClientContext
from authspec.core.errors import HarnessError, Unsupported

if TYPE_CHECKING:
    from authspec.core.pki import Certificate

TLS_VERSIONS = {"1.2": ssl.TLSVersion.TLSv1_2, "1.3": ssl.TLSVersion.TLSv1_3}
TURNED_OFF = "the server's URL turns TLS off"


class Mode(IntEnum):
    """MySQL's `ssl-mode`, from the least safe to the safest."""

    DISABLED = 0
    #: Nothing was asked, so each scenario chooses.
    ANY = 1
    PREFERRED = 2
    REQUIRED = 3
    VERIFY_CA = 4
    VERIFY_IDENTITY = 5


class TlsNotAsAsked(HarnessError):
    """The server cannot be given the user's password. That is no breach of its protocol."""

    def __init__(self, cause: str) -> None:
        super().__init__(f"{cause}, so it was sent no credential")


class PolicyContext(ClientContext):
    """Made by a `TlsPolicy`. No other kind counts as protecting the user's password."""

    mode: Mode


@dataclass(frozen=True)
class TlsPolicy:
    mode: Mode = Mode.ANY
    #: A PEM file or a folder of them. Without this or `ca_text`, the system's authorities.
    ca: Path | None = None
    ca_text: str | None = None
    crl: Path | None = None
    cert: Path | None = None
    key: Path | None = None
    key_password: str = field(default="", repr=False)
    #: Those allowed, if not all.
    versions: tuple[ssl.TLSVersion, ...] = ()
    ciphers: str | None = None
    #: The only group to offer for the key exchange.
    curve: str | None = None

    @property
    def required(self) -> bool:
        """PREFERRED is as good as REQUIRED until the server is known to have no TLS."""
        return self.mode >= Mode.PREFERRED

    @property
    def out_of_reach(self) -> dict[str, str]:
        """The optional features that it keeps a run from using, each with the reason."""
        return {"tls": TURNED_OFF} if self.mode is Mode.DISABLED else {}

    def given_no_tls(self) -> TlsPolicy:
        """What holds for a server that offers none when the run begins."""
        if self.mode > Mode.PREFERRED:
            raise TlsNotAsAsked("TLS is required, and the server does not offer it")
        return replace(self, mode=min(self.mode, Mode.ANY))

    def without_certificate(self) -> TlsPolicy:
        return replace(self, cert=None, key=None)

    def new_context(
        self, certificate: Certificate | None = None, only: ssl.TLSVersion | None = None
    ) -> PolicyContext:
        """A scenario may bring a certificate in place of the user's, and narrow the versions."""
        if self.mode is Mode.DISABLED:
            raise Unsupported(TURNED_OFF)
        if only and self.versions and only not in self.versions:
            raise Unsupported(f"the server's URL does not allow {only.name.replace('_', '.')}")
        context = PolicyContext(ssl.PROTOCOL_TLS_CLIENT)
        context.mode = self.mode
        context.check_hostname = self.mode is Mode.VERIFY_IDENTITY
        if self.mode >= Mode.VERIFY_CA:
            self._load_authorities(context)
        else:
            context.verify_mode = ssl.CERT_NONE
        if versions := (only,) if only else self.versions:
            context.minimum_version, context.maximum_version = min(versions), max(versions)
        if self.ciphers:
            context.set_ciphers(self.ciphers)
        if self.curve:
            context.set_ecdh_curve(self.curve)
        if certificate:
            context.load_cert_chain(certificate.cert_path, certificate.key_path)
        elif self.cert:
            # Without a function, OpenSSL would prompt at the terminal.
            context.load_cert_chain(self.cert, self.key, lambda: self.key_password)
        return context

    def context(
        self, certificate: Certificate | None = None, only: ssl.TLSVersion | None = None
    ) -> PolicyContext:
        """The same, shared between connections. Nobody may change it."""
        return _shared_context(self, certificate, only)

    def _load_authorities(self, context: ssl.SSLContext) -> None:
        # What the user trusts may be the server's own certificate, or an intermediate one.
        context.verify_flags |= ssl.VERIFY_X509_PARTIAL_CHAIN
        if self.ca and self.ca.is_dir():
            context.load_verify_locations(capath=self.ca)
        elif self.ca or self.ca_text:
            context.load_verify_locations(self.ca, cadata=self.ca_text)
        else:
            context.load_default_certs()
        if self.crl:
            context.load_verify_locations(self.crl)
            context.verify_flags |= ssl.VERIFY_CRL_CHECK_LEAF


_shared_context = lru_cache(maxsize=32)(TlsPolicy.new_context)
