// The adapter for Bun's built-in client, run by Bun itself.
'use strict';

const { Unsupported, describeErrno, given, serve, stated, text, tlsOptions } = require('./kit.cjs');

const LOOPBACK = '127.0.0.1';
const SSL_MODES = {
  disabled: 'disable', required: 'require', 'verify-ca': 'verify-ca', 'verify-identity': 'verify-full',
};

function options(request) {
  if (request.compression && request.compression !== 'none') throw new Unsupported('compression');
  // With the scheme `mysql`, it would take the lack of a database for the one named `mysql`.
  const scheme = request.database ? 'mysql' : 'mariadb';
  const serverName = request.host !== LOOPBACK && request.host;
  const mode = request.prefer_tls ? 'prefer' : SSL_MODES[request.tls];
  return {
    url: `${scheme}://${LOOPBACK}:${request.port}?sslmode=${mode}`,
    username: request.user,
    password: request.password,
    max: 1,
    ...given({
      path: request.socket,
      database: request.database,
      tls: request.tls !== 'disabled' && { ...tlsOptions(request), ...given({ serverName }) },
      allowPublicKeyRetrieval: request.allow_key_retrieval,
    }),
    ...stated({ connectionTimeout: request.connect_timeout, foundRows: request.found_rows }),
  };
}

async function login(request) {
  const sql = new Bun.SQL(options(request));
  try {
    if (!request.query) await sql.connect();
    const rows = request.query ? await sql.unsafe(request.query).values() : [];
    return { value: text(rows[0]?.[0]) };
  } finally {
    await sql.close();
  }
}

const FIELDS = [
  'socket', 'database', 'cert', 'connect_timeout', 'compression', 'found_rows',
  'crl', 'server_name', 'prefer_tls',
];
serve(login, FIELDS, describeErrno);
