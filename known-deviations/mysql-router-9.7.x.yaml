- id: mysqlx.server.accounts.connection-limit
  symptom: expected error 1226, got AuthenticateOk
  reason: The server behind it does not apply MAX_USER_CONNECTIONS on its X port.
  versions: 9.7.*
- id: mysqlx.server.accounts.expired-handled
  symptom: expected AuthenticateOk, got error 1862
  reason: Router answers Ok to client.pwd_expire_ok, and does not pass it on to the server.
  versions: 9.7.*
- id: mysqlx.server.accounts.expired-reset
  symptom: expected AuthenticateOk, got error 1862
  reason: Router answers Ok to client.pwd_expire_ok, and does not pass it on to the server.
  versions: 9.7.*
- id: mysqlx.server.accounts.failure-limit
  symptom: expected an error, got AuthenticateOk
  reason: The server behind it does not apply FAILED_LOGIN_ATTEMPTS on its X port.
  versions: 9.7.*
- id: mysqlx.server.attributes.empty-name
  symptom: expected an error, got Ok
  reason: Router answers CapabilitiesSet itself, with Ok to everything but a bad tls.
  versions: 9.7.*
- id: mysqlx.server.attributes.long-name
  symptom: expected an error, got Ok
  reason: Router answers CapabilitiesSet itself, with Ok to everything but a bad tls.
  versions: 9.7.*
- id: mysqlx.server.attributes.long-value
  symptom: expected an error, got Ok
  reason: Router answers CapabilitiesSet itself, with Ok to everything but a bad tls.
  versions: 9.7.*
- id: mysqlx.server.attributes.no-object
  symptom: expected an error, got Ok
  reason: Router answers CapabilitiesSet itself, with Ok to everything but a bad tls.
  versions: 9.7.*
- id: mysqlx.server.attributes.number
  symptom: expected an error, got Ok
  reason: Router answers CapabilitiesSet itself, with Ok to everything but a bad tls.
  versions: 9.7.*
- id: mysqlx.server.capabilities.listed-are-served
  symptom: expected an array of mechanism names, got no such capability
  reason: Router answers CapabilitiesGet itself, and lists only tls.
  versions: 9.7.*
- id: mysqlx.server.capabilities.mechanisms-tcp
  symptom: expected an array of mechanism names, got no such capability
  reason: Router answers CapabilitiesGet itself, and lists only tls.
  versions: 9.7.*
- id: mysqlx.server.capabilities.mechanisms-tls
  symptom: expected an array of mechanism names, got no such capability
  reason: Router answers CapabilitiesGet itself, and lists only tls.
  versions: 9.7.*
- id: mysqlx.server.capabilities.plain-listed-tls
  symptom: expected an array of mechanism names, got no such capability
  reason: Router answers CapabilitiesGet itself, and lists only tls.
  versions: 9.7.*
- id: mysqlx.server.capabilities.set-read-only
  symptom: expected error 5001 or 5002, got Ok
  reason: Router answers CapabilitiesSet itself, with Ok to everything but a bad tls.
  versions: 9.7.*
- id: mysqlx.server.capabilities.set-unknown
  symptom: expected error 5002, got Ok
  reason: Router answers CapabilitiesSet itself, with Ok to everything but a bad tls.
  versions: 9.7.*
- id: mysqlx.server.framing.field-overrun
  symptom: expected a closed connection, got Capabilities
  reason: Router passes on the server's fatal error, but keeps its own side open.
  versions: 9.7.*
- id: mysqlx.server.framing.huge
  symptom: expected a target that still serves a plain login afterwards
  reason: Router does not survive this frame.
  versions: 9.7.*
- id: mysqlx.server.framing.idle
  symptom: expected a closed connection, got silence
  reason: Router keeps its own side open.
  versions: 9.7.*
- id: mysqlx.server.framing.missing-field
  symptom: expected a closed connection, got Capabilities
  reason: Router passes on the server's fatal error, but keeps its own side open.
  versions: 9.7.*
- id: mysqlx.server.framing.not-protobuf
  symptom: expected a closed connection, got Capabilities
  reason: Router passes on the server's fatal error, but keeps its own side open.
  versions: 9.7.*
- id: mysqlx.server.order.continue-in-session
  symptom: expected the result of a statement, got a closed connection
  reason: Router ends the connection, where the server answers 1047 and goes on.
  versions: 9.7.*
- id: mysqlx.server.order.set-in-session
  symptom: expected an error, got Ok
  reason: Router answers CapabilitiesSet itself, in a session too.
  versions: 9.7.*
- id: mysqlx.server.retries.third-failure
  symptom: expected a closed connection, got Capabilities
  reason: Router passes on the server's fatal error, but keeps its own side open.
  versions: 9.7.*
- id: mysqlx.server.sessions.goodbye-first
  symptom: expected Ok, got fatal error 5000
  reason: Router takes Connection.Close before a login for a bad message.
  versions: 9.7.*
- id: mysqlx.server.tls.as-number
  symptom: expected Ok, got error 5001
  reason: Router takes only a boolean for tls.
  versions: 9.7.*
- id: mysqlx.server.tls.false
  symptom: expected an error, got Ok
  reason: Router answers Ok to tls=false, and changes nothing.
  versions: 9.7.*
- id: mysqlx.server.tls.state-before
  symptom: expected tls=False, got tls=True
  reason: Router lists tls as true to say that it is available.
  versions: 9.7.*
- id: mysqlx.server.tls.switch-off
  symptom: expected an error, got Ok
  reason: Router answers Ok to tls=false, and changes nothing.
  versions: 9.7.*
- id: mysqlx.server.tls.with-unknown
  symptom: expected an error, got Ok
  reason: Router answers CapabilitiesSet itself, with Ok to everything but a bad tls.
  versions: 9.7.*
