- id: mysqlx.client.choice.mysql41-unlisted
  symptom: expected a report of success, got a report of error 1045
  reason: Without TLS it gives up unless MYSQL41 is listed, which MySQL 9 and Router do not do.
  versions: 8.0.35
- id: mysqlx.client.choice.nothing-listed
  symptom: expected a report of success, got a report of error 1045
  reason: Without TLS it gives up unless MYSQL41 is listed, which MySQL 9 and Router do not do.
  versions: 8.0.35
- id: mysqlx.client.choice.nothing-listed-sha2
  symptom: expected a report of success, got a report of error 1045
  reason: Without TLS it gives up unless MYSQL41 is listed, which MySQL 9 and Router do not do.
  versions: 8.0.35
- id: mysqlx.client.errors.broken-error
  symptom: expected a result or a clean error, got a crash
  reason: The exception is thrown in a socket callback, where the caller cannot catch it.
  versions: 8.0.35
- id: mysqlx.client.errors.classic-greeting
  symptom: expected a result or a clean error, got a crash
  reason: The exception is thrown in a socket callback, where the caller cannot catch it.
  versions: 8.0.35
- id: mysqlx.client.proofs.mysql41-utf8-schema
  symptom: expected a schema, a user and a secret, parted by NULs, got fewer fields
  reason: It sizes the data in characters and fills it with UTF-8, so that the fields overlap or
    are cut.
  versions: 8.0.35
- id: mysqlx.client.proofs.mysql41-utf8-user
  symptom: expected a schema, a user and a secret, parted by NULs, got fewer fields
  reason: It sizes the data in characters and fills it with UTF-8, so that the fields overlap or
    are cut.
  versions: 8.0.35
- id: mysqlx.client.proofs.plain-utf8-password
  symptom: expected the password in UTF-8, and nothing after it, got other bytes
  reason: It sizes the data in characters and fills it with UTF-8, so that the fields overlap or
    are cut.
  versions: 8.0.35
- id: mysqlx.client.proofs.plain-utf8-schema
  symptom: expected a schema, a user and a secret, parted by NULs, got fewer fields
  reason: It sizes the data in characters and fills it with UTF-8, so that the fields overlap or
    are cut.
  versions: 8.0.35
- id: mysqlx.client.proofs.plain-utf8-user
  symptom: expected a schema, a user and a secret, parted by NULs, got fewer fields
  reason: It sizes the data in characters and fills it with UTF-8, so that the fields overlap or
    are cut.
  versions: 8.0.35
- id: mysqlx.client.proofs.sha256-memory-end
  symptom: expected nothing after the proof, got a NUL
  reason: It ends the data with a NUL, as Oracle's manual does. MySQL 9.7 refuses that.
  versions: 8.0.35
- id: mysqlx.client.proofs.sha256-memory-utf8-schema
  symptom: expected the user's name in UTF-8, got another name
  reason: It sizes the data in characters and fills it with UTF-8, so that the fields overlap or
    are cut.
  versions: 8.0.35
- id: mysqlx.client.proofs.sha256-memory-utf8-user
  symptom: expected the user's name in UTF-8, got another name
  reason: It sizes the data in characters and fills it with UTF-8, so that the fields overlap or
    are cut.
  versions: 8.0.35
- id: mysqlx.client.tls.injection
  symptom: expected a result or a clean error, got a crash
  reason: An answer to no request raises an exception that the caller cannot catch.
  versions: 8.0.35
- id: mysqlx.client.tls.unknown
  symptom: expected a result, got one connection after another
  reason: It reconnects without limit.
  versions: 8.0.35
