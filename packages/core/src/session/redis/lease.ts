import { ignore } from '../../base/pending.js';
import type { Lease } from '../coordinator.js';
import type { SessionStore } from '../session-store.js';
import { type Send, renew, setIfHeld, unlock } from './commands.js';
import type { Renewable, Renewals } from './renewals.js';

/** The part of connect-redis that a fenced write relies on: it stores through `this.client.set`. */
interface RedisStore extends SessionStore {
  readonly client?: { get?(key: string): Promise<unknown> };
}

/** Seconds to live, as connect-redis 9 and its earlier versions pass them. */
type Expiration = { expiration?: { value?: number }; EX?: number } | number | undefined;

export interface Connection {
  readonly send: Send;
  readonly lease: number;
  readonly renewals: Renewals;
  /** Whether each store is known to write through a client of the database that holds the locks. */
  readonly fenceable: WeakMap<SessionStore, boolean>;
}

/** A lock in Redis, renewed for as long as the process runs and holds it. */
export class RedisLease implements Lease, Renewable {
  #renewing = false;
  #held = true;

  constructor(
    private readonly connection: Connection,
    private readonly key: string,
    private readonly token: string,
  ) {
    connection.renewals.add(this);
  }

  keep(): void {
    if (this.#renewing) return;
    this.#renewing = true;
    // A failure shows at the commit, which is refused unless the lock is still this lease's.
    void this.#renew()
      .catch(ignore)
      .then(() => (this.#renewing = false));
  }

  #renew(): Promise<boolean> {
    return renew(this.connection.send, [this.key], this.token, String(this.connection.lease));
  }

  async commit(
    store: RedisStore,
    write: (store: SessionStore) => Promise<unknown>,
    last: boolean,
  ): Promise<boolean> {
    const { fenceable } = this.connection;
    let fences = fenceable.get(store);
    if (fences !== true) {
      fences ??= await this.#seesLock(store);
      if (!(await this.#renew())) return false;
    }
    let outcome: boolean | undefined;
    try {
      await write(fences ? this.#fenced(store, last, (held) => (outcome = held)) : store);
    } catch (error) {
      // A store with #private members cannot run on a view of itself.
      if (!fences || outcome !== undefined || !/private (member|method)|Receiver must be/.test(String(error)))
        throw error;
      fenceable.set(store, false);
      return this.commit(store, write, last);
    }
    fenceable.set(store, outcome !== undefined);
    // Another store cannot check the lock as it writes. Checking again at least tells the client the truth.
    return outcome ?? (await this.#renew());
  }

  /** A client that reads this lease's token is on the same server and database, with the same key prefix. */
  async #seesLock({ client }: RedisStore): Promise<boolean> {
    if (typeof client?.get !== 'function' || !('mGet' in client || 'mget' in client)) return false;
    return (await client.get(this.key)) === this.token;
  }

  /** The store as it is, with its prefix, serializer and overrides, but for a client whose `set` checks the lock. */
  #fenced(store: RedisStore, last: boolean, tell: (held: boolean) => void): SessionStore {
    const set = async (key: string, value: string, options: Expiration): Promise<void> => {
      const seconds = typeof options === 'object' ? (options.expiration?.value ?? options.EX) : options;
      const held = await setIfHeld(
        this.connection.send,
        [this.key, key],
        this.token,
        value,
        String(seconds ?? ''),
        last ? '1' : '',
      );
      if (held && last) this.#held = false;
      tell(held);
    };
    const client = new Proxy(store.client!, {
      get: (real, name) => (name === 'set' ? set : bound(real, name)),
    });
    return new Proxy(store, {
      get: (real, name): unknown => (name === 'client' ? client : Reflect.get(real, name)),
    });
  }

  release(): Promise<void> | undefined {
    this.connection.renewals.delete(this);
    if (!this.#held) return;
    this.#held = false;
    return unlock(this.connection.send, [this.key], this.token).then(ignore);
  }
}

function bound(target: object, name: string | symbol): unknown {
  const value: unknown = Reflect.get(target, name);
  return typeof value === 'function' ? value.bind(target) : value;
}
