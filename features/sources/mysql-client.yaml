title: What MySQL and MariaDB servers send to a client and need from it, as seen on the wire
complete: false
statements:
  stream: {says: "A packet is found by its length alone. It may arrive in pieces, or together with the next."}
  sequence-ids: {says: "Each packet of a login has the id after the last, in either direction. Servers answer another id with error 1156."}
  greeting-fields: {says: "The connection id, the collation, the status and the reserved bytes may have any value, and none bears on the login."}
  version-is-free-text: {says: "The server's version starts with three numbers. Anything may follow, up to a NUL."}
  version-prefix: {says: "MariaDB 10 puts 5.5.5- before its version for the sake of old replicas. MariaDB 11 does not."}
  nonce-length: {says: "The nonce's second part has at least 12 bytes, whatever the length byte says. Proxies have sent 0 there."}
  nonce-bytes: {says: "MySQL draws each byte of a nonce from 1 to 127, control characters and blanks included."}
  any-nonce-bytes: {says: "The nonce is a field of fixed length. Some compatible servers draw from all 256 byte values."}
  default-plugin: {says: "A greeting that names no plugin means mysql_native_password."}
  plugin-name-end: {says: "The plugin's name ends at a NUL, or at the end of the packet: early 5.5 and 5.6 servers leave the NUL out."}
  greeting-plugin-is-a-hint: {says: "The greeting names the server's default plugin, not the account's. A client may open with any plugin, and is switched if need be."}
  greeting-plugin-saves-a-trip: {says: "Most accounts have the greeting's plugin. A client that opens with another pays a round trip for the switch."}
  agreed-flags: {says: "A capability is in force only if both sides set its flag, and only then is its field sent."}
  response-layout: {says: "The response has the flags, a packet size, a collation, a filler of zeros, the name, the proof, and the fields that the flags call for."}
  names-follow-collation: {says: "The server reads names in the character set of the response's collation, and refuses UCS-2, UTF-16 and UTF-32."}
  database: {says: "With CONNECT_WITH_DB, the database to start in follows the proof."}
  attributes: {says: "With CONNECT_ATTRS, a length-encoded block of length-encoded names and values ends the response."}
  proof-length: {says: "The first proof's length is length-encoded with PLUGIN_AUTH_LENENC_CLIENT_DATA, and otherwise one byte."}
  proof-is-binary: {says: "A scramble, and a password that is masked for RSA, may hold any byte."}
  password-bytes: {says: "Every byte of a password counts. MySQL takes up to 256."}
  password-encoding: {says: "Servers convert no password. One that was set in a UTF-8 session works only in UTF-8."}
  one-encoding: {says: "The cached digest is made from the whole password as it was sent, so both must be in one encoding."}
  empty-password: {says: "The proof of an empty password is empty. The SHA-2 plugins also take one NUL; MariaDB's native plugin does not."}
  switch: {says: "A switch request is 0xFE, a plugin's name, a NUL and its data. The nonce in it replaces the greeting's, and the NUL after 20 bytes is no part of it."}
  second-switch: {says: "For an account with several methods, MariaDB sends another switch request when one fails. MySQL never does."}
  late-switch: {says: "MySQL Router may ask for full authentication first, and only then pass on its server's switch request."}
  unknown-plugin: {says: "A client that lacks the plugin of a switch request can only leave, and tell its caller."}
  data-prefix: {says: "MySQL and MariaDB 11.8 put the byte 0x01 before a plugin's further data. MariaDB 10 sends it bare."}
  native: {says: "The native proof is SHA1(password) XOR SHA1(nonce + SHA1(SHA1(password))), exactly 20 bytes."}
  old-password: {says: "The lone 0xFE, or a switch by name, asks for the eight bytes of the old scramble and a NUL."}
  sha2-fast: {says: "The SHA-2 scramble is SHA256(password) XOR SHA256(SHA256(SHA256(password)) + nonce)."}
  fast-is-not-final: {says: "0x01 0x03 says only that the scramble fits. An OK or an ERR follows."}
  sha2-full: {says: "After 0x01 0x04, inside TLS or on a Unix socket, the server takes the next packet as the password and a NUL, and refuses a request for its key."}
  rsa: {says: "Without TLS the password and its NUL are XORed with the latest nonce, repeated, and encrypted by RSA-OAEP with SHA-1."}
  known-key: {says: "A client that has been given the server's key encrypts with that one, and asks for no other."}
  sha256: {says: "sha256_password takes the password as it is inside TLS only. A Unix socket needs RSA like TCP."}
  ed25519: {says: "client_ed25519 signs the 32 bytes of the switch request, which may have any value."}
  parsec: {says: "parsec asks for the salt with an empty packet, derives its key by PBKDF2, and signs the server's nonce and its own."}
  cleartext: {says: "mysql_clear_password sends the password and a NUL, and has no use for the server's data."}
  dialog: {says: "dialog answers each prompt with a text and a NUL. An empty switch request stands for a prompt for the password."}
  gssapi: {says: "auth_gssapi_client names the server's principal up to a NUL, and then carries GSSAPI tokens until the context is complete."}
  next-factor: {says: "0x02, a plugin's name and its data start the next factor, which has a password of its own."}
  ok-layout: {says: "An OK may have warnings, a text and, with SESSION_TRACK, a list of changes."}
  ok-at-any-turn: {says: "The server may accept a login at any of its turns. For a socket account it ignores the client's proof."}
  only-ok-is-success: {says: "Only an OK packet ends a login successfully."}
  err-for-greeting: {says: "The first packet may be an ERR. It has no # and no SQLSTATE."}
  err-layout: {says: "An ERR has a two-byte code, a SQLSTATE only after a #, and a text to the end of the packet."}
  err-at-any-turn: {says: "The server may refuse a login at any of its turns."}
  clean-failure: {says: "A connection can end, or bring other bytes than the protocol's, at any point. The caller is owed an ordinary error."}
  ssl-request: {says: "The SSLRequest is the first 32 bytes of the response that follows inside TLS."}
  tls-required: {says: "The greeting is not protected, so a missing SSL flag is no reason to go on in clear."}
  tls-verified: {says: "A client that is told to verify the server logs in if the certificate passes, and otherwise sends no credentials."}
  client-certificate: {says: "An account with REQUIRE X509 needs the client's certificate in the TLS handshake."}
  nothing-from-before-tls: {says: "Anyone on the path can add packets before TLS starts, so none of them counts afterwards."}
  fingerprint: {says: "MariaDB 11.4 and later put SHA256(secret + greeting nonce + SHA256(certificate)) in the OK packet, unless the account has no secret."}
  unverified-is-open: {says: "Until the fingerprint is checked, the other end of the TLS connection may be anyone."}
  rsa-or-leave: {says: "Neither SHA-2 plugin takes a readable password on bare TCP."}
  consent: {says: "Anyone on the path can ask for a readable password, so Oracle's client obeys only if its user has enabled that."}
  key-consent: {says: "Anyone on the path can supply an RSA key, so Oracle's client asks for one only if its user has enabled that."}
  change-user-layout: {says: "COM_CHANGE_USER has the name, the proof, the database, a collation, and the fields that the first login's flags call for."}
  change-user-switch: {says: "MySQL 9.7 and MariaDB answer COM_CHANGE_USER with a switch request, and the exchange runs as in a login."}
  change-user-proof: {says: "A server may judge the proof in COM_CHANGE_USER without a new challenge, as MariaDB 10.1 does."}
