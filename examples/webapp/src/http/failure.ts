import { STATUS_CODES } from 'node:http';
import { Refusal } from '../shop/refusal.js';
import { errorPage } from '../views/pages.js';
import { render } from '../views/layout.js';
import type { Request, Response } from './messages.js';

/** Sets the status for an error and returns the body: JSON for the API, else a page. */
export function answerFailure(error: unknown, request: Request, response: Response): string {
  // The errors of picoweb and of both frameworks carry a status too, but their messages are not for visitors.
  const status = (error as { statusCode?: number }).statusCode ?? 500;
  const message = error instanceof Refusal ? error.message : `${STATUS_CODES[status]}.`;
  if (status >= 500) console.error(error);
  response.status(status);
  if (!request.originalUrl.startsWith('/api/')) return render(response, errorPage(message));
  response.header('content-type', 'application/json; charset=utf-8');
  return JSON.stringify({ error: message });
}

export function notFound(): never {
  throw new Refusal(404, 'There is nothing at this address.');
}
