targets:
  reference-mysql-client:
    role: client
    product: authspec's classic client
    protocols: [mysql]
    groups: [embedded]
    launchers: [{kind: embedded}]
