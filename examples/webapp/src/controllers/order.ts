import type { Cart } from '../shop/cart.js';
import type { Order, Orders } from '../shop/orders.js';
import type { Visitor } from '../shop/visitor.js';

export class OrderController {
  constructor(
    private readonly orders: Orders,
    private readonly cart: Cart,
    private readonly visitor: Visitor,
  ) {}

  list(): Order[] {
    return this.orders.history(this.visitor.requireUser());
  }

  checkout(): Order {
    const order = this.orders.place(this.visitor.requireUser(), this.cart);
    this.cart.empty();
    return order;
  }
}
