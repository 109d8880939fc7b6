import { submit } from '../http/forms.js';
import type { Request, Response } from '../http/messages.js';
import type { Cart } from '../shop/cart.js';
import type { Checkout } from '../shop/checkout.js';
import type { Order } from '../shop/orders.js';
import type { Visitor } from '../shop/visitor.js';
import { render } from '../views/layout.js';
import { cartPage } from '../views/pages.js';

/** The only controller that reaches the transaction, so the routes of the others begin none. */
export class CheckoutController {
  constructor(
    private readonly checkout: Checkout,
    private readonly cart: Cart,
    private readonly visitor: Visitor,
  ) {}

  place(): Promise<Order> {
    return this.checkout.place(this.visitor.requireUser());
  }

  submitForm(request: Request, response: Response): Promise<string> {
    return submit(
      response,
      () => this.place(),
      '/orders',
      async (refusal) => {
        const { user } = this.visitor;
        const page = cartPage(await this.checkout.bill(), user);
        // The error has been caught and the status is below 500, so the lines sold so far would be committed.
        request.pico.fail(refusal);
        return render(response, { ...page, alert: refusal.message }, { user, items: this.cart.items });
      },
    );
  }
}
