// connect-redis does its own work, with its prefix, serializer, ttl and any subclass, on a view of itself whose
// client runs our scripts. So all that is known of it here is which commands versions 6 to 9 give their client.
import { randomUUID } from 'node:crypto';
import { PicoError, messageOf } from '../../base/errors.js';
import { ignore } from '../../base/pending.js';
import { expiringAt } from '../cookie.js';
import type { Lease, LockRequest } from '../coordinator.js';
import type { BareStore } from '../guard/bare-store.js';
import {
  type Found,
  RecordAccess,
  type Write,
  type WriteOutcome,
  warnNotAtomic,
} from '../guard/record-access.js';
import type { RenewedLease } from '../leases.js';
import type { SessionData, SessionStore, StoreCallback } from '../session-store.js';
import { ask } from '../store-call.js';
import { keysBeside } from './client.js';
import type { RedisDatabase } from './database.js';
import * as scripts from './scripts.js';

type Client = Record<string | symbol, unknown>;
/** Takes the place of a command. `send` gives the real client a command of the same name. */
type Command = (args: unknown[], send: (...args: unknown[]) => Promise<unknown>) => unknown;
/** Seconds to live, as the versions pass them. */
type Expiration = { expiration?: { value?: number }; EX?: number } | number | undefined;

/** The store's access, if it is connect-redis on the coordinator's database. */
export async function redisAccess(
  database: RedisDatabase,
  bare: BareStore,
): Promise<RecordAccess | undefined> {
  const { client } = bare.store as { client?: Client };
  if (typeof client?.get !== 'function' || !('mGet' in client || 'mget' in client)) return undefined;
  const access = new RedisAccess(database, bare, client);
  const id = `picoweb-probe-${randomUUID()}`;
  const obstacle = await access.prove(id).finally(() => Promise.resolve(access.remove(id)).catch(ignore));
  if (obstacle === undefined) return access;
  const { scaleReads = 'master', useReplicas } = (client.options ?? client._options ?? {}) as Client;
  if (scaleReads === 'master' && !useReplicas) return warnNotAtomic(obstacle);
  const summary = `The session store reads from replicas, which lag, and cannot be written atomically: ${obstacle}.`;
  throw new PicoError('PICO_SESSION_SETUP', summary, {
    advice: 'Give it a client without scaleReads or useReplicas.',
  });
}

class RedisAccess extends RecordAccess {
  override readonly keepsLastState: boolean;
  /** What the store puts before an id. */
  #prefix = '';
  #writes = 0;
  /** What the view has in place of the store's own members. */
  readonly #members: Client;

  constructor(
    private readonly database: RedisDatabase,
    bare: BareStore,
    private readonly client: Client,
  ) {
    super(bare, 'atomic');
    this.keepsLastState = !database.connection.isCluster;
    this.#members = { __proto__: null, ...bare.methods };
  }

  /** Has the store write a record, which the coordinator must then find, replace and extend. Says what is in the way. */
  async prove(id: string): Promise<string | undefined> {
    const record = { cookie: expiringAt({}, Date.now() + 60_000, 60_000), probe: id };
    let key: unknown, text: unknown, outage: Promise<unknown> | undefined;
    const set: Command = (args, send) => {
      if (!String(args.flat()[0]).endsWith(id) || key !== undefined) return send(...args);
      [key, text] = args.flat();
      return (outage = send(...args));
    };
    // A `ttl` function may expect the keys of a real session.
    this.#members.ttl = 60;
    try {
      await this.#run('set', { set }, id, record);
      if (typeof key !== 'string') return "the store's `set` does not write the record through its `client`";
      if (typeof text !== 'string') return "the store's `serializer` gives no text";
      this.#prefix = key.slice(0, -id.length);
      const found = scripts.read(this.database.connection, [key]).catch((error: unknown) => {
        if (!/NOPERM|can't access/.test(String(error))) throw error;
      });
      if (textOf(await (outage = found)) !== text)
        return "the coordinator does not find the store's records, as their clients differ in database, rights or `keyPrefix`, or one of node-redis has a `keyPrefix`";
      const stored = await this.read(id);
      if (stored.text !== text || (await this.parse(id, text)).record?.probe !== id)
        return "the store's `get` does not read through its `client` what its `set` wrote";
      await this.extend({ id, record, expected: text, fence: undefined });
    } catch (error) {
      // A failure of Redis says nothing about the set-up.
      await Promise.all([outage, this.database.prove()]);
      return `the store fails for a made-up session on a view of itself, as one with #private members does (${messageOf(error)})`;
    } finally {
      delete this.#members.ttl;
    }
  }

  override read(id: string): Promise<Found> {
    return this.parse(id, undefined);
  }

  /** Has the store parse the text, or else what Redis has now. */
  override async parse(id: string, text: string | undefined): Promise<Found> {
    const { connection } = this.database;
    const key = this.#prefix + id;
    const get: Command = async (args, send) => {
      if (args[0] !== key) return send(...args);
      const reply =
        text ?? (await (connection.hasReplicas ? scripts.read(connection, [key]) : send(...args)));
      text = textOf(reply) ?? '';
      return reply || null;
    };
    return { record: (await this.#run('get', { get }, id)) as Found['record'], text };
  }

  override lockAndRead(id: string, key: string, request: LockRequest): Promise<Lease | undefined> {
    return this.database.lock(key, request, this.#prefix + id);
  }

  override textWith(lease: Lease | undefined): string | undefined {
    return this.database.leases.textWith(lease);
  }

  override replace(write: Write): Promise<WriteOutcome> {
    return this.#compareAnd('set', write);
  }

  override extend(write: Write): Promise<WriteOutcome> {
    return this.#compareAnd('touch', write);
  }

  async #compareAnd(method: 'set' | 'touch', write: Write): Promise<WriteOutcome> {
    const recordKey = this.#prefix + write.id;
    let outcome: WriteOutcome = {};
    const swap = (text: string, life: Expiration): Promise<string> => {
      const seconds = typeof life === 'object' ? (life.expiration?.value ?? life.EX) : life;
      return this.#compareAndSet(recordKey, write, text, String(seconds ?? '')).then((reply) => {
        outcome = String(reply) === 'written' ? { text } : (String(reply) as WriteOutcome);
        if (typeof outcome === 'object' && write.fence?.last)
          (write.fence.lock.lease as RenewedLease | undefined)?.spent();
        return 'OK';
      });
    };
    const set: Command = (args, send) => {
      const [key, text, ...rest] = Array.isArray(args[0]) ? (args[0] as unknown[]) : args;
      return key === recordKey ? swap(text as string, rest.at(-1) as Expiration) : send(...args);
    };
    const expire: Command = (args, send) =>
      args[0] === recordKey && method === 'touch' ? swap('', args[1] as number) : send(...args);
    await this.#run(method, { set, expire }, write.id, write.record);
    return outcome;
  }

  #compareAndSet(
    recordKey: string,
    { expected, fence }: Write,
    text: string,
    seconds: string,
  ): Promise<unknown> {
    const { database } = this;
    const lease = fence?.lock.lease as RenewedLease | undefined;
    const keys = [recordKey];
    const args = [expected!, text, seconds];
    if (fence !== undefined) {
      // It has been given back if the store took so long to get here that the request has had its 503.
      if (lease === undefined) return Promise.resolve('lease lost');
      const receipt = `${database.prefix}wrote:${lease.token}:${++this.#writes}`;
      keys.push(lease.key, ...keysBeside(database.connection, recordKey, [receipt]));
      args.push(lease.token, fence.last ? '1' : '', String(database.lease));
    }
    if (fence?.lastState !== undefined) {
      const { index, sessionId, deadline, state } = fence.lastState;
      keys.push(...database.deadlineKeys(index));
      args.push(sessionId, String(deadline), state);
    }
    return scripts.compareAndSet(database.connection, keys, ...args);
  }

  /** Runs a method on the store as it is without the guard, with a client on which `commands` replace the real ones. */
  #run(
    name: keyof SessionStore,
    commands: Record<string, Command>,
    ...args: [string, SessionData?]
  ): Promise<unknown> {
    const members = this.#members;
    const client = new Proxy(this.client, {
      get(real, command) {
        const value = real[command];
        if (typeof value !== 'function') return value;
        const method = value.bind(real) as (...args: unknown[]) => Promise<unknown>;
        return Object.hasOwn(commands, command) ? standIn(commands[command as string]!, method) : method;
      },
    });
    const view = new Proxy(this.bare.store, {
      get: (real, member): unknown =>
        member === 'client' ? client : (members[member] ?? Reflect.get(real, member)),
    });
    return ask((done) => Reflect.apply(members[name] as () => unknown, view, [...args, done]));
  }
}

/** A client may be set to give buffers for strings. */
export function textOf(reply: unknown): string | undefined {
  return (reply as string | Buffer | null | undefined)?.toString();
}

/** connect-redis 6 passes a callback, and its client may know no other way. */
function standIn(command: Command, real: (...args: unknown[]) => Promise<unknown>): unknown {
  return (...args: unknown[]): unknown => {
    if (typeof args.at(-1) !== 'function') return command(args, real);
    const callback = args.pop() as StoreCallback;
    const send = (...given: unknown[]): Promise<unknown> => ask((done) => real(...given, done));
    return void Promise.resolve(command(args, send)).then((reply) => callback(null, reply), callback);
  };
}
