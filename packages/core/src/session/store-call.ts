import { isPromise } from '../base/built-ins.js';
import { type StoreCallback, storeFailed } from './session-store.js';

/** What `await` takes. A promise is one. */
export interface Awaitable<T> {
  then(answered: (value: T) => void, failed: (error: unknown) => void): unknown;
}

type Start = (callback: StoreCallback) => unknown;

/**
 * One callback-style call to a store or a session. It is no promise, as each of those runs three hooks on Node 20:
 * `then` does not chain, and calls back as soon as there is an answer.
 */
export class StoreCall<T = unknown> implements Awaitable<T> {
  state: 'waiting' | 'recovering' | 'answered' | 'failed' = 'waiting';
  outcome: unknown = undefined;
  private listener: (() => void) | undefined = undefined;

  /** If the call fails, `recover` may give another to take its place. */
  constructor(
    start: Start,
    private readonly recover?: (error: unknown) => Promise<unknown> | undefined,
  ) {
    try {
      const result = start(this.hear.bind(this));
      // A store's async method that throws never calls back.
      if (isPromise(result)) result.catch(this.fail.bind(this));
    } catch (error) {
      this.fail(error);
    }
  }

  private hear(error?: unknown, value?: unknown): void {
    if (error) this.fail(error);
    else if (this.state === 'waiting') this.end('answered', value);
  }

  private fail(error: unknown): void {
    if (this.state !== 'waiting') return;
    this.state = 'recovering';
    const again = this.recover?.(error);
    if (again === undefined) this.end('failed', error);
    else again.then(this.end.bind(this, 'answered'), this.end.bind(this, 'failed'));
  }

  private end(state: 'answered' | 'failed', outcome: unknown): void {
    this.state = state;
    this.outcome = outcome;
    this.listener?.();
  }

  then(answered: (value: T) => void, failed: (error: unknown) => void): void {
    if (this.state === 'answered') return answered(this.outcome as T);
    if (this.state === 'failed') return failed(this.outcome);
    this.listener = this.tell.bind(this, this.listener, answered, failed);
  }

  toPromise(): Promise<T> {
    return new Promise(this.then.bind(this));
  }

  private tell(earlier: (() => void) | undefined, ...listeners: Parameters<Awaitable<T>['then']>): void {
    earlier?.();
    this.then(...listeners);
  }
}

/** The call as a promise, which fails with the store's or the session's own error. */
export function ask(start: Start): Promise<unknown> {
  return new StoreCall(start).toPromise();
}

/** As `ask`, but it fails with a `PicoError`. */
export function call(start: Start): Promise<unknown> {
  return ask(start).catch((error: unknown) => {
    throw storeFailed(error);
  });
}
