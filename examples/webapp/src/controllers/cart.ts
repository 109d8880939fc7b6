import { CartAddition, ProductChoice, parse } from '../http/input.js';
import type { Request } from '../http/messages.js';
import { type Bill, type Cart, billFor } from '../shop/cart.js';

export class CartController {
  constructor(private readonly cart: Cart) {}

  show(): Bill {
    return billFor(this.cart.lines());
  }

  add(request: Request): Bill {
    const { productId, quantity } = parse(CartAddition, request.body);
    this.cart.add(productId, quantity);
    return this.show();
  }

  remove(request: Request): Bill {
    this.cart.remove(parse(ProductChoice, request.body).productId);
    return this.show();
  }
}
