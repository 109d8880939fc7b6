import { PicoError } from '../container/errors.js';
import type { Registration } from '../container/registration.js';

export function closedScope(what: string, registration?: Registration): PicoError {
  return new PicoError('PICO_DISPOSED', `${what} cannot be had: the request scope has closed.`, {
    path: registration ? [registration] : [],
    advice:
      "Pass work that outlasts the response to scope.waitUntil(promise). If this is a callback that has kept an earlier request's context, wrap it with req.pico.bind(callback).",
  });
}
