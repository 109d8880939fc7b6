import { randomBytes } from 'node:crypto';
import { redisCoordinator } from '@picoweb/core/redis';
import type { SessionCoordinator } from '@picoweb/core/web';
import { RedisStore } from 'connect-redis';
import session from 'express-session';
import { createClient } from 'redis';
import type { Database } from './shop/database.js';

export interface SessionStorage {
  store: session.Store;
  coordinator?: SessionCoordinator;
  close?: () => void;
}

/** Sessions in Redis if there is a URL, and else in memory. Both frameworks can use either store. */
export async function openSessionStorage(url: string | undefined): Promise<SessionStorage> {
  if (url === undefined) return { store: new session.MemoryStore() };

  // Without Redis the shop does not start. If Redis goes away later, requests fail at once until it is back.
  let started = false;
  const client = createClient({
    url,
    disableOfflineQueue: true,
    socket: { reconnectStrategy: () => started && 500 },
  });
  client.on('error', (error) => started && console.error(`Redis: ${String(error)}`));
  await client.connect().catch((cause: Error) => {
    throw new Error(`Cannot connect to Redis at REDIS_URL. ${cause.message}`, { cause });
  });
  started = true;
  return {
    store: new RedisStore({ client, prefix: 'shop:session:' }),
    coordinator: redisCoordinator(client, { prefix: 'shop:' }),
    close: () => client.destroy(),
  };
}

/**
 * A random secret, made once for each database. Processes that share the database accept each other's cookies,
 * and a new database, whose user ids mean other people, accepts none of the old ones.
 */
export function storedSecret(db: Database): string {
  db.run("INSERT OR IGNORE INTO secrets VALUES ('session', ?)", randomBytes(32).toString('hex'));
  return db.query<{ value: string }>("SELECT value FROM secrets WHERE name = 'session'")[0]!.value;
}
