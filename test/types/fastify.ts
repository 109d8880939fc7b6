import { PicoContainer } from '@picoweb/core';
import type { RequestScope, Webapp, WebappComposer } from '@picoweb/core/web';
import { REPLY, REQUEST, inject, pico } from '@picoweb/fastify';
import Fastify, { type FastifyReply, type FastifyRequest } from 'fastify';
import { Cart, Clock, DB, type Database, needing } from './components.js';
import { typeOf } from './exactly.js';

type ById = { Params: { id: string } };

declare class Controller {
  title: string;
  list(): string[];
  show(request: FastifyRequest<ById>, reply: FastifyReply): Promise<void>;
  discount(percent: number): number;
}

declare const composer: WebappComposer;
const app = Fastify();
app.register(pico, { composer, closeGrace: 1000 });
// @ts-expect-error no composer
app.register(pico, { closeGrace: 1000 });
typeOf(app.pico).is<Webapp>();

app.get('/', { preHandler: inject(Controller, 'list') }, inject(Controller, 'list', { session: 'read' }));
app.get<ById>('/:id', inject(Controller, 'show'));
// @ts-expect-error no such method
inject(Controller, 'notAHandler');
// @ts-expect-error a field
inject(Controller, 'title');
// @ts-expect-error a method that takes no request
inject(Controller, 'discount');

app.get(
  '/',
  inject([Cart, DB], (cart, db, request, reply) => {
    typeOf(cart).is<Cart>();
    typeOf(db).is<Database>();
    typeOf(request).is<FastifyRequest>();
    typeOf(reply).is<FastifyReply>();
  }),
);
app.get<ById>(
  '/:id',
  inject([Cart], (cart, request: FastifyRequest<ById>) => cart.total() + request.params.id),
);
// @ts-expect-error a handler for other components
inject([Cart], (clock: Clock) => clock.now());
// @ts-expect-error a handler that takes no request
inject([Cart], (cart: Cart, percent: number) => cart.total() * percent);

app.get('/', (request) => {
  typeOf(request.pico).is<RequestScope>();
  return request.pico.getComponent(Cart).total();
});

new PicoContainer().addComponent(needing<FastifyRequest>(), [REQUEST]);
// @ts-expect-error the reply is no request
new PicoContainer().addComponent(needing<FastifyRequest>(), [REPLY]);
