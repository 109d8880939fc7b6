import { redirect, submit } from '../http/forms.js';
import type { Request, Response } from '../http/messages.js';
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

  async showCatalog(_: Request, response: Response): Promise<string> {
    return this.show(response, await this.catalogPage());
  }

  async showCart(_: Request, response: Response): Promise<string> {
    return this.show(response, await this.cartPage());
  }

  showLogin(_: Request, response: Response): string {
    return this.show(response, loginPage());
  }

  async showOrders(_: Request, response: Response): Promise<string> {
    if (!this.account.show().user) return redirect(response, '/login');
    return this.show(response, ordersPage(await this.orders.list()));
  }

  add(request: Request, response: Response): Promise<string> {
    return this.submit(response, () => this.cart.add(request), '/cart', this.catalogPage);
  }

  remove(request: Request, response: Response): Promise<string> {
    return this.submit(response, () => this.cart.remove(request), '/cart', this.cartPage);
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

  private readonly catalogPage = async (): Promise<Page> => catalogPage(await this.catalog.list());
  private readonly cartPage = async (): Promise<Page> =>
    cartPage(await this.cart.show(), this.account.show().user);

  private afterLogin(): string {
    return this.cart.items > 0 ? '/cart' : '/';
  }

  /** If the shop refuses, the form's page is shown again with the reason. */
  private submit(
    response: Response,
    act: () => Promise<unknown>,
    next: string,
    form: () => Page | Promise<Page>,
  ): Promise<string> {
    return submit(response, act, next, async ({ message }) =>
      this.show(response, { ...(await form()), alert: message }),
    );
  }

  private show(response: Response, page: Page): string {
    return render(response, page, { ...this.account.show(), items: this.cart.items });
  }
}
