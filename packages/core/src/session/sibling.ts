import { PicoError, messageOf } from '../base/errors.js';
import { ignore } from '../base/pending.js';
import { type Lease, UNCONTESTED } from './coordinator.js';
import { Turn, type TurnRequest, clientLeft, heldTooLong, takeTurn } from './lock-queue.js';
import type { SessionSettings } from './options.js';
import { ABSENT, type Contents, type Entries, fromRecord, toRecord } from './record.js';
import { type SessionStore, storeFailed } from './session-store.js';
import { StoreCall, call, getFrom } from './store-call.js';
import type { Task } from './task.js';
import type { Watchdog } from './watchdog.js';

export interface Surroundings {
  readonly options: SessionSettings;
  readonly watchdog: Watchdog;
  readonly keyOf: (sessionId: string) => string;
  readonly onError: (error: unknown) => void;
}

export interface LockOptions extends Omit<TurnRequest, 'timeout'> {
  /** Asked once it is this caller's turn in the process. If it says no, the lock is not taken. */
  readonly stillNeeded?: () => boolean;
}

/** The record that stands beside one session in the user's store, and its lock. Every call is bounded in time. */
export class Sibling {
  /** As last read or written. */
  contents: Contents = ABSENT;
  /** Whether somebody else had the lock first. */
  waited = false;
  private readonly key: string;
  private readonly timeout: number;
  private turn: Turn | undefined = undefined;
  private lease: Lease | undefined = undefined;
  /** A write that is not known to have been made. If it timed out, it may still land. */
  private unanswered: StoreCall | undefined = undefined;

  constructor(
    private readonly surroundings: Surroundings,
    readonly store: SessionStore,
    readonly sessionId: string,
  ) {
    this.key = surroundings.keyOf(sessionId);
    this.timeout = surroundings.options.lockTimeout;
  }

  get locked(): boolean {
    return this.lease !== undefined;
  }

  /** A tombstone does not stay for as long as a stream may, so a record that has gone since an earlier look counts too. */
  hasEndedSince(earlier: Sibling | undefined): boolean {
    const { status } = this.contents;
    if (status !== 'absent') return status === 'ended';
    return earlier?.sessionId === this.sessionId && earlier.contents.status !== 'absent';
  }

  /** Takes the lock and reads the record. If either fails, nothing is held. */
  *lockAndRead(options: LockOptions): Task {
    const since = Date.now();
    const { maxWaiters, signal, force = false } = options;
    const queued = takeTurn(this.key, { timeout: this.timeout, maxWaiters, signal, force });
    this.waited = !(queued instanceof Turn);
    const turn = (this.turn = queued instanceof Turn ? queued : ((yield queued) as Turn));
    try {
      if (options.stillNeeded?.() === false) return this.release();
      if (turn.writing !== undefined) yield turn.writing.outcome(this.surroundings.watchdog).catch(ignore);
      const asked = this.leaseFrom(since, options, false);
      this.lease =
        (asked instanceof Promise ? ((yield asked) as Lease | undefined) : asked) ??
        ((yield this.lastResort(since, options)) as Lease);
      yield* this.read();
    } catch (error) {
      this.release();
      throw error;
    }
  }

  private leaseFrom(
    since: number,
    { signal }: LockOptions,
    force: boolean,
  ): Lease | Promise<Lease | undefined> {
    let abandoned = false;
    let asked = false;
    const wanted = (): boolean => {
      asked = this.waited = true;
      return !abandoned && Date.now() - since < this.timeout && signal?.().aborted !== true;
    };
    const result = this.surroundings.options.coordinator.lock(this.key, { since, wanted, force });
    if (!(result instanceof Promise)) return result;
    return new Promise((resolve, reject) => {
      // A coordinator that is answering has asked whether to go on, which tells busy from down.
      const { watchdog } = this.surroundings;
      const watch = watchdog.watch((silence) => {
        abandoned = true;
        if (asked) resolve(undefined);
        else reject(silence);
      });
      result.then(
        (lease) => (watchdog.clear(watch) ? resolve(lease) : lease?.release()?.catch(ignore)),
        (error) => watchdog.clear(watch) && reject(storeFailed(error)),
      );
    });
  }

  private async lastResort(since: number, options: LockOptions): Promise<Lease> {
    const seized = options.force ? await this.leaseFrom(since, options, true) : undefined;
    if (seized !== undefined) return seized;
    throw options.signal?.().aborted ? clientLeft() : heldTooLong(this.timeout);
  }

  *read(): Task {
    try {
      const reading = getFrom(this.store, this.key);
      this.contents = fromRecord(
        reading.succeeded ? reading.value : yield reading.outcome(this.surroundings.watchdog),
      );
    } catch (error) {
      // A store that cannot parse what it holds throws a SyntaxError, and so does `fromRecord`.
      const cause = error instanceof PicoError ? error.cause : error;
      if ((cause as Error | undefined)?.name !== 'SyntaxError') throw error;
      this.contents = ABSENT;
      this.surroundings.onError(unreadable("A session's record", cause));
    }
  }

  /** The host's own record of the session, or `undefined`. */
  readSession(): Promise<unknown> {
    return getFrom(this.store, this.sessionId).outcome(this.surroundings.watchdog);
  }

  /** Stores the entries, or a tombstone. With `last`, the lock may go in the same step. */
  *write(entries: Entries | undefined, expires: number | undefined, last: boolean): Task {
    const turn = this.turn;
    const lease = this.lease;
    if (turn?.over !== false || lease === undefined) throw leaseLost();
    const writing = (turn.writing = this.unanswered = this.send(toRecord(entries, expires), lease, last));
    if (!writing.succeeded) yield writing.outcome(this.surroundings.watchdog);
    this.unanswered = undefined;
    if (lease !== UNCONTESTED && !writing.value) throw leaseLost();
    this.contents = { status: entries ? 'live' : 'ended', entries: entries ?? ABSENT.entries, expires };
  }

  /** Under a lease that can be lost, the call's value says whether it held. */
  private send(record: object, lease: Lease, last: boolean): StoreCall {
    if (lease === UNCONTESTED) return new StoreCall((done) => this.store.set(this.key, record, done));
    const set = (store: SessionStore): Promise<unknown> => call((done) => store.set(this.key, record, done));
    return new StoreCall(
      (done) =>
        void lease.commit(this.store, set, last).then(
          (held) => done(undefined, held),
          (error) => done(storeFailed(error)),
        ),
    );
  }

  async remove(): Promise<void> {
    await new StoreCall((done) => this.store.destroy(this.key, done)).outcome(this.surroundings.watchdog);
  }

  release(): void {
    const turn = this.turn;
    const lease = this.lease;
    const straggler = this.unanswered;
    this.turn = this.lease = this.unanswered = undefined;
    // A late write must not land on the next holder's, so it gets as long again.
    if (straggler === undefined) letGo(turn, lease);
    else
      void straggler
        .outcome(this.surroundings.watchdog)
        .catch(ignore)
        .then(letGo.bind(undefined, turn, lease));
  }

  bounded<T>(work: Promise<T>): Promise<T> {
    return this.surroundings.watchdog.bound(work);
  }
}

function letGo(turn: Turn | undefined, lease: Lease | undefined): void {
  // A lease that cannot be given back runs out by itself.
  lease?.release()?.catch(ignore);
  turn?.leave();
}

function leaseLost(): PicoError {
  const summary = "The session's lock was lost, so this change does not count as stored.";
  return new PicoError('PICO_SESSION_LEASE_LOST', summary, {
    advice:
      'The session ended meanwhile, or the process stood still for longer than its lease. The client may try again.',
  });
}

export function unreadable(what: string, cause: unknown): PicoError {
  // A parser's message quotes its input, which is the visitor's data, so that stays in the cause.
  const why = (cause as Error | undefined)?.name === 'SyntaxError' ? 'it does not parse' : messageOf(cause);
  return new PicoError('PICO_SESSION_UNREADABLE', `${what} cannot be read, so it starts fresh: ${why}`, {
    cause,
  });
}
