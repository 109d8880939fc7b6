import { detached } from '../base/detached.js';
import type { PicoError } from '../base/errors.js';
import { storeFailed, storeIsSilent } from './session-store.js';
import type { Step } from './steps.js';
import { type Awaitable, StoreCall } from './store-call.js';

type Done<T> = (error: PicoError | undefined, value?: T) => void;

interface Watch {
  readonly due: number;
  /** Unset once the call has been answered or given up on. From then on it keeps nothing of its request alive. */
  done: Done<never> | undefined;
  next: Watch | undefined;
}

/** How many calls that have timed out may still wait in a client before further ones are refused. */
const BACKLOG = 100;

/** Bounds the calls to one store or coordinator. They share one timer, as a timer each costs more than a quick call. */
export class Watchdog {
  /** A queue in order of deadlines, since all get the same time. Answered calls leave it when they reach its head. */
  #first: Watch | undefined;
  #last: Watch | undefined;
  #awake = false;
  #backlog = 0;

  constructor(readonly timeout: number) {}

  /** Settles as the call does, or rejects when the time is up. Either failure is a `PicoError`. */
  call<T>(start: () => T | Awaitable<T>): Promise<T> {
    return new Promise((resolve, reject) =>
      this.run(start, (error, value) => (error ? reject(error) : resolve(value!))),
    );
  }

  /** Goes on with the call's value, at once if the store has answered at once. */
  andThen<T>(start: () => Awaitable<T>, next: (value: T) => Step): Step {
    const answer = new StoreCall<T>((done) => this.run(start, done));
    return answer.state === 'answered' ? next(answer.outcome as T) : answer.toPromise().then(next);
  }

  run<T>(start: () => T | Awaitable<T>, done: Done<T>): void {
    // One call at a time still goes out, to see whether the client has dropped the others and works again.
    if (this.#backlog >= BACKLOG && this.#first !== undefined) return done(storeIsSilent(this.timeout));
    const watch: Watch = { due: performance.now() + this.timeout, done, next: undefined };
    if (this.#last === undefined) this.#first = watch;
    else this.#last.next = watch;
    this.#last = watch;
    if (!this.#awake) this.#wakeIn(this.timeout);
    const failed = (error: unknown): void => this.#answered(watch)?.(storeFailed(error));
    let result;
    try {
      result = start();
    } catch (error) {
      return failed(error);
    }
    const answer: Awaitable<unknown> = result instanceof StoreCall ? result : Promise.resolve(result);
    answer.then((value) => this.#answered(watch)?.(undefined, value as never), failed);
  }

  /** Gives the caller, if the answer is in time. */
  #answered(watch: Watch): Watch['done'] {
    this.#backlog = watch.done === undefined ? Math.max(this.#backlog - 1, 0) : 0;
    return this.#remove(watch);
  }

  #remove(watch: Watch): Watch['done'] {
    const { done } = watch;
    watch.done = undefined;
    for (let first = this.#first; first !== undefined && first.done === undefined; first = this.#first) {
      this.#first = first.next;
      // One that has grown old would keep all that came after it.
      first.next = undefined;
    }
    if (this.#first === undefined) this.#last = undefined;
    return done;
  }

  #wakeIn(delay: number): void {
    this.#awake = true;
    detached(() => setTimeout(() => this.#wake(), delay).unref());
  }

  #wake(): void {
    const now = performance.now();
    for (let late = this.#first; late !== undefined && late.due <= now; late = this.#first) {
      this.#backlog++;
      // In a tick of its own, so that a callback that throws does not silence the others.
      process.nextTick(this.#remove(late)!, storeIsSilent(this.timeout));
    }
    this.#awake = false;
    if (this.#first !== undefined) this.#wakeIn(Math.ceil(this.#first.due - now));
  }
}
