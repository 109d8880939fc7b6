import { PicoError } from '../base/errors.js';
import type { StoreCall } from './store-call.js';

/** One caller's hold on a key within this process. */
export class Turn {
  /** Set once the turn has been given up or taken away. */
  over = false;
  /** The latest write made in this turn. Whoever takes the turn by force must let it land first. */
  writing: StoreCall | undefined = undefined;

  constructor(private readonly line: Line) {}

  leave(): void {
    if (this.over) return;
    this.over = true;
    const { line } = this;
    const first = line.waiters?.values().next().value;
    line.holder = first && new Turn(line);
    if (first !== undefined) first.admit(line.holder!);
    else if (lines.size > IDLE_LINES) lines.delete(line.key);
  }
}

interface Waiter {
  admit(turn: Turn): void;
}

interface Line {
  readonly key: string;
  holder: Turn | undefined;
  waiters: Set<Waiter> | undefined;
  /** How many of the waiters count towards `maxWaiters`. */
  counted: number;
}

export interface TurnRequest {
  readonly timeout: number;
  /** Unset for housekeeping, which neither counts nor is turned away. */
  readonly maxWaiters?: number | undefined;
  readonly signal?: (() => AbortSignal) | undefined;
  /** Take the turn from its holder when the time is up. */
  readonly force?: boolean | undefined;
}

/** Shared by all webapps, as they may share a store. */
const lines = new Map<string, Line>();
/** So many lines may stay without a holder: a map that is nearly empty is allocated anew at almost every change. */
const IDLE_LINES = 16;

/** Waits for the key, first come, first served. */
export function takeTurn(key: string, request: TurnRequest): Turn | Promise<Turn> {
  let line = lines.get(key);
  if (line === undefined) lines.set(key, (line = { key, holder: undefined, waiters: undefined, counted: 0 }));
  return line.holder === undefined ? (line.holder = new Turn(line)) : joinLine(line, request);
}

function joinLine(line: Line, request: TurnRequest): Promise<Turn> {
  const { timeout, maxWaiters, force } = request;
  if (maxWaiters !== undefined && line.counted >= maxWaiters)
    throw busy(`${maxWaiters} requests are already waiting for it`);
  const weight = maxWaiters === undefined ? 0 : 1;
  const signal = request.signal?.();
  if (signal?.aborted) throw clientLeft();

  return new Promise((resolve, reject) => {
    const stepOut = (): void => {
      line.waiters!.delete(waiter);
      line.counted -= weight;
      clearTimeout(timer);
      signal?.removeEventListener('abort', aborted);
    };
    const waiter: Waiter = {
      admit(turn) {
        stepOut();
        resolve(turn);
      },
    };
    const aborted = (): void => {
      stepOut();
      reject(clientLeft());
    };
    const timer = setTimeout(() => {
      if (force) return waiter.admit(seize(line));
      stepOut();
      reject(heldTooLong(timeout));
    }, timeout);
    signal?.addEventListener('abort', aborted);
    (line.waiters ??= new Set()).add(waiter);
    line.counted += weight;
  });
}

function seize(line: Line): Turn {
  const turn = new Turn(line);
  const holder = line.holder!;
  turn.writing = holder.writing;
  holder.over = true;
  return (line.holder = turn);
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

export function endedWhileWaiting(): PicoError {
  const summary = 'The session ended, or got a new id, while this request waited for it.';
  return new PicoError('PICO_SESSION_BUSY', summary, {
    advice: 'The client may try again, with the cookie that it has now.',
  });
}

export function clientLeft(): PicoError {
  return new PicoError('PICO_ABORTED', 'The client left while its request waited for the session.');
}
