import type { Token } from '@picoweb/core';
import { type Host, type HostRequest, expiryOf, hostToken } from '@picoweb/core/host';
import type { RequestScope, Webapp } from '@picoweb/core/web';
import type { FastifyReply, FastifyRequest } from 'fastify';

declare module 'fastify' {
  interface FastifyInstance {
    /** The webapp that picoweb was registered with. */
    pico: Webapp;
  }
  interface FastifyRequest {
    /** This request's scope. */
    pico: RequestScope;
  }
}

interface Session {
  readonly sessionId?: unknown;
  readonly cookie: { readonly originalExpires?: Date | null };
  isSaved(): boolean;
}

export const FASTIFY: Host = {
  name: 'Fastify',
  setUp: {
    pico: 'await app.register(pico, { composer })',
    session: 'await app.register(session, { ... }) from @fastify/session',
  },
  savesSessionLate: false,
  sessionId: (session) => (session as Session).sessionId,
  sessionExpiry(session) {
    // Until it is saved, the store has the session with the date that it was loaded with.
    const loaded = (session as Session).isSaved() ? undefined : (session as Session).cookie.originalExpires;
    return loaded?.getTime() ?? expiryOf(session);
  },
  requestOf(session) {
    const key = Object.getOwnPropertySymbols(session).find(({ description }) => description === 'request');
    return key && (Reflect.get(session, key) as HostRequest);
  },
  isTakenOver: (reply) => (reply as FastifyReply).sent,
};

/** The current Fastify request, as a dependency of request components. */
export const REQUEST: Token<FastifyRequest> = hostToken('REQUEST', FASTIFY, 'request');
/** The current Fastify reply, as a dependency of request components. */
export const REPLY: Token<FastifyReply> = hostToken('REPLY', FASTIFY, 'response');
