import { ignore } from '../../base/pending.js';
import { cookieOf, lastExtensionOf } from '../cookie.js';
import { type SessionCoordinator, powersOf } from '../coordinator.js';
import { Lock, LockKind } from '../lock.js';
import { type SessionData, storeIsSilent } from '../session-store.js';
import type { Step } from '../steps.js';
import { Watchdog } from '../watchdog.js';
import type { BareStore } from './bare-store.js';
import { Reading, noteChange } from './readings.js';
import { type Fence, RecordAccess } from './record-access.js';
import type { Draft, SessionCopy } from './session-copy.js';
import { GOOD_FOR, Update } from './update.js';

const REMEMBERED = 100_000;

/** Held for one read and one write. They are the whole process's, as two store objects may stand for one database. */
const recordLocks = new LockKind('record lock', storeIsSilent);

/** Reads and writes the sessions of one store, so that no write falls between another and the read that it is based on. */
export class Records {
  access: RecordAccess;
  coordinator: SessionCoordinator | undefined = undefined;
  /** For reads. Writes and locks have their own, as each can hang while the others are answered. */
  watchdog!: Watchdog;
  writeWatchdog!: Watchdog;
  lockWatchdog!: Watchdog;
  #isChosen = true;
  #choosing: Promise<void> | undefined;
  #extendEvery = 0;
  /** When this process last extended each session, if `extendEvery` is set. */
  readonly #extended = new Map<string, number>();

  constructor(readonly bare: BareStore) {
    this.access = new RecordAccess(bare, 'local');
  }

  configure(watchdog: Watchdog, coordinator: SessionCoordinator | undefined, extendEvery: number): void {
    if (watchdog !== this.lockWatchdog) {
      this.watchdog = new Watchdog(watchdog.timeout);
      this.writeWatchdog = new Watchdog(watchdog.timeout);
    }
    this.lockWatchdog = watchdog;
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
    const atomic = await this.lockWatchdog.call(() => powers.prove().then(() => powers.accessTo(this.bare)));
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
  update(
    copy: SessionCopy,
    method: 'replace' | 'extend',
    edit: (current: SessionData | undefined) => Draft | undefined,
    fence?: Fence,
  ): Step {
    return new Update(this, new Lock(recordLocks, copy.id), copy, method, edit, fence).run();
  }

  noteExtension(id: string, record: SessionData): void {
    if (this.#extendEvery === 0) return;
    // Emptied whole, as forgetting costs only one more write for each session.
    if (this.#extended.size >= REMEMBERED) this.#extended.clear();
    this.#extended.set(id, lastExtensionOf(cookieOf(record)));
  }

  /** A session goes even if its lease cannot be had: a logout must not be left undone. */
  async remove(id: string): Promise<void> {
    const { access } = this;
    const lock = new Lock(recordLocks, id);
    await lock
      .take(this.lockWatchdog, access.kind === 'locked' ? this.coordinator : undefined, { force: true })
      ?.catch(ignore);
    this.#extended.delete(id);
    await this.writeWatchdog.call(() => access.remove(id)).finally(() => (noteChange(id), lock.release()));
  }
}
