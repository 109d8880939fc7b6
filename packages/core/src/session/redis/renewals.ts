import { detached } from '../../base/detached.js';

export interface Renewable {
  keep(): void;
}

/** Renews the leases that are held. They share one timer, which stops when it finds none. */
export class Renewals {
  readonly #held = new Set<Renewable>();
  #timer: NodeJS.Timeout | undefined = undefined;

  constructor(private readonly interval: number) {}

  add(lease: Renewable): void {
    this.#held.add(lease);
    if (this.#timer === undefined) this.#start();
  }

  delete(lease: Renewable): void {
    this.#held.delete(lease);
  }

  #start(): void {
    this.#timer = detached(() => setInterval(() => this.#renewAll(), this.interval).unref());
  }

  #renewAll(): void {
    for (const lease of this.#held) lease.keep();
    if (this.#held.size > 0) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
  }
}
