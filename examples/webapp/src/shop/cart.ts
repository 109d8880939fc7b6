import { randomUUID } from 'node:crypto';
import type { Catalog } from './catalog.js';

export interface Line {
  productId: string;
  name: string;
  cents: number;
  quantity: number;
}

export interface Bill {
  lines: Line[];
  totalCents: number;
}

export function billFor(lines: Line[]): Bill {
  return { lines, totalCents: lines.reduce((sum, line) => sum + line.cents * line.quantity, 0) };
}

/**
 * Session scope: its fields are kept in the session store, and the catalogue is injected anew on each request.
 * Requests that change it take turns, so it needs no locking of its own.
 */
export class Cart {
  readonly id = randomUUID();
  private readonly quantities = new Map<string, number>();
  private changes = 0;

  constructor(private readonly catalog: Catalog) {}

  /** Names this cart with these contents. */
  get version(): string {
    return `${this.id}/${this.changes}`;
  }

  lines(): Line[] {
    return [...this.quantities].map(([productId, quantity]) => {
      const { name, cents } = this.catalog.get(productId, this.id);
      return { productId, name, cents, quantity };
    });
  }

  add(productId: string, quantity: number): void {
    const total = (this.quantities.get(productId) ?? 0) + quantity;
    // What can fail comes first, because session state is stored after an error too.
    this.catalog.reserve(productId, this.id, total);
    this.quantities.set(productId, total);
    this.changes++;
  }

  remove(productId: string): void {
    this.catalog.release(productId, this.id);
    if (this.quantities.delete(productId)) this.changes++;
  }

  empty(): void {
    for (const productId of this.quantities.keys()) this.remove(productId);
  }

  /** The container calls this once, when the session ends by logout or expiry. */
  stop(): void {
    this.empty();
  }
}
