// A function that is given to inject keeps the types of its route.
import { Type, type TypeBoxTypeProvider } from '@fastify/type-provider-typebox';
import { inject as forExpress } from '@picoweb/express';
import { inject } from '@picoweb/fastify';
import express from 'express';
import Fastify, { type FastifyReply } from 'fastify';
import type { ZodTypeProvider } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { Cart } from './components.js';
import { typeOf } from './exactly.js';

type Order = {
  Params: { id: string };
  Querystring: { page: number };
  Body: { tea: boolean };
  Headers: { 'x-shop': string };
  Reply: number;
};

const app = Fastify();
app.post<Order>(
  '/:id',
  { preHandler: inject([Cart], (_, request) => typeOf(request.params.id).is<string>()) },
  inject([Cart], (cart, request) => {
    typeOf(cart).is<Cart>();
    typeOf(request.params).is<{ id: string }>();
    typeOf(request.query.page).is<number>();
    typeOf(request.body.tea).is<boolean>();
    typeOf(request.headers['x-shop']).is<string>();
    // @ts-expect-error no such parameter
    return request.params.name;
  }),
);
app.get<Order>(
  '/:id',
  inject([Cart], (_, request) => typeOf(request.params.id).is<string>()),
);
app.route<Order>({
  method: 'GET',
  url: '/:id',
  handler: inject([Cart], (_, request) => typeOf(request.params.id).is<string>()),
});
// @ts-expect-error a reply is checked once it is annotated
inject([Cart], (_, __, reply: FastifyReply<Order>) => reply.send('none'));

const typeBox = app.withTypeProvider<TypeBoxTypeProvider>();
const schema = { params: Type.Object({ id: Type.Number() }), body: Type.Object({ tea: Type.Boolean() }) };
typeBox.post(
  '/:id',
  { schema },
  inject([Cart], (_, { params, body }) => {
    typeOf(params.id).is<number>();
    typeOf(body.tea).is<boolean>();
  }),
);
typeBox.route({
  method: 'POST',
  url: '/:id',
  schema,
  handler: inject([Cart], (_, request) => typeOf(request.params.id).is<number>()),
});
// A hook from inject leaves the handler its types.
typeBox.post('/:id', { schema, preHandler: inject(Cart, 'total') }, (request) =>
  typeOf(request.params.id).is<number>(),
);
typeBox.post(
  '/:id',
  { schema, onRequest: [inject([Cart], () => 1)] },
  inject([Cart], (_, request) => typeOf(request.params.id).is<number>()),
);

app.withTypeProvider<ZodTypeProvider>().get(
  '/',
  { schema: { querystring: z.object({ page: z.coerce.number(), sort: z.enum(['new', 'cheap']) }) } },
  inject(
    [Cart],
    (_, request) => {
      typeOf(request.query.page).is<number>();
      typeOf(request.query.sort).is<'new' | 'cheap'>();
    },
    { session: 'read' },
  ),
);

const site = express();
site.route('/:shop/files/*path').get(
  forExpress([Cart], (_, req) => {
    typeOf(req.params.shop).is<string>();
    typeOf(req.params.path).is<string[]>();
    typeOf(req.params.other).is<string | string[]>();
  }),
);
site.get<{ id: string }>(
  '/:id',
  forExpress([Cart], (_, req) => typeOf(req.params.id).is<string>()),
);
