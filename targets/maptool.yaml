stock_deviations: {maptool: known-deviations/stock-maptool.yaml}

targets:
  reference-maptool:
    role: server
    protocols: [maptool]
    version: "1.15.2"
    groups: [embedded]
    launchers: [{kind: embedded}]

  reference-maptool-1.13.0:
    role: server
    protocols: [maptool]
    version: "1.13.0"
    groups: [embedded]
    launchers: [{kind: embedded}]

  reference-maptool-1.12:
    role: server
    protocols: [maptool]
    version: "1.12.2"
    groups: [embedded]
    launchers: [{kind: embedded}]

  reference-maptool-1.11:
    role: server
    protocols: [maptool]
    version: "1.11.5"
    groups: [embedded]
    launchers: [{kind: embedded}]

  reference-maptool-1.10:
    role: server
    protocols: [maptool]
    version: "1.10.4"
    groups: [embedded]
    launchers: [{kind: embedded}]

  reference-maptool-client:
    role: client
    protocols: [maptool]
    version: "1.15.2"
    groups: [embedded]
    features: [public-key, role, easy-connect]
    launchers: [{kind: embedded}]

  reference-maptool-client-1.13.0:
    role: client
    protocols: [maptool]
    version: "1.13.0"
    groups: [embedded]
    features: [public-key, role, easy-connect]
    launchers: [{kind: embedded}]

  reference-maptool-client-1.12:
    role: client
    protocols: [maptool]
    version: "1.12.2"
    groups: [embedded]
    features: [public-key, role, easy-connect]
    launchers: [{kind: embedded}]

  reference-maptool-client-1.11:
    role: client
    protocols: [maptool]
    version: "1.11.5"
    groups: [embedded]
    features: [public-key, role, easy-connect]
    launchers: [{kind: embedded}]

  reference-maptool-client-1.10:
    role: client
    protocols: [maptool]
    version: "1.10.4"
    groups: [embedded]
    features: [public-key, role]
    launchers: [{kind: embedded}]
