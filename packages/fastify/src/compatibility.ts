import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { PicoError } from '@picoweb/core';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { privateOf, symbolOf } from './symbols.js';

type Private<T> = new (...args: unknown[]) => T;

/** What the made-up request of `checkFastify` must reach, in this order. */
const COURSE = 'preHandler, handler, send, preSerialization, send, onError, errorHandler, send, onSend';

/**
 * Refuses a Fastify in which picoweb's wraps would have no effect. It puts functions of its own in the same places of
 * a copy of a route's record, and has Fastify serve a made-up request from that. None of the app's code runs.
 */
export function checkFastify(app: FastifyInstance): void {
  const reached: string[] = [];
  try {
    rehearse(app, (name) => reached.push(name));
  } catch (error) {
    throw incompatible(app, error);
  }
  if (reached.join(', ') !== COURSE) throw incompatible(app);
}

function rehearse(app: FastifyInstance, reach: (name: string) => void): void {
  const hook = (name: string) => [
    (...args: unknown[]): void => {
      reach(name);
      // The other two stop their answers, so that nothing is serialised or written.
      if (name === 'preHandler' || name === 'onError') (args.at(-1) as () => void)();
    },
  ];
  // The record for unknown paths is the only one that can be had without a request.
  const notFound = symbolOf(app, 'fastify.404ContextKey')!;
  const sample = Reflect.get(app, notFound) as { errorHandler: object };
  const record = Object.assign(Object.create(sample) as object, {
    [notFound]: null,
    preHandler: hook('preHandler'),
    onError: hook('onError'),
    preSerialization: hook('preSerialization'),
    onSend: hook('onSend'),
    handler(_: unknown, reply: FastifyReply) {
      reach('handler');
      void reply.send({});
      throw new Error('A rehearsal');
    },
    errorHandler: Object.assign(Object.create(sample.errorHandler) as object, {
      func: () => (reach('errorHandler'), 'text'),
    }),
  });

  const raw = new IncomingMessage(new Socket());
  const request = new (privateOf(app, 'fastify.Request') as Private<object>)('', {}, raw, {}, app.log);
  Reflect.set(
    request,
    symbolOf(request, 'fastify.context')!,
    Object.create(sample, { [notFound]: { value: record } }),
  );
  class Reply extends (privateOf(app, 'fastify.Reply') as Private<Pick<FastifyReply, 'callNotFound'>>) {}
  const send = Reflect.get(Reply.prototype, 'send') as (payload: unknown) => FastifyReply;
  function notedSend(this: FastifyReply, payload?: unknown): FastifyReply {
    reach('send');
    return send.call(this, payload);
  }
  (Reply.prototype as FastifyReply).send = notedSend;
  new Reply(new ServerResponse(raw), request, app.log).callNotFound();
}

export function incompatible({ version }: FastifyInstance, cause?: unknown): PicoError {
  return new PicoError('PICO_INCOMPATIBLE', `picoweb cannot follow the routes of Fastify ${version}.`, {
    advice: 'Upgrade @picoweb/fastify, or go back to a version that it is tested with: 5.0 to 5.12.',
    ...(cause !== undefined && { cause }),
  });
}
