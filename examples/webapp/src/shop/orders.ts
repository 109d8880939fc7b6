import type { User } from './accounts.js';
import { type Bill, type Cart, type Line, billFor } from './cart.js';
import type { Catalog } from './catalog.js';
import type { Database } from './database.js';
import { Refusal } from './refusal.js';

export interface Order extends Bill {
  id: number;
  placedAt: string;
}

type OrderRow = Pick<Order, 'id' | 'placedAt'>;

const ORDERS_OF_USER = 'SELECT id, placed_at AS placedAt FROM orders WHERE user_id = ?';

/** Application scope: checkout and order history. */
export class Orders {
  constructor(
    private readonly db: Database,
    private readonly catalog: Catalog,
  ) {}

  /** Sells all that is in the cart, or nothing. The order is committed by the time this returns. */
  place(user: User, cart: Cart): Order {
    return this.db.transaction(() => {
      // The session is stored after this commit. If that fails the cart stays full, and a retry must not buy twice.
      const [earlier] = this.db.query<OrderRow>(
        `${ORDERS_OF_USER} AND cart_version = ?`,
        user.id,
        cart.version,
      );
      return this.withBill(earlier ?? this.insert(user, cart));
    });
  }

  history(user: User): Order[] {
    return this.db
      .query<OrderRow>(`${ORDERS_OF_USER} ORDER BY id DESC`, user.id)
      .map((row) => this.withBill(row));
  }

  private insert(user: User, cart: Cart): OrderRow {
    const lines = cart.lines();
    if (lines.length === 0) throw new Refusal(409, 'Your cart is empty.');
    const placedAt = new Date().toISOString();
    const sql = 'INSERT INTO orders (user_id, placed_at, cart_version) VALUES (?, ?, ?)';
    const id = Number(this.db.run(sql, user.id, placedAt, cart.version).lastInsertRowid);
    for (const { productId, name, cents, quantity } of lines) {
      this.catalog.sell(productId, cart.id, quantity);
      this.db.run('INSERT INTO order_lines VALUES (?, ?, ?, ?, ?)', id, productId, name, cents, quantity);
    }
    return { id, placedAt };
  }

  private withBill(order: OrderRow): Order {
    const lines = this.db.query<Line>(
      'SELECT product_id AS productId, name, cents, quantity FROM order_lines WHERE order_id = ? ORDER BY rowid',
      order.id,
    );
    return { ...order, ...billFor(lines) };
  }
}
