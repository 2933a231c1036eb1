targets:
  pymysql:
    role: client
    product: PyMySQL
    protocols: [mysql]
    version: "1.2.4"
    groups: [default, clients]
    launchers:
      - {kind: pip, package: PyMySQL, adapter: pymysql, also: [cryptography, PyNaCl]}

  aiomysql:
    role: client
    product: aiomysql
    protocols: [mysql]
    version: "0.3.2"
    groups: [clients]
    launchers:
      - kind: pip
        package: aiomysql
        adapter: aiomysql
        # It takes its proofs and errors from PyMySQL, so that is pinned to a release of its time.
        also: [PyMySQL==1.1.2, cryptography]
        releases:
          - {versions: "<0.0.16", python: "<3.10", also: [PyMySQL<0.8.1]}
          - {versions: "<0.1", python: "<3.10", also: [PyMySQL<0.10, cryptography]}
          - {versions: "<0.3", also: [PyMySQL==1.0.2, cryptography]}

  asyncmy:
    role: client
    product: asyncmy
    protocols: [mysql]
    version: "0.3.0"
    groups: [clients]
    launchers:
      - kind: pip
        package: asyncmy
        adapter: asyncmy
        also: [cryptography, PyNaCl]
        releases:
          # Later build tools leave out its compiled half.
          - {versions: "<0.2.8", build_with: [poetry-core<1.4, cython<3, setuptools<70]}

  mysql-connector-python:
    role: client
    product: MySQL Connector/Python
    protocols: [mysql]
    version: "26.10.0"
    groups: [clients]
    launchers:
      - kind: pip
        package: mysql-connector-python
        adapter: mysql-connector-python
        releases:
          - {versions: "<8.2", python: "<3.12"}

  mysqlx-connector-python:
    role: client
    product: MySQL Connector/Python X DevAPI
    protocols: [mysqlx]
    version: "26.10.0"
    groups: [default, clients]
    launchers:
      - kind: pip
        package: mysqlx-connector-python
        adapter: mysqlx-connector-python
        # Until 8.3 it was a part of the classic connector.
        releases:
          - {versions: "<8.0.33", package: mysql-connector-python, python: "<3.12", also: [protobuf<3.21]}
          - {versions: "<8.3", package: mysql-connector-python, python: "<3.12", also: [protobuf<4.22]}

  node-mysql2:
    role: client
    product: mysql2 for Node.js
    protocols: [mysql]
    version: "3.27.0"
    groups: [clients]
    launchers:
      - {kind: npm, package: mysql2, adapter: node-mysql2}

  node-mariadb:
    role: client
    product: MariaDB Connector/Node.js
    protocols: [mysql]
    version: "3.5.5"
    groups: [clients]
    launchers:
      - {kind: npm, package: mariadb, adapter: node-mariadb}

  node-xdevapi:
    role: client
    product: MySQL Connector/Node.js
    protocols: [mysqlx]
    version: "8.0.35"
    groups: [clients]
    launchers:
      - {kind: npm, package: "@mysql/xdevapi", adapter: node-xdevapi}

  mysql-cli:
    role: client
    product: MySQL command-line client
    protocols: [mysql]
    version: "9.7"
    groups: [clients]
    launchers:
      - {kind: debian, adapter: mysql-cli, suite: sid, install: [mysql-client-core]}

  mariadb-cli:
    role: client
    product: MariaDB command-line client
    protocols: [mysql]
    version: "11.8"
    groups: [clients]
    launchers:
      - kind: debian
        adapter: mariadb-cli
        suite: trixie
        install: [mariadb-client-core, libgssapi-krb5-2]
        alone: [mariadb-plugin-gssapi-client]

  mariadb-connector-j:
    role: client
    product: MariaDB Connector/J
    protocols: [mysql]
    version: "2.7.6"
    groups: [clients]
    launchers:
      - &connector-j
        kind: debian
        adapter: mariadb-connector-j
        suite: trixie
        install: [libmariadb-java]
        # The adapter reads JSON with Gson, and the driver reaches a Unix socket through JNA.
        alone: [libgoogle-gson-java, libjna-java, libjna-jni, libjna-platform-java, libffi8]

  go-sql-driver:
    role: client
    product: Go MySQL Driver
    protocols: [mysql]
    version: "1.9.0"
    groups: [clients]
    launchers:
      - &go-sql-driver
        kind: debian
        adapter: go-sql-driver
        suite: trixie
        install: [golang-github-go-sql-driver-mysql-dev]
        files:
          golang-github-go-sql-driver-mysql-dev:
            - usr/share/gocode
            - usr/share/doc/golang-github-go-sql-driver-mysql-dev/changelog.Debian.gz

  php-mysqlnd:
    role: client
    product: PHP mysqlnd
    protocols: [mysql]
    version: "8.4"
    groups: [clients]
    launchers:
      - kind: debian
        adapter: php-mysqlnd
        suite: trixie
        install: [php8.4-cli, php8.4-mysql]
        skip: [debconf, "*perl*", procps, psmisc, libsystemd0, php8.4-opcache]

  # In no group, and with no promised version, because sid moves.
  mariadb-connector-j-sid:
    role: client
    product: MariaDB Connector/J
    protocols: [mysql]
    launchers:
      - {<<: *connector-j, suite: sid}

  go-sql-driver-sid:
    role: client
    product: Go MySQL Driver
    protocols: [mysql]
    launchers:
      - {<<: *go-sql-driver, suite: sid}

  mysql-mimic:
    role: server
    product: mysql-mimic
    protocols: [mysql]
    version: "3.0.5"
    groups: [servers]
    launchers:
      - kind: pip
        package: mysql-mimic
        adapter: mysql-mimic
        # It takes any sqlglot, whose interface changes often, so each gets one of its time.
        also: [sqlglot==30.41.0]
        releases:
          - {versions: "<3", also: [sqlglot<26]}
