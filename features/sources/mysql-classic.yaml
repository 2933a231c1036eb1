title: The classic login, as observed on MySQL 9.7 and MariaDB 10.5 to 11.8
complete: false
statements:
  early-error:
    says: A server that will not serve a connection sends ERR, without a SQLSTATE, for a greeting.
  nonce-fresh:
    says: Each connection gets a new, random nonce.
  nonce-bytes:
    says: The bytes of a 20-byte nonce lie between 1 and 127.
  zstd:
    says: With bit 26 the response ends in a compression level, and zstd frames follow the OK.
  proof-is-binary:
    says: A proof that has a length may hold any byte.
  sequence:
    says: >-
      Sequence ids count the packets of both sides from the greeting on, and start again at 0 with
      each command. A wrong id ends the connection.
  stream:
    says: A packet is its header and the length that it states, however the bytes arrive.
  tls-versions:
    says: The servers speak TLS 1.2 and 1.3.
  require:
    says: >-
      An account's REQUIRE clause must be met as well as its password. A certificate counts only if
      it is valid and comes from an authority that the server trusts.
  secure-transport:
    says: With require_secure_transport, only TLS and the Unix socket will do.
  fingerprint:
    says: >-
      MariaDB's OK packet carries a hash of the account's secret, the greeting's nonce and the
      server's certificate.
  alternatives:
    says: MariaDB tries each of an account's plugins in turn, with a switch request for each.
  ok-layout:
    says: OK has two counts, the status and the warnings, and then only what the flags allow.
  err-layout:
    says: ERR has a code, with PROTOCOL_41 a '#' and a SQLSTATE, and a message.
  refusal-is-final:
    says: After ERR the server closes the connection, and carries out nothing that was sent on it.
  nobody-else:
    says: Only the account's own credential, proved for this very exchange, logs in.
  password-first:
    says: The state of the account and the database are looked at only after the password.
  database-access:
    says: >-
      A database that the account may not use gives 1044, whether it exists or not. One that it may
      use and that is missing gives 1049.
  names:
    says: User names are compared exactly, and may have at least 32 characters of any kind.
  unknown-user:
    says: An unknown user goes through a normal exchange, and is refused like a wrong password.
  passwords:
    says: A password is a string of any bytes, which is compared whole and is not converted.
  empty-password:
    says: The empty password is sent as an empty proof, or with the SHA-2 plugins as one NUL.
  locked:
    says: A locked account is refused, with 3118 on MySQL and 4151 on MariaDB.
  expired:
    says: >-
      An expired password gives error 1862, or a session in which queries give 1820. A client that
      sets bit 22 always gets the session.
  limits:
    says: >-
      An account at its limit of connections gives 1226. One with too many wrong passwords in a row
      gives 3955 on MySQL and 4150 on MariaDB.
  change-user:
    says: COM_CHANGE_USER is a whole new login on an open connection.
  robustness:
    says: A malformed or abandoned handshake ends that connection, and harms no other.
  connect-timeout:
    says: The server closes a connection whose handshake outlasts connect_timeout.
  sha2-full:
    says: >-
      caching_sha2_password answers 0x01 0x04 for an account that it has not cached, and then takes
      the password: readable in TLS or on a socket, otherwise under RSA.
  sha2-cache:
    says: >-
      A successful full authentication lets later scrambles pass with 0x01 0x03, until the password
      changes or the cache is flushed.
  sha2-fast-is-no-verdict:
    says: The account's state and the database are checked after 0x01 0x03, so ERR may still follow.
  sha256:
    says: sha256_password takes the password readable in TLS, and otherwise under RSA.
  parsec:
    says: parsec tells the client the account's salt, and takes a signature of both sides' nonces.
  socket:
    says: A socket account lets in its own system user on the Unix socket, and nobody else.
  factors:
    says: MySQL asks for each further factor with a packet that starts with 0x02.
