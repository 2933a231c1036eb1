targets:
  reference-mysqlx:
    role: server
    product: authspec's X Protocol server
    protocols: [mysqlx]
    groups: [embedded]
    launchers: [{kind: embedded}]
    features:
      - tls
      - unix-socket
      - hello
      - current-user
      - current-schema
      - attributes
      - client.pwd_expire_ok
      - password-cache
      - PLAIN
      - SHA256_MEMORY
      - MYSQL41
      - EXTERNAL
      - SCRAM-SHA-1
      - SCRAM-SHA-1-PLUS
      - SCRAM-SHA-256
      - SCRAM-SHA-256-PLUS

  mysql-9.7:
    known_deviations: known-deviations/mysql-9.7.x.yaml
    features:
      mysqlx:
        - tls
        - unix-socket
        - hello
        - current-user
        - current-schema
        - attributes
        - client.pwd_expire_ok
        - password-cache
        - PLAIN
        - SHA256_MEMORY
        - caching_sha2_password
        - sha256_password

  mysql-router-9.7:
    features:
      mysqlx:
        - tls
        - current-user
        - current-schema
        - attributes
        - client.pwd_expire_ok
        - password-cache
        - PLAIN
        - SHA256_MEMORY
        - caching_sha2_password
        - sha256_password
