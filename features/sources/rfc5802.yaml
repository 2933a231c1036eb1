title: "RFC 5802: Salted Challenge Response Authentication Mechanism (SCRAM)"
url: https://www.rfc-editor.org/rfc/rfc5802
statements:
  proof:
    says: The server checks the client's proof, which covers the first three messages.
  signature:
    says: The client checks the server's signature, and the login has failed unless it is right.
  nonce:
    says: >-
      The server adds a nonce of its own to the client's. The client checks that its own is still
      there, and the server that the final message has both.
  least-iterations:
    says: A server should announce at least 4096 iterations for SCRAM-SHA-1.
  salt:
    says: The salt is random, and is the user's own.
  syntax:
    says: The attributes of each message come in a fixed order, and a message out of form fails.
  escaping:
    says: In a name, a comma is sent as =2C and an equals sign as =3D. Any other use of = fails.
  saslprep:
    says: Names and passwords are normalised with SASLprep.
  extensions:
    says: Unknown optional attributes are ignored. The attribute m makes the login fail.
  authzid:
    says: The client may name an identity to act as, which the server must authorise.
  binding:
    says: >-
      The final message repeats the first one's header, with the channel's binding if the client
      binds, and the server checks both. Servers must have tls-unique, and should have
      tls-server-end-point.
  downgrade:
    says: >-
      With the flag y the client says that it can bind, but saw no -PLUS mechanism. A server that
      does offer one must refuse the login.
  plus:
    says: A mechanism's name ends in -PLUS exactly when the login is bound to its channel.
  iterations:
    says: A hostile server can keep a client busy with a huge iteration count.
