import { CartAddition, ProductChoice, parse } from '../http/input.js';
import type { Request } from '../http/messages.js';
import type { Bill, Cart } from '../shop/cart.js';

export class CartController {
  constructor(private readonly cart: Cart) {}

  get items(): number {
    return this.cart.items;
  }

  show(): Promise<Bill> {
    return this.cart.bill();
  }

  async add(request: Request): Promise<Bill> {
    const { productId, quantity } = parse(CartAddition, request.body);
    await this.cart.add(productId, quantity);
    return this.show();
  }

  async remove(request: Request): Promise<Bill> {
    await this.cart.remove(parse(ProductChoice, request.body).productId);
    return this.show();
  }
}
