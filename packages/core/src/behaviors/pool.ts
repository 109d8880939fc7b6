import { PicoError, messageOf } from '../base/errors.js';
import { type Maybe, after, attempt, inTurn, isThenable, pending } from '../base/pending.js';
import type { Plan, Wiring } from '../contracts/adapter.js';
import type { Reporter } from '../hooks/members.js';
import type { Failure } from '../hooks/stages.js';
import type { Store } from '../hooks/store.js';

export interface PoolRules {
  readonly max: number;
  /** Milliseconds to wait for an instance: 0 for not at all, `undefined` for no limit. */
  readonly wait: number | undefined;
  readonly reset: ((instance: never) => unknown) | undefined;
}

/** An instance, and the store that holds its lifecycle and its transients. */
export interface PoolItem {
  readonly instance: unknown;
  readonly store: Store;
  /** A stop or fail hook has failed, so it is not lent again. */
  broken?: true;
}

/** A borrower in the queue. It is granted an item, or `undefined` when one was discarded and it may build another. */
interface Waiter {
  grant(item: PoolItem | undefined): void;
  refuse(error: Error): void;
}

/** A bounded stock of instances, lent first come, first served. */
export class Pool {
  /** Counts an instance from before it is built until after it is disposed, so `max` is never passed. */
  size = 0;
  readonly idle: PoolItem[] = [];
  readonly #waiters = new Set<Waiter>();
  #disposed = false;

  constructor(
    private readonly wiring: Wiring,
    private readonly build: Plan,
    private readonly rules: PoolRules,
  ) {}

  buildFirst(): Maybe<void> {
    if (this.size > 0) return;
    this.size++;
    return after(this.#create(), (item) => this.#makeAvailable(item));
  }

  /** Gives a started item. */
  take(signal: () => AbortSignal | undefined): Maybe<PoolItem> {
    const obtained = after(this.#reserve(signal), (item) => item ?? this.#create());
    return after(obtained, (item) => {
      const starting = attempt(
        () => this.start(item),
        (error) => this.#discard(item, { error }),
      );
      return after(starting, () => item);
    });
  }

  start(item: PoolItem): Maybe<void> {
    return this.wiring.detached(() => item.store.start());
  }

  stop(item: PoolItem, failure: Failure | undefined, report: Reporter): Maybe<void> {
    return this.wiring.detached(() =>
      item.store.stop(failure, (error, phase) => {
        item.broken = true;
        report(error, phase);
      }),
    );
  }

  giveBack(item: PoolItem): Maybe<void> {
    return this.wiring.detached(() => {
      const stopped = this.stop(item, undefined, (error) => this.wiring.report(error));
      const fit = after(stopped, () => !item.broken && !this.#disposed && this.#reset(item));
      return after(fit, (keep) => (keep ? this.#makeAvailable(item) : this.#discard(item)));
    });
  }

  dispose(): Maybe<void> {
    this.#disposed = true;
    for (const waiter of this.#waiters) waiter.refuse(this.#error('PICO_DISPOSED', 'has been disposed'));
    return inTurn(this.idle.splice(0), (item) => this.#discard(item));
  }

  #reserve(signal: () => AbortSignal | undefined): Maybe<PoolItem | undefined> {
    const { max, wait } = this.rules;
    if (this.#disposed) throw this.#error('PICO_DISPOSED', 'has been disposed');
    if (this.idle.length > 0) return this.idle.pop();
    if (this.size < max) return void this.size++;
    if (wait === 0) throw this.#exhausted();
    return pending(this.#queue(signal()));
  }

  #queue(signal: AbortSignal | undefined): Promise<PoolItem | undefined> {
    return new Promise((resolve, reject) => {
      const leaving =
        <T>(then: (outcome: T) => void) =>
        (outcome: T): void => {
          this.#waiters.delete(waiter);
          clearTimeout(timer);
          signal?.removeEventListener('abort', aborted);
          then(outcome);
        };
      const waiter: Waiter = { grant: leaving(resolve), refuse: leaving(reject) };
      const aborted = (): void =>
        waiter.refuse(this.#error('PICO_ABORTED', 'had no instance free before the client left'));
      const { wait } = this.rules;
      const timer = wait === undefined ? undefined : setTimeout(() => waiter.refuse(this.#exhausted()), wait);
      this.#waiters.add(waiter);
      if (signal?.aborted) aborted();
      else signal?.addEventListener('abort', aborted);
    });
  }

  /** Builds an item for a place that `size` already counts. */
  #create(): Maybe<PoolItem> {
    const store = this.wiring.createStore();
    const built = attempt(
      () => this.wiring.detached(() => this.build(store)),
      (error) => this.#discard({ instance: undefined, store }, { error }),
    );
    return after(built, (instance) => ({ instance, store }));
  }

  #reset({ instance }: PoolItem): Maybe<boolean> {
    const failed = (cause: unknown): false => {
      const { name } = this.wiring;
      const summary = `The reset of a pooled ${name} failed: ${messageOf(cause)}`;
      this.wiring.report(new PicoError('PICO_STOP_FAILED', summary, { path: [{ name }], cause }));
      return false;
    };
    try {
      const verdict = this.rules.reset?.(instance as never);
      return isThenable(verdict)
        ? pending(Promise.resolve(verdict).then((late) => late !== false, failed))
        : verdict !== false;
    } catch (error) {
      return failed(error);
    }
  }

  #makeAvailable(item: PoolItem): Maybe<void> {
    if (this.#disposed) return this.#discard(item);
    const [first] = this.#waiters;
    if (first === undefined) this.idle.push(item);
    else first.grant(item);
  }

  #discard({ store }: PoolItem, failure?: Failure): Maybe<void> {
    return after(store.dispose(failure), () => {
      const [first] = this.#waiters;
      if (first === undefined) this.size--;
      else first.grant(undefined);
    });
  }

  #exhausted(): PicoError {
    return this.#error(
      'PICO_POOL_EXHAUSTED',
      `has lent all ${this.rules.max} of its instances`,
      "Raise max, let callers wait with wait: 'block' or a time, or release instances sooner.",
    );
  }

  #error(code: PicoError['code'], problem: string, advice?: string): PicoError {
    const { name } = this.wiring;
    return new PicoError(code, `The pool of ${name} ${problem}.`, { path: [{ name }], advice });
  }
}
