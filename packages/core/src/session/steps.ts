/** Work that gives a promise only if it must wait. */
export type Step = Promise<void> | undefined;

/**
 * `then` for such work. The steps that most requests take are written so: as async functions they would cost two promises
 * each, and every promise runs three hooks on Node 20.
 */
export function andThen<T>(waiting: Promise<T> | undefined, next: (value?: T) => Step): Step {
  return waiting === undefined ? next() : waiting.then(next);
}

/** `finally` for such work. What the work throws becomes a rejection. */
export function andFinally(work: () => Step, last: (failed: boolean) => Step): Step {
  const waiting = orRejection(work);
  if (waiting === undefined) return last(false);
  const failed = (error: unknown): Step =>
    andThen(last(true), () => {
      throw error;
    });
  return waiting.then(() => last(false), failed);
}

export function orRejection<R>(work: () => R): R | Promise<never> {
  try {
    return work();
  } catch (error) {
    // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- whatever was thrown
    return Promise.reject(error);
  }
}

/** Has tasks take turns. */
export class TaskQueue {
  busy = false;
  private waiting: (() => void)[] | undefined = undefined;

  /** Begins at once if no task is under way, so that a commit sees the state as it was when the response began. */
  run<R extends Promise<unknown> | undefined>(task: () => R): R {
    if (!this.busy) return this.begin(task);
    return new Promise<void>((resolve) => (this.waiting ??= []).push(resolve)).then(
      this.begin.bind(this, task),
    ) as R;
  }

  private begin<R extends Promise<unknown> | undefined>(task: () => R): R {
    const leave = this.leave.bind(this);
    this.busy = true;
    const running = orRejection(task) as R;
    if (running === undefined) leave();
    else running.then(leave, leave);
    return running;
  }

  private leave(): void {
    const next = this.waiting?.shift();
    if (next === undefined) this.busy = false;
    else next();
  }
}
