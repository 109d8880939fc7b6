import { isObject } from '../../base/stand-in.js';
import { warnOnce } from '../../base/warnings.js';
import type { LastState, Lease, LockRequest } from '../coordinator.js';
import type { Lock } from '../lock.js';
import { withOwnState } from '../record.js';
import { type SessionData, type SessionStore, type StoreCallback, orMissing } from '../session-store.js';
import type { Awaitable } from '../store-call.js';
import type { BareStore, Call } from './bare-store.js';

/** What a store has under an id. */
export interface Found {
  /** `null` and `undefined` both mean none. A caller of `get` is given the one that the store said. */
  readonly record: SessionData | null | undefined;
  /** What the database holds, where access is atomic or the store shows it. It is empty if there is no record. */
  readonly text?: string | undefined;
}

/** What goes with a write of components: it counts only while their lock is held. */
export interface Fence {
  readonly lock: Lock;
  /** Whether the lock may go with the write. */
  readonly last: boolean;
  readonly lastState: LastState | undefined;
}

export interface Write {
  readonly id: string;
  readonly record: SessionData;
  /** The text that the record was made from. */
  readonly expected: string | undefined;
  /** Set if the database is to check it as it writes. */
  fence: Fence | undefined;
  /** Set if a lease has made a view of the store, to check itself. */
  readonly target?: SessionStore | undefined;
}

export type WriteOutcome = { readonly text?: string | undefined } | 'record changed' | 'lease lost';

const WRITTEN: WriteOutcome = {};

/**
 * The way to a store's records. This class goes through the store's methods: `local` in one process, and `locked`
 * under a lease on the record. A built-in coordinator's subclass is `atomic`: its database compares as it writes.
 */
export class RecordAccess {
  /** Whether `replace` also keeps a fence's last state. */
  readonly keepsLastState: boolean = false;

  constructor(
    protected readonly bare: BareStore,
    readonly kind: 'local' | 'locked' | 'atomic',
  ) {}

  /** Takes the components' lock, and reads the record in the same call. */
  lockAndRead?(id: string, key: string, request: LockRequest): Promise<Lease | undefined>;
  /** The text that `lockAndRead` found. Only with such a lease can `replace` check a fence. */
  textWith?(lease: Lease | undefined): string | undefined;
  parse?(id: string, text: string): Found | Promise<Found>;

  /** express-session's memory store shows the text that it holds, which spares a read of a record that is the same, or is not there. */
  textInMemory(id: string): string | undefined {
    const { sessions } = this.bare.store as { sessions?: SessionData };
    if (this.kind !== 'local' || !isObject(sessions) || Reflect.getPrototypeOf(sessions) !== null)
      return undefined;
    const text = sessions[id] ?? '';
    return typeof text === 'string' ? text : undefined;
  }

  read(id: string, isLocked: boolean): Awaitable<Found> {
    const { bare } = this;
    const text = this.textInMemory(id);
    const get: Call = (self, done) =>
      bare.methods.get.call(
        self,
        id,
        orMissing((error, record) => done(error, { record: withOwnState(record as Found['record']), text })),
      );
    return isLocked ? bare.asHolder(id, get) : bare.asReader(get);
  }

  replace(write: Write): Awaitable<WriteOutcome> {
    return this.#write('set', write);
  }

  extend(write: Write): Awaitable<WriteOutcome> {
    return this.#write('touch', write);
  }

  #write(name: 'set' | 'touch', { id, record, target }: Write): Awaitable<WriteOutcome> {
    return this.bare.asHolder(id, (self, done) => {
      const answer: StoreCallback = (error) => done(error, WRITTEN);
      return target
        ? target[name]!(id, record, answer)
        : this.bare.methods[name]!.call(self, id, record, answer);
    });
  }

  remove(id: string): Awaitable<unknown> {
    return this.bare.asHolder(id, (self, done) => this.bare.methods.destroy.call(self, id, done));
  }
}

export function warnNotAtomic(obstacle: string): undefined {
  const advice =
    'Each write takes a second lock instead, which is slower, and a process that freezes can overwrite newer state.';
  return void warnOnce(
    'PICO_SESSION_NOT_ATOMIC',
    `Sessions cannot be written atomically: ${obstacle}.`,
    advice,
  );
}
