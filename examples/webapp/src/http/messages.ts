import type { IncomingHttpHeaders } from 'node:http';
import type { RequestScope } from '@picoweb/core/web';

/** What the shop uses of a request. Express's and Fastify's both fit, so controllers need neither framework. */
export interface Request {
  readonly method: string;
  readonly originalUrl: string;
  readonly headers: IncomingHttpHeaders;
  readonly body: unknown;
  readonly pico: RequestScope;
}

/** What the shop uses of a response. The body is what a controller returns. */
export interface Response {
  status(code: number): unknown;
  header(name: string, value: string): unknown;
}
