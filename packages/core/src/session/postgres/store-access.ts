// connect-pg-simple's statements cannot be made conditional from outside, so these take their place, on its table
// and through its pool.
import { randomUUID } from 'node:crypto';
import { cookieOf, expiryOf } from '../cookie.js';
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
import type { SessionData, SessionStore } from '../session-store.js';
import { StoreCall } from '../store-call.js';
import { type PostgresTable, type Query, type Row, codeOf, retrying, valuesOf } from './table.js';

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
  given: SessionStore,
  bare: SessionStore,
): Promise<AtomicAccess | undefined> {
  let original = Reflect.getPrototypeOf(given);
  while (original !== null && !Object.hasOwn(original, 'quotedTable'))
    original = Reflect.getPrototypeOf(original);
  const isOriginal = (name: keyof SessionStore): boolean =>
    Reflect.get(bare, name) === Reflect.get(original!, name);
  if (original === null || !(['get', 'set', 'touch'] as const).every(isOriginal)) return undefined;
  const store = given as PgStore;
  const query = retrying(
    (text, values) =>
      new Promise((resolve, reject) => {
        store.query(text, values, (error, row) => (error ? reject(error) : resolve(row ? [row] : [])));
      }),
  );
  const id = randomUUID();
  await table.query(`INSERT INTO ${table.name} VALUES ('next', $1, '', $2)`, [id, Date.now()]);
  const removal = `DELETE FROM ${table.name} WHERE kind = 'next' AND key = $1 RETURNING 1`;
  const seen = await query(removal, [id]).catch((error: unknown) => {
    if (!OUT_OF_REACH.includes(codeOf(error))) throw error;
  });
  if (!seen?.length) return void (await table.query(removal, [id]));
  // This starts the store's pruning, as any of its methods does. With `disableTouch` it answers at once.
  const touching = new StoreCall((done) => bare.touch!.call(store, id, {}, done));
  const touches = !touching.answered;
  await touching.outcome();
  return new PostgresAccess(table, store, query, touches);
}

class PostgresAccess implements AtomicAccess {
  readonly compares = true;
  readonly keepsLastState = true;
  readonly #sessions: string;

  constructor(
    private readonly table: PostgresTable,
    private readonly store: PgStore,
    private readonly query: Query,
    private readonly touches: boolean,
  ) {
    this.#sessions = store.quotedTable();
  }

  granted(lease: Lease): boolean {
    return this.table.leases.granted(lease);
  }

  #select(first: number): string {
    return `SELECT sess::text AS text FROM ${this.#sessions} WHERE sid = $${first} AND expire >= to_timestamp($${first + 1})`;
  }

  async read(id: string): Promise<RecordWithText> {
    return parse((await this.query(this.#select(1), [id, now()]))[0]);
  }

  async lockAndRead(
    key: string,
    request: LockRequest,
    id: string,
    known: RecordWithText | undefined,
  ): Promise<Locked | undefined> {
    // Without FOR SHARE it would read the row as it was before the last holder, whose commit it may have waited for.
    const read = { query: this.query, select: `${this.#select(4)} FOR SHARE`, values: () => [id, now()] };
    const locked = await this.table.lock(key, request, read);
    return (
      locked && {
        lease: locked.lease,
        read: known?.text !== undefined && locked.answer.text === known.text ? known : parse(locked.answer),
      }
    );
  }

  async write(id: string, record: SessionData, expected: string, commit?: Commit): Promise<WriteOutcome> {
    const { table } = this;
    const lease = commit?.lease as RenewedLease | undefined;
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
    if (commit?.last) parts.push(`unlocked AS (DELETE FROM ${lock} AND EXISTS (TABLE written))`);
    if (commit?.lastState) {
      parts.push(`kept AS (${table.keeping(8, 'FROM written')})`);
      values.push(...valuesOf(commit.lastState));
    }
    const [row] = await this.query(
      `WITH ${parts.join(', ')} SELECT EXISTS (TABLE held) AS held, (TABLE written) AS text`,
      values,
    );
    if (typeof row!.text !== 'string') return row!.held ? 'record changed' : 'lease lost';
    if (commit?.last) lease!.spent();
    return { text: row!.text };
  }

  async touch(id: string, record: SessionData, expected: string): Promise<WriteOutcome> {
    const text = `UPDATE ${this.#sessions} SET expire = to_timestamp($3)
      WHERE sid = $1 AND expire >= to_timestamp($2) AND sess::text = $4 RETURNING 1`;
    const isDone =
      !this.touches || (await this.query(text, [id, now(), this.#expiry(record), expected])).length > 0;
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

function parse(row: Row | undefined): RecordWithText {
  const text = (row?.text as string | null | undefined) ?? '';
  try {
    return { record: text === '' ? undefined : (JSON.parse(text) as SessionData), text };
  } catch {
    // Only a column of plain text can hold this, and the store takes it for no session too.
    return { record: undefined, text };
  }
}
