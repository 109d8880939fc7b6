import { AsyncLocalStorage } from 'node:async_hooks';
import { PicoError } from '../container/errors.js';
import { BIND_ADVICE } from '../container/lookup.js';
import type { RequestScope } from './request-scope.js';
import type { Scope } from './scope.js';

/** Entered only with `run`: `enterWith` leaks from one keep-alive request to the next. */
export const context = new AsyncLocalStorage<Scope | undefined>();

/** The request scope that this code runs in. Throws `PICO_NO_SCOPE` outside one. */
export function currentScope(): RequestScope {
  const scope = context.getStore();
  if (scope !== undefined) return scope;
  throw new PicoError('PICO_NO_SCOPE', 'There is no current request scope.', { advice: BIND_ADVICE });
}

/** Ties a callback to the scope that is current now, or to none. */
export function bindToCurrent<A extends unknown[]>(callback: (...args: A) => void): (...args: A) => void {
  const scope = context.getStore();
  return scope === undefined ? (...args) => context.run(undefined, callback, ...args) : scope.bind(callback);
}
