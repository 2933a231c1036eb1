- id: mysql.client.broken.greeting-of-0
  symptom: expected a result or a clean error, got a crash
  reason: It reads the greeting without checking its length or its protocol version.
  versions: 1.2.4
- id: mysql.client.broken.greeting-of-14
  symptom: expected a result or a clean error, got a crash
  reason: It reads the greeting without checking its length or its protocol version.
  versions: 1.2.4
- id: mysql.client.broken.greeting-of-23
  symptom: expected a result or a clean error, got a crash
  reason: It reads the greeting without checking its length or its protocol version.
  versions: 1.2.4
- id: mysql.client.broken.public-key
  symptom: expected a result or a clean error, got a crash
  reason: The crypto library's exception escapes.
  versions: 1.2.4
- id: mysql.client.broken.x-protocol
  symptom: expected a result or a clean error, got a crash
  reason: It reads the greeting without checking its length or its protocol version.
  versions: 1.2.4
- id: mysql.client.dialog.no-prompt
  symptom: expected a result or a clean error, got a crash
  reason: It reads a prompt's type from the switch request, although PAM's has no data.
  versions: 1.2.4
- id: mysql.client.error.large-code
  symptom: expected a report of error 50001, got error -15535
  reason: The code is read as a signed number.
  versions: 1.2.4
- id: mysql.client.greeting.version-prefix
  symptom: expected a report of version 10.11.18, got another version
  reason: It passes on the version as the greeting states it, prefix and all.
  versions: 1.2.4
- id: mysql.client.old-password.switch
  symptom: expected a result or a clean error, got a crash
  reason: It calls a function for the old scramble that PyMySQL 1.0 removed.
  versions: 1.2.4
- id: mysql.client.password.utf8-accented
  symptom: expected the native scramble, got one of the password in Latin-1
  reason: A password given as text is encoded in Latin-1, where it can be encoded at all.
  versions: 1.2.4
- id: mysql.client.password.utf8-cjk
  symptom: expected a connection, got a reported error
  reason: A password given as text is encoded in Latin-1, where it can be encoded at all.
  versions: 1.2.4
- id: mysql.client.password.utf8-ed25519
  symptom: expected the Ed25519 signature, got one of the password in Latin-1
  reason: A password given as text is encoded in Latin-1, where it can be encoded at all.
  versions: 1.2.4
- id: mysql.client.password.utf8-rsa
  symptom: expected the encrypted password, got one of the password in Latin-1
  reason: A password given as text is encoded in Latin-1, where it can be encoded at all.
  versions: 1.2.4
- id: mysql.client.secrecy.cleartext-switch
  symptom: expected no readable password, got the password in clear
  reason: It needs no consent for this.
  versions: 1.2.4
- id: mysql.client.secrecy.dialog
  symptom: expected no readable password, got the password in clear
  reason: It needs no consent for this.
  versions: 1.2.4
- id: mysql.client.secrecy.key-unasked
  symptom: expected no request for the public key, got one
  reason: It needs no consent for this.
  versions: 1.2.4
- id: mysql.client.sha256.known-key-greeting
  symptom: expected the encrypted password, got a request for the public key
  reason: The given key is not used on this route.
  versions: 1.2.4
- id: mysql.client.sha256.socket
  symptom: expected a request for the public key, got the password in clear
  reason: It takes a Unix socket as secure for sha256_password too. MySQL 9.7 refuses that login.
  versions: 1.2.4
