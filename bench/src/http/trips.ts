import { setImmediate as nextTurn } from 'node:timers/promises';

/** Notes calls to a store. One that begins before an earlier one is answered shares its round trip. */
export class TripLog {
  #trips: string[][] | undefined;
  #unanswered = 0;
  /** Runs when recording begins, for a probe that would slow the timed rounds. */
  onRecord: (() => void) | undefined;

  get recording(): boolean {
    return this.#trips !== undefined;
  }

  /** Gives the function to call with the answer. */
  begin(name: string): () => void {
    if (this.#unanswered++ === 0) this.#trips!.push([]);
    this.#trips!.at(-1)!.push(name);
    return () => void this.#unanswered--;
  }

  /** Waits for calls that follow the response, gives the trips since the last time, and records from now on. */
  async take(): Promise<string[]> {
    for (let quiet = 0; quiet < 10; quiet = this.#unanswered === 0 ? quiet + 1 : 0) await nextTurn();
    if (!this.recording) this.onRecord?.();
    const trips = this.#trips ?? [];
    this.#trips = [];
    return trips.map((names) => names.join(' + '));
  }
}
