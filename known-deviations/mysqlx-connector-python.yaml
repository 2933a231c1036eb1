- id: mysqlx.client.errors.at-challenge
  symptom: expected a report of error 1053, got no code
  reason: After a fatal error it tries SHA256_MEMORY on the closed connection, and reports that failure
    instead.
  versions: 26.10.0
- id: mysqlx.client.errors.at-verdict
  symptom: expected a report of error 1053, got no code
  reason: After a fatal error it tries SHA256_MEMORY on the closed connection, and reports that failure
    instead.
  versions: 26.10.0
- id: mysqlx.client.errors.code-mysql41
  symptom: expected a report of error 3118, got no code
  reason: It raises InterfaceError with the text of a refusal, and without its code.
  versions: 26.10.0
- id: mysqlx.client.errors.code-plain
  symptom: expected a report of error 1045, got no code
  reason: It raises InterfaceError with the text of a refusal, and without its code.
  versions: 26.10.0
- id: mysqlx.client.errors.code-sha256-memory
  symptom: expected a report of error 1045, got no code
  reason: It raises InterfaceError with the text of a refusal, and without its code.
  versions: 26.10.0
- id: mysqlx.client.notices.negotiation-warning
  symptom: expected a report of success, got a reported error
  reason: It skips notices before Capabilities, but not before the Ok to a CapabilitiesSet.
  versions: 26.10.0
- id: mysqlx.client.notices.negotiation-warning-tls
  symptom: expected AuthenticateStart, got a reported error
  reason: It skips notices before Capabilities, but not before the Ok to a CapabilitiesSet.
  versions: 26.10.0
