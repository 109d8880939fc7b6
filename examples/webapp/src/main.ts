import { createWebapp } from '@picoweb/core/web';
import Shop from './composer.js';
import { Database } from './database/database.js';
import { openSessionStorage, storedSecret } from './sessions.js';
import { readSettings } from './settings.js';

async function main([framework = 'express', ...others]: string[]): Promise<void> {
  if ((framework !== 'express' && framework !== 'fastify') || others.length > 0)
    throw new Error(`Unknown framework "${[framework, ...others].join(' ')}". Choose express or fastify.`);
  const { PORT, HOST, DATABASE_URL, REDIS_URL, SESSION_SECRET, SESSION_SECONDS } = readSettings();
  const { serve } = await (framework === 'express'
    ? import('./servers/express.js')
    : import('./servers/fastify.js'));

  const maxAge = SESSION_SECONDS * 1000;
  const storage = await openSessionStorage(REDIS_URL, DATABASE_URL);
  const webapp = createWebapp(new Shop(), {
    closeTimeout: 10_000,
    session: {
      store: storage.store,
      coordinator: storage.coordinator,
      sweepInterval: Math.min(maxAge / 4, 60_000),
    },
  });
  await webapp.start();

  const server = await serve(webapp, {
    port: PORT,
    host: HOST,
    session: {
      store: storage.store,
      secret: SESSION_SECRET ?? (await storedSecret(webapp.getComponent(Database))),
      rolling: true,
      saveUninitialized: false,
      cookie: { maxAge, sameSite: 'lax', secure: 'auto' },
    },
  });

  // Under npm, Ctrl-C arrives twice: from the terminal, and passed on by npm.
  let closing: Promise<void> | undefined;
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.on(signal, () => void (closing ??= server.close().then(storage.close).catch(fail)));

  const { address, family, port } = server.address;
  console.log(
    `The shop is open on ${framework}: http://${family === 'IPv6' ? `[${address}]` : address}:${port}`,
  );
}

function fail(error: NodeJS.ErrnoException & { port?: number }): never {
  const inUse = `Port ${error.port} is in use. Set PORT to another, or to 0 for any that is free.`;
  console.error(error.code === 'EADDRINUSE' ? inUse : error.message);
  process.exit(1);
}

await main(process.argv.slice(2)).catch(fail);
