import type { Queries } from '../database/database.js';
import type { User } from './accounts.js';
import type { Bill, Cart } from './cart.js';
import { Catalog } from './catalog.js';
import { type Order, Orders } from './orders.js';
import { Refusal } from './refusal.js';

/**
 * Request scope: sells a cart, in the request's transaction. It reads through that transaction too. A query on
 * `Database` would wait for a second connection while the request holds one, and SQLite has no second.
 */
export class Checkout {
  private readonly catalog: Catalog;
  private readonly orders: Orders;

  constructor(
    tx: Queries,
    private readonly cart: Cart,
  ) {
    this.catalog = new Catalog(tx);
    this.orders = new Orders(tx);
  }

  bill(): Promise<Bill> {
    return this.cart.bill(this.catalog);
  }

  /** Sells all that is in the cart, and empties it. If the commit is refused, picoweb leaves the cart full. */
  async place(user: User): Promise<Order> {
    // The session is stored after the commit. If that fails the cart stays full, and a retry must not buy twice.
    const order = (await this.orders.find(user, this.cart.version)) ?? (await this.sellTo(user));
    this.cart.markSold();
    return order;
  }

  private async sellTo(user: User): Promise<Order> {
    const bill = await this.bill();
    if (bill.lines.length === 0) throw new Refusal(409, 'Your cart is empty.');
    // Each sale locks its product. Two checkouts that locked them in different orders could wait for each other.
    for (const { productId, quantity } of bill.lines.toSorted((a, b) => (a.productId < b.productId ? -1 : 1)))
      await this.catalog.sell(productId, this.cart.id, quantity);
    return this.orders.add(user, this.cart.version, bill);
  }
}
