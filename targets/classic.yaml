targets:
  reference-mysql:
    role: server
    product: authspec's classic server
    protocols: [mysql]
    groups: [embedded]
    launchers:
      - {kind: embedded}
