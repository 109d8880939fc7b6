import { AsyncLocalStorage } from 'node:async_hooks';
import { TaskQueue } from './task-queue.js';
import { awaiting } from './task.js';

interface Section {
  readonly of: Sections;
  over: boolean;
}

const current = new AsyncLocalStorage<Section>();

/** One scope's calls of `withSession`. They take turns, but for one that is made inside another and joins it. */
export class Sections {
  readonly #queue = new TaskQueue();

  /** `around` opens and commits the session around the `work` that it is given. */
  async run<T>(
    work: () => T,
    around: (work: () => Promise<Awaited<T>>) => Promise<Awaited<T>>,
  ): Promise<Awaited<T>> {
    const enclosing = current.getStore();
    if (enclosing?.of === this && !enclosing.over) return await work();
    const section: Section = { of: this, over: false };
    const inside = async (): Promise<Awaited<T>> => {
      try {
        return await current.run(section, work);
      } finally {
        section.over = true;
      }
    };
    return await this.#queue.run(awaiting(() => around(inside)));
  }
}
