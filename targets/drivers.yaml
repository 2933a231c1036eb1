targets:
  reference-mysql-client:
    role: client
    product: authspec's classic client
    protocols: [mysql]
    groups: [embedded]
    launchers: [{kind: embedded}]
    options: {kerberos: stand-in}
    features:
      - auth_gssapi_client
      - mysql_native_password
      - mysql_old_password
      - mysql_clear_password
      - mysql_clear_password-without-tls
      - dialog
      - dialog-without-tls
      - caching_sha2_password
      - caching_sha2_password-without-tls
      - sha256_password
      - sha256_password-without-tls
      - client_ed25519
      - parsec
      - second-switch
      - multi-factor
      - certificate-fingerprint
