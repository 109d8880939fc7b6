/**
 * Work that reads like an async function, with `yield` for `await` and `yield*` for a call, and that stays synchronous
 * until something is not. However deep the calls go, only a real wait makes promises. That matters here: under
 * AsyncLocalStorage each promise runs three hooks on Node 20. Nothing happens until it is given to `perform`.
 */
export type Task<T = void> = Generator<Promise<unknown>, T, unknown>;

/** Told as soon as a task has ended, well or badly. */
export interface Onlooker {
  taskEnded(): void;
}

/** Gives the task's value, or a promise of it if the task has had to wait. It never throws: a failure is a rejection. */
export function perform<T>(task: Task<T>, onlooker?: Onlooker): T | Promise<T> {
  let outcome: T | Promise<T>;
  try {
    const next = task.next();
    if (!next.done) return finish(task, next.value, onlooker);
    outcome = next.value;
  } catch (error) {
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- whatever the task threw
    outcome = Promise.reject(error);
  }
  onlooker?.taskEnded();
  return outcome;
}

async function finish<T>(task: Task<T>, first: Promise<unknown>, onlooker: Onlooker | undefined): Promise<T> {
  try {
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
  } finally {
    onlooker?.taskEnded();
  }
}

/** A task of an async function. */
export function* awaiting<T>(work: () => Promise<T>): Task<T> {
  return (yield work()) as T;
}
