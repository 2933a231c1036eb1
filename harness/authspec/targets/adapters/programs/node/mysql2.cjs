// The adapter for mysql2.
'use strict';

const fs = require('node:fs');
const {
  Unsupported, caller, compresses, describeErrno, given, load, milliseconds, pem, serve,
  signedFlags, sourceOf, stated, text, tlsOptions,
} = require('./kit.cjs');

const FLAGS = {
  local_files: 'LOCAL_FILES',
  found_rows: 'FOUND_ROWS',
  interactive: 'INTERACTIVE',
  expired_passwords: 'CAN_HANDLE_EXPIRED_PASSWORDS',
};

const driver = load('mysql2');
const source = sourceOf('mysql2');

function tls(request) {
  if (request.tls === 'disabled') return {};
  const verifyIdentity = request.tls === 'verify-identity';
  if (request.crl) source.need('crl');
  if (verifyIdentity) source.need('verifyIdentity');
  return { ssl: { ...tlsOptions(request), ...given({ verifyIdentity }) } };
}

// Older releases take a pinned key only through a plugin that is configured by hand.
function pinnedKey(request) {
  const serverPublicKey = pem(request.server_public_key);
  if (!serverPublicKey) return {};
  if (source.has('config.serverPublicKey')) return { serverPublicKey };
  const authPlugins = {};
  for (const name of ['caching_sha2_password', 'sha256_password']) {
    if (source.has(`auth_plugins/${name}`)) {
      const plugin = load(`${process.env.NODE_PATH}/mysql2/lib/auth_plugins/${name}.js`);
      authPlugins[name] = plugin({ serverPublicKey });
    }
  }
  return { authPlugins };
}

function further(request) {
  return stated({
    flags: signedFlags(request, FLAGS).join(), // Releases before 2.0.0 take no list.
    connectTimeout: milliseconds(request.connect_timeout),
    compress: compresses(request),
    charset: request.charset,
    multipleStatements: request.multi_statements,
  });
}

function options(request) {
  const [password2, password3, ...more] = request.answers;
  if (more.length) throw new Unsupported('more than three factors');
  if (password2) source.need('password2');
  return {
    host: request.host,
    port: request.port,
    user: request.user,
    password: request.password,
    ...tls(request),
    ...pinnedKey(request),
    ...further(request),
    ...given({
      socketPath: request.socket,
      database: request.database,
      connectAttributes: request.attributes,
      password2,
      password3,
      enableCleartextPlugin: request.allow_cleartext && source.has('enableCleartextPlugin'),
      allowPublicKeyRetrieval: request.allow_key_retrieval && source.has('allowPublicKeyRetrieval'),
    }),
  };
}

async function login(request) {
  const connection = driver.createConnection(options(request));
  const call = caller(connection);
  try {
    const greeting = await call('connect');
    if (request.change_user) {
      const { user, password, database } = request.change_user;
      await call('changeUser', { user, password, ...given({ database }) });
    }
    const files = request.local_files ? { infileStreamFactory: fs.createReadStream } : {};
    const query = { sql: request.query, rowsAsArray: true, ...files };
    const rows = request.query ? await call('query', query) : [];
    connection.end(() => {});
    return { value: text(rows[0]?.[0]), server_version: greeting?.serverVersion };
  } catch (error) {
    connection.destroy();
    throw error;
  }
}

const FIELDS = [
  'socket', 'database', 'cert', 'server_public_key', 'attributes', 'answers', 'change_user',
  'connect_timeout', 'compression', 'charset', 'multi_statements', ...Object.keys(FLAGS),
  'crl', 'server_name',
];
serve(login, FIELDS, describeErrno);
