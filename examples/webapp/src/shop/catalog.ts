import { sql } from 'kysely';
import type { Queries } from '../database/database.js';
import { Refusal } from './refusal.js';

export interface Product {
  id: string;
  name: string;
  description: string;
  color: string;
  cents: number;
  /** The stock, less what carts have reserved. */
  available: number;
}

/** A cart releases its stock when its session ends. This limit is for sessions that vanish, as when Redis is emptied. */
const LONGEST_RESERVATION = 24 * 60 * 60 * 1000;

/** The products, and the stock that carts have reserved. The application has one, and each transaction its own. */
export class Catalog {
  constructor(private readonly db: Queries) {}

  list(): Promise<Product[]> {
    return this.productsFor('').orderBy('rowid').execute();
  }

  /** A product as one cart sees it: what that cart has reserved is available to it. */
  async get(productId: string, cartId: string): Promise<Product> {
    const product = await this.productsFor(cartId).where('id', '=', productId).executeTakeFirst();
    if (!product) throw noSuchProduct();
    return product;
  }

  /** Sets how much of a product a cart holds, in a short transaction of its own. */
  async reserve(productId: string, cartId: string, quantity: number): Promise<void> {
    // Postgres would fail the query for a NUL in its text.
    if (productId.includes('\0')) throw noSuchProduct();
    await this.db.transaction().execute(async (tx) => {
      await new Catalog(tx).claim(productId, cartId, quantity);
      const until = Date.now() + LONGEST_RESERVATION;
      await tx
        .insertInto('reservations')
        .values({ cart_id: cartId, product_id: productId, quantity, until })
        .execute();
    });
  }

  async release(productId: string, cartId: string): Promise<void> {
    await this.reservationsToDelete(productId).where('cart_id', '=', cartId).execute();
  }

  /** Takes goods out of stock. Call it on a transaction's catalogue. */
  async sell(productId: string, cartId: string, quantity: number): Promise<void> {
    await this.claim(productId, cartId, quantity);
    await this.takeFromStock(productId, quantity);
  }

  /** Checks that a cart can have this much, and drops what it held before. Others wait until the transaction ends. */
  private async claim(productId: string, cartId: string, quantity: number): Promise<void> {
    // An update that changes nothing locks the row on Postgres. SQLite would refuse SELECT ... FOR UPDATE.
    await this.takeFromStock(productId, 0);
    const { name, available } = await this.get(productId, cartId);
    if (available === 0) throw new Refusal(409, `${name} is sold out.`);
    if (available < quantity) throw new Refusal(409, `We have only ${available} of ${name} for you.`);
    await this.reservationsToDelete(productId)
      .where((row) => row('cart_id', '=', cartId).or('until', '<=', Date.now()))
      .execute();
  }

  private async takeFromStock(productId: string, quantity: number): Promise<void> {
    await this.db
      .updateTable('products')
      .set((row) => ({ stock: row('stock', '-', quantity) }))
      .where('id', '=', productId)
      .execute();
  }

  private reservationsToDelete(productId: string) {
    return this.db.deleteFrom('reservations').where('product_id', '=', productId);
  }

  private productsFor(cartId: string) {
    const available = sql<number>`(
      SELECT CAST(CASE WHEN sum(quantity) > stock THEN 0 ELSE stock - coalesce(sum(quantity), 0) END AS INTEGER)
      FROM reservations WHERE product_id = products.id AND until > ${Date.now()} AND cart_id != ${cartId}
    )`;
    return this.db
      .selectFrom('products')
      .select(['id', 'name', 'description', 'color', 'cents', available.as('available')]);
  }
}

function noSuchProduct(): Refusal {
  return new Refusal(404, 'There is no such product.');
}
