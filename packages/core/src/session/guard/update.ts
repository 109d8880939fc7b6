import { setTimeout as sleep } from 'node:timers/promises';
import { within } from '../../base/limits.js';
import { ignore } from '../../base/pending.js';
import { powersOf } from '../coordinator.js';
import { type Lock, heldTooLong, leaseLost } from '../lock.js';
import type { SessionData, SessionStore } from '../session-store.js';
import { type Step, andFinally, andThen } from '../steps.js';
import type { Awaitable } from '../store-call.js';
import { Reading, noteChange } from './readings.js';
import type { Fence, Found, RecordAccess, Write, WriteOutcome } from './record-access.js';
import type { Records } from './records.js';
import { type Draft, type SessionCopy, cutFromRequest } from './session-copy.js';

/** How many milliseconds old a reading may be for a write. Where it is 4, a new one would be as old when it was used. */
export const GOOD_FOR = { local: 4, locked: 0, atomic: Infinity };
/** How long a holder of the components' lease waits for a second one before it gives up the first. */
const BOTH_LEASES = 250;

const always = (): boolean => true;

/** One change to a record, under its lock: read, edit, replace, and pause before another try. */
export class Update {
  private access!: RecordAccess;
  private began = 0;
  private tries = 0;
  private draft: Draft | undefined = undefined;
  private unanswered: Awaitable<unknown> | undefined = undefined;

  constructor(
    private readonly records: Records,
    private readonly lock: Lock,
    private readonly copy: SessionCopy,
    private readonly method: 'replace' | 'extend',
    private readonly edit: (current: SessionData | undefined) => Draft | undefined,
    private readonly fence: Fence | undefined,
  ) {}

  run(): Step {
    this.copy.pendingWrites++;
    return andFinally(() => andThen(this.records.connect(), this.takeLock.bind(this)), this.end.bind(this));
  }

  private takeLock(): Step {
    const { records } = this;
    this.access = records.access;
    const locking = this.access.kind === 'locked' ? this.lockWithLease() : this.lock.take(records.watchdog);
    return andThen(locking, this.begin.bind(this));
  }

  private async lockWithLease(): Promise<void> {
    const { records, lock, copy, fence } = this;
    // An app's own coordinator may keep a connection for each lease, and those who hold them all would wait for each
    // other. Giving one up loses nothing: a write of components is refused if they have changed since they were read.
    const mayBeStuck = fence !== undefined && powersOf(records.coordinator) === undefined;
    const timer = mayBeStuck ? setTimeout(() => fence.lock.giveLeaseBack(), BOTH_LEASES) : undefined;
    try {
      await lock.take(records.lockWatchdog, records.coordinator);
    } catch (error) {
      // While the coordinator is down a session can still begin, as that overwrites nothing.
      if (copy.wasStored || !lock.held || (await records.watchdog.call(this.read.bind(this))).record)
        throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  private begin(): Step {
    const { access, copy, method } = this;
    const { id } = copy;
    const compares = access.kind === 'atomic';
    let { reading } = copy;
    this.began = Date.now();
    // If the id of a new session is in use after all, the database will say so.
    if (!copy.wasStored && method === 'replace' && (compares || access.textInMemory(id) === ''))
      reading ??= new Reading().of({ record: undefined, text: '' });
    const hasText = reading?.text !== undefined;
    const isShown = method === 'extend' && hasText && reading!.text === access.textInMemory(id);
    const isGood =
      reading?.isCurrent(id, isShown ? Infinity : GOOD_FOR[access.kind]) && (hasText || !compares);
    return isGood ? this.write(reading!) : this.readAndWrite();
  }

  private read(): Awaitable<Found> {
    return this.access.read(this.copy.id, true);
  }

  private readAndWrite(): Step {
    const { watchdog } = this.records;
    if (Date.now() - this.began >= watchdog.timeout) throw heldTooLong(watchdog.timeout);
    const reading = new Reading();
    return watchdog.andThen(this.read.bind(this), (found) =>
      this.write((this.copy.reading = reading.of(found))),
    );
  }

  private write({ record, text }: Reading): Step {
    const draft = (this.draft = this.edit(record));
    if (draft === undefined) return undefined;
    this.lock.aboutToWrite = always;
    const write = { id: this.copy.id, record: draft.record, expected: text, fence: this.fence };
    return this.records.writeWatchdog.andThen(
      () => (this.unanswered = this.send(write)),
      this.judge.bind(this),
    );
  }

  /** Has the database check the lease as it writes, or else has the lease check itself. */
  private send(write: Write): Awaitable<WriteOutcome> {
    const { access, method } = this;
    const lease = write.fence?.lock.lease ?? this.lock.lease;
    if (access.textWith?.(lease) !== undefined) return access[method](write);
    write.fence = undefined;
    if (lease === undefined) return access[method](write);
    let outcome: WriteOutcome = {};
    const { self } = this.records.bare;
    const through = async (target: SessionStore): Promise<unknown> =>
      (outcome = await access[method]({ ...write, target: target === self ? undefined : target }));
    return Promise.resolve(lease.commit(self, through, false)).then((held) =>
      held ? outcome : 'lease lost',
    );
  }

  private judge(outcome: WriteOutcome): Step {
    const { copy } = this;
    const draft = this.draft!;
    this.unanswered = undefined;
    if (outcome === 'lease lost') throw leaseLost();
    // At random, so that two processes that have collided do not collide again.
    if (outcome === 'record changed')
      return sleep(Math.random() * Math.min(2 ** ++this.tries, 50)).then(this.readAndWrite.bind(this));
    if (draft.changes) noteChange(copy.id);
    if (this.method === 'replace')
      copy.written(draft, new Reading().of({ record: draft.record, text: outcome.text }));
    this.records.noteExtension(copy.id, draft.record);
  }

  private end(failed: boolean): undefined {
    const { copy, lock, unanswered } = this;
    copy.pendingWrites--;
    if (failed) noteChange(copy.id);
    if (unanswered === undefined) return void lock.release();
    const answered = within(this.records.watchdog.timeout, Promise.resolve(unanswered), Error);
    releaseOnceAnswered(lock, copy.id, answered, this.draft!.record);
  }
}

/** A write that has timed out must not land on the next one, so it keeps its lock for as long again. */
function releaseOnceAnswered(lock: Lock, id: string, answered: Promise<unknown>, record: SessionData): void {
  void answered.catch(ignore).then(() => (cutFromRequest(record), noteChange(id), lock.release()));
}
