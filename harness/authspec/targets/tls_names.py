"""The names of TLS options as each family of drivers spells them, and what each one says."""

import re
from collections.abc import Mapping

from authspec.core.errors import nearest
from authspec.core.tls_policy import Mode

#: What an option says: `is` this mode, it is `usually` this one, or it is `at most` this one.
Wish = tuple[str, Mode]
OFF, _PREFER, _REQUIRE, _CA, _IDENTITY = (("is", mode) for mode in Mode if mode is not Mode.ANY)
_NOTHING, USE = ("is", Mode.ANY), ("usually", Mode.REQUIRED)
_UNVERIFIED, _ANY_HOST = ("at most", Mode.REQUIRED), ("at most", Mode.VERIFY_CA)


def _flag(on: Wish, off: Wish) -> dict[str, Wish]:
    return dict.fromkeys(("true", "1", "yes", "on"), on) | dict.fromkeys(
        ("false", "0", "no", "off"), off
    )


_MODES = {
    **dict.fromkeys(("DISABLED", "disable", "none", "false"), OFF),
    **dict.fromkeys(("PREFERRED", "prefer"), _PREFER),
    **dict.fromkeys(("REQUIRED", "require", "trust"), _REQUIRE),
    "VERIFY_CA": _CA,
    **dict.fromkeys(("VERIFY_IDENTITY", "verify-full", "true"), _IDENTITY),
}
WISHES: dict[str, Mapping[str, Wish]] = {
    # MySQL's and MariaDB's clients
    "ssl-mode": _MODES,
    "ssl": _MODES | _flag(USE, OFF),
    "ssl-verify-server-cert": _flag(_IDENTITY, _UNVERIFIED),
    # The two Connector/Js
    "xdevapi.ssl-mode": _MODES,
    "useSSL": _flag(USE, OFF),
    "requireSSL": _flag(USE, _NOTHING),
    "verifyServerCertificate": _flag(_CA, _UNVERIFIED),
    "trustServerCertificate": _flag(_UNVERIFIED, ("usually", Mode.VERIFY_IDENTITY)),
    "disableSslHostnameVerification": _flag(_ANY_HOST, _NOTHING),
    # PyMySQL, Connector/Python and SQLAlchemy
    "ssl_disabled": _flag(OFF, _NOTHING),
    "ssl_verify_cert": _flag(_CA, _UNVERIFIED),
    "ssl_verify_identity": _flag(_IDENTITY, _ANY_HOST),
    "ssl_check_hostname": _flag(_IDENTITY, _ANY_HOST),
    # Go
    "tls": _flag(_IDENTITY, OFF) | {"skip-verify": _REQUIRE, "preferred": _PREFER},
    # Prisma, and the keys of Node's ssl={...}
    "sslaccept": {"strict": _IDENTITY, "accept_invalid_certs": _REQUIRE},
    "ssl.rejectUnauthorized": _flag(("usually", Mode.VERIFY_IDENTITY), _REQUIRE),
    "ssl.verifyIdentity": _flag(_IDENTITY, _ANY_HOST),
}
#: The field of the policy that each of the other options sets.
FIELDS = {
    **dict.fromkeys(("ssl-ca", "ssl-capath", "sslrootcert", "serverSslCert", "tls-ca"), "ca"),
    "ssl-crl": "crl",
    **dict.fromkeys(("ssl-cert", "tls-cert"), "cert"),
    **dict.fromkeys(("ssl-key", "tls-key"), "key"),
    **dict.fromkeys(("ssl_key_password", "sslpassword", "ssl.passphrase"), "key_password"),
    **dict.fromkeys(("ssl-cipher", "ssl.ciphers"), "ciphers"),
    **dict.fromkeys(("tls-version", "tls-versions", "enabledTLSProtocols"), "versions"),
    **dict.fromkeys(("enabledSslProtocolSuites", "ssl.minVersion"), "versions"),
}
_ABOUT_TLS = re.compile(
    r"^(xdevapi|use|require|enabled?|force|skip|no|server|client)?(ssl|tls)|(ssl|tls)$"
    r"|cert(?!ain)|keystore|truststore|cipher|^encrypt|^verify|^ca(file|path)?$|unauthorized"
    r"|securetransport"
)


def plain(name: str) -> str:
    """`ssl-mode`, `ssl_mode` and `sslMode` are one name."""
    return re.sub(r"[\s_.\[\]-]", "", name).lower()


NAMES = {plain(name): name for name in (*WISHES, *FIELDS)}
#: `password` is near to the others, and is no slip for them.
_SLIPS_OF = [name for name in NAMES if not re.search("pass|version", name)]


def is_tls_option(name: str) -> bool:
    return plain(name) in NAMES


def is_about_tls(name: str) -> bool:
    """Also an unknown or misspelt one, since to pass over that could expose a password."""
    name = plain(name)
    is_slip = not name.startswith("sql") and nearest(name, _SLIPS_OF, cutoff=0.8)
    return bool(is_slip or _ABOUT_TLS.search(name))
