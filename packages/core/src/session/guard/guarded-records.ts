import { isPromise } from '../../base/built-ins.js';
import type { PicoError } from '../../base/errors.js';
import { ignore } from '../../base/pending.js';
import {
  type AtomicAccess,
  type Commit,
  type Lease,
  type SessionCoordinator,
  type WriteOutcome,
  askForLock,
  builtIn,
  giveBack,
  lockOnly,
} from '../coordinator.js';
import { LockQueue, type Turn, heldTooLong, leaseLost } from '../lock-queue.js';
import { withOwnState } from '../record.js';
import { type SessionData, type SessionStore, type StoreCallback, storeIsSilent } from '../session-store.js';
import { sideKey } from '../side-record.js';
import { StoreCall, call, isMissing } from '../store-call.js';
import type { Task } from '../task.js';
import { Watchdog } from '../watchdog.js';
import { type Reading, beginReading, isCurrent, noteChange, readingOfWritten } from './readings.js';

export interface Write {
  readonly record: SessionData;
  /** Whether it does more than extend the session. */
  readonly changes: boolean;
}

/** The call to the store that the holder of a record's turn is making. */
export interface Activity {
  readonly method: keyof SessionStore;
  readonly record: SessionData | undefined;
  /** When a write began, by `performance.now()`. */
  readonly began?: number;
  /** The store that a `destroy` was sent to. */
  readonly store?: SessionStore;
  callback?: StoreCallback;
  /** Unset until the store's method has returned. */
  call?: StoreCall;
}

/** For this many milliseconds a reading is as good as a new one, which would be as old by the time it was used. */
const FRESH = 4;
/** A stale `touch` loses no data. At worst it takes back a longer life that another process has just given. */
const FRESH_FOR_TOUCH = 250;
/** How long a coordinator of the app's own may be silent about a record's lock. */
const PATIENCE = new Watchdog(250);
/**
 * Stores whose `touch` only extends a record that is there, by the class that defines it, and how old a reading it may
 * go by. No other process can change what a memory store holds.
 */
const HARMLESS_TOUCH = new Map([
  ['MemoryStore', Infinity],
  ['RedisStore', FRESH_FOR_TOUCH],
  ['PGStore', FRESH_FOR_TOUCH],
  ['SequelizeStore', FRESH_FOR_TOUCH],
  ['ConnectSessionKnexStore', FRESH_FOR_TOUCH],
]);

// The whole process's, as two store objects may stand for one database.
const turns = new LockQueue<Activity>(storeIsSilent);

export function activityOn(id: string): Activity | undefined {
  return turns.noteOfHolder(id);
}

/** Reads and writes the sessions of one store, so that no write falls between another and the read that it is based on. */
export class GuardedRecords {
  watchdog!: Watchdog;
  coordinator: SessionCoordinator | undefined = undefined;
  atomic: AtomicAccess | undefined = undefined;
  #connecting: Promise<void> | undefined;
  #connected = true;
  readonly #maxAgeForTouch: number | undefined;

  /** `bare` has the store's methods as they were before the guard wrapped them. */
  constructor(
    readonly store: SessionStore,
    readonly bare: SessionStore,
  ) {
    let owner = Reflect.getPrototypeOf(store);
    while (owner !== null && !Object.hasOwn(owner, 'touch')) owner = Reflect.getPrototypeOf(owner);
    this.#maxAgeForTouch = HARMLESS_TOUCH.get(owner?.constructor.name ?? '');
  }

  coordinateWith(coordinator: SessionCoordinator | undefined): void {
    if (coordinator === this.coordinator) return;
    this.coordinator = coordinator;
    this.atomic = this.#connecting = undefined;
    this.#connected = coordinator === undefined || !builtIn.has(coordinator);
  }

  /** Finds out, once, whether the coordinator can reach the store's records itself. */
  connect(): Promise<void> | undefined {
    return this.#connected ? undefined : (this.#connecting ??= this.#findAccess(this.coordinator!));
  }

  async #findAccess(coordinator: SessionCoordinator): Promise<void> {
    try {
      const atomic = await this.watchdog.bound(builtIn.get(coordinator)!.accessTo(this.store, this.bare));
      if (coordinator !== this.coordinator) return;
      this.atomic = atomic;
      this.#connected = true;
    } finally {
      this.#connecting = undefined;
    }
  }

  /** Reads at once, without a turn. */
  load(id: string, done: StoreCallback, activity?: Activity): unknown {
    const toReading = beginReading();
    if (this.atomic) return void this.atomic.read(id).then((read) => done(null, toReading(read)), done);
    const callback: StoreCallback = (error, found) => {
      if (error && !isMissing(error)) return done(error);
      done(
        null,
        toReading({
          record: withOwnState((found as SessionData | null) ?? undefined),
          isNull: found === null,
          text: undefined,
        }),
      );
    };
    if (activity !== undefined) activity.callback = callback;
    return this.bare.get.call(this.store, id, callback);
  }

  /** The record as it is once this process's writes have landed. That is `known`, if nothing can have changed it. */
  *read(id: string, known?: Reading): Task<Reading> {
    const maxAge = this.coordinator ? 0 : FRESH;
    if (turns.isFree(id) && isCurrent(id, known, maxAge)) return known;
    const queued = turns.take(id, this.watchdog.timeout);
    const turn = isPromise(queued) ? ((yield queued) as Turn<Activity>) : queued;
    try {
      return isCurrent(id, known, maxAge) ? known : yield* this.#fetch(id, turn);
    } finally {
      turn.leave();
    }
  }

  *#fetch(id: string, turn: Turn<Activity>): Task<Reading> {
    const activity: Activity = (turn.note = { method: 'get', record: undefined });
    const reading = (activity.call = new StoreCall((done) => this.load(id, done, activity)));
    return (reading.succeeded ? reading.value : yield reading.outcome(this.watchdog)) as Reading;
  }

  /**
   * Stores what `edit` makes of the current record, unless that is nothing, and leaves the new reading with `holder`.
   * If another process gets in between, `edit` is called again.
   */
  *update<W extends Write>(
    id: string,
    method: 'set' | 'touch',
    holder: { reading: Reading | undefined; pendingWrites: number },
    edit: (current: SessionData | undefined) => W | undefined,
    commit?: Commit,
  ): Task<W | undefined> {
    const { watchdog } = this;
    let turn: Turn<Activity> | undefined;
    let lease: Lease | undefined;
    holder.pendingWrites++;
    try {
      const queued = turns.take(id, watchdog.timeout);
      turn = isPromise(queued) ? ((yield queued) as Turn<Activity>) : queued;
      if (!this.#connected) yield this.connect()!;
      const compares = this.atomic !== undefined && (method === 'touch' || this.atomic.compares);
      const harmlessFor = method === 'touch' ? this.#maxAgeForTouch : undefined;
      const locks = this.coordinator && !compares && harmlessFor === undefined;
      // Nobody else knows the id of a session that has just been made.
      if (locks && !isCurrent(id, holder.reading, 0))
        lease = (yield this.#lockRecord(id, false)) as Lease | undefined;
      const maxAge = compares ? Infinity : locks ? 0 : (harmlessFor ?? FRESH);
      let { reading } = holder;
      const began = performance.now();
      do {
        if (!isCurrent(id, reading, maxAge) || (this.atomic && reading.text === undefined))
          reading = holder.reading = yield* this.#fetch(id, turn);
        const write = edit(reading.record);
        if (write === undefined) return undefined;
        const activity: Activity = (turn.note = { method, record: write.record, began });
        const sending = (activity.call = this.#send(id, activity, reading, commit, lease));
        if (!sending.succeeded) yield sending.outcome(watchdog);
        const outcome = sending.value as WriteOutcome | undefined;
        if (outcome === 'lease lost') throw leaseLost();
        reading = undefined;
        if (outcome === 'record changed') continue;
        if (write.changes) noteChange(id);
        if (method === 'set') holder.reading = readingOfWritten(write.record, outcome?.text);
        return write;
      } while (performance.now() - began < watchdog.timeout);
      throw heldTooLong(watchdog.timeout);
    } catch (error) {
      noteChange(id);
      throw error;
    } finally {
      holder.pendingWrites--;
      const last = turn?.note;
      if (last?.record === undefined || last.call!.answered) leave(turn, lease);
      else void this.#leaveOnceAnswered(id, last.call!, turn!, lease);
    }
  }

  /** A write that has timed out must not land on the next one, so it keeps its turn for as long again. */
  async #leaveOnceAnswered(
    id: string,
    write: StoreCall,
    turn: Turn<Activity>,
    lease: Lease | undefined,
  ): Promise<void> {
    await write.outcome(this.watchdog).catch(ignore);
    noteChange(id);
    leave(turn, lease);
  }

  #send(id: string, activity: Activity, { text }: Reading, commit?: Commit, lease?: Lease): StoreCall {
    const { store, bare, atomic } = this;
    const method = activity.method as 'set' | 'touch';
    const record = activity.record!;
    const sendTo = (target: SessionStore, done: StoreCallback): unknown => {
      // What a store gives its callback is no `WriteOutcome`.
      const callback: StoreCallback = (error) => done(error);
      activity.callback = callback;
      return (target === store ? bare : target)[method]!.call(target, id, record, callback);
    };
    const fence = commit?.lease ?? lease;
    if (atomic === undefined && fence === undefined) return new StoreCall((done) => sendTo(store, done));
    const write = async (target: SessionStore, along?: Commit): Promise<unknown> => {
      if (atomic === undefined) return call((done) => sendTo(target, done));
      return method === 'set' ? atomic.write(id, record, text!, along) : atomic.touch(id, record, text!);
    };
    const fenced = async (): Promise<unknown> => {
      if (fence === undefined || (lease === undefined && atomic?.granted(fence))) return write(store, commit);
      let outcome: unknown;
      const held = await fence.commit(store, async (target) => (outcome = await write(target)), false);
      return held ? outcome : 'lease lost';
    };
    return new StoreCall((done) => fenced().then((outcome) => done(null, outcome)));
  }

  /** The record's own lock is held for one read and one write, and is not the one that requests hold for components. */
  async #lockRecord(id: string, mayForce: boolean): Promise<Lease | undefined> {
    const lock = lockOnly.bind(undefined, this.coordinator!, sideKey('record lock', id));
    const watchdog = builtIn.has(this.coordinator!) ? this.watchdog : PATIENCE;
    const until = performance.now() + this.watchdog.timeout;
    try {
      let locked;
      do locked = await askForLock(lock, watchdog, {});
      while (locked === undefined && watchdog === PATIENCE && performance.now() < until);
      if (mayForce) locked ??= await askForLock(lock, watchdog, { force: true });
      if (locked === undefined) throw heldTooLong(this.watchdog.timeout);
      return locked.lease;
    } catch (error) {
      // Its leases may each keep a connection, and then the requests that hold them all would wait for each other.
      const { code, cause } = error as PicoError;
      if (watchdog !== PATIENCE || code !== 'PICO_SESSION_STORE' || cause !== undefined) throw error;
    }
  }

  /** A session goes even if its lock cannot be had: a logout must not be left undone. */
  async remove(id: string): Promise<void> {
    const turn = await turns.take(id, this.watchdog.timeout, { force: true });
    const locks = this.coordinator !== undefined && this.atomic?.compares !== true;
    const lease = locks ? await this.#lockRecord(id, true).catch(() => undefined) : undefined;
    const activity: Activity = (turn.note = { method: 'destroy', record: undefined, store: this.store });
    activity.call = new StoreCall((done) =>
      this.bare.destroy.call(this.store, id, (activity.callback = done)),
    );
    await activity.call.outcome(this.watchdog).finally(() => (noteChange(id), leave(turn, lease)));
  }
}

function leave(turn: Turn<Activity> | undefined, lease: Lease | undefined): void {
  giveBack(lease);
  turn?.leave();
}
