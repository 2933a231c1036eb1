title: "X Protocol: Life Cycle (Oracle)"
url: https://github.com/mysql/mysql-server/blob/trunk/plugin/x/protocol/doc/mysqlx-protocol-lifecycle.dox
statements:
  negotiation-optional:
    says: Before its login a client may get and set capabilities, but need not.
  login-first:
    says: A client must log in before it sends commands.
  mechanism-list:
    says: >-
      The capability authentication.mechanisms lists the SASL mechanisms that the connection can
      use, and TLS changes it.
  plain-needs-tls:
    says: PLAIN is for connections with TLS.
  exchange:
    says: >-
      After AuthenticateStart the two sides exchange AuthenticateContinue until the server sends
      Error or AuthenticateOk.
  pipelining:
    says: A client may send messages without waiting for answers, and it makes no difference.
  message-length:
    says: A server closes the connection on a message that is longer than its limit.
  tls-state:
    says: The capability tls is 0 while TLS is available and not in use, and 1 once it is in use.
    erratum: MySQL sends false and true.
  tls-switch:
    says: When the client sets tls to 1, the TLS handshake follows the server's Ok.
  tls-unavailable:
    says: A server without TLS does not list it, and answers a request for it with an error.
  tls-off:
    says: A request to switch TLS off should get an error.
  new-session:
    says: A login opens a new session, and closing a session releases all its state.
