import { PicoError } from '../container/errors.js';
import { type Key, nameOf } from '../container/keys.js';
import type { Registration } from '../container/registration.js';
import type { Registry } from '../container/registry.js';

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
  return new PicoError(
    'PICO_DUPLICATE',
    `${component.name} has already been supplied to this request scope.`,
    {
      path: [component],
      advice: 'Supply it once: components may already hold the first value.',
    },
  );
}
