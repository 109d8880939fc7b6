import { type HostRequest, type SessionPlugin, expiryOf } from '@picoweb/core/host';

interface Session {
  readonly sessionId?: unknown;
  readonly cookie: { readonly originalExpires?: Date | null };
  isSaved(): boolean;
}

export const FASTIFY_SESSION: SessionPlugin = {
  setUp: 'await app.register(session, { ... }) from @fastify/session',
  savesLate: false,
  idOf: (session) => (session as Session).sessionId,
  expiryOf(session) {
    // Until it is saved, the store has the session with the date that it was loaded with.
    const loaded = (session as Session).isSaved() ? undefined : (session as Session).cookie.originalExpires;
    return loaded?.getTime() ?? expiryOf(session);
  },
  requestOf(session) {
    const key = Object.getOwnPropertySymbols(session).find(({ description }) => description === 'request');
    return key && (Reflect.get(session, key) as HostRequest);
  },
};
