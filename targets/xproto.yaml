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
      - expired-passwords
      - capability-readback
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
        - expired-passwords
        - capability-readback
        - password-cache
        - PLAIN
        - SHA256_MEMORY
        - caching_sha2_password
        - sha256_password

  mysql-router-9.7:
    known_deviations: known-deviations/mysql-router-9.7.x.yaml
    features:
      mysqlx:
        - tls
        - current-user
        - current-schema
        - attributes
        - expired-passwords
        - password-cache
        - PLAIN
        - SHA256_MEMORY
        - caching_sha2_password
        - sha256_password

  reference-mysqlx-client:
    role: client
    product: authspec's X Protocol client
    protocols: [mysqlx]
    groups: [embedded]
    launchers: [{kind: embedded}]
    features:
      - tls
      - verify-ca
      - verify-identity
      - client-certificate
      - unix-socket
      - choose-mechanism
      - database
      - attributes
      - PLAIN
      - SHA256_MEMORY
      - MYSQL41
      - EXTERNAL
      - SCRAM-SHA-1
      - SCRAM-SHA-1-PLUS
      - SCRAM-SHA-256
      - SCRAM-SHA-256-PLUS

  mysqlx-connector-python:
    features: &oracle-drivers
      - tls
      - verify-ca
      - verify-identity
      - client-certificate
      - unix-socket
      - choose-mechanism
      - database
      - attributes
      - PLAIN
      - SHA256_MEMORY
      - MYSQL41

  node-xdevapi:
    features: *oracle-drivers
