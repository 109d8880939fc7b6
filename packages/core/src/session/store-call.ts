import { isPromise } from '../base/built-ins.js';
import type { PicoError } from '../base/errors.js';
import { type SessionStore, type StoreCallback, storeFailed } from './session-store.js';
import type { Watchdog } from './watchdog.js';

/** One callback-style call to a store or a session. One that is answered at once needs no promise and no timer. */
export class StoreCall {
  value: unknown = undefined;
  answered = false;
  private failure: PicoError | undefined = undefined;
  private listeners: (() => void)[] | undefined = undefined;

  constructor(start: (callback: StoreCallback) => unknown) {
    try {
      const result = start((error, value) => this.answer(error ? storeFailed(error) : undefined, value));
      // A store's async method that throws never calls back.
      if (isPromise(result)) result.catch((error: unknown) => this.answer(storeFailed(error)));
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

export function call(start: (callback: StoreCallback) => unknown, watchdog?: Watchdog): Promise<unknown> {
  return new StoreCall(start).outcome(watchdog);
}

/** As `call`, but it fails with the store's own error, which is what a session plugin and the app expect. */
export function callBare(start: (callback: StoreCallback) => unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const failed: (error: unknown) => void = reject;
    const result = start((error, value) => (error ? failed(error) : resolve(value)));
    if (isPromise(result)) result.catch(failed);
  });
}

/** Asks for what is stored under an id, or `undefined`. */
export function getFrom(store: SessionStore, id: string): StoreCall {
  return new StoreCall((done) =>
    store.get(id, (error, value) => (isMissing(error) ? done() : done(error, value ?? undefined))),
  );
}

/** File stores report a missing record as an error. */
export function isMissing(error: unknown): boolean {
  return (error as { code?: unknown } | undefined)?.code === 'ENOENT';
}
