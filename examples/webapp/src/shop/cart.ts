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

  get items(): number {
    return [...this.quantities.values()].reduce((sum, quantity) => sum + quantity, 0);
  }

  async bill(catalog: Catalog = this.catalog): Promise<Bill> {
    const lines = [...this.quantities].map(async ([productId, quantity]) => {
      const { name, cents } = await catalog.get(productId, this.id);
      return { productId, name, cents, quantity };
    });
    return billFor(await Promise.all(lines));
  }

  async add(productId: string, quantity: number): Promise<void> {
    const total = (this.quantities.get(productId) ?? 0) + quantity;
    // What can fail comes first, because session state is stored after an error too.
    await this.catalog.reserve(productId, this.id, total);
    this.quantities.set(productId, total);
    this.changes++;
  }

  async remove(productId: string): Promise<void> {
    if (!this.quantities.has(productId)) return;
    await this.catalog.release(productId, this.id);
    this.quantities.delete(productId);
    this.changes++;
  }

  /** Empties the cart after a checkout, whose sales have taken the place of its reservations. */
  markSold(): void {
    this.quantities.clear();
    this.changes++;
  }

  /** The container calls this once, when the session ends by logout or expiry. */
  async stop(): Promise<void> {
    for (const productId of this.quantities.keys()) await this.remove(productId);
  }
}
