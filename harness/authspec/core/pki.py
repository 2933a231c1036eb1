"""A throwaway certificate authority, and TLS contexts made from its certificates."""

from __future__ import annotations

import ssl
import tempfile
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import cached_property, lru_cache
from itertools import count
from pathlib import Path
from typing import Any

from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.serialization import Encoding, load_pem_private_key

from authspec.core.client_context import ClientContext
from authspec.core.slow_imports import trustme, x509

LOCAL_NAMES = ("localhost", "127.0.0.1", "::1")
_DAY = timedelta(days=1)


def one_line(name: x509.Name) -> str:
    """OpenSSL's form, which `REQUIRE SUBJECT` and `REQUIRE ISSUER` take."""
    return "".join(f"/{part.rfc4514_attribute_name}={part.value!s}" for part in name)


@dataclass(frozen=True)
class Certificate:
    #: It is followed there by its issuer's, unless that is a root.
    cert_path: Path
    key_path: Path
    der: bytes

    @property
    def subject(self) -> str:
        return one_line(x509.load_der_x509_certificate(self.der).subject)


class Authority:
    """Its key is never written down, so nothing can be issued once the run ends."""

    def __init__(self, parent: Path, ca: trustme.CA | None = None, chain: bytes = b"") -> None:
        """A new root, unless `ca` is given. `chain` is the PEM that follows all that it issues."""
        self.folder = Path(tempfile.mkdtemp(prefix="ca-", dir=parent))
        self._given = ca
        self._chain = chain
        self._numbers = count(1)

    @cached_property
    def ca(self) -> trustme.CA:
        return self._given or trustme.CA(organization_name="authspec")

    @cached_property
    def certificate(self) -> x509.Certificate:
        return x509.load_pem_x509_certificate(self.ca.cert_pem.bytes())

    @cached_property
    def ca_path(self) -> Path:
        path = self.folder / "ca.pem"
        self.ca.cert_pem.write_to_path(str(path))
        return path

    @cached_property
    def server(self) -> Certificate:
        """For anything that runs on loopback."""
        return self.issue("localhost", hosts=LOCAL_NAMES)

    @cached_property
    def rsa_server(self) -> Certificate:
        """Slower to make. Its key allows more cipher suites, and may serve for RSA logins too."""
        return self.issue("localhost", hosts=LOCAL_NAMES, rsa=True)

    @cached_property
    def intermediate(self) -> Authority:
        """It issues the certificates of the servers that we start, which must send the chain."""
        child = self.ca.create_child_ca()
        return Authority(self.folder, child, child.cert_pem.bytes())

    @cached_property
    def stranger(self) -> Authority:
        """Another authority, which nobody is told to trust."""
        return Authority(self.folder)

    @cached_property
    def revoked(self) -> Certificate:
        """The only one in `crl_path`."""
        return self.issue("localhost", hosts=LOCAL_NAMES)

    @cached_property
    def crl_path(self) -> Path:
        """The intermediate's list is there too: OpenSSL refuses what it has no list for."""
        path = self.folder / "crl.pem"
        path.write_bytes(self._revocations(self.revoked) + self.intermediate._revocations())
        return path

    def issue(
        self,
        common_name: str,
        *,
        hosts: tuple[str, ...] = (),
        expired: bool = False,
        rsa: bool = False,
    ) -> Certificate:
        """A certificate that is good for servers and for clients."""
        leaf = self.ca.issue_cert(
            *(hosts or ("client.invalid",)),
            common_name=common_name,
            organization_name="authspec",
            organization_unit_name="conformance",
            not_after=datetime.now(UTC) + (-_DAY if expired else 30 * _DAY),
            key_type=trustme.KeyType.RSA if rsa else trustme.KeyType.ECDSA,
        )
        cert_path = self.folder / f"{next(self._numbers)}.pem"
        key_path = cert_path.with_suffix(".key")
        pem = leaf.cert_chain_pems[0].bytes()
        cert_path.write_bytes(pem + self._chain)
        key_path.write_bytes(leaf.private_key_pem.bytes())
        return Certificate(cert_path, key_path, ssl.PEM_cert_to_DER_cert(pem.decode()))

    def sign(self, draft: x509.CertificateBuilder | x509.CertificateRevocationListBuilder) -> bytes:
        """For what trustme cannot make. It comes back in PEM."""
        key: Any = load_pem_private_key(self.ca.private_key_pem.bytes(), None)
        signed = draft.issuer_name(self.certificate.subject).sign(key, SHA256())
        return signed.public_bytes(Encoding.PEM)

    def _revocations(self, *revoked: Certificate) -> bytes:
        since = datetime.now(UTC) - _DAY
        draft = x509.CertificateRevocationListBuilder(
            last_update=since, next_update=since + 30 * _DAY
        )
        for each in revoked:
            serial = x509.load_der_x509_certificate(each.der).serial_number
            entry = x509.RevokedCertificateBuilder(serial, since).build()
            draft = draft.add_revoked_certificate(entry)
        return self.sign(draft)


def new_client_context(
    certificate: Certificate | None = None,
    *,
    trust: Path | None = None,
    only: ssl.TLSVersion | None = None,
) -> ClientContext:
    """Without `trust` any server certificate will do: it is the login that is under test."""
    context = ClientContext(ssl.PROTOCOL_TLS_CLIENT)
    context.check_hostname = False
    if only:
        context.minimum_version = context.maximum_version = only
    if trust:
        context.load_verify_locations(trust)
    else:
        context.verify_mode = ssl.CERT_NONE
    if certificate:
        context.load_cert_chain(certificate.cert_path, certificate.key_path)
    return context


def new_server_context(certificate: Certificate, *, trust: Path | None = None) -> ssl.SSLContext:
    """With `trust`, clients may present a certificate, which must then come from that CA."""
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate.cert_path, certificate.key_path)
    context.set_ciphers("ECDHE+AESGCM:ECDHE+CHACHA20")
    context.num_tickets = 0
    if trust:
        context.load_verify_locations(trust)
        context.verify_mode = ssl.CERT_OPTIONAL
    return context


def deployed_context(authority: Authority) -> ssl.SSLContext:
    """A reference server's: it has a chain and a revocation list, and resumes its own sessions."""
    context = new_server_context(authority.intermediate.server, trust=authority.ca_path)
    context.load_verify_locations(authority.crl_path)
    context.verify_flags |= ssl.VERIFY_CRL_CHECK_CHAIN
    context.num_tickets = 1
    return context


#: Shared between connections. Nobody may change these.
client_context = lru_cache(maxsize=32)(new_client_context)
