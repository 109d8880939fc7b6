import type { Database } from './database.js';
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

const PRODUCTS = `
  SELECT id, name, description, color, cents, max(0, stock - (
    SELECT total(quantity) FROM reservations WHERE product_id = products.id AND until > ? AND cart_id != ?
  )) AS available FROM products`;

/** Application scope: the products, and the stock that carts have reserved. */
export class Catalog {
  constructor(
    private readonly db: Database,
    private readonly cartsOutliveProcess: boolean,
  ) {}

  start(): void {
    // Carts in memory die with the process, and so does a TEMP table: not even a crash leaves stock reserved.
    this.db.run(`
      CREATE ${this.cartsOutliveProcess ? '' : 'TEMP'} TABLE IF NOT EXISTS reservations (
        cart_id TEXT, product_id TEXT, quantity INTEGER NOT NULL, until INTEGER NOT NULL,
        PRIMARY KEY (cart_id, product_id)
      )`);
  }

  list(): Product[] {
    return this.db.query(`${PRODUCTS} ORDER BY rowid`, Date.now(), '');
  }

  /** A product as one cart sees it: what that cart has reserved is available to it. */
  get(productId: string, cartId: string): Product {
    const [product] = this.db.query<Product>(`${PRODUCTS} WHERE id = ?`, Date.now(), cartId, productId);
    if (!product) throw new Refusal(404, 'There is no such product.');
    return product;
  }

  /** Sets how much of a product a cart holds. */
  reserve(productId: string, cartId: string, quantity: number): void {
    this.db.transaction(() => {
      this.checkAvailable(productId, cartId, quantity);
      this.db.run('DELETE FROM reservations WHERE until <= ?', Date.now());
      const until = Date.now() + LONGEST_RESERVATION;
      this.db.run('REPLACE INTO reservations VALUES (?, ?, ?, ?)', cartId, productId, quantity, until);
    });
  }

  release(productId: string, cartId: string): void {
    this.db.run('DELETE FROM reservations WHERE product_id = ? AND cart_id = ?', productId, cartId);
  }

  /** Takes goods out of stock. Call it in a transaction. */
  sell(productId: string, cartId: string, quantity: number): void {
    this.checkAvailable(productId, cartId, quantity);
    this.db.run('UPDATE products SET stock = stock - ? WHERE id = ?', quantity, productId);
    this.release(productId, cartId);
  }

  private checkAvailable(productId: string, cartId: string, quantity: number): void {
    const { name, available } = this.get(productId, cartId);
    if (available === 0) throw new Refusal(409, `${name} is sold out.`);
    if (available < quantity) throw new Refusal(409, `We have only ${available} of ${name} for you.`);
  }
}
