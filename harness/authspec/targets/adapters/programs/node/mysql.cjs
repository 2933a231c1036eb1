// The adapter for mysql, from which mysql2 descends.
'use strict';

const {
  Unsupported, caller, describeErrno, given, load, milliseconds, serve, signedFlags, sourceOf,
  stated, text, tlsOptions,
} = require('./kit.cjs');

const FLAGS = { local_files: 'LOCAL_FILES', found_rows: 'FOUND_ROWS', interactive: 'INTERACTIVE' };

const driver = load('mysql');
const source = sourceOf('mysql');

function options(request) {
  if (request.tls === 'verify-identity') source.need('checkServerIdentity');
  if (request.compression && request.compression !== 'none') throw new Unsupported('compression');
  return {
    host: request.host,
    port: request.port,
    user: request.user,
    password: request.password,
    ...given({
      socketPath: request.socket,
      database: request.database,
      ssl: request.tls !== 'disabled' && tlsOptions(request),
      insecureAuth: request.allow_cleartext,
    }),
    ...stated({
      flags: signedFlags(request, FLAGS),
      connectTimeout: milliseconds(request.connect_timeout),
      charset: request.charset,
      multipleStatements: request.multi_statements,
      localInfile: request.local_files,
    }),
  };
}

async function login(request) {
  const connection = driver.createConnection(options(request));
  const call = caller(connection);
  try {
    // Its `connectTimeout` is for TCP alone, and each operation has a timeout of its own.
    await call('connect', given({ timeout: milliseconds(request.connect_timeout) }));
    if (request.change_user) await call('changeUser', request.change_user);
    const rows = request.query ? await call('query', request.query) : [];
    connection.end(() => {});
    return { value: text(Object.values(rows[0] ?? {})[0]) };
  } catch (error) {
    connection.destroy();
    throw error;
  }
}

const FIELDS = [
  'socket', 'database', 'cert', 'change_user', 'server_name',
  'connect_timeout', 'compression', 'charset', 'multi_statements', ...Object.keys(FLAGS),
];
serve(login, FIELDS, describeErrno);
