import { detached } from '../base/detached.js';
import { storeFailed, storeIsSilent } from './session-store.js';

export interface Watch {
  readonly due: number;
  /** Unset once the call has been answered, or given up on. */
  onLate: ((error: Error) => void) | undefined;
  next: Watch | undefined;
}

/** Bounds calls to a store in time. They share one timer, as a timer each would cost more than a call to a quick store. */
export class Watchdog {
  /** A queue in order of deadlines, since all get the same time. Answered calls leave it when they reach its head. */
  #first: Watch | undefined;
  #last: Watch | undefined;
  #awake = false;

  constructor(readonly timeout: number) {}

  /** Calls `onLate` unless `clear` comes in time. */
  watch(onLate: (error: Error) => void): Watch {
    const watch: Watch = { due: performance.now() + this.timeout, onLate, next: undefined };
    if (this.#last === undefined) this.#first = watch;
    else this.#last.next = watch;
    if (!this.#awake) this.#wakeIn(this.timeout);
    return (this.#last = watch);
  }

  /** Returns whether it came in time. */
  clear(watch: Watch): boolean {
    const inTime = watch.onLate !== undefined;
    watch.onLate = undefined;
    for (let first = this.#first; first !== undefined && first.onLate === undefined; first = this.#first) {
      this.#first = first.next;
      // One that has grown old would keep all that came after it.
      first.next = undefined;
    }
    if (this.#first === undefined) this.#last = undefined;
    return inTime;
  }

  /** Settles as `work` does, or rejects when the time is up. Either failure is a `PicoError`. */
  bound<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const watch = this.watch(reject);
      work.then(
        (value) => this.clear(watch) && resolve(value),
        (error) => this.clear(watch) && reject(storeFailed(error)),
      );
    });
  }

  #wakeIn(delay: number): void {
    this.#awake = true;
    detached(() => setTimeout(() => this.#wake(), delay).unref());
  }

  #wake(): void {
    const now = performance.now();
    for (let late = this.#first; late !== undefined && late.due <= now; late = this.#first) {
      // In a tick of its own, so that a callback that throws does not silence the others.
      process.nextTick(late.onLate!, storeIsSilent(this.timeout));
      this.clear(late);
    }
    this.#awake = false;
    if (this.#first !== undefined) this.#wakeIn(Math.ceil(this.#first.due - now));
  }
}
