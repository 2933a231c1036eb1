- id: mysql.client.broken.no-verdict-greeting
  symptom: expected no command without an OK, got a query, as if logged in
  reason: It checks only that the last packet is no ERR.
  versions: 0.3.0
- id: mysql.client.broken.no-verdict-switch
  symptom: expected no command without an OK, got a query, as if logged in
  reason: It checks only that the last packet is no ERR.
  versions: 0.3.0
- id: mysql.client.broken.public-key
  symptom: expected a result or a clean error, got a crash
  reason: The crypto library's exception escapes.
  versions: 0.3.0
- id: mysql.client.dialog.no-prompt
  symptom: expected the password and a NUL, got a reported error
  reason: It reads a prompt's type from the switch request, although PAM's has no data.
  versions: 0.3.0
- id: mysql.client.greeting.version-prefix
  symptom: expected a report of version 10.11.18, got another version
  reason: It passes on the version as the greeting states it, prefix and all.
  versions: 0.3.0
- id: mysql.client.password.utf8-accented
  symptom: expected the native scramble, got one of the password in Latin-1
  reason: A password given as text is encoded in Latin-1, where it can be encoded at all.
  versions: 0.3.0
- id: mysql.client.password.utf8-cjk
  symptom: expected a connection, got a reported error
  reason: A password given as text is encoded in Latin-1, where it can be encoded at all.
  versions: 0.3.0
- id: mysql.client.password.utf8-ed25519
  symptom: expected the Ed25519 signature, got one of the password in Latin-1
  reason: A password given as text is encoded in Latin-1, where it can be encoded at all.
  versions: 0.3.0
- id: mysql.client.password.utf8-rsa
  symptom: expected the encrypted password, got one of the password in Latin-1
  reason: A password given as text is encoded in Latin-1, where it can be encoded at all.
  versions: 0.3.0
- id: mysql.client.response.attribute-1024
  symptom: expected a result or a clean error, got a crash
  reason: It writes the lengths of attributes as one byte.
  versions: 0.3.0
- id: mysql.client.response.attribute-250
  symptom: expected a result or a clean error, got a crash
  reason: It writes the lengths of attributes as one byte.
  versions: 0.3.0
- id: mysql.client.response.attribute-251
  symptom: expected a result or a clean error, got a crash
  reason: It writes the lengths of attributes as one byte.
  versions: 0.3.0
- id: mysql.client.sha256.socket
  symptom: expected a request for the public key, got the password in clear
  reason: It takes a Unix socket as secure for sha256_password too. MySQL 9.7 refuses that login.
  versions: 0.3.0
- id: mysql.client.switch.after-full-authentication
  symptom: expected the native scramble, got a query, as if logged in
  reason: It checks only that the last packet is no ERR.
  versions: 0.3.0
- id: mysql.client.switch.second-ed25519
  symptom: expected the Ed25519 signature, got a query, as if logged in
  reason: It checks only that the last packet is no ERR.
  versions: 0.3.0
- id: mysql.client.switch.second-native
  symptom: expected the native scramble, got a query, as if logged in
  reason: It checks only that the last packet is no ERR.
  versions: 0.3.0
- id: mysql.client.switch.second-then-refused
  symptom: expected an answer, got a query, as if logged in
  reason: It checks only that the last packet is no ERR.
  versions: 0.3.0
- id: mysql.client.tls.not-offered-identity
  symptom: expected no request for TLS, which is not offered, got an SSLRequest
  reason: It asks for TLS without looking at the server's flags.
  versions: 0.3.0
- id: mysql.client.tls.not-offered-issuer
  symptom: expected no request for TLS, which is not offered, got an SSLRequest
  reason: It asks for TLS without looking at the server's flags.
  versions: 0.3.0
- id: mysql.client.tls.not-offered-required
  symptom: expected no request for TLS, which is not offered, got an SSLRequest
  reason: It asks for TLS without looking at the server's flags.
  versions: 0.3.0
