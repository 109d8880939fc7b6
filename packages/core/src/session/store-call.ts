import type { PicoError } from '../base/errors.js';
import { type SessionStore, type StoreCallback, storeFailed } from './session-store.js';
import type { Watchdog } from './watchdog.js';

/** One callback-style call to a store or a session. One that is answered at once needs no promise and no timer. */
export class StoreCall {
  value: unknown = undefined;
  private answered = false;
  private failure: PicoError | undefined = undefined;
  private listeners: (() => void)[] | undefined = undefined;

  constructor(start: (callback: StoreCallback) => unknown) {
    try {
      const result = start((error, value) => this.answer(error ? storeFailed(error) : undefined, value));
      // A store's async method that throws never calls back.
      if (result instanceof Promise) result.catch((error: unknown) => this.answer(storeFailed(error)));
    } catch (error) {
      this.answer(storeFailed(error));
    }
  }

  get succeeded(): boolean {
    return this.answered && this.failure === undefined;
  }

  private answer(failure: PicoError | undefined, value?: unknown): void {
    if (this.answered) return;
    this.answered = true;
    this.failure = failure;
    this.value = value;
    const { listeners } = this;
    this.listeners = undefined;
    if (listeners !== undefined) for (const listener of listeners) listener();
  }

  /** Its value, or its failure as a `PicoError`. With a watchdog it rejects when the time is up, and the call goes on. */
  outcome(watchdog?: Watchdog): Promise<unknown> {
    if (this.answered) return this.failure ? Promise.reject(this.failure) : Promise.resolve(this.value);
    return new Promise((resolve, reject) => {
      const watch = watchdog?.watch(reject);
      const settle = (): void => {
        if (watch !== undefined && !watchdog!.clear(watch)) return;
        if (this.failure === undefined) resolve(this.value);
        else reject(this.failure);
      };
      this.listeners = this.listeners === undefined ? [settle] : [...this.listeners, settle];
    });
  }
}

export function call(start: (callback: StoreCallback) => unknown): Promise<unknown> {
  return new StoreCall(start).outcome();
}

/** Asks for what is stored under an id, or `undefined`. File stores report a missing record as an error. */
export function getFrom(store: SessionStore, id: string): StoreCall {
  return new StoreCall((done) =>
    store.get(id, (error, value) =>
      (error as { code?: unknown } | undefined)?.code === 'ENOENT' ? done() : done(error, value ?? undefined),
    ),
  );
}
