title: "X Protocol: Authentication (Oracle, 2018)"
url: https://github.com/mysql/mysql-server/blob/trunk/plugin/x/protocol/doc/mysqlx-protocol-authentication.dox
complete: true
statements:
  sasl:
    says: Logins follow SASL, RFC 4422.
  service-name:
    says: The SASL service name is "mysql".
    erratum: Nothing on the wire shows it, since none of the protocol's mechanisms uses one.
  negotiation:
    says: The client learns the server's mechanisms with CapabilitiesGet.
  messages:
    says: A login consists of AuthenticateStart, AuthenticateContinue, Error and AuthenticateOk.
  mechanisms:
    says: The mechanisms are PLAIN, EXTERNAL and MYSQL41.
    erratum: >-
      MySQL 9.7 has PLAIN and SHA256_MEMORY, which the document leaves out, and neither of the
      other two.
  plain:
    says: PLAIN is an AuthenticateStart with NUL, user, NUL and password, and then AuthenticateOk.
  external:
    says: EXTERNAL is an AuthenticateStart with an empty initial response, and then AuthenticateOk.
    erratum: No MySQL release has EXTERNAL. MySQL 9.7 answers with the fatal error 1251.
  mysql41-releases:
    says: MySQL has MYSQL41 from release 4.1 on.
    erratum: No login with it can succeed on MySQL 9.7.
  mysql41-kind:
    says: MYSQL41 is a challenge and a response that uses SHA-1, much like CRAM-MD5.
  mysql41-exchange:
    says: >-
      The client starts without data, the server sends a challenge, the client answers, and the
      server sends AuthenticateOk.
  mysql41-layout:
    says: The answer is the authzid, NUL, the authcid, NUL, the response and NUL.
    erratum: >-
      The last NUL is optional: Oracle's Python connector sends it, and its Node.js connector does
      not.
  mysql41-authzid:
    says: The authzid is empty.
    erratum: The first field names the schema to start in, for PLAIN and SHA256_MEMORY too.
  mysql41-authcid:
    says: The authcid is the user's name.
  mysql41-challenge:
    says: The server's challenge is random, and is used once.
  mysql41-response:
    says: The response is HEX(SHA1(password) XOR SHA1(challenge + SHA1(SHA1(password)))).
    erratum: >-
      An asterisk goes before the 40 digits, and for an empty password the response is empty.
