import pg from 'pg';

/** A pool that is known to work. If Postgres goes away later, requests fail until it is back. */
export async function connectPostgres(url: string): Promise<pg.Pool> {
  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: 5000 });
  // A lost connection is an 'error' event, which ends the process unless something listens. The pool emits it for
  // an idle connection. One that a transaction has emits it itself, and the request gets it from its next query.
  pool.on('error', (error) => console.error(`Postgres: ${error.message}`));
  pool.on('connect', (client) => client.on('error', () => {}));
  await pool.query('SELECT 1').catch((cause: Error) => {
    throw new Error(`Cannot connect to Postgres at DATABASE_URL. ${cause.message}`, { cause });
  });
  return pool;
}
