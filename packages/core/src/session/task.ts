/**
 * Work that reads like an async function, with `yield` for `await` and `yield*` for a call, and that stays synchronous
 * until something is not. However deep the calls go, only a real wait makes promises. That matters here: under
 * AsyncLocalStorage each promise runs three hooks on Node 20. Nothing happens until it is given to `perform`.
 */
export type Task<T = void> = Generator<Promise<unknown>, T, unknown>;

/** Gives the task's value, or a promise of it if the task has had to wait. It never throws: a failure is a rejection. */
export function perform<T>(task: Task<T>): T | Promise<T> {
  try {
    const next = task.next();
    return next.done ? next.value : finish(task, next.value);
  } catch (error) {
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- whatever the task threw
    return Promise.reject(error);
  }
}

async function finish<T>(task: Task<T>, first: Promise<unknown>): Promise<T> {
  for (let awaited = first; ;) {
    let failed = false;
    let outcome: unknown;
    try {
      outcome = await awaited;
    } catch (error) {
      failed = true;
      outcome = error;
    }
    const next = failed ? task.throw(outcome) : task.next(outcome);
    if (next.done) return next.value;
    awaited = next.value;
  }
}

/** A task of an async function. */
export function* awaiting<T>(work: () => Promise<T>): Task<T> {
  return (yield work()) as T;
}

/** Has tasks take turns. */
export class TaskQueue {
  busy = false;
  private waiting: (() => void)[] | undefined = undefined;

  /** Runs at once if no task is under way, so that a commit sees the state as it was when the response began. */
  run<T>(task: Task<T>): T | Promise<T> {
    return perform(this.inTurn(task));
  }

  private *inTurn<T>(task: Task<T>): Task<T> {
    if (this.busy) yield this.nextTurn();
    this.busy = true;
    try {
      return yield* task;
    } finally {
      const next = this.waiting?.shift();
      if (next === undefined) this.busy = false;
      else next();
    }
  }

  private nextTurn(): Promise<void> {
    return new Promise((resolve) => (this.waiting ??= []).push(resolve));
  }

  /** Settles when the tasks that are there now have. */
  async drained(): Promise<void> {
    if (this.busy) await this.run(awaiting(() => Promise.resolve()));
  }
}
