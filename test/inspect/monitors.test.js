import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { PicoContainer, transient } from '@picoweb/core';
import { compositeMonitor, consoleMonitor, diagnosticsChannelMonitor } from '@picoweb/core/inspect';
import { createWebapp, currentScope } from '@picoweb/core/web';
import { expect } from 'chai';
import session from 'express-session';
import { afterTest } from '../support/clean-up.js';
import { FRAMEWORKS } from '../support/frameworks.js';
import { Visitor } from '../support/visitor.js';
import { failureOf, gate, turns, until } from '../support/waiting.js';

/** A monitor of every event. `told()` gives them as short lines, and `of(name)` as they came. */
function recorder() {
  const events = [];
  const line = ({ name, component, method }) => [name, component, method].filter(Boolean).join(' ');
  return {
    monitor: new Proxy({}, { get: (_, name) => (event) => events.push({ name, ...event }) }),
    told: () => events.map(line),
    of: (wanted) => events.filter(({ name }) => name === wanted),
  };
}

/** Stops the clock, and returns the function that moves it. Durations are then exact. */
function stoppedClock() {
  let now = 0;
  performance.now = () => now;
  afterTest(() => delete performance.now);
  return (ms) => void (now += ms);
}

/** Collects picoweb's process warnings in place of printing them. */
function warnings() {
  const seen = [];
  const printers = process.listeners('warning');
  process.removeAllListeners('warning').on('warning', ({ message }) => seen.push(message));
  afterTest(() => {
    process.removeAllListeners('warning');
    for (const printer of printers) process.on('warning', printer);
  });
  return seen;
}

class Engine {}
class Car {}
const boom = new Error('boom');
const explode = () => {
  throw boom;
};

describe('A monitor of a container', () => {
  it("is told of each instance, with a duration that leaves out its dependencies'", async () => {
    const pass = stoppedClock();
    const { monitor, told, of } = recorder();
    const container = new PicoContainer({ name: 'garage', monitor })
      .addFactory(Engine, [], async () => (await turns(1), pass(30), new Engine()))
      .addFactory(Car, [Engine], () => (pass(4), new Car()));
    await container.resolve(Car);
    await container.resolve(Car);
    expect(told()).to.eql([
      'instantiating Engine',
      'instantiated Engine',
      'instantiating Car',
      'instantiated Car',
    ]);
    expect(of('instantiated').map(({ duration }) => duration)).to.eql([30, 4]);
    expect(of('instantiating')[1]).to.include({ key: Car, container: 'garage', scope: undefined });
  });

  it('is told of classes with any number of dependencies', () => {
    for (let count = 0; count <= 6; count++) {
      const { monitor, told } = recorder();
      const container = new PicoContainer({ monitor }).addInstance('part', 1);
      container.addComponent(Car, Array(count).fill('part')).getComponent(Car);
      expect(told()).to.eql(['instantiating Car', 'instantiated Car']);
    }
  });

  it('is told of a factory that throws or rejects, and the caller still gets the error', async () => {
    const pass = stoppedClock();
    const { monitor, of } = recorder();
    const container = new PicoContainer({ monitor })
      .addFactory('now', [], () => (pass(2), explode()))
      .addFactory('later', [], async () => (await turns(1), pass(7), explode()));
    for (const key of ['now', 'later']) expect(await failureOf(container.resolve(key))).to.equal(boom);
    expect(of('instantiationFailed').map((e) => [e.component, e.duration, e.error])).to.eql([
      ['now', 2, boom],
      ['later', 7, boom],
    ]);
    expect(of('instantiated')).to.eql([]);
  });

  it('is told of each lifecycle hook, and of one that fails', async () => {
    const pass = stoppedClock();
    const { monitor, told, of } = recorder();
    const container = new PicoContainer({ monitor }).addFactory('pump', [], () => ({
      start: async () => (await turns(1), pass(10)),
      fail: () => pass(1),
      stop: async () => (await turns(1), pass(20), explode()),
      dispose: () => pass(3),
    }));
    await container.start();
    await container.fail('pump', boom);
    await container.start('pump');
    await failureOf(container.dispose());
    expect(told().filter((line) => line.startsWith('invoking'))).to.eql(
      ['start', 'fail', 'start', 'stop', 'dispose'].map((hook) => `invoking pump ${hook}`),
    );
    expect(of('invoked').map((e) => `${e.method} ${e.duration}`)).to.eql([
      'start 10',
      'fail 1',
      'start 10',
      'dispose 3',
    ]);
    expect(of('lifecycleInvocationFailed')).to.have.length(1);
    expect(of('lifecycleInvocationFailed')[0]).to.include({ method: 'stop', duration: 20, error: boom });
  });

  it('is told of a key that is not found, and cannot supply one', () => {
    const missed = [];
    const monitor = { noComponentFound: ({ key }) => (missed.push(key), new Engine()) };
    const container = new PicoContainer({ monitor }).addComponent(Car, ['wheels']);
    expect(container.findComponent(Engine)).to.equal(undefined);
    expect(() => container.getComponent(Car)).to.throw('PICO_NOT_FOUND');
    expect(missed).to.eql([Engine, 'wheels']);
  });

  it('breaks nothing by throwing or rejecting, and is warned of once', async () => {
    for (const method of [explode, async () => explode()]) {
      const warned = warnings();
      const hooks = [];
      const container = new PicoContainer({ monitor: new Proxy({}, { get: () => method }) });
      container.addFactory('pump', [], () => ({
        start: () => hooks.push('start'),
        stop: () => hooks.push('stop'),
      }));
      await container.start();
      await container.dispose();
      await turns();
      expect(hooks).to.eql(['start', 'stop']);
      expect(warned).to.eql(["A monitor's instantiating failed: boom"]);
    }
  });
});

describe('changeMonitor', () => {
  it('reaches plans that are compiled, in children of either kind, and can be undone', () => {
    const parent = new PicoContainer();
    const children = [parent.makeChildContainer().makeChildContainer(), new PicoContainer({ parent })];
    parent.as(transient).addComponent(Engine);
    for (const child of children) child.as(transient).addComponent(Car, [Engine]);
    const drive = () => children.forEach((child) => child.getComponent(Car));
    drive();

    const { monitor, of } = recorder();
    expect(parent.changeMonitor(monitor)).to.equal(undefined);
    drive();
    for (const child of children) expect(child.currentMonitor() === monitor).to.equal(true);
    expect(parent.changeMonitor(undefined) === monitor).to.equal(true);
    drive();
    expect(of('instantiated').map(({ component }) => component)).to.eql(['Engine', 'Car', 'Engine', 'Car']);
  });

  it('leaves the parent alone when a child gets one', () => {
    const parent = new PicoContainer().addComponent(Engine);
    const child = parent.makeChildContainer().addComponent(Car, [Engine]);
    const { monitor, told } = recorder();
    child.changeMonitor(monitor);
    child.getComponent(Car);
    expect(told()).to.eql(['instantiating Car', 'instantiated Car']);
  });

  it('reaches the request scope of a webapp that is running', async () => {
    const webapp = createWebapp({ composeRequest: (c) => c.addComponent(Car) });
    afterTest(() => webapp.close());
    const job = () => webapp.runInScope((scope) => scope.getComponent(Car));
    await job();
    const { monitor, told } = recorder();
    webapp.containers.application.changeMonitor(monitor);
    await job();
    expect(told()).to.eql(['scopeOpened', 'instantiating Car', 'instantiated Car', 'scopeClosed']);
  });
});

describe('A monitor of a job', () => {
  it("gets the scope's id, label, duration and outcome", async () => {
    const pass = stoppedClock();
    const { monitor, of } = recorder();
    const webapp = createWebapp({ composeRequest: (c) => c.addComponent(Car) }, { monitor });
    afterTest(() => webapp.close());
    let id;
    const work = (scope) => ((id = scope.id), scope.getComponent(Car), pass(12), explode());
    await failureOf(webapp.runInScope(work, { label: 'nightly' }));
    expect(of('scopeOpened')).to.eql([{ name: 'scopeOpened', scope: id, label: 'nightly' }]);
    expect(of('instantiated')[0]).to.include({ scope: id, container: 'request' });
    expect(of('scopeClosed')[0]).to.include({ scope: id, duration: 12, failed: true, aborted: false });
  });
});

for (const framework of FRAMEWORKS) {
  describe(`A monitor on ${framework.name}`, () => {
    async function serve(monitor, work = () => {}) {
      class Counter {
        count = 0;
      }
      class Controller {
        constructor(counter) {
          this.counter = counter;
        }
        async count() {
          await work();
          return { count: ++this.counter.count };
        }
        stop() {}
      }
      const server = await framework.serve({
        composer: {
          composeSession: (c) => c.addComponent(Counter),
          composeRequest: (c) => c.addComponent(Controller, [Counter]),
        },
        options: { monitor },
        session: {},
        routes: (app) => app.get('/count', framework.inject(Controller, 'count')),
      });
      const idle = () => until(() => server.webapp.openScopes === 0);
      return { ...server, visitor: new Visitor(server.url), idle };
    }

    it('follows a request from its opening to its close, through the session and the handler', async () => {
      const pass = stoppedClock();
      const { monitor, told, of } = recorder();
      const { visitor, idle } = await serve(monitor, () => pass(25));
      await visitor.get('/count?secret=1');
      await idle();
      expect(told()).to.eql([
        'scopeOpened',
        'sessionLoaded',
        'instantiating Counter',
        'instantiated Counter',
        'instantiating Controller',
        'instantiated Controller',
        'invoking Controller count',
        'invoked Controller count',
        'sessionSaved',
        'invoking Controller stop',
        'invoked Controller stop',
        'scopeClosed',
      ]);
      const [{ scope, label }] = of('scopeOpened');
      expect(label).to.equal('GET /count');
      expect(of('instantiated')[0]).to.include({ scope, container: 'session' });
      expect(of('invoked')[0]).to.include({ scope, duration: 25 });
      expect(of('scopeClosed')[0]).to.include({ scope, label, duration: 25, failed: false, aborted: false });
    });

    it("gets the size of a session's state and the time that its store took", async () => {
      const pass = stoppedClock();
      const store = new session.MemoryStore();
      for (const [method, ms] of [
        ['get', 3],
        ['set', 8],
      ]) {
        const original = store[method];
        store[method] = (...args) => (pass(ms), original.apply(store, args));
      }
      class Counter {
        count = 0;
      }
      const { monitor, of } = recorder();
      const { url } = await framework.serve({
        composer: { composeSession: (c) => c.addComponent(Counter) },
        options: { monitor },
        session: { store },
        routes: (app) =>
          app.get(
            '/',
            framework.inject([Counter], (counter) => ({ count: ++counter.count })),
          ),
      });
      const visitor = new Visitor(url);
      await visitor.get('/');
      await visitor.get('/');
      const [saved, loaded] = [of('sessionSaved')[0], of('sessionLoaded')[1]];
      expect(saved.bytes).to.be.above(0);
      expect(saved.duration).to.be.at.least(8);
      expect(loaded).to.include({ bytes: saved.bytes, duration: 3, label: 'GET /' });
    });

    it('is told of a handler that rejects', async () => {
      const pass = stoppedClock();
      const { monitor, of } = recorder();
      const { visitor, idle } = await serve(monitor, () => (pass(6), explode()));
      expect((await visitor.get('/count')).status).to.equal(500);
      await idle();
      expect(of('invocationFailed')[0]).to.include({ method: 'count', duration: 6, error: boom });
      expect(of('scopeClosed')[0]).to.include({ failed: true, aborted: false });
    });

    it('is told of a client that left', async () => {
      const { monitor, of } = recorder();
      const entered = gate();
      const { visitor, idle } = await serve(
        monitor,
        () => (entered.open(), once(currentScope().signal, 'abort')),
      );
      const request = visitor.get('/count');
      await entered;
      request.abort();
      await idle();
      expect(of('scopeClosed')[0]).to.include({ aborted: true });
    });

    it('breaks no request by throwing', async () => {
      const warned = warnings();
      const { visitor, errors } = await serve(new Proxy({}, { get: () => explode }));
      await visitor.get('/count');
      expect((await visitor.get('/count')).body).to.eql({ count: 2 });
      expect([errors, warned.length]).to.eql([[], 1]);
    });
  });
}

const component = { key: Car, component: 'Car', container: 'request', scope: 7 };
const scope = { scope: 7, label: 'GET /' };
const failure = { duration: 1.5, error: boom };
const SAMPLES = [
  ['instantiating', component, 'building Car (request)'],
  ['instantiated', { ...component, duration: 1.5 }, 'built Car (request) in 1.50 ms'],
  ['instantiationFailed', { ...component, ...failure }, 'building Car (request) failed after 1.50 ms: boom'],
  ['invoking', { ...component, method: 'go' }, 'calling Car.go (request)'],
  ['invoked', { ...component, method: 'go', duration: 2 }, 'called Car.go (request) in 2.00 ms'],
  [
    'invocationFailed',
    { ...component, method: 'go', ...failure },
    'Car.go (request) failed after 1.50 ms: boom',
  ],
  [
    'lifecycleInvocationFailed',
    { ...component, method: 'stop', ...failure },
    'Car.stop (request) failed after 1.50 ms: boom',
  ],
  ['noComponentFound', component, 'found no Car (request)'],
  ['scopeOpened', scope, 'opened GET /'],
  [
    'scopeClosed',
    { ...scope, duration: 3, failed: true, aborted: true },
    'closed GET / after 3.00 ms, failed, aborted',
  ],
  ['sessionLoaded', { ...scope, bytes: 40, duration: 1 }, 'loaded the session, 40 bytes, in 1.00 ms'],
  ['sessionSaved', { ...scope, bytes: 41, duration: 1 }, 'saved the session, 41 bytes, in 1.00 ms'],
];
const tellAll = (monitor) => SAMPLES.forEach(([name, event]) => monitor[name](event));

describe('consoleMonitor', () => {
  it('writes a line for every event', () => {
    const lines = [];
    tellAll(consoleMonitor({ log: (line) => lines.push(line) }));
    expect(lines).to.eql(SAMPLES.map(([, , line]) => `picoweb #7: ${line}`));
  });

  it('writes the chosen events to the console, one line each whatever the name', () => {
    stoppedClock();
    const lines = [];
    const container = new PicoContainer({ monitor: consoleMonitor({ events: ['instantiated'] }) });
    container.addFactory('a\nb\u001b[2J', [], () => 1);
    const { log } = console;
    console.log = (line) => lines.push(line);
    try {
      container.getComponents();
    } finally {
      console.log = log;
    }
    expect(lines).to.eql(['picoweb: built a\\nb\\u001b[2J (container) in 0.00 ms']);
  });

  it('refuses an event or an option that it does not know', () => {
    expect(() => consoleMonitor({ events: ['built'] })).to.throw(/one of instantiating, .* not "built"/);
    expect(() => consoleMonitor({ events: 'invoked' })).to.throw(/must be an array/);
    expect(() => consoleMonitor({ logger: console })).to.throw(/one of log, events/);
  });
});

describe('compositeMonitor', () => {
  it('passes every event to every member, past one that throws', async () => {
    const warned = warnings();
    const [first, last] = [recorder(), recorder()];
    tellAll(compositeMonitor(first.monitor, { invoked: explode }, undefined, {}, last.monitor));
    await turns();
    for (const { of } of [first, last])
      for (const [name, event] of SAMPLES) expect(of(name)).to.eql([{ name, ...event }]);
    expect(warned).to.eql(["A monitor's invoked failed: boom"]);
  });

  it('refuses an array, and a monitor function that was not called', () => {
    expect(() => compositeMonitor([{}])).to.throw(/must be a monitor, not an array/);
    expect(() => compositeMonitor(consoleMonitor)).to.throw(/not the function consoleMonitor/);
  });
});

describe('diagnosticsChannelMonitor', () => {
  it('publishes every event on a channel of its name', () => {
    const heard = [];
    const listener = (event, channel) => heard.push([channel, event]);
    for (const [name] of SAMPLES) {
      subscribe(`picoweb:${name}`, listener);
      afterTest(() => unsubscribe(`picoweb:${name}`, listener));
    }
    tellAll(diagnosticsChannelMonitor());
    expect(heard).to.eql(SAMPLES.map(([name, event]) => [`picoweb:${name}`, event]));
  });
});
