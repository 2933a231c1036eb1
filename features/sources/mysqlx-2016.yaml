title: "X Protocol: Authentication (Oracle, 2016)"
complete: true
statements:
  sasl:
    says: Logins follow SASL, RFC 4422.
  service-name:
    says: The SASL service name is "mysql".
    erratum: >-
      Nothing on the wire shows it. Only mechanisms such as GSSAPI use a service name, and the
      X Protocol has none of those.
  negotiation:
    says: The client learns the server's mechanisms with CapabilitiesGet.
  messages:
    says: A login consists of AuthenticateStart, AuthenticateContinue, Error and AuthenticateOk.
    erratum: Notices come too, and one with the client's id precedes every AuthenticateOk.
  plain-scenario:
    says: Inside TLS, PLAIN with a valid user and password succeeds in one round trip.
  plain-data:
    says: PLAIN sends NUL, the user, NUL and the password in the auth_data of AuthenticateStart.
  plain-verdict:
    says: The server ends PLAIN with Ok.
    erratum: It sends AuthenticateOk (type 4), not Ok (type 0).
  external-scenario:
    says: >-
      Inside TLS, EXTERNAL with a client certificate that holds a valid user name succeeds in one
      round trip.
    erratum: No MySQL release has EXTERNAL. MySQL 9.7 answers with the fatal error 1251.
  external-exchange:
    says: EXTERNAL is an AuthenticateStart with an empty initial response, and then AuthenticateOk.
  mysql41-releases:
    says: MySQL has MYSQL41 from release 4.1 on.
    erratum: >-
      4.1 brought the hash, long before the X Protocol. MySQL 9.7 does not list MYSQL41; asked for
      it anyway, it sends a challenge and refuses every answer with 1045.
  mysql41-kind:
    says: MYSQL41 is a challenge and a response that uses SHA-1, much like CRAM-MD5.
  mysql41-user:
    says: The user's name travels in AuthenticateStart.
    erratum: It travels with the proof, in AuthenticateContinue. Data in AuthenticateStart is ignored.
  mysql41-challenge:
    says: The challenge is 20 random printable characters.
    erratum: >-
      It has 20 bytes, but MySQL sends 19 in the range 1 to 127, control characters included, and
      then a NUL, which is hashed with the rest.
  mysql41-formula:
    says: The response is SHA1(password XOR SHA1(challenge + SHA1(SHA1(password)))).
    erratum: It is SHA1(password) XOR SHA1(challenge + SHA1(SHA1(password))), in hex.
  mysql41-exchange:
    says: MYSQL41 is AuthenticateStart, a challenge, the client's answer and AuthenticateOk.
  scram-mutual:
    says: SCRAM authenticates both sides.
  scram-binding:
    says: SCRAM can bind the login to its channel.
  scram-hashes:
    says: SCRAM's hash can be exchanged for another.
  scram-salt:
    says: SCRAM salts passwords and hashes them many times over.
  scram-exchange:
    says: >-
      The client sends its name and a nonce. The server sends both nonces, the salt and the number
      of iterations. The client sends the binding, both nonces and its proof. The server sends its
      verifier.
    erratum: >-
      No MySQL release has SCRAM; 9.7 answers with the fatal error 1251. The document does not say
      which messages carry the four. We take auth_data throughout, and accept the verifier in
      AuthenticateOk or in one more AuthenticateContinue, as SASL allows.
