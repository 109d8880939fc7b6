import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { redisCoordinator } from '@picoweb/core/redis';
import { RedisStore } from 'connect-redis';
import session from 'express-session';
import IORedis from 'ioredis';
import { createClient } from 'redis';
import fileStore from 'session-file-store';
import { afterTest } from '../support/clean-up.js';
import { redisUrl } from '../support/redis.js';

/** A store with the three required methods and nothing else: no `touch`, and no expiry. */
export class BareStore extends session.Store {
  records = new Map();
  get(id, done) {
    setImmediate(() => done(null, JSON.parse(this.records.get(id) ?? 'null')));
  }
  set(id, record, done) {
    const text = JSON.stringify(record);
    setImmediate(() => done(null, void this.records.set(id, text)));
  }
  destroy(id, done) {
    setImmediate(() => done(null, void this.records.delete(id)));
  }
  all(done) {
    done(
      null,
      [...this.records.values()].map((text) => JSON.parse(text)),
    );
  }
}

export async function nodeRedis(url) {
  const client = createClient({ url, socket: { reconnectStrategy: 20 } }).on('error', () => {});
  afterTest(() => client.destroy());
  return client.connect();
}

function ioredis(url) {
  const client = new IORedis(url, { retryStrategy: () => 20, maxRetriesPerRequest: null }).on(
    'error',
    () => {},
  );
  afterTest(() => client.disconnect());
  return client;
}

export const CLIENTS = { 'node-redis': nodeRedis, ioredis };

/** connect-redis, and a coordinator on a client of the given kind. Processes that share `prefix` share sessions. */
export async function onRedis(url, { client = 'node-redis', prefix = `${randomUUID()}:`, lease, ttl } = {}) {
  const redis = await nodeRedis(url);
  const locks = client === 'node-redis' ? redis : ioredis(url);
  const store = new RedisStore({ client: redis, prefix: `${prefix}sess:`, ttl });
  return { store, redis, prefix, options: { coordinator: redisCoordinator(locks, { prefix, lease }) } };
}

export function inFiles(path) {
  if (path === undefined) {
    path = mkdtempSync(join(tmpdir(), 'picoweb-sessions-'));
    afterTest(() => rmSync(path, { recursive: true, force: true, maxRetries: 3 }));
  }
  const store = new (fileStore(session))({ path, retries: 0, reapInterval: -1, logFn() {} });
  const get = store.get.bind(store);
  store.all = (done) =>
    store.list((error, files) => {
      const read = (file) =>
        promisify((found) => get(file.replace('.json', ''), (_, record) => found(null, record)))();
      Promise.all(files.map(read)).then((records) => done(error, records.filter(Boolean)));
    });
  return { store, path };
}

/** Each takes the mocha test, and gives { store, options }. */
export const STORES = {
  MemoryStore: () => ({ store: new session.MemoryStore() }),
  'a store without touch': () => ({ store: new BareStore() }),
  'session-file-store': () => inFiles(),
  'connect-redis': async (test) => onRedis(await redisUrl(test)),
};

/** The state of each webapp in each session that has any. */
export async function liveRecords(store) {
  const all = await promisify((done) => void store.all(done))();
  return Object.values(all).flatMap(entriesIn);
}

function entriesIn(record) {
  return Object.entries(record.__picoweb ?? {})
    .filter(([field, entries]) => field.startsWith('components') && Object.keys(entries).length > 0)
    .map(([, entries]) => ({ cookie: record.cookie, entries }));
}

/** Has a write with the state of components go through `faults.set`, and any call through `faults['host <method>']`. */
export function withFaults(store) {
  const faults = {};
  for (const name of ['get', 'set', 'destroy']) {
    const original = store[name];
    store[name] = function (id, ...args) {
      const proceed = () => original.call(this, id, ...args);
      const fault = faults[`host ${name}`] ?? (name === 'set' && entriesIn(args[0]).length > 0 && faults.set);
      return fault ? fault(args.at(-1), proceed) : proceed();
    };
  }
  return faults;
}
