import { STATUS_CODES, type ServerResponse } from 'node:http';
import { PicoError } from '../base/errors.js';

// An answer that told of success makes way for an error, because what it told of could not be committed.

/** Headers that describe an answer, whoever has set them. */
const OF_THE_ANSWER =
  /^(content-(?!security)|etag$|last-modified$|location$|transfer-encoding$|cache-control$|expires$)/;

/** Express's response and Fastify's reply both have these. */
export interface HeaderOwner {
  getHeaders(): Record<string, unknown>;
  removeHeader(name: string): unknown;
  header(name: string, value: unknown): unknown;
}

/** Gives a function that drops the headers which are set from now on. Earlier ones, as for CORS, suit an error too. */
export function noteHeaders(owner: HeaderOwner): () => void {
  const kept = Object.entries(owner.getHeaders()).filter(([name]) => !OF_THE_ANSWER.test(name));
  return restorerOf(owner, Object.fromEntries(kept));
}

/** Gives a function that makes `headers` the owner's only ones. */
export function restorerOf(owner: HeaderOwner, headers: Record<string, unknown>): () => void {
  // Fastify adds to the list of cookies in place.
  if (Array.isArray(headers['set-cookie'])) headers['set-cookie'] = [...(headers['set-cookie'] as string[])];
  return () => {
    for (const [name, value] of Object.entries(owner.getHeaders())) {
      if (value === headers[name]) continue;
      owner.removeHeader(name);
      if (headers[name] !== undefined) owner.header(name, headers[name]);
    }
  };
}

/** HTTP/2 has none, and warns whoever asks for it. */
export function statusMessageOf(response: ServerResponse): string | undefined {
  return response.req.httpVersionMajor === 2 ? undefined : response.statusMessage;
}

export function resetStatus(response: ServerResponse, statusCode: number): void {
  response.statusCode = statusCode;
  if (statusMessageOf(response)) response.statusMessage = '';
}

/** Answers with a line of text, where the framework's error handling is not to be had. */
export function answerPlainly(response: ServerResponse, error: unknown, problem: string): void {
  const status = error instanceof PicoError ? error.statusCode : 500;
  const body = `${error instanceof PicoError ? error.code : STATUS_CODES[status]}: ${problem}.\n`;
  for (const name of response.getHeaderNames()) if (OF_THE_ANSWER.test(name)) response.removeHeader(name);
  resetStatus(response, status);
  response.setHeader('content-type', 'text/plain; charset=utf-8');
  response.setHeader('content-length', Buffer.byteLength(body));
  response.end(body);
}

/** Code that waits for the callback of a dropped `write` or `end` must not wait for ever. */
export function dropOutput(args: unknown[]): void {
  const callback = args.at(-1);
  if (typeof callback === 'function') process.nextTick(callback);
}
