import type { User } from '../shop/accounts.js';
import type { Bill, Line } from '../shop/cart.js';
import type { Product } from '../shop/catalog.js';
import type { Order } from '../shop/orders.js';
import { type Html, html } from './html.js';
import type { Page } from './layout.js';

const EUROS = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });
const DATES = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

function price(cents: number): string {
  return EUROS.format(cents / 100);
}

export function catalogPage(products: Product[]): Page {
  return { title: 'Loose-leaf teas', content: html`<div class="grid">${products.map(productCard)}</div>` };
}

function productCard({ id, name, description, color, cents, available }: Product): Html {
  const form = html`<form method="post" action="/cart">
    <input type="hidden" name="productId" value="${id}" />
    <input
      type="number"
      name="quantity"
      value="1"
      min="1"
      max="99"
      required
      aria-label="Quantity of ${name}"
    />
    <button aria-label="Add ${name} to cart">Add to cart</button>
  </form>`;
  return html`<article class="card product" style="--tea: ${color}">
    <div class="cup"></div>
    <h2>${name} <span>${price(cents)}</span></h2>
    <p>${description}</p>
    <p class="muted">${available > 0 ? `${available} available` : 'Sold out'}</p>
    ${available > 0 ? form : ''}
  </article>`;
}

export function cartPage(bill: Bill, user: User | null): Page {
  const title = 'Your cart';
  if (bill.lines.length === 0) return { title, content: note('Your cart is empty.') };
  const removeButton = ({ productId, name }: Line): Html =>
    html`<form method="post" action="/cart/remove">
      <button class="link" name="productId" value="${productId}" aria-label="Remove ${name}">Remove</button>
    </form>`;
  const next = user
    ? html`<form method="post" action="/checkout"><button>Check out</button></form>`
    : html`<a class="button" href="/login">Log in to check out</a>`;
  const content = html`<section class="card">
    ${billTable(bill, removeButton)}
    <div class="actions"><a href="/">Keep shopping</a>${next}</div>
  </section>`;
  return { title, content };
}

export function ordersPage(orders: Order[]): Page {
  const cards = orders.map(
    (order) =>
      html`<section class="card">
        <h2>Order ${order.id} <span class="muted">${DATES.format(new Date(order.placedAt))}</span></h2>
        ${billTable(order)}
      </section>`,
  );
  return {
    title: 'Your orders',
    content: cards.length > 0 ? html`${cards}` : note('You have no orders yet.'),
  };
}

function billTable({ lines, totalCents }: Bill, control?: (line: Line) => Html): Html {
  const rows = lines.map(
    (line) =>
      html`<tr>
        <th scope="row">${line.name} ${control?.(line) ?? ''}</th>
        <td class="muted">${line.quantity} × ${price(line.cents)}</td>
        <td>${price(line.quantity * line.cents)}</td>
      </tr>`,
  );
  return html`<table>
    ${rows}
    <tr class="total">
      <th scope="row" colspan="2">Total</th>
      <td>${price(totalCents)}</td>
    </tr>
  </table>`;
}

export function loginPage(): Page {
  const form = (heading: string, action: string, button: string, autocomplete: string): Html =>
    html`<form class="card fields" method="post" action="${action}" aria-label="${heading}">
      <h2>${heading}</h2>
      <label>Name <input name="name" maxlength="40" required autocomplete="username" /></label>
      <label>
        Password (8 characters or more)
        <input type="password" name="password" minlength="8" required autocomplete="${autocomplete}" />
      </label>
      <button>${button}</button>
    </form>`;
  const content = html`<div class="grid">
    ${form('I have an account', '/login', 'Log in', 'current-password')}
    ${form('I am new here', '/register', 'Register', 'new-password')}
  </div>`;
  return { title: 'Log in', content };
}

export function errorPage(message: string): Page {
  return { title: 'Sorry', content: note(message) };
}

function note(text: string): Html {
  return html`<p class="card">${text} <a href="/">Browse the teas</a></p>`;
}
