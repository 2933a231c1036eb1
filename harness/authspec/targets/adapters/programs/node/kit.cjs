// What the Node adapters share: the loop, and telling an error from a crash.
'use strict';

const { AsyncLocalStorage } = require('node:async_hooks');
const dns = require('node:dns');
const fs = require('node:fs');
const { createRequire } = require('node:module');
const path = require('node:path');
const readline = require('node:readline');

const VERSION = process.env.AUTHSPEC_RELEASE;
const MODULES = process.env.NODE_PATH;
const OPTIONAL = [
  'socket', 'database', 'cert', 'mechanism', 'server_public_key',
  'attributes', 'answers', 'change_user', 'options',
];
const INTERNAL_ERRORS = [TypeError, RangeError, ReferenceError, SyntaxError];

class Unsupported extends Error {
  constructor(what) {
    super(`release ${VERSION} of the driver has no option for ${what}`);
  }
}

class Broken extends Error {}

// A `server_name` is at the loopback address, which DNS need not be asked for.
const { lookup } = dns;
dns.lookup = (host, ...more) => lookup(host.endsWith('.localhost') ? '127.0.0.1' : host, ...more);

const load = createRequire(path.join(MODULES, 'index.js'));

// Drivers ignore an option that they do not know, so a release's source is asked whether it does.
function sourceOf(name) {
  const read = (folder) => fs.readdirSync(folder, { withFileTypes: true }).map((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return read(file);
    return file.endsWith('.js') ? fs.readFileSync(file, 'latin1') : '';
  }).join('\n');
  const source = read(path.join(MODULES, name, 'lib'));
  const has = (option) => source.includes(option);
  const need = (option) => {
    if (!has(option)) throw new Unsupported(option);
  };
  return { has, need };
}

const isSet = (value) => (value instanceof Object ? Object.keys(value).length > 0 : Boolean(value));

// Only those that the request sets, so that the driver's defaults stand for the rest.
const given = (options) => Object.fromEntries(Object.entries(options).filter(([, v]) => isSet(v)));

// The same for the further fields, where false is a value.
const stated = (options) => Object.fromEntries(Object.entries(options).filter(([, v]) => v !== null));

const milliseconds = (seconds) => seconds && Math.round(seconds * 1000);

// For a driver whose one switch means zlib.
function compresses(request) {
  if (request.compression === 'zstd') throw new Unsupported('zstd');
  return request.compression && request.compression === 'zlib';
}

// `names` has the driver's capability flag for each field. A minus clears one.
const signedFlags = (request, names) => Object.entries(names)
  .filter(([field]) => request[field] !== null)
  .map(([field, flag]) => (request[field] ? flag : `-${flag}`));

// Calls a connection's methods as promises. An error comes to the callback, or as an event, or both.
const caller = (connection) => (method, ...values) => new Promise((resolve, reject) => {
  connection.on('error', reject);
  connection[method](...values, (error, result) => (error ? reject(error) : resolve(result)));
});

function pem(file) {
  try {
    return file && fs.readFileSync(file, 'ascii');
  } catch (error) {
    throw new Broken(error.message);
  }
}

const text = (value) => (value === undefined || value === null ? null : String(value));

function tlsOptions(request) {
  const verify = request.tls !== 'required';
  return {
    rejectUnauthorized: verify,
    ...given({ ca: verify && pem(request.ca), cert: pem(request.cert), key: pem(request.key) }),
    ...given({ crl: pem(request.crl) }),
  };
}

// A negative `errno` is the system's, and not the server's.
const describeErrno = (error) => ({
  code: error.errno > 0 ? error.errno : null,
  sqlstate: error.sqlState || null,
  message: error.message,
});

function failure(error, describe) {
  if (error instanceof Unsupported) return { outcome: 'unsupported', message: error.message };
  if (error instanceof Broken) return { outcome: 'broken', message: error.message };
  if (!INTERNAL_ERRORS.some((kind) => error instanceof kind)) {
    return { outcome: 'error', ...describe(error) };
  }
  const origin = error.stack.split('\n').find((line) => /^\s+at /.test(line)) ?? '';
  return { outcome: origin.includes(__dirname) ? 'broken' : 'crashed', message: error.stack };
}

// `login` maps the optional and further `fields`. `describe` takes a usual error of the driver apart.
// `misuse` names what the request asked too much of, if that is the cause of a crash.
function serve(login, fields, describe, misuse = () => null) {
  const owner = new AsyncLocalStorage();
  let current = null;

  const send = (line) => process.stdout.write(`${JSON.stringify(line)}\n`);
  const finish = (request, reply) => {
    if (request !== current) return;
    current = null;
    process.stdin.ref();
    const what = reply.outcome === 'crashed' && misuse(request, reply.message);
    send(what ? { ...reply, ...failure(new Unsupported(what)) } : reply);
  };
  const attempt = async (request) => {
    const unmapped = OPTIONAL.find((name) => isSet(request[name]) && !fields.includes(name));
    if (unmapped) throw new Unsupported(unmapped);
    return { outcome: 'ok', ...(await login(request)) };
  };

  // This would have ended the user's program. If it stems from an earlier login, it is too late
  // to say so, and the present one is not to blame.
  process.on('uncaughtException', (error) => {
    const message = `uncaught ${error?.stack ?? error}`;
    console.error(message);
    if (current) finish(owner.getStore() ?? current, { outcome: 'crashed', message, restart: true });
  });
  // With standard input set aside, an empty event loop shows a hang without waiting it out.
  process.on('beforeExit', () => {
    const message = 'the driver has nothing left to wait for, yet has not answered its caller';
    if (current) finish(current, { outcome: 'hung', message });
  });

  readline.createInterface({ input: process.stdin }).on('line', (line) => {
    const request = JSON.parse(line);
    request.host = request.server_name ?? request.host;
    current = request;
    process.stdin.unref();
    owner.run(request, async () => {
      const reply = await attempt(request).catch((error) => failure(error, describe));
      // A crash in the same turn of the event loop takes precedence.
      setImmediate(finish, request, reply);
    });
  });
  send({ version: VERSION, fields });
}

module.exports = {
  Unsupported, caller, compresses, describeErrno, given, isSet, load, milliseconds, pem, serve,
  signedFlags, sourceOf, stated, text, tlsOptions,
};
