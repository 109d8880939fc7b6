import type { Queries } from '../database/database.js';
import type { User } from './accounts.js';
import { type Bill, billFor } from './cart.js';

export interface Order extends Bill {
  id: number;
  placedAt: string;
}

type OrderRow = Pick<Order, 'id' | 'placedAt'>;

/** The orders that have been placed. The application has one, and each checkout its own. */
export class Orders {
  constructor(private readonly db: Queries) {}

  async history(user: User): Promise<Order[]> {
    const rows = await this.ordersOf(user).orderBy('id', 'desc').execute();
    return Promise.all(rows.map((row) => this.withBill(row)));
  }

  /** The order that was made of this version of a cart, if any. */
  async find(user: User, cartVersion: string): Promise<Order | undefined> {
    const row = await this.ordersOf(user).where('cart_version', '=', cartVersion).executeTakeFirst();
    return row && this.withBill(row);
  }

  async add(user: User, cartVersion: string, bill: Bill): Promise<Order> {
    const placedAt = new Date().toISOString();
    const { id } = await this.db
      .insertInto('orders')
      .values({ user_id: user.id, placed_at: placedAt, cart_version: cartVersion })
      .returning('id')
      .executeTakeFirstOrThrow();
    await this.db
      .insertInto('order_lines')
      .values(bill.lines.map(({ productId, ...line }) => ({ order_id: id, product_id: productId, ...line })))
      .execute();
    return { id, placedAt, ...bill };
  }

  private ordersOf(user: User) {
    return this.db
      .selectFrom('orders')
      .select(['id', 'placed_at as placedAt'])
      .where('user_id', '=', user.id);
  }

  private async withBill(order: OrderRow): Promise<Order> {
    const lines = await this.db
      .selectFrom('order_lines')
      .select(['product_id as productId', 'name', 'cents', 'quantity'])
      .where('order_id', '=', order.id)
      .orderBy('rowid')
      .execute();
    return { ...order, ...billFor(lines) };
  }
}
