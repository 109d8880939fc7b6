import { detached } from '../base/detached.js';
import type { Tenant } from './tenant.js';

/** The timer takes about this many steps for one timeout, so a tenant ends up to one step late. */
const STEPS = 10;

/**
 * The tenants that have a place and no user: which has been idle longest, and which too long.
 * Nearly every request takes its tenant out and puts it back. So that only gives it a number, its turn, and neither
 * keeps an order nor reads the clock.
 */
export class IdleTenants {
  size = 0;
  private latestTurn = 0;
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
  ) {}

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
    this.marks = [];
    detached(() => this.step());
  }

  /** Evicts those that have been idle since the step of a whole timeout ago. */
  private step(): void {
    const length = Math.max(1, Math.ceil(this.timeout / STEPS));
    const mark = this.marks.length * length >= this.timeout ? this.marks.shift() : undefined;
    this.marks.push(this.latestTurn);
    if (mark !== undefined)
      for (const tenant of this.byId.values()) if (isIdleSince(tenant, mark)) this.evict(tenant);
    this.timer = this.size === 0 ? undefined : setTimeout(() => this.step(), length).unref();
  }

  stopTimer(): void {
    clearTimeout(this.timer);
  }
}

function isIdleSince({ idleTurn }: Tenant, turn: number): boolean {
  return idleTurn !== 0 && idleTurn <= turn;
}
