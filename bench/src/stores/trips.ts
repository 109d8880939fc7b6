import { setImmediate as nextTurn } from 'node:timers/promises';

type Method = (...args: unknown[]) => unknown;

/** Notes calls to a store. One that begins before an earlier one is answered shares its round trip. */
export class TripLog {
  #trips: string[][] | undefined;
  #unanswered = 0;
  /** Switches a probe on and off that would slow the timed rounds. */
  onRecording: ((recording: boolean) => void) | undefined;

  /** Gives the function to call with the answer. */
  begin(name: string): () => void {
    if (this.#unanswered++ === 0) this.#trips!.push([]);
    this.#trips!.at(-1)!.push(name);
    return () => void this.#unanswered--;
  }

  /** Notes the calls of a method that takes a callback last, or else returns a promise. */
  watch(target: object, key: string, nameOf: (first: unknown) => string): void {
    const method = Reflect.get(target, key) as Method | undefined;
    if (method === undefined) return;
    Reflect.set(target, key, (...args: unknown[]) => {
      if (this.#trips === undefined) return method.apply(target, args);
      const answered = this.begin(nameOf(args[0]));
      if (typeof args.at(-1) !== 'function')
        return (method.apply(target, args) as Promise<unknown>).finally(answered);
      const callback = args.pop() as Method;
      return method.call(target, ...args, (...results: unknown[]) => {
        answered();
        callback(...results);
      });
    });
  }

  async start(): Promise<void> {
    await this.#quiet();
    this.#trips = [];
    this.onRecording?.(true);
  }

  /** Gives the names of the calls in each round trip, with those that followed the last response. */
  async stop(): Promise<string[][]> {
    await this.#quiet();
    const trips = this.#trips!;
    this.onRecording?.(false);
    this.#trips = undefined;
    return trips;
  }

  async #quiet(): Promise<void> {
    for (let turns = 0; turns < 10; turns = this.#unanswered === 0 ? turns + 1 : 0) await nextTurn();
  }
}
