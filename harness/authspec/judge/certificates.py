"""The certificates, sound and flawed, that we show to a client or a server under test."""

from __future__ import annotations

import ssl
import threading
from collections.abc import Callable
from functools import cache

from authspec.core.errors import pick
from authspec.core.pki import LOCAL_NAMES, Authority, Certificate
from authspec.core.slow_imports import trustme, x509

_MAKING = threading.Lock()


@cache
def unseen(root: Authority) -> Authority:
    """An intermediate whose own certificate is never sent, so that no peer can have kept it."""
    return Authority(root.folder, root.ca.create_child_ca())


@cache
def impostor(root: Authority) -> Authority:
    """A root with that one's name and another key, which sends its own certificate along."""
    unit = root.certificate.subject.get_attributes_for_oid(x509.OID_ORGANIZATIONAL_UNIT_NAME)[0]
    ca = trustme.CA(organization_name="authspec", organization_unit_name=str(unit.value))
    return Authority(root.folder, ca, ca.cert_pem.bytes())


def _leaf_signed(root: Authority) -> Certificate:
    """Every signature is right, but the issuer's certificate says that it is no authority."""
    real = unseen(root).certificate
    draft = x509.CertificateBuilder(
        subject_name=real.subject,
        public_key=real.public_key(),
        serial_number=x509.random_serial_number(),
        not_valid_before=real.not_valid_before_utc,
        not_valid_after=real.not_valid_after_utc,
    )
    for each in real.extensions:
        is_limit = isinstance(each.value, x509.BasicConstraints)
        value = x509.BasicConstraints(ca=False, path_length=None) if is_limit else each.value
        draft = draft.add_extension(value, each.critical)
    return Authority(root.folder, unseen(root).ca, root.sign(draft)).server


def _self_signed(root: Authority) -> Certificate:
    """Like the one that MariaDB makes for itself, it names no host."""
    own = trustme.CA(organization_name="authspec", organization_unit_name="self-signed")
    cert_path, key_path = root.folder / "self-signed.pem", root.folder / "self-signed.key"
    cert_path.write_bytes(own.cert_pem.bytes())
    key_path.write_bytes(own.private_key_pem.bytes())
    return Certificate(cert_path, key_path, ssl.PEM_cert_to_DER_cert(cert_path.read_text()))


_KINDS: dict[str, Callable[[Authority], Certificate]] = {
    "ECDSA": lambda root: root.server,
    "RSA": lambda root: root.rsa_server,
    "chained": lambda root: root.intermediate.server,
    "untrusted": lambda root: root.stranger.server,
    "misnamed": lambda root: root.issue("elsewhere.invalid", hosts=("elsewhere.invalid",)),
    "localhost-only": lambda root: root.issue("localhost", hosts=("localhost",)),
    "expired": lambda root: root.issue("localhost", hosts=LOCAL_NAMES, expired=True),
    "revoked": lambda root: root.revoked,
    "self-signed": _self_signed,
    "orphaned": lambda root: unseen(root).server,
    "leaf-signed": _leaf_signed,
    "counterfeit": lambda root: impostor(root).server,
}


def certificate_of(root: Authority, kind: str) -> Certificate:
    """One thread at a time, or two would each make an authority that is meant to be one."""
    with _MAKING:
        return _certificate_of(root, kind)


@cache
def _certificate_of(root: Authority, kind: str) -> Certificate:
    return pick("kind of certificate", kind, _KINDS)(root)


def client_certificate(root: Authority, name: str, flaw: str = "") -> Certificate:
    foreign = pick("flaw", flaw, {"expired": False, "untrusted": True}) if flaw else False
    return (root.stranger if foreign else root).issue(name, expired=flaw == "expired")
