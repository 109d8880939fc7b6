import { PicoError } from '../base/errors.js';
import type { CookieCarrier } from './plugin-session.js';
import type { Sibling } from './sibling.js';

/** Whether the visitor will never learn the session's id: it is new, and the response has gone out without it. */
export async function isStranded(response: CookieCarrier, sibling: Sibling): Promise<boolean> {
  if (response.setsCookieWith(sibling.sessionId)) return false;
  return (await sibling.readSession()) === undefined;
}

export function strandedChange(): PicoError {
  const summary = 'The change would be lost: the session is new, and its cookie can no longer be sent.';
  return new PicoError('PICO_SESSION_SETUP', summary, {
    advice:
      'Open the session with inject() before the response begins. In Fastify, stream with reply.send() rather than a hijacked reply, or begin the session in an earlier request.',
  });
}
