import type { Order, Orders } from '../shop/orders.js';
import type { Visitor } from '../shop/visitor.js';

export class OrderController {
  constructor(
    private readonly orders: Orders,
    private readonly visitor: Visitor,
  ) {}

  list(): Promise<Order[]> {
    return this.orders.history(this.visitor.requireUser());
  }
}
