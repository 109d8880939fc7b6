import { PicoError } from '../container/errors.js';
import type { Exchange } from '../host/exchange.js';
import type { Sibling } from './sibling.js';

/** Whether the visitor will never learn the session's id: it is new, and the response has gone out without it. */
export async function isStranded(exchange: Exchange, sibling: Sibling): Promise<boolean> {
  if (exchange.setsCookieWith(sibling.sessionId)) return false;
  return (await sibling.readSession()) === undefined;
}

export function strandedChange(): PicoError {
  return new PicoError(
    'PICO_SESSION_SETUP',
    'The change would be lost: the session is new, and its cookie can no longer be sent.',
    {
      advice:
        'Open the session with inject() before the response begins. In Fastify, stream with reply.send() rather than a hijacked reply, or begin the session in an earlier request.',
    },
  );
}
