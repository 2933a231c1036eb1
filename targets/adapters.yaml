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
          - {versions: "<0.1", python: "<3.10", also: [PyMySQL<0.10, cryptography]}
          - {versions: "<0.3", also: [PyMySQL==1.0.2, cryptography]}

  asyncmy:
    role: client
    product: asyncmy
    protocols: [mysql]
    version: "0.3.0"
    groups: [clients]
    launchers:
      - {kind: pip, package: asyncmy, adapter: asyncmy, also: [cryptography, PyNaCl]}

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

  mysql-mimic:
    role: server
    product: mysql-mimic
    protocols: [mysql]
    version: "3.0.5"
    groups: [servers]
    launchers:
      - {kind: pip, package: mysql-mimic, adapter: mysql-mimic}
