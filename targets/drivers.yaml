# Beside the plugins' names, docs/mysql-client.md lists what each feature means.
targets:
  reference-mysql-client:
    role: client
    product: authspec's classic client
    protocols: [mysql]
    groups: [embedded]
    launchers: [{kind: embedded}]
    options: {kerberos: stand-in}
    features:
      [mysql_native_password, mysql_old_password, mysql_clear_password,
       mysql_clear_password-without-tls, dialog, dialog-without-tls, caching_sha2_password,
       caching_sha2_password-without-tls, sha256_password, sha256_password-without-tls,
       client_ed25519, parsec, auth_gssapi_client, second-switch, multi-factor,
       certificate-fingerprint, tls, verify-ca, verify-identity, verify-address, client-certificate,
       unix-socket, database, program-name, attributes, known-key, choose-mechanism, answers,
       change-user, change-user-on-mysql]

  pymysql:
    features:
      [mysql_native_password, mysql_clear_password, mysql_clear_password-without-tls, dialog,
       dialog-without-tls, caching_sha2_password, caching_sha2_password-without-tls,
       sha256_password, sha256_password-without-tls, client_ed25519, tls, verify-ca,
       verify-identity, verify-address, client-certificate, unix-socket, database, program-name,
       known-key, answers]

  aiomysql:
    features:
      [mysql_native_password, mysql_clear_password, mysql_clear_password-without-tls,
       caching_sha2_password, caching_sha2_password-without-tls, sha256_password,
       sha256_password-without-tls, tls, verify-ca, verify-identity, verify-address,
       client-certificate, unix-socket, database, program-name, known-key, choose-mechanism]

  asyncmy:
    features:
      [mysql_native_password, mysql_clear_password, dialog, caching_sha2_password,
       caching_sha2_password-without-tls, sha256_password, sha256_password-without-tls,
       client_ed25519, tls, verify-ca, verify-identity, verify-address, client-certificate,
       unix-socket, database, program-name, known-key, answers]

  mysql-connector-python:
    features:
      [mysql_native_password, mysql_clear_password, caching_sha2_password, sha256_password,
       multi-factor, tls, verify-ca, verify-identity, verify-address, client-certificate,
       unix-socket, database, program-name, attributes, choose-mechanism, answers, change-user,
       change-user-on-mysql]

  node-mysql2:
    features:
      [mysql_native_password, mysql_clear_password, mysql_clear_password-without-tls,
       caching_sha2_password, caching_sha2_password-without-tls, sha256_password,
       sha256_password-without-tls, second-switch, multi-factor, tls, verify-ca, verify-identity,
       verify-address, client-certificate, unix-socket, database, program-name, attributes,
       known-key, answers, change-user, change-user-on-mysql]

  node-mariadb:
    features:
      [mysql_native_password, mysql_clear_password, dialog, caching_sha2_password,
       caching_sha2_password-without-tls, sha256_password, sha256_password-without-tls,
       client_ed25519, parsec, second-switch, certificate-fingerprint, tls, verify-ca,
       verify-identity, verify-address, client-certificate, unix-socket, database, program-name,
       attributes, known-key, answers, change-user]

  go-sql-driver:
    features:
      [mysql_native_password, mysql_old_password, mysql_clear_password,
       mysql_clear_password-without-tls, caching_sha2_password, caching_sha2_password-without-tls,
       sha256_password, sha256_password-without-tls, client_ed25519, tls, verify-ca,
       verify-identity, verify-address, client-certificate, unix-socket, database, program-name,
       attributes, known-key]

  php-mysqlnd:
    features:
      [mysql_native_password, mysql_clear_password, mysql_clear_password-without-tls,
       caching_sha2_password, caching_sha2_password-without-tls, sha256_password,
       sha256_password-without-tls, second-switch, tls, verify-ca, verify-identity, verify-address,
       client-certificate, unix-socket, database, known-key, change-user, change-user-on-mysql]

  mysql-cli:
    features:
      [mysql_native_password, mysql_clear_password, mysql_clear_password-without-tls,
       caching_sha2_password, caching_sha2_password-without-tls, sha256_password,
       sha256_password-without-tls, multi-factor, tls, verify-ca, verify-identity, verify-address,
       client-certificate, unix-socket, database, known-key, choose-mechanism, answers]

  mariadb-cli:
    features:
      [mysql_native_password, mysql_clear_password, mysql_clear_password-without-tls, dialog,
       dialog-without-tls, caching_sha2_password, caching_sha2_password-without-tls,
       sha256_password, sha256_password-without-tls, client_ed25519, parsec, auth_gssapi_client,
       second-switch, certificate-fingerprint, tls, verify-ca, verify-identity, client-certificate,
       unix-socket, database, choose-mechanism, answers]

  mariadb-connector-j:
    features:
      [mysql_native_password, mysql_old_password, mysql_clear_password, dialog, dialog-without-tls,
       caching_sha2_password, caching_sha2_password-without-tls, sha256_password,
       sha256_password-without-tls, client_ed25519, auth_gssapi_client, second-switch, tls,
       verify-ca, verify-identity, verify-address, client-certificate, unix-socket, database,
       program-name, attributes, known-key, answers]
