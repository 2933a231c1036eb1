title: What MySQL 9.7 does on its X port, as observed
statements:
  framing:
    says: >-
      A frame is a little-endian length of four bytes, a type and a protobuf body, however the
      network cuts it up. Unknown protobuf fields are ignored.
  bad-frame:
    says: A frame that does not decode gets the fatal error 5000.
  login-timeout:
    says: A connection that has not logged in within mysqlx_connect_timeout is closed.
  hello:
    says: The server speaks first, with a global notice of type 5.
  capability-errors:
    says: >-
      An unknown capability gets 5002, and one that is read-only or has a bad value gets 5001.
      Neither is fatal.
  attributes:
    says: >-
      session_connect_attrs is an object of strings, with names of 1 to 32 bytes and values of up
      to 1024. A server that lacks it answers 5002.
  tls-versions:
    says: TLS 1.2 and 1.3 are served.
  plain-transports:
    says: PLAIN is listed and served inside TLS and on the Unix socket.
  plain-plugins:
    says: PLAIN serves an account whichever way its password is stored.
  unknown-mechanism:
    says: A mechanism that the connection does not have gets the fatal error 1251.
  sha256-memory:
    says: >-
      SHA256_MEMORY has a challenge of 20 bytes. The answer is the schema, NUL, the user, NUL, and
      SHA256(password) XOR SHA256(SHA256(SHA256(password)) + challenge) as 64 hex digits of either
      case. An empty password is hashed like any other.
  sha256-memory-end:
    says: >-
      Nothing may follow the 64 digits. Oracle's manual shows a closing NUL, which the server
      refuses with 1045.
  cache:
    says: >-
      SHA256_MEMORY works once the account has logged in with PLAIN, and until its password changes
      or FLUSH PRIVILEGES is run.
  refusal:
    says: A wrong password, a wrong proof and an unknown user all get 1045.
  error:
    says: An Error has a severity, a code, a SQLSTATE and a text. After a fatal one the server closes.
  retries:
    says: >-
      A failed attempt may be followed by another, with any mechanism. The third failure is fatal.
      Clients rely on this to find the mechanism that suits the account.
  order:
    says: >-
      Before a login, a message out of order gets the fatal error 5000. Inside a session it gets
      1047, and the session goes on.
  names:
    says: Names and passwords are UTF-8. A name has up to 32 characters, and its case counts.
  schema:
    says: >-
      The first field of the data is the schema to start in. One that is not granted gets 1044, and
      one that does not exist gets 1049.
  locked:
    says: A locked account gets 3118 for the right password, and 1045 for a wrong one.
  expired:
    says: >-
      An expired password gets 1862, unless the client has set client.pwd_expire_ok. Then the login
      succeeds, and statements get 1820.
  require:
    says: An account whose REQUIRE clause is not met gets 1045.
  secure-transport:
    says: With require_secure_transport, a login over bare TCP gets 3159.
  failure-limit:
    says: >-
      On the same server's classic port, an account with FAILED_LOGIN_ATTEMPTS is blocked after that
      many wrong passwords in a row, and then gets 3955 for the right one too.
  connection-limit:
    says: On the same server's classic port, an account at its MAX_USER_CONNECTIONS gets 1226.
