include: ["targets/*.yaml"]
groups:
  embedded: []
  default: [embedded]
  servers: []
  clients: []
  nightly: [default, servers, clients]
