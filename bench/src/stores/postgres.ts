// A server's connections to Postgres. They stay open while it waits for its turn.
import type { Knex } from 'knex';
import type { Pool } from 'pg';
import type { TripLog } from './trips.js';

/** The default of both node-postgres and Knex. */
const POOL_SIZE = 10;

function firstWord(query: unknown): string {
  const text = typeof query === 'string' ? query : (query as { text: string }).text;
  return /\w+/.exec(text)![0].toLowerCase();
}

export async function openPool(url: string, log?: TripLog): Promise<Pool> {
  const { default: pg } = await import('pg');
  const pool = new pg.Pool({ connectionString: url, max: POOL_SIZE, idleTimeoutMillis: 0 });
  return pool.on('connect', (client) => log?.watch(client, 'query', firstWord));
}

export async function openKnex(url: string, log?: TripLog): Promise<Knex> {
  const { default: knex } = await import('knex');
  function afterCreate(client: object, done: () => void): void {
    log?.watch(client, 'query', firstWord);
    done();
  }
  return knex({ client: 'pg', connection: url, pool: { min: POOL_SIZE, max: POOL_SIZE, afterCreate } });
}
