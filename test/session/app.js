// The app that the session tests share, in the test's process and in child processes.
import { EventEmitter, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { constant, lifecycle } from '@picoweb/core';
import { Visitor } from '../support/visitor.js';
import { gate } from '../support/waiting.js';

export class Counter {
  count = 0;
  constructor(log) {
    this.log = log;
  }
  start() {
    this.log('start');
  }
  stop() {
    this.log(`stop ${this.count}`);
  }
  dispose() {
    this.log(`dispose ${this.count}`);
  }
}

/** Lets a test hold a handler half-way. */
export class Brake extends EventEmitter {
  #released = gate();
  reached = once(this, 'reached');
  wait() {
    this.emit('reached');
    return this.#released;
  }
  release() {
    this.#released.open();
  }
}

export const callSession = (request, method) => promisify((done) => void request.session[method](done))();

/** With `hooks`, the counter has start and end hooks, which write to the server's `events`. */
export async function serveCounter(
  framework,
  { hooks = false, session = {}, options = {}, routes, log, composer = [], ...rest } = {},
) {
  const { inject, plain } = framework;
  const events = [];
  const brake = new Brake();
  const counting = {
    composeSession: (c) =>
      c.as(lifecycle(hooks && {})).addComponent(Counter, [constant(log ?? ((event) => events.push(event)))]),
  };
  const increment = (pause) =>
    inject([Counter], async (counter, request) => {
      const { count } = counter;
      await pause(request);
      return { count: (counter.count = count + 1) };
    });
  const server = await framework.serve({
    ...rest,
    composer: [counting, composer].flat(),
    session,
    options: { closeGrace: 3000, session: options },
    async routes(app) {
      app.post(
        '/increment',
        increment(() => new Promise(setImmediate)),
      );
      app.post(
        '/increment/held',
        increment(() => brake.wait()),
      );
      app.post(
        '/increment/slowly',
        increment((request) => sleep(request.body.ms)),
      );
      app.get(
        '/count',
        inject([Counter], ({ count }) => ({ count }), { session: 'read' }),
      );
      app.get(
        '/ping',
        plain(() => ({ user: undefined })),
      );
      app.post(
        '/hello',
        plain((request) => ({ user: (request.session.user = 'ann') })),
      );
      app.post(
        '/other/held',
        plain(async (request) => {
          await brake.wait();
          if (request.body.write) request.session.other = 1;
          return { user: request.session.user };
        }),
      );
      for (const method of ['destroy', 'regenerate'])
        app.post(
          `/${method}`,
          plain((request) => callSession(request, method).then(() => ({}))),
        );
      app.post(
        '/invalidate',
        plain((request) => request.pico.invalidateSession().then(() => ({}))),
      );
      await routes?.(app, { brake, events });
    },
  });
  return {
    ...server,
    events,
    brake,
    visitor: () => new Visitor(server.url),
    codes: () => server.errors.map(({ code }) => code),
  };
}

export async function countOf(visitor) {
  const { status, body } = await visitor.get('/count');
  if (status !== 200) throw new Error(`Reading the count gave ${status}: ${JSON.stringify(body)}`);
  return body.count;
}

export const times = (count, make) => Promise.all(Array.from({ length: count }, (_, i) => make(i)));
