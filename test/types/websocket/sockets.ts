// @fastify/websocket adds overloads to every route of a program, so this file is compiled apart from the others.
import '@fastify/websocket';
import { inject as forExpress } from '@picoweb/express';
import { inject } from '@picoweb/fastify';
import type { NextFunction, Request } from 'express';
import Fastify, { type FastifyRequest } from 'fastify';
import type { WebSocket } from 'ws';
import { Cart } from '../components.js';
import { typeOf } from '../exactly.js';

const app = Fastify();
app.get<{ Params: { id: string } }>(
  '/:id',
  {},
  inject([Cart], (_, request) => typeOf(request.params.id).is<string>()),
);
app.post(
  '/',
  // @ts-expect-error a plain route has no socket
  inject([Cart], (_, socket: WebSocket) => socket.close()),
);

declare class Chat {
  join(socket: WebSocket, request: FastifyRequest): void;
  joinInExpress(socket: WebSocket, req: Request, next: NextFunction): void;
}
app.get('/chat', { websocket: true }, inject(Chat, 'join'));
app.get(
  '/chat',
  { websocket: true },
  inject([Cart], (_, socket: WebSocket, request: FastifyRequest) => socket.send(request.url)),
);
app.route({ method: 'GET', url: '/chat', websocket: true, handler: inject(Chat, 'join') });
app.route({ method: 'GET', url: '/chat', handler: () => 1, wsHandler: inject(Chat, 'join') });
// @ts-expect-error it takes another framework's request
forExpress(Chat, 'join');

/** As express-ws declares it. */
declare function ws(
  path: string,
  ...handlers: ((socket: WebSocket, req: Request, next: NextFunction) => void)[]
): void;
ws(
  '/chat',
  forExpress(Chat, 'joinInExpress'),
  forExpress([Cart], (_, socket: WebSocket, req: Request) => socket.send(req.url)),
);
