import { type Onlooker, type Task, awaiting, perform } from './task.js';

/** Has tasks take turns. */
export class TaskQueue implements Onlooker {
  busy = false;
  private waiting: (() => void)[] | undefined = undefined;

  /** Runs at once if no task is under way, so that a commit sees the state as it was when the response began. */
  run<T>(task: Task<T>): T | Promise<T> {
    if (this.busy) return this.runLater(task);
    this.busy = true;
    return perform(task, this);
  }

  private async runLater<T>(task: Task<T>): Promise<T> {
    await new Promise<void>((resolve) => (this.waiting ??= []).push(resolve));
    return perform(task, this);
  }

  taskEnded(): void {
    const next = this.waiting?.shift();
    if (next === undefined) this.busy = false;
    else next();
  }

  /** Settles when the tasks that are there now have. */
  async drained(): Promise<void> {
    if (this.busy) await this.run(awaiting(() => Promise.resolve()));
  }
}
