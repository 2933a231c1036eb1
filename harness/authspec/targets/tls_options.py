"""The TLS options that a user gives, read into one policy.

Where two of them disagree the safer one holds. What cannot be honoured is refused.
"""

from __future__ import annotations

import codecs
import json
import re
import ssl
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NoReturn, TypeVar

from authspec.core.errors import UsageError, unknown
from authspec.core.files import expanded
from authspec.core.tls_policy import TLS_VERSIONS, Mode, TlsPolicy
from authspec.targets.tls_names import FIELDS, NAMES, OFF, USE, WISHES, Wish, plain

T = TypeVar("T")

_IN_A_STORE = re.compile(r"keystore|truststore|^sslidentity$")
_PEM = "-----BEGIN"


class TlsOptions:
    def __init__(self, options: Iterable[tuple[str, str]], scheme: str, base: Path) -> None:
        """`scheme` tells whose defaults hold. Relative paths count from `base`."""
        self.warnings: list[str] = []
        self._scheme = scheme
        self._base = base
        #: Each with the option that says so.
        self._wishes: dict[Wish, str] = {}
        self._fields: dict[str, Any] = {}
        self._givers: dict[str, str] = {}
        for name, value in options:
            self._read(name, value.strip())
        self._place_sslcert()
        self.policy = TlsPolicy(self._mode(), **self._fields)
        self._check_use()

    def check_files(self) -> None:
        """Apart from reading, since a target that is not run may lack its files."""
        policy = self.policy
        for field in ("ca", "crl", "cert", "key"):
            if path := getattr(policy, field):
                _check_pem(self._givers[field], path)
        parts = {
            "ca": TlsPolicy(Mode.VERIFY_CA, policy.ca, policy.ca_text),
            "crl": TlsPolicy(Mode.VERIFY_CA, crl=policy.crl),
            "ciphers": TlsPolicy(ciphers=policy.ciphers),
            "cert": TlsPolicy(cert=policy.cert, key=policy.key, key_password=policy.key_password),
        }
        for field in filter(self._givers.__contains__, parts):
            try:
                parts[field].new_context()
            except (OSError, ValueError) as error:
                why = getattr(error, "reason", None) or getattr(error, "strerror", None) or error
                raise UsageError(f"{self._givers[field]}: {_WANTED[field]} ({why})") from None

    def _read(self, name: str, value: str) -> None:
        known = NAMES.get(plain(name))
        if known == "ssl" and value.startswith("{"):
            for key, inner in ({"rejectUnauthorized": "true"} | _json_object(value)).items():
                self._read(f"ssl.{key}", inner)
        elif known in WISHES:
            self._wishes[_choice(name, value, WISHES[known])] = f"{name}={value}"
            if known == "useSSL" and "mariadb" in self._scheme and USE in self._wishes:
                self._wishes["usually", Mode.VERIFY_IDENTITY] = name
        elif known in FIELDS:
            self._set(FIELDS[known], name, value)
        else:
            _refuse(name)

    def _set(self, field: str, name: str, text: str) -> None:
        value: object = text
        if not text and field != "key_password":
            raise UsageError(f"the TLS option {name} has no value")
        if field == "versions":
            value = _versions(name, text)
        elif field == "ca" and _PEM in text:
            field, value = "ca_text", _with_line_breaks(text)
        elif field in ("ca", "crl", "cert", "key"):
            if _PEM in text or text.startswith("classpath:"):
                raise UsageError(f"the TLS option {name} must be the path of a PEM file")
            # X DevAPI's URLs put a path in parentheses.
            path = re.sub(r"^\((.*)\)$|^file:(?://)?(.*)$", r"\1\2", text)
            value = self._base / expanded(path)
        if self._fields.setdefault(field, value) != value:
            raise UsageError(f"the TLS option {name} is given twice, with different values")
        self._givers[field.removesuffix("_text")] = name

    def _place_sslcert(self) -> None:
        """Prisma's `sslcert` is the CA. Everyone else's is the client's own, and has a key."""
        if self._givers.get("cert", "").lower() == "sslcert" and "key" not in self._fields:
            with suppress(OSError):
                if b"PRIVATE KEY" not in self._fields["cert"].read_bytes():
                    self._set("ca", self._givers.pop("cert"), str(self._fields.pop("cert")))

    def _mode(self) -> Mode:
        def all_that(kind: str) -> list[Mode]:
            return [mode for said, mode in self._wishes if said == kind and mode is not Mode.ANY]

        # A mode by name leaves nothing to a default. A mere "use TLS" does.
        mode = max(all_that("is"), default=Mode.ANY)
        if mode is Mode.ANY or (mode < Mode.REQUIRED and USE in self._wishes):
            ceiling = min(all_that("at most"), default=Mode.VERIFY_IDENTITY)
            mode = min(max(all_that("usually") + self._implied(), default=Mode.ANY), ceiling)
        if OFF in self._wishes and mode is not Mode.DISABLED:
            self.warnings.append(f"{self._wishes[OFF]} gives way to a safer option: {mode.name}")
        return mode

    def _implied(self) -> list[Mode]:
        if "ca" not in self._givers:
            return [Mode.REQUIRED] if self._givers else []
        # These verify the host too, unless they are told not to.
        strict = plain(self._givers["ca"]) == "serversslcert" or "pymysql" in self._scheme
        return [Mode.VERIFY_IDENTITY if strict else Mode.VERIFY_CA]

    def _check_use(self) -> None:
        mode = self.policy.mode
        if "key" in self._givers and "cert" not in self._givers:
            raise UsageError(f"the TLS option {self._givers['key']} needs ssl-cert beside it")
        for field, name in self._givers.items():
            if mode < (Mode.VERIFY_CA if field in ("ca", "crl") else Mode.PREFERRED):
                self.warnings.append(f"{name} is not used, since the TLS mode is {mode.name}")


_WANTED = {
    "ca": "cannot read a certificate in PEM",
    "crl": "cannot read a revocation list in PEM",
    "cert": "cannot read a certificate in PEM together with its key; is ssl-key right, "
    "and ssl_key_password if the key has one?",
    "ciphers": "OpenSSL knows none of these",
}


def _check_pem(option: str, path: Path) -> None:
    """OpenSSL's own complaint is the same whatever is wrong with a file."""
    try:
        data = b"" if path.is_dir() else path.read_bytes().removeprefix(codecs.BOM_UTF8)
    except (FileNotFoundError, ValueError):
        raise UsageError(f"{option}: {path} does not exist") from None
    except OSError as error:
        raise UsageError(f"{option}: cannot read {path}: {error.strerror}") from None
    if data and not re.search(rb"(?m)^-----BEGIN ", data):
        raise UsageError(
            f"{option}: cannot read a certificate or key in {path}: no line begins with {_PEM}; "
            "save it as UTF-8 and not indented, or convert it to PEM if it is DER"
        )


def _choice(name: str, value: str, choices: Mapping[str, T]) -> T:
    for word, meaning in choices.items():
        if plain(word) == plain(value):
            return meaning
    shown = [word for word in choices if word.isupper()] or choices
    raise UsageError(f"the TLS option {name} has the {unknown('value', value, shown)}")


def _refuse(name: str) -> NoReturn:
    if _IN_A_STORE.search(plain(name)):
        raise UsageError(
            f"cannot honour the TLS option {name}: key stores are not read; "
            "give PEM files as ssl-ca, ssl-cert and ssl-key"
        )
    raise UsageError(f"cannot honour the {unknown('TLS option', name, NAMES.values())}")


def _json_object(text: str) -> dict[str, str]:
    try:
        pairs = json.loads(text).items()
    except (ValueError, RecursionError):
        raise UsageError(
            "the TLS option ssl is not valid JSON; quote the URL, as in '...?ssl={\"key\":true}'"
        ) from None
    return {key: value if isinstance(value, str) else json.dumps(value) for key, value in pairs}


def _versions(name: str, text: str) -> tuple[ssl.TLSVersion, ...]:
    """Older ones may be listed too, and are never used."""
    numbers = [re.sub(r"(?i)^TLS ?v?", "", word) for word in re.findall(r"[^\s,;\[\]]+", text)]
    if plain(name) == "sslminversion" and numbers in (["1"], ["1.1"], ["1.2"]):
        numbers = list(TLS_VERSIONS)
    allowed = tuple(version for number, version in TLS_VERSIONS.items() if number in numbers)
    if not allowed or not {*numbers} <= {"1", "1.0", "1.1", *TLS_VERSIONS}:
        raise UsageError(f"the TLS option {name} must name TLSv1.2, TLSv1.3 or both, not {text!r}")
    return allowed


def _with_line_breaks(pem: str) -> str:
    """A certificate that stands in a URL has often lost them, or has no-break spaces for them."""
    pem = re.sub(r"[^\x00-\x7f]", " ", pem)
    return re.sub(r"\s*(-----(?:BEGIN|END) [A-Z ]+-----)\s*", r"\n\1\n", pem)
