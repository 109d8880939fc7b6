import { AsyncLocalStorage } from 'node:async_hooks';
import { STATUS_CODES, type ServerResponse } from 'node:http';
import { PicoError } from '../base/errors.js';
import { whenCalled } from './response-events.js';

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
  const noted = owner.getHeaders();
  // Fastify adds to the list of cookies in place.
  if (Array.isArray(noted['set-cookie'])) noted['set-cookie'] = [...(noted['set-cookie'] as string[])];
  return () => {
    for (const [name, value] of Object.entries(owner.getHeaders())) {
      const kept = OF_THE_ANSWER.test(name) ? undefined : noted[name];
      if (value === kept) continue;
      owner.removeHeader(name);
      if (kept !== undefined) owner.header(name, kept);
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

/**
 * Runs `answer`, and drops whatever the first answer's writer goes on to write. The two share one response, and are
 * told apart by their async context. Code that sets a header counts as the new answer's too: the other no longer can.
 */
export function answerAlone(response: ServerResponse, answer: () => void): void {
  const replacing = new AsyncLocalStorage<true>();
  let settingHeaders = false;
  whenCalled(response, ['setHeader', 'writeHead'], () => {
    settingHeaders = true;
    process.nextTick(() => (settingHeaders = false));
  });
  for (const name of ['write', 'end', 'flushHeaders']) {
    const original = Reflect.get(response, name) as (...args: unknown[]) => unknown;
    const filtered = (...args: unknown[]): unknown => {
      if (replacing.getStore() ?? (settingHeaders && !response.writableEnded))
        return original.apply(response, args);
      dropOutput(args);
      return name === 'write' ? false : response;
    };
    Reflect.set(response, name, filtered);
  }
  // On Node 20 every storage that is in use slows each promise in the process.
  response.once('close', () => replacing.disable());
  replacing.run(true, answer);
}
