import { readFileSync } from 'node:fs';
import type { Response } from '../http/messages.js';
import type { User } from '../shop/accounts.js';
import { Html, html } from './html.js';

export interface Page {
  title: string;
  content: Html;
  alert?: string;
}

interface Menu {
  user: User | null;
  items: number;
}

const STYLE = new Html(`<style>${readFileSync(new URL('../../style.css', import.meta.url), 'utf8')}</style>`);

/** Marks the response as HTML, and returns its body. */
export function render(response: Response, { title, content, alert }: Page, menu?: Menu): string {
  response.header('content-type', 'text/html; charset=utf-8');
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Pico Tea</title>
        <link rel="icon" href="data:," />
        ${STYLE}
      </head>
      <body>
        <header><a class="brand" href="/">Pico Tea</a>${menu ? navigation(menu) : ''}</header>
        <main>
          <h1>${title}</h1>
          ${alert ? html`<p role="alert">${alert}</p>` : ''} ${content}
        </main>
        <footer>An example of picoweb. Nothing is charged, and no tea will come.</footer>
      </body>
    </html>`.text;
}

function navigation({ user, items }: Menu): Html {
  const account = user
    ? html`<a href="/orders">Orders</a>
        <span class="muted">${user.name}</span>
        <form method="post" action="/logout"><button class="link">Log out</button></form>`
    : html`<a href="/login">Log in</a>`;
  return html`<nav>
    <a href="/">Teas</a>
    <a href="/cart">Cart <span class="count">${items}</span></a>
    ${account}
  </nav>`;
}
