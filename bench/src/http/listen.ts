import { once } from 'node:events';
import { type RequestListener, type Server, createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';

/** Connections sit idle while the other contenders have their turns. */
const KEEP_ALIVE = 600_000;

function portOf(server: Server): number {
  server.keepAliveTimeout = KEEP_ALIVE;
  return (server.address() as AddressInfo).port;
}

/** For a server that cannot be told to choose a port itself. */
export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const port = portOf(probe);
  await once(probe.close(), 'close');
  return port;
}

export async function listenExpress(app: RequestListener): Promise<number> {
  const server = createServer(app).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return portOf(server);
}

export async function listenFastify(app: FastifyInstance): Promise<number> {
  await app.listen({ port: 0, host: '127.0.0.1' });
  return portOf(app.server);
}
