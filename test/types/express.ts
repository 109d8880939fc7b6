import { PicoContainer } from '@picoweb/core';
import type { RequestScope, WebappComposer } from '@picoweb/core/web';
import { REQUEST, RESPONSE, inject, pico } from '@picoweb/express';
import express, { type NextFunction, type Request, type Response } from 'express';
import { Cart, Clock, DB, type Database, PORT, needing } from './components.js';
import { typeOf } from './exactly.js';

declare class Controller {
  title: string;
  list(): string[];
  show(req: Request<{ id: string }>, res: Response): Promise<void>;
  guard(req: Request, res: Response, next: NextFunction): void;
  discount(percent: number): number;
  private audit(): void;
}

declare const composer: WebappComposer;
const app = express();
app.use(pico(composer, { closeGrace: 1000 }));
// @ts-expect-error no such option
pico(composer, { grace: 1000 });

app.get('/', inject(Controller, 'guard'), inject(Controller, 'list', { session: 'read' }));
app.get('/:id', inject(Controller, 'show'));
app.get('/', inject('unchecked', 'anything'));
// @ts-expect-error no such method
inject(Controller, 'notAHandler');
// @ts-expect-error a field
inject(Controller, 'title');
// @ts-expect-error a method that takes no request
inject(Controller, 'discount');
// @ts-expect-error a private method
inject(Controller, 'audit');
// @ts-expect-error no such mode
inject(Controller, 'list', { session: 'peek' });

app.get(
  '/',
  inject([Cart, DB], (cart, db, req, res, next) => {
    typeOf(cart).is<Cart>();
    typeOf(db).is<Database>();
    typeOf(req).is<Request>();
    typeOf(res).is<Response>();
    typeOf(next).is<NextFunction>();
  }),
);
app.get(
  '/:id',
  inject([Cart], (cart, req: Request<{ id: string }>) => cart.total() + req.params.id),
);
// @ts-expect-error a handler for other components
inject([Cart], (clock: Clock) => clock.now());
// @ts-expect-error a handler that takes no request
inject([Cart], (cart: Cart, percent: number) => cart.total() * percent);

app.get('/', (req) => {
  typeOf(req.pico).is<RequestScope>();
  typeOf(req.pico.resolve(Cart)).is<Promise<Cart>>();
  req.pico.supply(PORT, 80);
  // @ts-expect-error no number
  req.pico.supply(PORT, '80');
});

new PicoContainer().addComponent(needing<Request>(), [REQUEST]);
// @ts-expect-error the response is no request
new PicoContainer().addComponent(needing<Request>(), [RESPONSE]);
