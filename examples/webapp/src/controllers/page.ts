import type { Request, Response } from '../http/messages.js';
import { Refusal } from '../shop/refusal.js';
import { type Page, render } from '../views/layout.js';
import { cartPage, catalogPage, loginPage, ordersPage } from '../views/pages.js';
import type { AccountController } from './account.js';
import type { CartController } from './cart.js';
import type { CatalogController } from './catalog.js';
import type { OrderController } from './order.js';

/** The HTML face of the other controllers, whose results the JSON API sends as they are. */
export class PageController {
  constructor(
    private readonly catalog: CatalogController,
    private readonly cart: CartController,
    private readonly account: AccountController,
    private readonly orders: OrderController,
  ) {}

  showCatalog(_: Request, response: Response): string {
    return this.show(response, this.catalogPage());
  }

  showCart(_: Request, response: Response): string {
    return this.show(response, this.cartPage());
  }

  showLogin(_: Request, response: Response): string {
    return this.show(response, loginPage());
  }

  showOrders(_: Request, response: Response): string {
    if (!this.account.show().user) return redirect(response, '/login');
    return this.show(response, ordersPage(this.orders.list()));
  }

  add(request: Request, response: Response): Promise<string> {
    return this.submit(response, () => this.cart.add(request), '/cart', this.catalogPage);
  }

  remove(request: Request, response: Response): Promise<string> {
    return this.submit(response, () => this.cart.remove(request), '/cart', this.cartPage);
  }

  checkout(_: Request, response: Response): Promise<string> {
    return this.submit(response, () => this.orders.checkout(), '/orders', this.cartPage);
  }

  register(request: Request, response: Response): Promise<string> {
    return this.submit(response, () => this.account.register(request), this.afterLogin(), loginPage);
  }

  login(request: Request, response: Response): Promise<string> {
    return this.submit(response, () => this.account.login(request), this.afterLogin(), loginPage);
  }

  async logout(request: Request, response: Response): Promise<string> {
    await this.account.logout(request);
    return redirect(response, '/');
  }

  private readonly catalogPage = (): Page => catalogPage(this.catalog.list());
  private readonly cartPage = (): Page => cartPage(this.cart.show(), this.account.show().user);

  private afterLogin(): string {
    return this.cart.show().lines.length > 0 ? '/cart' : '/';
  }

  /** Acts on a form and goes on to `next`. If the shop refuses, the form's page is shown again with the reason. */
  private async submit(
    response: Response,
    act: () => unknown,
    next: string,
    form: () => Page,
  ): Promise<string> {
    try {
      await act();
      return redirect(response, next);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      response.status(error.statusCode);
      return this.show(response, { ...form(), alert: error.message });
    }
  }

  private show(response: Response, page: Page): string {
    const items = this.cart.show().lines.reduce((sum, line) => sum + line.quantity, 0);
    return render(response, page, { ...this.account.show(), items });
  }
}

function redirect(response: Response, path: string): string {
  response.status(303);
  response.header('location', path);
  return '';
}
