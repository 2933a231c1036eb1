targets:
  reference-mysql:
    role: server
    product: authspec's classic server
    protocols: [mysql]
    groups: [embedded]
    launchers:
      - {kind: embedded}
    features:
      mysql: [
        tls, client-certificates, socket, rsa, fingerprint, change-user, database, attributes,
        long-proof, expired-passwords, session-track, deprecate-eof, zlib, zstd, extended-flags,
        multi-factor, alternatives, sql-current-user, sql-database, sql-connection-id, sql-attributes,
        mysql_native_password, mysql_old_password, mysql_clear_password, dialog, auth_gssapi_client,
        client_ed25519, parsec, caching_sha2_password, sha256_password, unix_socket]

  mysql-9.7:
    features:
      mysql: [
        tls, client-certificates, socket, rsa, change-user, database, attributes, long-proof,
        expired-passwords, session-track, deprecate-eof, zlib, zstd, multi-factor,
        sql-current-user, sql-database, sql-connection-id, sql-attributes,
        caching_sha2_password, sha256_password, unix_socket]

  mysql-9.7-test-plugins:
    features:
      mysql: [
        tls, client-certificates, socket, rsa, change-user, database, attributes, long-proof,
        expired-passwords, session-track, deprecate-eof, zlib, zstd, multi-factor,
        sql-current-user, sql-database, sql-connection-id, sql-attributes,
        caching_sha2_password, sha256_password, unix_socket, mysql_clear_password]

  mysql-router-9.7:
    features:
      mysql: [
        tls, rsa, database, attributes, long-proof, expired-passwords, session-track, deprecate-eof,
        sql-current-user, sql-database, sql-connection-id, sql-attributes,
        caching_sha2_password, sha256_password]

  mariadb-10.5:
    features: &mariadb-10
      mysql: [
        tls, client-certificates, socket, change-user, database, attributes, long-proof,
        expired-passwords, session-track, deprecate-eof, zlib, extended-flags, alternatives,
        sql-current-user, sql-database, sql-connection-id,
        mysql_native_password, mysql_old_password, mysql_clear_password, dialog, auth_gssapi_client,
        client_ed25519, unix_socket]

  mariadb-10.11:
    features: *mariadb-10

  mariadb-11.8:
    features:
      mysql: [
        tls, client-certificates, socket, fingerprint, change-user, database, attributes, long-proof,
        expired-passwords, session-track, deprecate-eof, zlib, extended-flags, alternatives,
        sql-current-user, sql-database, sql-connection-id,
        mysql_native_password, mysql_old_password, mysql_clear_password, dialog, auth_gssapi_client,
        client_ed25519, parsec, unix_socket]

  mysql-mimic:
    # Some of its known deviations are races, and some are silence.
    options: {pause: 0.25, timeout: 2}
    features:
      mysql: [
        tls, change-user, database, attributes, long-proof, deprecate-eof,
        sql-current-user, sql-database, sql-connection-id,
        mysql_native_password, mysql_clear_password]
