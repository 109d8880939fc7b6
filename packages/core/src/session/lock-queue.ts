import { PicoError } from '../base/errors.js';

/** One caller's hold on a key within this process. `Note` is what it tells others of its work. */
export class Turn<Note = never> {
  /** Set once the turn has been given up or taken away. */
  over = false;
  note: Note | undefined = undefined;

  constructor(private readonly line: Line<Note>) {}

  leave(): void {
    if (this.over) return;
    this.over = true;
    const { line } = this;
    const admit = line.waiters?.values().next().value;
    line.holder = admit && new Turn(line);
    if (admit !== undefined) admit(line.holder!);
    else if (line.lines.size > IDLE_LINES) line.lines.delete(line.key);
  }
}

interface Line<Note> {
  readonly key: string;
  readonly lines: Map<string, Line<Note>>;
  holder: Turn<Note> | undefined;
  waiters: Set<(turn: Turn<Note>) => void> | undefined;
  /** How many of the waiters count towards `maxWaiters`. */
  counted: number;
}

export interface WaitOptions {
  /** Unset for housekeeping, which neither counts nor is turned away. */
  readonly maxWaiters?: number;
  readonly signal?: () => AbortSignal;
  /** Take the turn from its holder when the time is up. */
  readonly force?: boolean;
}

/** So many lines may stay without a holder: a map that is nearly empty is allocated anew at almost every change. */
const IDLE_LINES = 16;

/** Has the callers of one process take turns at each key, first come, first served. */
export class LockQueue<Note = never> {
  readonly #lines = new Map<string, Line<Note>>();

  constructor(private readonly timedOut: (timeout: number) => PicoError) {}

  isFree(key: string): boolean {
    return this.#lines.get(key)?.holder === undefined;
  }

  noteOfHolder(key: string): Note | undefined {
    return this.#lines.get(key)?.holder?.note;
  }

  take(key: string, timeout: number, options?: WaitOptions): Turn<Note> | Promise<Turn<Note>> {
    const lines = this.#lines;
    let line = lines.get(key);
    if (line === undefined)
      lines.set(key, (line = { key, lines, holder: undefined, waiters: undefined, counted: 0 }));
    return line.holder === undefined ? (line.holder = new Turn(line)) : this.#wait(line, timeout, options);
  }

  #wait(line: Line<Note>, timeout: number, options: WaitOptions = {}): Promise<Turn<Note>> {
    const { maxWaiters, force } = options;
    if (maxWaiters !== undefined && line.counted >= maxWaiters)
      throw busy(`${maxWaiters} requests are already waiting for it`);
    const weight = maxWaiters === undefined ? 0 : 1;
    const signal = options.signal?.();
    if (signal?.aborted) throw clientLeft();

    return new Promise((resolve, reject) => {
      const stepOut = (): void => {
        line.waiters!.delete(admit);
        line.counted -= weight;
        clearTimeout(timer);
        signal?.removeEventListener('abort', aborted);
      };
      const admit = (turn: Turn<Note>): void => (stepOut(), resolve(turn));
      const aborted = (): void => (stepOut(), reject(clientLeft()));
      const timer = setTimeout(() => {
        if (!force) return (stepOut(), reject(this.timedOut(timeout)));
        line.holder!.over = true;
        admit((line.holder = new Turn(line)));
      }, timeout);
      signal?.addEventListener('abort', aborted);
      (line.waiters ??= new Set()).add(admit);
      line.counted += weight;
    });
  }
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

export function clientLeft(): PicoError {
  return new PicoError('PICO_ABORTED', 'The client left while its request waited for the session.');
}

export function leaseLost(): PicoError {
  const summary = "The session's lock was lost, so this change does not count as stored.";
  return new PicoError('PICO_SESSION_LEASE_LOST', summary, {
    advice:
      'The session ended meanwhile, the process stood still for longer than its lease, or processes share the store without a coordinator. The client may try again.',
  });
}
