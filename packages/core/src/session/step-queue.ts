/** Has asynchronous steps take turns. */
export class StepQueue {
  #tail: Promise<void> | undefined;

  get busy(): boolean {
    return this.#tail !== undefined;
  }

  /** Runs at once if no step is under way, so that a commit sees the state as it was when the response began. */
  run<T>(step: () => Promise<T>): Promise<T> {
    const result = this.#tail === undefined ? step() : this.#tail.then(step);
    const idle = (): void => {
      if (this.#tail === tail) this.#tail = undefined;
    };
    const tail = (this.#tail = result.then(idle, idle));
    return result;
  }

  /** Settles when the steps that are there now have. */
  drained(): Promise<void> {
    return this.#tail ?? Promise.resolve();
  }
}
