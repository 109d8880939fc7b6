import { cookieOf, expiringAt, expiryOf, isAlive, renewedExpiryOf } from './cookie.js';
import { powersOf } from './coordinator.js';
import { Reading } from './guard/readings.js';
import { type Draft, SessionCopy } from './guard/session-copy.js';
import type { StoreGuard } from './guard/store-guard.js';
import { Lock, type WaitOptions, leaseLost } from './lock.js';
import {
  type Entries,
  FORMAT,
  NO_ENTRIES,
  STATE_KEY,
  entriesIn,
  fromEntries,
  sameEntries,
  stateOf,
  unreadable,
} from './record.js';
import type { SessionData } from './session-store.js';
import type { Sessions } from './sessions.js';
import { SideRecord, mayHaveFormat1, sideKey } from './side-record.js';
import { withoutSpareBytes } from './state/spare-bytes.js';
import { type Step, andThen } from './steps.js';

/** One webapp's state in one session's record, and the lock that lets one request at a time change it. */
export class StoredState {
  /** As last read or written. */
  entries: Entries = NO_ENTRIES;
  record: SessionData | undefined = undefined;
  /** Whether the entries have yet to be put into the record, as those of format 1 have. */
  mustWrite = false;
  /** Whether the session is marked as having state in format 1, and the store has not found that. */
  missesFormat1 = false;
  readonly copy: SessionCopy;
  /** What the record itself holds, which is nothing while the state is in format 1. */
  private inRecord: Entries = NO_ENTRIES;
  private hasSideRecord = false;
  readonly lock: Lock;

  /** `session` is the plugin's object for this id, if the caller has it. */
  constructor(
    private readonly sessions: Sessions,
    readonly guard: StoreGuard,
    readonly id: string,
    private readonly session?: SessionData,
  ) {
    this.copy = session ? SessionCopy.of(id, session) : new SessionCopy(id, true);
    this.lock = new Lock(sessions.locks, id);
  }

  /** Whether the session has been in the store, and is not now. Only a plugin judges the age of what it has loaded. */
  get ended(): boolean {
    if (this.session === undefined) return !isAlive(this.guard.store, this.record);
    return this.record === undefined && this.copy.wasStored;
  }

  private get sideRecord(): SideRecord {
    return new SideRecord(this.guard.store, sideKey(this.sessions.options.name, this.id), this.sessions);
  }

  /** Takes the lock, and reads the state. If that fails, nothing is held. */
  async lockAndRead(options?: WaitOptions): Promise<void> {
    try {
      const locking = this.takeLock(options);
      const reading = locking && (await locking);
      const waiting = this.read(reading ?? undefined);
      if (waiting !== undefined) await waiting;
    } catch (error) {
      this.release();
      throw error;
    }
  }

  /** Gives a promise if it must wait, with the record if the coordinator has read that in the same call. */
  takeLock(options?: WaitOptions): Promise<Reading | void> | undefined {
    const { sessions } = this;
    return sessions.options.coordinator
      ? this.takeLease(options)
      : this.lock.take(sessions.watchdog, undefined, options);
  }

  private async takeLease(options?: WaitOptions): Promise<Reading | void> {
    const { id, lock, copy } = this;
    const { records } = this.guard;
    const { coordinator } = this.sessions.options;
    const connecting = records.connect();
    if (connecting !== undefined) await connecting;
    const { access } = records;
    const isShared = powersOf(records.coordinator) === powersOf(coordinator);
    const lockAndRead = isShared ? access.lockAndRead?.bind(access, id) : undefined;
    const reading = new Reading();
    await lock.take(this.sessions.watchdog, coordinator, options, lockAndRead);
    const text = access.textWith?.(lock.lease);
    if (text === undefined) return;
    if (text === copy.reading?.text) return reading.of(copy.reading);
    return reading.of(await records.watchdog.call(() => access.parse!(id, text)));
  }

  /** Takes the state from `reading`, or from the record as it is now. Gives a promise if the store must be asked. */
  read(reading = this.guard.records.unchanged(this.id, this.copy.reading)): Promise<void> | undefined {
    if (reading === undefined) return this.guard.records.read(this.id).then(this.read.bind(this));
    const { field, format1Key } = this.sessions;
    const { record } = (this.copy.reading = reading);
    this.mustWrite = record !== undefined && mayHaveFormat1(record, field, format1Key);
    this.missesFormat1 = this.hasSideRecord = false;
    if (this.mustWrite) return this.readFormat1(record!);
    this.takeEntriesOf(record);
  }

  private takeEntriesOf(record: SessionData | undefined): void {
    const entries = entriesIn(record, this.sessions.field);
    if (entries === undefined) this.sessions.onError(unreadable("A session's record"));
    this.record = record;
    this.entries = this.inRecord = entries ?? NO_ENTRIES;
  }

  private async readFormat1(found: SessionData): Promise<void> {
    const { field, format1Key } = this.sessions;
    const isMarked = Boolean(found[format1Key]);
    // Some stores report a failed read as "not found", and the upgrade would make that loss final.
    const side = (await this.sideRecord.read()) ?? (isMarked ? await this.sideRecord.read() : undefined);
    this.missesFormat1 = isMarked && side === undefined;
    this.hasSideRecord = side !== undefined;
    // Another request may have moved the state since the record was read.
    const record =
      side?.format === FORMAT ? (this.copy.reading = await this.guard.records.read(this.id)).record : found;
    this.takeEntriesOf(record);
    // A process that writes format 1 may have saved its copy of the session over the state that has moved.
    const isOverwritten = record !== undefined && stateOf(record)?.[field] === undefined;
    if (side && (side.format === 1 || isOverwritten)) this.entries = side.entries;
  }

  /** Throws if the lock has been taken away, as by a logout that could wait no longer. */
  checkLocked(): void {
    if (!this.lock.held) throw leaseLost();
  }

  /**
   * Stores the entries, with the keys that `session` has changed. With `last`, the lock may go in the same call.
   * With `gone`, a record that has been removed is put back.
   */
  write(entries: Entries, session: SessionData | undefined, last: boolean, gone?: SessionData): Step {
    entries = withoutSpareBytes(entries) ?? entries;
    const { id, guard, lock, hasSideRecord } = this;
    const { deadlines, onError } = this.sessions;
    // A copy's record shares nested values with its session, so it is of no use for a write without that session.
    const copy = session ? SessionCopy.of(id, session) : this.session ? new SessionCopy(id, true) : this.copy;
    const expiry = session ? expiryOf(cookieOf(session)) : this.expiryOf(gone ?? this.record);
    const lastState = deadlines.lastState(id, entries, expiry);
    const { access } = guard.records;
    const keptAlong = access.keepsLastState && access.textWith!(lock.lease) !== undefined;
    const followsUp = hasSideRecord || (lastState !== undefined && !keptAlong);
    const fence = { lock, last: last && !followsUp, lastState: keptAlong ? lastState : undefined };
    let draft: Draft;
    const edit = (current = gone): Draft => (draft = this.draft(entries, copy, session, current));
    return andThen(guard.records.update(copy, 'replace', edit, fence), () => {
      if (session !== undefined) copy.markChanged(session);
      this.record = draft.record;
      this.entries = this.inRecord = entries;
      this.mustWrite = this.hasSideRecord = false;
      // The change is stored, so a failure from here on is not the request's.
      const noting = hasSideRecord
        ? this.sideRecord.write(expiry, { components: fromEntries(entries) }).catch(onError)
        : undefined;
      return andThen(noting, () => lastState && deadlines.keep(guard, lastState, keptAlong)?.catch(onError));
    });
  }

  private draft(entries: Entries, copy: SessionCopy, session?: SessionData, current?: SessionData): Draft {
    const { field, format1Key } = this.sessions;
    const isGone = current === undefined && copy.wasStored;
    const isOvertaken =
      current !== this.record && !sameEntries(entriesIn(current, field) ?? NO_ENTRIES, this.inRecord);
    if (isGone || isOvertaken) throw leaseLost();
    this.checkLocked();
    const { record, keys }: Omit<Draft, 'changes'> = session
      ? copy.merge(session, current, true)
      : { record: { ...current, cookie: expiringAt(cookieOf(current), this.expiryOf(current)) } };
    const state: SessionData = { ...(stateOf(record) ?? { format: FORMAT, upgraded: true }) };
    state[field] = fromEntries(entries);
    const data: SessionData = record;
    data[STATE_KEY] = state;
    if (format1Key in data) delete data[format1Key];
    return { record, session, keys, changes: true };
  }

  /** `touch` may have extended the session past its stored cookie's date, so a write must count as a use. */
  private expiryOf(record: SessionData | undefined): number | undefined {
    return (this.guard.store.touch ? renewedExpiryOf : expiryOf)(cookieOf(record));
  }

  /** Removes all that is kept beside a locked session that has ended, and gives the state for its end hooks. */
  async retire(): Promise<Entries> {
    const { record, sessions } = this;
    if (record === undefined && !this.copy.wasStored) return NO_ENTRIES;
    const mayHaveHooks = sessions.mayHaveEndHooks(record && this.entries);
    let kept = mayHaveHooks ? await sessions.deadlines.take(this.guard, this.id) : undefined;
    if (record === undefined && mayHaveHooks && kept === undefined) {
      const side = await this.sideRecord.read();
      kept = side && (side.format === 1 ? side.entries : NO_ENTRIES);
    }
    const hasNotice = record === undefined ? kept !== undefined : stateOf(record)?.upgraded;
    if (this.hasSideRecord || hasNotice) await this.sideRecord.remove();
    return record === undefined ? (kept ?? NO_ENTRIES) : this.entries;
  }

  /** Takes the state out of a session that has ended and is still in the store. */
  async clear(): Promise<void> {
    if (this.record === undefined) return;
    this.hasSideRecord = false;
    const { copy } = this;
    copy.reading = await this.guard.records.read(this.id);
    if (copy.reading.record !== undefined) await this.write(NO_ENTRIES, undefined, false);
  }

  /** Puts back the record of a locked session whose change of id is undone. */
  async restore(record: SessionData): Promise<void> {
    this.hasSideRecord = false;
    this.copy.reading = undefined;
    await this.write(this.entries, undefined, false, record);
  }

  /** The session has been destroyed and has begun again under the same id, so the state must be written anew. */
  restart(session: SessionData): void {
    SessionCopy.of(this.id, session).wasStored = false;
    this.inRecord = NO_ENTRIES;
    this.mustWrite = true;
  }

  release(): void {
    this.lock.release();
  }
}
