// connect-redis does its own work, with its prefix, serializer, ttl and any subclass, on a view of itself whose
// client runs our scripts. So all that is known of it here is which commands versions 6 to 9 give their client.
import { randomUUID } from 'node:crypto';
import type {
  AtomicAccess,
  Commit,
  Lease,
  LockRequest,
  Locked,
  RecordWithText,
  WriteOutcome,
} from '../coordinator.js';
import type { RenewedLease } from '../leases.js';
import type { SessionData, SessionStore, StoreCallback } from '../session-store.js';
import { call, callBare } from '../store-call.js';
import { type RedisDatabase, textOf } from './database.js';
import { compareAndSet } from './scripts.js';

type Client = Record<string | symbol, unknown>;
/** Takes the place of a command. `send` gives the real client a command of the same name. */
type Command = (args: unknown[], send: (...args: unknown[]) => Promise<unknown>) => unknown;
/** Seconds to live, as the versions pass them. */
type Expiration = { expiration?: { value?: number }; EX?: number } | number | undefined;

/** The store's access, if it is connect-redis on the coordinator's database. */
export async function redisAccess(
  database: RedisDatabase,
  coordinatorsClient: unknown,
  store: SessionStore,
  bare: SessionStore,
): Promise<AtomicAccess | undefined> {
  const { client } = store as { client?: Client };
  if (typeof client?.get !== 'function' || !('mGet' in client || 'mget' in client)) return undefined;
  const { connection, prefix } = database;
  const id = randomUUID();
  const probe = `${prefix}probe:${id}`;
  let keyPrefix: string | undefined;
  // A client that reads what the coordinator has just written is on the same database, with the same key prefix.
  const get: Command = async ([key], send) => {
    if (client !== coordinatorsClient) {
      await connection.send(probe, ['set', probe, id, 'PX', '60000']);
      const found = await send(probe);
      await connection.send(probe, ['del', probe]);
      if (textOf(found) !== id) return null;
    }
    if (typeof key === 'string' && key.endsWith(id)) keyPrefix = key.slice(0, -id.length);
    return null;
  };
  await call((done) => bare.get.call(viewOf(store, bare, { get }), id, done)).catch((error: unknown) => {
    if (!isFromPrivateMember(error)) throw error;
  });
  return keyPrefix === undefined ? undefined : new RedisAccess(database, store, bare, keyPrefix);
}

class RedisAccess implements AtomicAccess {
  /** A subclass may write past the view, or be unable to run on it, and only a write shows that. */
  compares = false;
  readonly keepsLastState: boolean;

  constructor(
    private readonly database: RedisDatabase,
    private readonly store: SessionStore,
    private readonly bare: SessionStore,
    private readonly keyPrefix: string,
  ) {
    this.keepsLastState = !database.connection.isCluster;
  }

  granted(lease: Lease): boolean {
    return this.database.leases.granted(lease);
  }

  /** With `known`, the store parses that text and Redis is not asked. */
  async read(id: string, known?: string): Promise<RecordWithText> {
    let text = known;
    const get: Command = async (args, send) => {
      if (args[0] !== this.keyPrefix + id) return send(...args);
      const reply = known ?? (await send(...args));
      text = textOf(reply) ?? '';
      return reply || null;
    };
    const record = await this.#run({ get }, (view, done) => this.bare.get.call(view, id, done));
    return { record: (record as SessionData | null) ?? undefined, text, isNull: record === null };
  }

  async lockAndRead(
    key: string,
    request: LockRequest,
    id: string,
    known: RecordWithText | undefined,
  ): Promise<Locked | undefined> {
    const locked = await this.database.lock(key, request, this.keyPrefix + id);
    if (locked === undefined) return undefined;
    const { lease, answer } = locked;
    // If the text does not parse, the caller reads again and gets the error, with the lease in its hands.
    return {
      lease,
      read: answer === known?.text ? known : await this.read(id, answer).catch(() => undefined),
    };
  }

  async write(id: string, record: SessionData, expected: string, commit?: Commit): Promise<WriteOutcome> {
    try {
      return await this.#compareAnd('set', id, record, expected, commit);
    } catch (error) {
      if (this.compares || !isFromPrivateMember(error)) throw error;
      await call((done) => this.bare.set.call(this.store, id, record, done));
      return { text: undefined };
    }
  }

  async touch(id: string, record: SessionData, expected: string): Promise<WriteOutcome> {
    try {
      return await this.#compareAnd('touch', id, record, expected);
    } catch (error) {
      if (!isFromPrivateMember(error)) throw error;
      await call((done) => this.bare.touch!.call(this.store, id, record, done));
      return { text: undefined };
    }
  }

  async #compareAnd(
    method: 'set' | 'touch',
    id: string,
    record: SessionData,
    expected: string,
    commit?: Commit,
  ): Promise<WriteOutcome> {
    const recordKey = this.keyPrefix + id;
    let outcome: WriteOutcome = { text: undefined };
    const swap = async (text: string, life: Expiration): Promise<string> => {
      const seconds = typeof life === 'object' ? (life.expiration?.value ?? life.EX) : life;
      const reply = await this.#compareAndSet(recordKey, [expected, text, String(seconds ?? '')], commit);
      outcome = reply === 'written' ? { text } : reply;
      if (method === 'set') this.compares = true;
      return 'OK';
    };
    const set: Command = (args, send) => {
      const [key, text, ...rest] = Array.isArray(args[0]) ? (args[0] as unknown[]) : args;
      return key === recordKey ? swap(text as string, rest.at(-1) as Expiration) : send(...args);
    };
    const expire: Command = (args, send) =>
      args[0] === recordKey && method === 'touch' ? swap('', args[1] as number) : send(...args);
    await this.#run({ set, expire }, (view, done) => this.bare[method]!.call(view, id, record, done));
    return outcome;
  }

  async #compareAndSet(
    recordKey: string,
    args: string[],
    commit: Commit | undefined,
  ): Promise<Extract<WriteOutcome, string> | 'written'> {
    const { database } = this;
    const lease = commit?.lease as RenewedLease | undefined;
    const keys = [recordKey];
    if (commit !== undefined) {
      keys.push(lease!.key);
      args.push(lease!.token, commit.last ? '1' : '');
    }
    if (commit?.lastState !== undefined) {
      const { index, sessionId, deadline, state } = commit.lastState;
      keys.push(...database.deadlineKeys(index));
      args.push(sessionId, String(deadline), state);
    }
    const reply = String(await compareAndSet(database.connection, keys, ...args)) as 'written';
    if (reply === 'written' && commit?.last) lease!.spent();
    return reply;
  }

  /** Fails with the store's own error, which is what the session plugin must get. */
  #run(
    commands: Record<string, Command>,
    start: (view: SessionStore, done: StoreCallback) => unknown,
  ): Promise<unknown> {
    return callBare((done) => start(viewOf(this.store, this.bare, commands), done));
  }
}

function isFromPrivateMember(error: unknown): boolean {
  return /private (member|method)|Receiver must be/.test(String(error));
}

/** The store as it is without the guard, but with a client on which `commands` take the place of the real ones. */
function viewOf(store: SessionStore, bare: SessionStore, commands: Record<string, Command>): SessionStore {
  const client = new Proxy((store as unknown as { client: Client }).client, {
    get(real, name) {
      const value = real[name];
      if (typeof value !== 'function') return value;
      const method = value.bind(real) as (...args: unknown[]) => Promise<unknown>;
      return Object.hasOwn(commands, name) ? standIn(commands[name as string]!, method) : method;
    },
  });
  return new Proxy(store, {
    get: (real, name): unknown =>
      name === 'client' ? client : Reflect.get(Object.hasOwn(bare, name) ? bare : real, name),
  });
}

/** connect-redis 6 passes a callback, and its client may know no other way. */
function standIn(command: Command, real: (...args: unknown[]) => Promise<unknown>): unknown {
  return (...args: unknown[]): unknown => {
    if (typeof args.at(-1) !== 'function') return command(args, real);
    const callback = args.pop() as StoreCallback;
    const send = (...given: unknown[]): Promise<unknown> => callBare((done) => real(...given, done));
    return void Promise.resolve(command(args, send)).then((reply) => callback(null, reply), callback);
  };
}
