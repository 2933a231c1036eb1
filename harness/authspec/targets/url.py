"""The address of a running server, as people paste it from a driver's or a provider's settings."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

from authspec.core.errors import UsageError
from authspec.core.protocols import Protocol, protocol_named
from authspec.core.site import Endpoint
from authspec.targets.options import sorted_out
from authspec.targets.tls_names import is_about_tls, plain
from authspec.targets.tls_options import TlsOptions

PASSWORD_VARIABLE = "AUTHSPEC_PASSWORD"

# No message repeats any of the URL: if it did not parse, we cannot tell which part is the password.
_FORM = (
    "write it as PROTOCOL://USER:PASSWORD@HOST:PORT, with one host, an IPv6 host in brackets, "
    "and with / ? # [ ] % in the user or password percent-encoded"
)
#: As in `jdbc:mysql:loadbalance://` and `mysql+pymysql://`.
_SCHEME = re.compile(r"(?i)(?:jdbc:|r2dbc:)?(\w+)([+:][\w+-]+)?(?=://)")
_ALIASES = {"mariadb": "mysql", "mysql2": "mysql", "trilogy": "mysql"}
#: Go's, in which the user and the password are not percent-encoded.
_DSN = re.compile(r"(?s)(?:([^:]*)(?::(.*))?@)?(?:tcp[46]?|unix)\(([^()]*)\)(/.*)?")
_USER_KEYS = ("user", "username", "uid")
_PASSWORD_KEYS = ("password", "passwd", "pwd", "pass", "password1")
#: An option whose value is a secret, or may be: `pasword` is a slip that we warn of.
_SECRET = re.compile(r"pas+\w?w|pwd|\bpass\b|passphrase|secret|token", re.IGNORECASE)


@dataclass(frozen=True)
class ServerUrl:
    protocol: str
    #: With the TLS that was asked for, which every connection to it then keeps to.
    endpoint: Endpoint
    user: str
    password: str | None = field(repr=False)
    #: Those that the protocol knows, under our names for them.
    options: Mapping[str, str] = field(repr=False)
    tls: TlsOptions = field(repr=False, compare=False)
    #: Of all that it says and that is not used.
    warnings: tuple[str, ...] = ()

    @classmethod
    def parse(
        cls, text: str, base: Path = Path(), shared: Iterable[tuple[str, str]] = ()
    ) -> ServerUrl:
        """Relative paths count from `base`. `shared` are TLS options given outside the URL."""
        scheme, rest = _as_url(text)
        protocol = _protocol_of(scheme)
        try:
            url = urlsplit("//" + rest, allow_fragments=False)
            port = protocol.default_port if url.port is None else url.port
            pairs = _pairs(url.query)
            users = [_decode(url.username or ""), *_take(pairs, _USER_KEYS)]
            passwords = [] if url.password is None else [_decode(url.password)]
            # An @ beyond the host is a password's, cut in two, unless the query names the user.
            stray = "@" in url.path or (url.username is None and "@" in rest and not any(users))
            if not url.hostname or "," in url.hostname or not port or stray:
                raise ValueError
            if "#" in url.netloc + url.path or any("@" in key for key, _ in pairs):
                raise ValueError
        except ValueError:
            raise UsageError(f"cannot read the server's URL; {_FORM}") from None
        if not any(users):
            raise UsageError(f"the server's URL names no user; {_FORM}")
        _check_separators(url.path, pairs)
        passwords += _take(pairs, _PASSWORD_KEYS)
        tls = TlsOptions([*shared, *(p for p in pairs if is_about_tls(p[0]))], scheme, base)
        if tls.policy.required and not protocol.has_tls:
            raise UsageError(f"cannot honour the TLS options: {protocol.name} has no TLS")
        others = [pair for pair in pairs if not is_about_tls(pair[0])]
        options, warnings = sorted_out(others, protocol.options)
        for what, values in (("user", {*users} - {""}), ("password", {*passwords})):
            if len(values) > 1:
                warnings.append(f"the URL gives more than one {what}; the first is used")
        if database := url.path.strip("/"):
            warnings.append(f"the database {database.partition(';')[0]!r} in the URL is not used")
        endpoint = Endpoint(url.hostname, port, options.pop("socket", None), tls.policy)
        user, password = next(filter(None, users)), next(iter(passwords), None)
        return cls(
            protocol.name, endpoint, user, password, options, tls, (*tls.warnings, *warnings)
        )


def is_url(word: str) -> bool:
    """So that no complaint about a target's name repeats a password."""
    return "://" in word or bool(_DSN.fullmatch(word.strip()))


def _as_url(text: str) -> tuple[str, str]:
    """The scheme, and what follows its `://`."""
    text = re.sub(r"""(?s)^(["'])(.*)\1$""", r"\2", text.strip()).strip()
    if scheme := _SCHEME.match(text):
        # golang-migrate's form has Go's address in it.
        rest = re.sub(r"(^|@)tcp\(([^()@]*)\)", r"\1\2", text[scheme.end() + 3 :])
        return scheme[0].lower(), rest
    if dsn := _DSN.fullmatch(text):
        user, password, address, tail = dsn.groups()
        if address.startswith("/"):
            raise UsageError("the server's URL needs a host and port; add the socket as ?socket=")
        account = (user or "",) if password is None else (user, password)
        encoded = ":".join(quote(each, safe="", errors="surrogateescape") for each in account)
        return "mysql", f"{encoded}@{address}{tail or ''}"
    raise UsageError(f"the server's URL names no protocol; {_FORM}")


def _protocol_of(scheme: str) -> Protocol:
    name, _, driver = re.sub(r"^(jdbc|r2dbc):", "", scheme).replace(":", "+").partition("+")
    if re.search(r"\b(srv|ssl|tls)\b", driver):
        raise UsageError(f"{scheme}:// is not read; give the host itself, and TLS as ?ssl-mode=")
    return protocol_named(_ALIASES.get(name, name))


def _pairs(query: str) -> list[tuple[str, str]]:
    """A name alone is a switch that is on. One after a password may be the rest of that."""
    pairs: list[tuple[str, str]] = []
    for piece in filter(None, re.split(r"&(?:amp;)?", query)):
        key, equals, value = piece.partition("=")
        if not equals and pairs and _SECRET.search(pairs[-1][0]):
            raise UsageError("cannot read the server's URL; write & in a password as %26")
        pairs.append((_decode(key).strip(), _decode(value) if equals else "true"))
    return pairs


def _take(pairs: list[tuple[str, str]], names: tuple[str, ...]) -> list[str]:
    values = [value for key, value in pairs if plain(key) in names]
    pairs[:] = [pair for pair in pairs if plain(pair[0]) not in names]
    return values


def _check_separators(path: str, pairs: list[tuple[str, str]]) -> None:
    """A TLS option must not pass for a part of the database, or of another option's value."""
    for text in (path, *(value for _, value in pairs)):
        if any(map(is_about_tls, re.findall(r"[;?&,#/ ]([\w.-]+)=", text))):
            raise UsageError("cannot read the URL's TLS options; write them as ?A=1&B=2")


def _decode(text: str) -> str:
    decoded = unquote(text, errors="strict")
    decoded.encode()  # Bytes that were not UTF-8 on the command line arrive as lone surrogates.
    return decoded


def without_passwords(word: str) -> str:
    """A command-line word with its secrets masked.

    The account's own password is left out, so that a rerun takes it from the environment.
    """

    def mask(option: re.Match[str]) -> str:
        before, name = option.groups()
        is_own = before.strip() and plain(name) in _PASSWORD_KEYS
        return before if is_own else f"{before}{name}=***"

    word = re.sub(r"(?s)(\w://[^:/?]*):[^?/]*@", r"\1@", word)
    word = re.sub(r"(?s)^([^:]*):(?!//|[\w:+-]+://).*@(?=tcp[46]?\()", r"\1@", word)
    word = re.sub(r"(?i)(pass(?:phrase|word)(?:\"|%22)\s*(?::|%3A))[^&]*", r'\1"***"}', word)
    masked = re.sub(rf"(?i)(^|[?&;\s])([\w.-]*?(?:{_SECRET.pattern})[\w.-]*)\s*=[^&]*", mask, word)
    return word if masked == word else re.sub(r"(?<=[?&])&+(amp;)?", "", masked).rstrip("?&")
