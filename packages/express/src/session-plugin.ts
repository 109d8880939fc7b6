import { type HostRequest, type SessionPlugin, expiryOf, latestExpiry } from '@picoweb/core/host';

export const EXPRESS_SESSION: SessionPlugin = {
  setUp: 'app.use(session({ ... })) from express-session',
  // It saves after the status has gone out, and answers 200 if the store fails.
  savesLate: true,
  idOf: (session) => (session as { id?: unknown }).id,
  // A store with `touch` has each session extended at the end of each request.
  expiryOf: (session, store) => (store.touch ? latestExpiry(session) : expiryOf(session)),
  requestOf: (session) => (session as { req?: HostRequest }).req,
};
