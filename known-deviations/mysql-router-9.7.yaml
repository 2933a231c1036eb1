- id: mysql.server.caching-sha2.full-known-key
  symptom: "expected OK, got a closed connection"
  reason: &caching-sha2-full-known-key >-
    Router hangs up on an encrypted password unless the client has asked for the key on that
    connection. It does so in PASSTHROUGH mode too.
  versions: ">=9.7,<9.8"
- id: mysql.server.caching-sha2.round-trips-known-key
  symptom: "expected OK, got a closed connection"
  reason: *caching-sha2-full-known-key
  versions: ">=9.7,<9.8"
- id: mysql.server.sha256.known-key
  symptom: "expected OK, got a closed connection"
  reason: *caching-sha2-full-known-key
  versions: ">=9.7,<9.8"

- id: mysql.server.caching-sha2.full-rsa
  symptom: "expected OK, got ERR 1045"
  reason: &caching-sha2-full-rsa >-
    With its default TLS modes Router hands out the key of its own certificate, and the right
    password encrypted with it is refused. The same login works without Router, and in TLS.
  versions: ">=9.7,<9.8"
- id: mysql.server.caching-sha2.full-after-switch
  symptom: "expected OK, got ERR 1045"
  reason: *caching-sha2-full-rsa
  versions: ">=9.7,<9.8"
- id: mysql.server.caching-sha2.round-trips-rsa
  symptom: "expected OK, got ERR 1045"
  reason: *caching-sha2-full-rsa
  versions: ">=9.7,<9.8"
- id: mysql.server.sha256.rsa
  symptom: "expected OK, got ERR 1045"
  reason: *caching-sha2-full-rsa
  versions: ">=9.7,<9.8"
- id: mysql.server.sha256.offered
  symptom: "expected OK, got ERR 1045"
  reason: *caching-sha2-full-rsa
  versions: ">=9.7,<9.8"

- id: mysql.server.caching-sha2.fast-in-tls
  symptom: "expected 1 round trip, got 2"
  reason: >-
    When Router ends the client's TLS itself, it always asks for the readable password.
  versions: ">=9.7,<9.8"

- id: mysql.server.response.empty-plugin
  symptom: "got ERR 2059"
  reason: &response-empty-plugin >-
    Inside TLS, Router refuses a plugin that it does not know, and the server never gets to ask for
    a switch.
  versions: ">=9.7,<9.8"
- id: mysql.server.switch.unknown-plugin
  symptom: "got ERR 2059"
  reason: *response-empty-plugin
  versions: ">=9.7,<9.8"
- id: mysql.server.switch.from-ed25519
  symptom: "got ERR 2059"
  reason: *response-empty-plugin
  versions: ">=9.7,<9.8"

- id: mysql.server.response.plugin-without-nul
  symptom: "expected OK, got a closed connection"
  reason: >-
    Router's own parser needs the NUL, which the server behind it does not.
  versions: ">=9.7,<9.8"

- id: mysql.server.malformed.error-code
  symptom: "SQLSTATE 08S01, got none"
  reason: >-
    Router's own error 1043 has no SQLSTATE, although the client has set PROTOCOL_41.
  versions: ">=9.7,<9.8"
