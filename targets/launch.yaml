targets:
  mysql-9.7:
    role: server
    product: MySQL Server
    protocols: [mysql, mysqlx]
    version: "9.7"
    groups: [default, servers]
    launchers:
      - kind: debian
        recipe: mysql
        suite: sid
        install: &mysql-packages [mysql-server-core, mysql-router, libeatmydata1]
        skip: &installer-only [debconf, dpkg, tar, "perl*", "libperl*"]
        plugins: [auth_socket, mysql_no_login]
      - &mysql-image
        kind: docker
        image: mysql:9.7
        lacks: [socket, unix-socket, unix_socket]
        env: {MYSQL_ROOT_PASSWORD: "{password}", MYSQL_INITDB_SKIP_TZINFO: "1"}
        arguments:
          - --ssl-ca={ca}
          - --ssl-cert={cert}
          - --ssl-key={key}
          - --skip-name-resolve
          - --plugin-load-add=mysql_no_login.so

  mysql-8.4:
    role: server
    product: MySQL Server
    protocols: [mysql, mysqlx]
    version: "8.4"
    groups: [nightly]
    launchers:
      - <<: *mysql-image
        image: mysql:{version}
        arguments:
          - --ssl-ca={ca}
          - --ssl-cert={cert}
          - --ssl-key={key}
          - --skip-name-resolve
          - --plugin-load-add=mysql_no_login.so
          - --mysql-native-password=ON

  mysql-8.0:
    role: server
    product: MySQL Server
    protocols: [mysql, mysqlx]
    version: "8.0"
    groups: [nightly]
    launchers:
      - {<<: *mysql-image, image: "mysql:{version}"}

  # In no group: one small plugin, for clear text and a second factor, costs a 338 MB download.
  mysql-9.7-test-plugins:
    role: server
    product: MySQL Server
    protocols: [mysql]
    version: "9.7"
    launchers:
      - kind: debian
        recipe: mysql
        suite: sid
        install: [mysql-server-core, libeatmydata1]
        skip: *installer-only
        files:
          mysql-testsuite: [usr/lib/mysql/plugin/auth_test_plugin.so]
        plugins: [auth_socket, mysql_no_login, auth_test_plugin]

  mysql-router-9.7:
    role: server
    product: MySQL Router
    protocols: [mysql, mysqlx]
    version: "9.7"
    groups: [servers]
    launchers:
      - kind: debian
        recipe: mysql-router
        suite: sid
        install: *mysql-packages
        skip: *installer-only

  mariadb-10.5:
    role: server
    product: MariaDB Server
    protocols: [mysql]
    version: "10.5"
    groups: [servers]
    launchers:
      - kind: debian
        recipe: mariadb
        suite: bullseye
        install: [mariadb-server-core-10.5, libgssapi-krb5-2]
        skip: *installer-only
        files:
          mariadb-server-10.5: [usr/lib/mysql/plugin/auth_ed25519.so]
          mariadb-plugin-gssapi-server: &gssapi [usr/lib/mysql/plugin/auth_gssapi.so]
          mariadb-test: &test-plugins
            - usr/lib/mysql/plugin/auth_test_plugin.so
            - usr/lib/mysql/plugin/dialog_examples.so
        plugins: [auth_ed25519, auth_gssapi, auth_test_plugin, dialog_examples]
        arguments: &mariadb-arguments [--plugin-maturity=unknown, --secure-auth=0]
      - &mariadb-image
        kind: docker
        image: mariadb:10.5
        lacks: [socket, unix_socket, auth_gssapi_client, dialog, mysql_clear_password]
        env: {MARIADB_ROOT_PASSWORD: "{password}", MARIADB_INITDB_SKIP_TZINFO: "1"}
        arguments:
          - --ssl-ca={ca}
          - --ssl-cert={cert}
          - --ssl-key={key}
          - --skip-name-resolve
          - --secure-auth=0
          - --plugin-load-add=auth_ed25519

  mariadb-10.11:
    role: server
    product: MariaDB Server
    protocols: [mysql]
    version: "10.11"
    groups: [servers]
    launchers:
      - kind: debian
        recipe: mariadb
        suite: bookworm
        install: [mariadb-server-core, libgssapi-krb5-2]
        files:
          mariadb-server: [usr/lib/mysql/plugin/auth_ed25519.so]
          mariadb-plugin-gssapi-server: *gssapi
          mariadb-test: *test-plugins
        plugins: [auth_ed25519, auth_gssapi, auth_test_plugin, dialog_examples]
        arguments: *mariadb-arguments
      - {<<: *mariadb-image, image: "mariadb:10.11"}

  mariadb-11.4:
    role: server
    product: MariaDB Server
    protocols: [mysql]
    version: "11.4"
    groups: [nightly]
    launchers:
      - {<<: *mariadb-image, image: "mariadb:{version}"}

  mariadb-11.8:
    role: server
    product: MariaDB Server
    protocols: [mysql]
    version: "11.8"
    groups: [default, servers]
    launchers:
      - kind: debian
        recipe: mariadb
        suite: trixie
        install: [mariadb-server-core, libgssapi-krb5-2]
        files:
          mariadb-server:
            - usr/lib/mysql/plugin/auth_ed25519.so
            - usr/lib/mysql/plugin/auth_parsec.so
          mariadb-plugin-gssapi-server: *gssapi
          mariadb-test: *test-plugins
        plugins: [auth_ed25519, auth_parsec, auth_gssapi, auth_test_plugin, dialog_examples]
        arguments: *mariadb-arguments
      - <<: *mariadb-image
        image: mariadb:11.8
        arguments:
          - --ssl-ca={ca}
          - --ssl-cert={cert}
          - --ssl-key={key}
          - --skip-name-resolve
          - --secure-auth=0
          - --plugin-load-add=auth_ed25519
          - --plugin-load-add=auth_parsec

  # In no group, and with no promised version, because sid moves. Only this build of MariaDB has
  # caching_sha2_password.
  mariadb-sid:
    role: server
    product: MariaDB Server
    protocols: [mysql]
    launchers:
      - kind: debian
        recipe: mariadb
        suite: sid
        install: [mariadb-server-core]
        files:
          mariadb-server:
            - usr/lib/mysql/plugin/auth_ed25519.so
            - usr/lib/mysql/plugin/auth_mysql_sha2.so
            - usr/lib/mysql/plugin/auth_parsec.so
        plugins: [auth_ed25519, auth_mysql_sha2, auth_parsec]
        arguments: *mariadb-arguments

  # No version is promised, because its greeting begins with that of the MySQL that it imitates.
  tidb:
    role: server
    product: TiDB
    protocols: [mysql]
    groups: [nightly]
    launchers:
      - kind: docker
        image: pingcap/tidb:v8.5.5
        ports: {mysql: 4000}
        arguments:
          - --store=unistore
          - --report-status=false
          - --config={workdir}/tidb.toml
          - --initialize-sql-file={workdir}/root.sql
        files:
          tidb.toml: |
            [security]
            ssl-ca = "{ca}"
            ssl-cert = "{cert}"
            ssl-key = "{key}"
          root.sql: ALTER USER 'root'@'%' IDENTIFIED BY '{password}';
