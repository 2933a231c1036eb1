"""The authentication plugins by their names on the wire, and their fixed messages."""

NATIVE = "mysql_native_password"
OLD = "mysql_old_password"
CLEAR = "mysql_clear_password"
DIALOG = "dialog"
GSSAPI = "auth_gssapi_client"
ED25519 = "client_ed25519"
PARSEC = "parsec"
CACHING_SHA2 = "caching_sha2_password"
SHA256 = "sha256_password"
#: Never named on the wire: the server asks the operating system who is calling.
UNIX_SOCKET = "unix_socket"

#: What caching_sha2_password's server says after the scramble.
FAST_AUTH_SUCCESS = b"\x03"
PERFORM_FULL_AUTH = b"\x04"

#: How the client of each SHA-2 plugin asks for the server's RSA key.
KEY_REQUEST = {CACHING_SHA2: b"\x02", SHA256: b"\x01"}

#: A dialog prompt's first byte is one of the first two, plus the third on the last prompt.
PROMPT_ECHOED = 2
PROMPT_HIDDEN = 4
PROMPT_LAST = 1
