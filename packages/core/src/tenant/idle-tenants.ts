import { detached } from '../base/detached.js';
import type { Tenant } from './tenant.js';

/** The timer takes about this many steps for one timeout, so a tenant ends up to one step late. */
const STEPS = 10;
/** Thousands may be due at one step, so it pauses for requests after ending this many. */
const AT_ONCE = 50;

/**
 * The tenants that have a place and no user: which has been idle longest, and which too long.
 * Nearly every request takes its tenant out and puts it back. So that only gives it a number, its turn, and neither
 * keeps an order nor reads the clock.
 */
export class IdleTenants {
  size = 0;
  private latestTurn = 0;
  private readonly stepLength: number;
  private timer: NodeJS.Timeout | undefined = undefined;
  /** The latest turn at each of the timer's recent steps. */
  private marks: number[] = [];
  /** The ids of those that were idle at the turn `sortedAt`, the oldest last. */
  private sorted: string[] = [];
  private sortedAt = 0;

  constructor(
    private readonly byId: ReadonlyMap<string, Tenant>,
    private readonly timeout: number,
    private readonly evict: (tenant: Tenant) => void,
  ) {
    this.stepLength = Math.max(1, Math.ceil(timeout / STEPS));
  }

  add(tenant: Tenant): void {
    tenant.idleTurn = ++this.latestTurn;
    this.size++;
    if (this.timer === undefined) this.startTimer();
  }

  remove(tenant: Tenant): void {
    if (tenant.idleTurn !== 0) this.size--;
    tenant.idleTurn = 0;
  }

  /** There must be one. Any that has been used since the sorting is younger than all that have not. */
  evictOldest(): void {
    for (;;) {
      if (this.sorted.length === 0) this.sort();
      const tenant = this.byId.get(this.sorted.pop()!);
      if (tenant !== undefined && isIdleSince(tenant, this.sortedAt)) return this.evict(tenant);
    }
  }

  private sort(): void {
    this.sortedAt = this.latestTurn;
    this.sorted = [...this.byId.values()]
      .filter((tenant) => isIdleSince(tenant, this.sortedAt))
      .sort((a, b) => b.idleTurn - a.idleTurn)
      .map(({ id }) => id);
  }

  private startTimer(): void {
    this.marks = [this.latestTurn];
    detached(() => this.wakeIn(this.stepLength, () => this.step()));
  }

  /** Evicts those that have been idle since the step of a whole timeout ago. */
  private step(): void {
    const mark = this.marks.length * this.stepLength >= this.timeout ? this.marks.shift()! : 0;
    this.marks.push(this.latestTurn);
    this.sweep(this.byId.values(), mark);
  }

  private sweep(rest: Iterable<Tenant>, mark: number): void {
    let evicted = 0;
    for (const tenant of rest) {
      if (!isIdleSince(tenant, mark)) continue;
      this.evict(tenant);
      if (++evicted === AT_ONCE) return this.wakeIn(1, () => this.sweep(rest, mark));
    }
    if (this.size === 0) this.timer = undefined;
    else this.wakeIn(this.stepLength, () => this.step());
  }

  private wakeIn(delay: number, work: () => void): void {
    this.timer = setTimeout(work, delay).unref();
  }

  stopTimer(): void {
    clearTimeout(this.timer);
  }
}

function isIdleSince({ idleTurn }: Tenant, turn: number): boolean {
  return idleTurn !== 0 && idleTurn <= turn;
}
