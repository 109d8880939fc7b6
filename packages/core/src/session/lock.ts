import { isPromise } from '../base/built-ins.js';
import { PicoError } from '../base/errors.js';
import { ignore } from '../base/pending.js';
import {
  LOCK_AND_READ,
  type Lease,
  type Powers,
  type ReadingLockRequest,
  type SessionCoordinator,
} from './coordinator.js';
import { sideKey } from './side-record.js';
import { andThen } from './steps.js';
import type { Watchdog } from './watchdog.js';

/** Who holds one session's lock in this process, and who waits: first come, first served. */
interface Line {
  holder: Lock | undefined;
  waiters: Set<() => void> | undefined;
  /** How many of the waiters count towards `maxWaiters`. */
  counted: number;
}

export interface WaitOptions {
  /** Unset for housekeeping, which neither counts nor is turned away. */
  readonly maxWaiters?: number;
  readonly signal?: () => AbortSignal;
  /** Take the lock from its holder when the time is up. */
  readonly force?: boolean;
}

/** So many lines may stay without a holder: a map that is nearly empty is allocated anew at almost every change. */
const IDLE_LINES = 16;

/** One kind of lock, of which each session has one. */
export class LockKind {
  readonly lines = new Map<string, Line>();

  /** A coordinator knows a lock by `name` and the session's id. */
  constructor(
    readonly name: string,
    readonly timedOut: (timeout: number) => PicoError,
  ) {}

  holderOf(id: string): Lock | undefined {
    return this.lines.get(id)?.holder;
  }
}

/** One caller's lock on a session: a place in this process's line, a lease if there is a coordinator, and a time limit. */
export class Lock {
  /** False until it is taken, and again once it has been released or taken away. */
  held = false;
  lease: Lease | undefined = undefined;
  /** Whether the holder is about to store the record, as far as that matters to others. */
  aboutToWrite: (() => boolean) | undefined = undefined;

  constructor(
    private readonly kind: LockKind,
    private readonly id: string,
  ) {}

  /** Gives a promise if it must wait. If the lease alone fails, the place is still `held`. */
  take(
    watchdog: Watchdog,
    coordinator?: SessionCoordinator,
    options: WaitOptions = {},
    lockAndRead?: Powers['lock'],
  ): Promise<void> | undefined {
    const { lines } = this.kind;
    let line = lines.get(this.id);
    if (line === undefined)
      lines.set(this.id, (line = { holder: undefined, waiters: undefined, counted: 0 }));
    const waiting = line.holder ? this.wait(line, watchdog.timeout, options) : void this.enter(line);
    if (coordinator === undefined) return waiting;
    const since = Date.now();
    return andThen(waiting, () => this.takeLease(watchdog, coordinator, options, since, lockAndRead));
  }

  private enter(line: Line): void {
    if (line.holder !== undefined) line.holder.held = false;
    line.holder = this;
    this.held = true;
  }

  private wait(line: Line, timeout: number, { maxWaiters, force, signal }: WaitOptions): Promise<void> {
    return new Promise((resolve, reject) => {
      if (line.counted >= (maxWaiters ?? Infinity))
        throw busy(`${maxWaiters} requests are already waiting for it`);
      const weight = maxWaiters === undefined ? 0 : 1;
      const client = signal?.();
      if (client?.aborted) throw clientLeft();
      const stepOut = (): void => {
        line.waiters!.delete(admit);
        line.counted -= weight;
        clearTimeout(timer);
        client?.removeEventListener('abort', aborted);
      };
      const admit = (): void => (stepOut(), this.enter(line), resolve());
      const aborted = (): void => (stepOut(), reject(clientLeft()));
      const timer = setTimeout(
        force ? admit : () => (stepOut(), reject(this.kind.timedOut(timeout))),
        timeout,
      );
      client?.addEventListener('abort', aborted);
      (line.waiters ??= new Set()).add(admit);
      line.counted += weight;
    });
  }

  private async takeLease(
    watchdog: Watchdog,
    coordinator: SessionCoordinator,
    { signal, force }: WaitOptions,
    since: number,
    lockAndRead: Powers['lock'] | undefined,
  ): Promise<void> {
    const key = sideKey(this.kind.name, this.id);
    for (const forces of force ? [false, true] : [false]) {
      // A coordinator that is answering has asked whether to go on, which tells busy from down.
      let asked = false;
      let answer: ReturnType<SessionCoordinator['lock']> | undefined;
      const wanted = (): boolean => (
        (asked = true),
        Date.now() - since < watchdog.timeout && !signal?.().aborted
      );
      const request: ReadingLockRequest = { since, wanted, force: forces, [LOCK_AND_READ]: lockAndRead };
      try {
        this.lease = await watchdog.call(() => (answer = coordinator.lock(key, request)));
        if (this.lease !== undefined) return;
      } catch (error) {
        Promise.resolve(answer).then(giveBack).catch(ignore);
        if (!asked || (error as PicoError).cause !== undefined) throw error;
      }
    }
    throw signal?.().aborted ? clientLeft() : heldTooLong(watchdog.timeout);
  }

  /** Keeps the place in this process. */
  giveLeaseBack(): void {
    giveBack(this.lease);
    this.lease = undefined;
  }

  release(): void {
    this.giveLeaseBack();
    this.aboutToWrite = undefined;
    if (!this.held) return;
    this.held = false;
    const { lines } = this.kind;
    const line = lines.get(this.id)!;
    line.holder = undefined;
    const admit = line.waiters?.values().next().value;
    if (admit !== undefined) admit();
    else if (lines.size > IDLE_LINES) lines.delete(this.id);
  }
}

/** A lease that cannot be given back runs out by itself. */
function giveBack(lease: Lease | undefined): void {
  const releasing = lease?.release();
  if (isPromise(releasing)) releasing.catch(ignore);
}

function busy(why: string): PicoError {
  return new PicoError('PICO_SESSION_BUSY', `The session is busy: ${why}.`, {
    advice:
      "Mark routes that only read with { session: 'read' }, and keep slow work out of those that write.",
  });
}

export function heldTooLong(timeout: number): PicoError {
  return busy(`other requests have held it for ${timeout} ms`);
}

function clientLeft(): PicoError {
  return new PicoError('PICO_ABORTED', 'The client left while its request waited for the session.');
}

export function leaseLost(): PicoError {
  const summary = "The session's lock was lost, so this change does not count as stored.";
  return new PicoError('PICO_SESSION_LEASE_LOST', summary, {
    advice:
      'The session ended or its scope was forced shut meanwhile, the process stood still for longer than its lease, or processes share the store without a coordinator. The client may try again.',
  });
}
