import { setTimeout as sleep } from 'node:timers/promises';
import { within } from '../../base/limits.js';
import { ignore } from '../../base/pending.js';
import { cookieOf, lastExtensionOf } from '../cookie.js';
import { type SessionCoordinator, powersOf } from '../coordinator.js';
import { Lock, LockKind, heldTooLong, leaseLost } from '../lock.js';
import { type SessionData, type SessionStore, storeIsSilent } from '../session-store.js';
import { Watchdog } from '../watchdog.js';
import type { BareStore } from './bare-store.js';
import { Reading, noteChange } from './readings.js';
import { type Fence, RecordAccess, type Write, type WriteOutcome } from './record-access.js';
import { type Draft, type SessionCopy, cutFromRequest } from './session-copy.js';

/** How many milliseconds old a reading may be for a write. Where it is 4, a new one would be as old when it was used. */
const GOOD_FOR = { local: 4, locked: 0, atomic: Infinity };
/** How long a holder of the components' lease waits for a second one before it gives up the first. */
const BOTH_LEASES = 250;
const REMEMBERED = 100_000;

/** Held for one read and one write. They are the whole process's, as two store objects may stand for one database. */
const recordLocks = new LockKind('record lock', storeIsSilent);
const always = (): boolean => true;

/** Reads and writes the sessions of one store, so that no write falls between another and the read that it is based on. */
export class Records {
  access: RecordAccess;
  coordinator: SessionCoordinator | undefined = undefined;
  /** For reads. Writes and locks have their own, as each can hang while the others are answered. */
  watchdog!: Watchdog;
  #writeWatchdog!: Watchdog;
  #lockWatchdog!: Watchdog;
  #isChosen = true;
  #choosing: Promise<void> | undefined;
  #extendEvery = 0;
  /** When this process last extended each session, if `extendEvery` is set. */
  readonly #extended = new Map<string, number>();

  constructor(private readonly bare: BareStore) {
    this.access = new RecordAccess(bare, 'local');
  }

  configure(watchdog: Watchdog, coordinator: SessionCoordinator | undefined, extendEvery: number): void {
    if (watchdog !== this.#lockWatchdog) {
      this.watchdog = new Watchdog(watchdog.timeout);
      this.#writeWatchdog = new Watchdog(watchdog.timeout);
    }
    this.#lockWatchdog = watchdog;
    this.#extendEvery = extendEvery;
    if (coordinator === this.coordinator) return;
    this.coordinator = coordinator;
    this.access = new RecordAccess(this.bare, coordinator ? 'locked' : 'local');
    this.#isChosen = powersOf(coordinator) === undefined;
    this.#choosing = undefined;
  }

  /** Chooses the access, once. Nothing is written before that. */
  connect(): Promise<void> | undefined {
    if (this.#isChosen) return undefined;
    return (this.#choosing ??= this.#choose(this.coordinator).finally(() => (this.#choosing = undefined)));
  }

  async #choose(coordinator: SessionCoordinator | undefined): Promise<void> {
    const powers = powersOf(coordinator)!;
    const atomic = await this.#lockWatchdog.call(() => powers.prove().then(() => powers.accessTo(this.bare)));
    if (coordinator !== this.coordinator) return;
    this.access = atomic ?? this.access;
    this.#isChosen = true;
  }

  /** `known`, if nothing can have changed the record since. */
  unchanged(id: string, known: Reading | undefined): Reading | undefined {
    const maxAge = this.coordinator ? 0 : GOOD_FOR.local;
    return recordLocks.holderOf(id) === undefined && known?.isCurrent(id, maxAge) ? known : undefined;
  }

  /** The record as it is once this process's writes have landed. */
  async read(id: string): Promise<Reading> {
    const lock = new Lock(recordLocks, id);
    try {
      await lock.take(this.watchdog);
      return new Reading().of(await this.watchdog.call(() => this.access.read(id, true)));
    } finally {
      lock.release();
    }
  }

  /** Whether a request that has changed nothing need not extend its session. */
  isExtended(id: string, session: SessionData): boolean {
    if (recordLocks.holderOf(id)?.aboutToWrite?.()) return true;
    const last = this.#extendEvery > 0 ? this.#extended.get(id) : undefined;
    if (last === undefined) return false;
    const cookie = cookieOf(session);
    // In @fastify/session, an app can move the cookie's date and leave its `maxAge` as it is.
    const gap = Math.max(Math.abs(Date.now() - last), Math.abs(lastExtensionOf(cookie) - last));
    return gap < Math.min(this.#extendEvery, (cookie.originalMaxAge || Infinity) / 10);
  }

  /**
   * Stores what `edit` makes of the current record, unless that is nothing, and leaves the new reading with the copy.
   * If another process gets in between, `edit` is called again.
   */
  async update(
    copy: SessionCopy,
    method: 'replace' | 'extend',
    edit: (current: SessionData | undefined) => Draft | undefined,
    fence?: Fence,
  ): Promise<Draft | undefined> {
    const { id } = copy;
    const { watchdog } = this;
    const lock = new Lock(recordLocks, id);
    let draft: Draft | undefined;
    let unanswered: Promise<unknown> | undefined;
    copy.pendingWrites++;
    try {
      if (!this.#isChosen) await this.connect();
      const { access } = this;
      const locking = access.kind === 'locked' ? this.#lockWithLease(lock, copy, fence) : lock.take(watchdog);
      if (locking !== undefined) await locking;
      const compares = access.kind === 'atomic';
      let { reading } = copy;
      // If the id of a new session is in use after all, the database will say so.
      if (!copy.wasStored && method === 'replace' && (compares || access.textInMemory(id) === ''))
        reading ??= new Reading().of({ record: undefined, text: '' });
      for (let tries = 1, began = Date.now(); Date.now() - began < watchdog.timeout; tries++) {
        const isShown =
          method === 'extend' && reading?.text !== undefined && reading.text === access.textInMemory(id);
        if (
          !reading?.isCurrent(id, isShown ? Infinity : GOOD_FOR[access.kind]) ||
          (compares && reading.text === undefined)
        )
          reading = copy.reading = new Reading().of(await watchdog.call(access.read.bind(access, id, true)));
        if ((draft = edit(reading.record)) === undefined) return undefined;
        lock.aboutToWrite = always;
        const write = { id, record: draft.record, expected: reading.text, fence };
        const outcome = await this.#writeWatchdog.call(
          () => (unanswered = send(access, this.bare, method, write, lock)),
        );
        unanswered = reading = undefined;
        if (outcome === 'lease lost') throw leaseLost();
        if (outcome !== 'record changed') {
          if (draft.changes) noteChange(id);
          if (method === 'replace')
            copy.written(draft, new Reading().of({ record: draft.record, text: outcome.text }));
          if (this.#extendEvery > 0) this.#noteExtension(id, draft.record);
          return draft;
        }
        // At random, so that two processes that have collided do not collide again.
        await sleep(Math.random() * Math.min(2 ** tries, 50));
      }
      throw heldTooLong(watchdog.timeout);
    } catch (error) {
      noteChange(id);
      throw error;
    } finally {
      copy.pendingWrites--;
      if (unanswered === undefined) lock.release();
      else releaseOnceAnswered(lock, id, within(watchdog.timeout, unanswered, Error), draft!.record);
    }
  }

  async #lockWithLease(lock: Lock, copy: SessionCopy, fence: Fence | undefined): Promise<void> {
    // An app's own coordinator may keep a connection for each lease, and those who hold them all would wait for each
    // other. Giving one up loses nothing: a write of components is refused if they have changed since they were read.
    const mayBeStuck = fence !== undefined && powersOf(this.coordinator) === undefined;
    const timer = mayBeStuck ? setTimeout(() => fence.lock.giveLeaseBack(), BOTH_LEASES) : undefined;
    try {
      await lock.take(this.#lockWatchdog, this.coordinator);
    } catch (error) {
      // While the coordinator is down a session can still begin, as that overwrites nothing.
      if (
        copy.wasStored ||
        !lock.held ||
        (await this.watchdog.call(() => this.access.read(copy.id, true))).record
      )
        throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  #noteExtension(id: string, record: SessionData): void {
    // Emptied whole, as forgetting costs only one more write for each session.
    if (this.#extended.size >= REMEMBERED) this.#extended.clear();
    this.#extended.set(id, lastExtensionOf(cookieOf(record)));
  }

  /** A session goes even if its lease cannot be had: a logout must not be left undone. */
  async remove(id: string): Promise<void> {
    const { access } = this;
    const lock = new Lock(recordLocks, id);
    await lock
      .take(this.#lockWatchdog, access.kind === 'locked' ? this.coordinator : undefined, { force: true })
      ?.catch(ignore);
    this.#extended.delete(id);
    await this.#writeWatchdog.call(() => access.remove(id)).finally(() => (noteChange(id), lock.release()));
  }
}

/** Has the database check the lease as it writes, or else has the lease check itself. */
function send(
  access: RecordAccess,
  bare: BareStore,
  method: 'replace' | 'extend',
  write: Write,
  lock: Lock,
): Promise<WriteOutcome> {
  const lease = write.fence?.lock.lease ?? lock.lease;
  if (access.textWith?.(lease) !== undefined) return access[method](write);
  write.fence = undefined;
  if (lease === undefined) return access[method](write);
  let outcome: WriteOutcome = {};
  const { self } = bare;
  const through = async (target: SessionStore): Promise<unknown> =>
    (outcome = await access[method]({ ...write, target: target === self ? undefined : target }));
  return Promise.resolve(lease.commit(self, through, false)).then((held) => (held ? outcome : 'lease lost'));
}

/** A write that has timed out must not land on the next one, so it keeps its lock for as long again. */
function releaseOnceAnswered(lock: Lock, id: string, answered: Promise<unknown>, record: SessionData): void {
  void answered.catch(ignore).then(() => (cutFromRequest(record), noteChange(id), lock.release()));
}
