// connect-pg-simple's statements cannot be made conditional from outside, so these take their place, on its table
// and through its pool.
import { randomUUID } from 'node:crypto';
import { cookieOf, expiryOf } from '../cookie.js';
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
import type { SessionData, SessionStore } from '../session-store.js';
import { ask } from '../store-call.js';
import { type Query, type Row, codeOf, refuseIfForbidden, retrying } from './query.js';
import type { PostgresTable } from './table.js';

/** connect-pg-simple, as far as it is used here. */
interface PgStore extends SessionStore {
  readonly ttl?: number;
  quotedTable(): string;
  query(text: string, values: unknown[], callback: (error: Error | null, row?: Row) => void): void;
}

/** Postgres's codes for a table or a schema that is not there, and for one that is not the caller's. */
const OUT_OF_REACH = ['42P01', '3F000', '42501'];
const DAY = 24 * 60 * 60;

/** The store's access, if it is connect-pg-simple with its own methods, on the coordinator's database. */
export async function postgresAccess(
  table: PostgresTable,
  bare: BareStore,
): Promise<RecordAccess | undefined> {
  const store = bare.store as PgStore;
  let original = Reflect.getPrototypeOf(store);
  while (original !== null && !Object.hasOwn(original, 'quotedTable'))
    original = Reflect.getPrototypeOf(original);
  if (original === null) return undefined;
  const own = ['get', 'set', 'touch'].find(
    (name) => Reflect.get(bare.methods, name) !== Reflect.get(original, name),
  );
  if (own !== undefined) return warnNotAtomic(`the store has a \`${own}\` of its own`);
  const access = new PostgresAccess(table, bare, store);
  const isShared = await access
    .prove(randomUUID())
    .catch((error) => refuseIfForbidden(store.quotedTable(), error));
  return isShared
    ? access
    : warnNotAtomic(`the store's pool does not reach the coordinator's table ${table.name}`);
}

class PostgresAccess extends RecordAccess {
  override readonly keepsLastState = true;
  readonly #sessions: string;
  readonly #query: Query;
  #touches = false;

  constructor(
    private readonly table: PostgresTable,
    bare: BareStore,
    private readonly store: PgStore,
  ) {
    super(bare, 'atomic');
    this.#sessions = store.quotedTable();
    this.#query = retrying(async (text, values) => {
      const row = (await ask((done) => store.query(text, values, done))) as Row | undefined;
      return row ? [row] : [];
    });
  }

  /** Tries the rights with statements that change no session. Says whether the store sees what the coordinator writes. */
  async prove(id: string): Promise<boolean> {
    const { table, bare } = this;
    // This starts the store's pruning, as any of its methods does. With `disableTouch` it answers at once.
    let answered = false;
    const touching = ask((done) =>
      bare.methods.touch!.call(bare.store, id, {}, (error) => ((answered = true), done(error))),
    );
    this.#touches = !answered;
    await touching;
    await this.#query(
      `INSERT INTO ${this.#sessions} (sid, sess, expire) SELECT sid, sess, expire FROM ${this.#sessions} WHERE false`,
      [],
    );
    await table.query(`INSERT INTO ${table.name} VALUES ('next', $1, '', $2)`, [id, Date.now()]);
    const removal = `DELETE FROM ${table.name} WHERE kind = 'next' AND key = $1 RETURNING 1`;
    const seen = await this.#query(removal, [id]).catch((error: unknown) => {
      if (!OUT_OF_REACH.includes(codeOf(error))) throw error;
    });
    if (!seen?.length) await table.query(removal, [id]);
    return Boolean(seen?.length);
  }

  override textWith(lease: Lease | undefined): string | undefined {
    return this.table.leases.textWith(lease);
  }

  #select(first: number): string {
    return `SELECT sess::text AS text FROM ${this.#sessions} WHERE sid = $${first} AND expire >= to_timestamp($${first + 1})`;
  }

  override async read(id: string): Promise<Found> {
    const [row] = await this.#query(this.#select(1), [id, now()]);
    return this.parse(id, (row?.text as string | null | undefined) ?? '');
  }

  override parse(_: string, text: string): Found {
    try {
      return { record: text === '' ? undefined : (JSON.parse(text) as SessionData), text };
    } catch {
      // Only a column of plain text can hold this, and the store takes it for no session too.
      return { record: undefined, text };
    }
  }

  override lockAndRead(id: string, key: string, request: LockRequest): Promise<Lease | undefined> {
    // Without FOR SHARE it would read the row as it was before the last holder, whose commit it may have waited for.
    const read = { query: this.#query, select: `${this.#select(4)} FOR SHARE`, values: () => [id, now()] };
    return this.table.lock(key, request, read);
  }

  override async replace({ id, record, expected, fence }: Write): Promise<WriteOutcome> {
    const { table } = this;
    const lease = fence?.lock.lease as RenewedLease | undefined;
    const values: unknown[] = [id, now(), this.#expiry(record), JSON.stringify(record), expected];
    const lock = `${table.name} WHERE kind = 'lock' AND key = $6 AND value = $7`;
    const write =
      expected === ''
        ? `INSERT INTO ${this.#sessions} AS old (sid, expire, sess) SELECT $1, to_timestamp($3), $4 FROM held WHERE $5 = ''
           ON CONFLICT (sid) DO UPDATE SET sess = excluded.sess, expire = excluded.expire WHERE old.expire < to_timestamp($2)`
        : `UPDATE ${this.#sessions} SET sess = $4, expire = to_timestamp($3)
           WHERE sid = $1 AND expire >= to_timestamp($2) AND sess::text = $5 AND EXISTS (TABLE held)`;
    const parts = [
      `held AS (${lease ? `SELECT FROM ${lock} FOR UPDATE` : 'SELECT'})`,
      `written AS (${write} RETURNING sess::text)`,
    ];
    if (lease) values.push(lease.key, lease.token);
    if (fence?.last) parts.push(`unlocked AS (DELETE FROM ${lock} AND EXISTS (TABLE written))`);
    if (fence?.lastState) {
      parts.push(`kept AS (${table.keeping(8, 'FROM written')})`);
      values.push(...table.valuesOf(fence.lastState));
    }
    const [row] = await this.#query(
      `WITH ${parts.join(', ')} SELECT EXISTS (TABLE held) AS held, (TABLE written) AS text`,
      values,
    );
    if (typeof row!.text !== 'string') return row!.held ? 'record changed' : 'lease lost';
    if (fence?.last) lease!.spent();
    return { text: row!.text };
  }

  override async extend({ id, record, expected }: Write): Promise<WriteOutcome> {
    const text = `UPDATE ${this.#sessions} SET expire = to_timestamp($3)
      WHERE sid = $1 AND expire >= to_timestamp($2) AND sess::text = $4 RETURNING 1`;
    const isDone =
      !this.#touches || (await this.#query(text, [id, now(), this.#expiry(record), expected])).length > 0;
    return isDone ? { text: expected } : 'record changed';
  }

  /** In seconds, as the store works it out. */
  #expiry(record: SessionData): number {
    return Math.ceil((expiryOf(cookieOf(record)) ?? Date.now() + (this.store.ttl || DAY) * 1000) / 1000);
  }
}

function now(): number {
  return Math.ceil(Date.now() / 1000);
}
