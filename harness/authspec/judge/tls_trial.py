"""Certificates and resumed sessions, against a server of either MySQL protocol."""

from __future__ import annotations

import ssl
from abc import abstractmethod

from authspec.core.errors import TlsFailed, Unsupported, Violation, pick
from authspec.core.pki import Authority, Certificate, new_client_context, one_line
from authspec.core.site import ServerSite
from authspec.core.slow_imports import x509
from authspec.core.tls_policy import TLS_VERSIONS
from authspec.judge.certificates import certificate_of, client_certificate
from authspec.judge.tls_offer import OfferTrial, suite_of

#: A server may reject a name that it does not know, so an unmet REQUIRE CIPHER has one of these.
_KNOWN_SUITES = ("TLS_AES_128_GCM_SHA256", "TLS_AES_256_GCM_SHA384")


class TlsTrial(OfferTrial):
    site: ServerSite
    #: Our client's.
    certificate: Certificate | None = None

    @abstractmethod
    def require_trust(self) -> None:
        """Go on only if the server sees our TLS itself, and trusts our authority."""

    @abstractmethod
    def present(self, certificate: Certificate, *, flawed: bool) -> None:
        """The next login is inside TLS, with this certificate."""

    def present_certificate(self, user: str, flaw: str = "") -> None:
        self.require_trust()
        name = self.ledger.credentials(user).user
        self.certificate = client_certificate(self.site.authority, name, flaw)
        self.present(self.certificate, flawed=bool(flaw))

    def present_kind(self, kind: str) -> None:
        self.require_trust()
        if kind == "revoked" and not self.site.has_crl:
            raise Unsupported("the server was not given the run's revocation list")
        self.certificate = certificate_of(self.site.authority, kind)
        self.present(self.certificate, flawed=True)

    def present_none(self) -> None:
        if self.site.endpoint.tls.cert:
            raise Unsupported("the server's URL gives the client a certificate")

    def require_subject(self, user: str) -> None:
        self._specify(subject=self.site.authority.issue(self.ledger.credentials(user).user).subject)

    def require_issuer(self, issuer: Authority) -> None:
        self._specify(issuer=one_line(issuer.certificate.subject))

    def require_cipher(self, *, met: bool) -> None:
        self.require_trust()
        suite = suite_of(self.connect_with_tls(new_client_context(self.certificate)))
        other = next(each for each in _KNOWN_SUITES if each != suite)
        self._specify(cipher=suite if met else other)

    def _specify(self, **specifics: str) -> None:
        self.require_trust()
        self.ledger.change(None, require="SPECIFIED", **specifics)

    def resume(self, version: str = "") -> None:
        """Log in, and then connect again with the TLS session of that login."""
        only = pick("TLS version", version, TLS_VERSIONS) if version else None
        context = self.site.endpoint.tls.new_context(self.certificate, only)
        try:
            first = self.connect_with_tls(context)
        except TlsFailed:
            if version:
                raise Unsupported(f"the server does not take up TLS {version}") from None
            raise
        self.authenticate()
        self.expect_success()
        # Only now has the ticket of TLS 1.3 surely been read.
        context.session = first.session
        if not self.connect_with_tls(context).session_reused:
            self.features.lacking("tls-resumption", "the server does not resume a TLS session")

    def expect_chain(self) -> None:
        root = self.site.authority
        issuer = _issuer(self.connect_with_tls(new_client_context()))
        if issuer != root.intermediate.certificate.subject:
            raise Unsupported("the server was not given the run's certificate")
        try:
            self.connect_with_tls(new_client_context(trust=root.ca_path))
        except TlsFailed as failure:
            if "CERTIFICATE_VERIFY_FAILED" not in failure.detail:
                raise
            expected = "a chain that leads to the root"
            raise Violation(expected, "one that does not", frame=failure.frame) from None


def _issuer(tls: ssl.SSLObject) -> x509.Name | None:
    der = tls.getpeercert(binary_form=True)
    return x509.load_der_x509_certificate(der).issuer if der else None
