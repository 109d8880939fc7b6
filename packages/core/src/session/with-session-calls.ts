import { AsyncLocalStorage } from 'node:async_hooks';
import { TaskQueue } from './steps.js';

interface Call {
  readonly of: WithSessionCalls;
  over: boolean;
}

const current = new AsyncLocalStorage<Call>();

/** One scope's calls of `withSession`. They take turns, but for one that is made inside another and joins it. */
export class WithSessionCalls {
  readonly #queue = new TaskQueue();

  /** `around` opens and commits the session around the `work` that it is given. */
  async run<T>(
    work: () => T,
    around: (work: () => Promise<Awaited<T>>) => Promise<Awaited<T>>,
  ): Promise<Awaited<T>> {
    const enclosing = current.getStore();
    if (enclosing?.of === this && !enclosing.over) return await work();
    const call: Call = { of: this, over: false };
    const inside = async (): Promise<Awaited<T>> => {
      try {
        return await current.run(call, work);
      } finally {
        call.over = true;
      }
    };
    return await this.#queue.run(() => around(inside));
  }
}
