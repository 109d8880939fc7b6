import type { IncomingHttpHeaders } from 'node:http';
import { Refusal } from '../shop/refusal.js';
import type { Request, Response } from './messages.js';

const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; img-src data:; form-action 'self'; frame-ancestors 'none'";

/** Runs before every route of the shop: sets protective headers, and refuses forged requests (CSRF). */
export function guard(request: Request, response: Response): void {
  response.header('content-security-policy', POLICY);
  response.header('x-content-type-options', 'nosniff');
  response.header('cache-control', 'no-store');
  if (request.method !== 'GET' && request.method !== 'HEAD' && !isTrusted(request.headers))
    throw new Refusal(403, "Only the shop's own pages may send this, or a program that sends JSON.");
}

/** Browsers say where a request comes from, in headers that no page can set. So forms need no token. */
function isTrusted({
  'sec-fetch-site': site,
  origin,
  host,
  'content-type': type,
}: IncomingHttpHeaders): boolean {
  if (site !== undefined) return site === 'same-origin';
  if (origin !== undefined) return URL.canParse(origin) && new URL(origin).host === host;
  // Another site cannot make a browser send JSON without a CORS preflight, which the shop never grants.
  return /^application\/json\s*(;|$)/i.test(type ?? '');
}
