import { PicoError } from '../base/errors.js';
import { type Key, nameOf } from '../base/keys.js';
import type { Registration } from '../graph/registration.js';
import type { Registry } from '../graph/registry.js';

export function notSupplied(request: Registry, key: Key): PicoError {
  const name = nameOf(key);
  const hasNamesake = request.own().some((other) => other.name === name && other.key !== key);
  return new PicoError('PICO_NOT_FOUND', `${name} is not declared as supplied.`, {
    path: [{ name }],
    advice: hasNamesake
      ? `Another key is also named ${name}. Use that very token, and not a copy.`
      : `Call addSupplied(${name}) in composeRequest.`,
  });
}

export function closedScope(what: string, registration?: Registration): PicoError {
  return new PicoError('PICO_DISPOSED', `${what} cannot be had: the request scope has closed.`, {
    path: registration ? [registration] : [],
    advice:
      "Pass work that outlasts the response to scope.waitUntil(promise). If this is a callback that has kept an earlier request's context, wrap it with req.pico.bind(callback).",
  });
}

export function suppliedTwice(component: Registration): PicoError {
  const summary = `${component.name} has already been supplied to this request scope.`;
  return new PicoError('PICO_DUPLICATE', summary, {
    path: [component],
    advice: 'Supply it once: components may already hold the first value.',
  });
}

export function noSession(): PicoError {
  const summary = 'This scope has no session, as it does not serve an HTTP request.';
  return new PicoError('PICO_SESSION_SETUP', summary, {
    advice: 'Name one: runInScope(fn, { session: { store, id } }).',
  });
}
