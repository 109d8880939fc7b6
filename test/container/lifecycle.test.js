import { PicoContainer, lazy, lifecycle, provider, transient } from '@picoweb/core';
import { expect } from 'chai';
import { failureOf, gate, turns, until } from '../support/waiting.js';
import { compiled } from './compiled.js';
import { Journal, named, refusal, startedWebapp, throwing } from './parts.js';

const BOOM = new Error('boom');

describe("a container's lifecycle", () => {
  let c, journal, errors;
  beforeEach(() => {
    errors = [];
    c = new PicoContainer({ onError: (error) => errors.push(error) });
    journal = new Journal();
  });
  afterEach(() => expect(errors).to.eql([]));
  const add = (target, name, deps = [], hooks = {}) =>
    target.addComponent(name, journal.part(name, hooks), deps);

  it('starts dependencies first and children last, and stops and disposes in reverse', async () => {
    add(c.makeChildContainer(), 'Child', ['A']);
    add(c, 'A', ['B']);
    add(c, 'B', [], { start: () => turns(2).then(() => journal.note('B is up')) });
    const states = [c.lifecycleState];
    for (const step of ['start', 'stop', 'start', 'dispose']) {
      await c[step]();
      states.push(c.lifecycleState);
    }
    const up = 'start B, B is up, start A, start Child';
    const down = 'stop Child, stop A, stop B';
    expect(journal.take()).to.equal([up, down, up, down, 'dispose Child, dispose A, dispose B'].join(', '));
    expect(states).to.eql(['constructed', 'started', 'stopped', 'started', 'disposed']);
  });

  it('verifies before it builds anything', async () => {
    add(c, 'A');
    add(c.makeChildContainer(), 'Child', ['absent']);
    await refusal('PICO_INVALID_GRAPH', c.start());
    await c.dispose();
    expect(journal.take()).to.equal('');
  });

  it('takes repeated and overlapping calls in turn, and does each thing once', async () => {
    add(c, 'A', [], { start: () => turns(2), stop: () => turns(2) });
    await Promise.all([
      c.stop(),
      c.start(),
      c.start(),
      c.stop(),
      c.stop(),
      c.dispose(),
      c.dispose(),
      c.stop(),
    ]);
    expect(journal.take()).to.equal('start A, stop A, dispose A');
  });

  it('refuses look-ups, registrations and starts once it is disposed', async () => {
    await add(c, 'A').start();
    c.getComponent('A');
    await c[Symbol.asyncDispose]();
    for (const call of ['getComponent', 'findComponent', 'resolve', 'start', 'restart', 'removeComponent'])
      await refusal('PICO_DISPOSED', () => c[call]('A'));
    for (const call of [
      () => c.getComponents(),
      () => c.start(),
      () => add(c, 'B'),
      () => c.makeChildContainer(),
    ])
      await refusal('PICO_DISPOSED', call);
  });

  it('stops what had started, in reverse, when a start fails, and can be started again', async () => {
    let broken = true;
    add(c, 'Db');
    add(c, 'Cache', ['Db']);
    const child = c.makeChildContainer();
    add(child, 'Server', ['Queue']);
    add(child, 'Queue', [], { start: async () => broken && Promise.reject(BOOM) });
    const error = await refusal('PICO_START_FAILED', c.start());
    expect(error).to.deep.include({ cause: BOOM, path: ['Server', 'Queue'] });
    expect(journal.take()).to.equal('start Db, start Cache, start Queue, stop Cache, stop Db');
    expect([c.lifecycleState, child.stageOf('Queue')]).to.eql(['stopped', 'failed']);
    broken = false;
    await c.start();
    expect(journal.take()).to.equal('start Db, start Cache, start Queue, start Server');
  });

  it("wraps a factory's error, and cleans up the transients that were made for it", async () => {
    add(c.as(transient), 'Temp');
    c.addFactory('A', ['Temp'], throwing(BOOM));
    expect((await refusal('PICO_START_FAILED', c.start())).cause).to.equal(BOOM);
    expect(journal.take()).to.equal('start Temp, fail Temp, dispose Temp');
  });

  it('names what a start that times out waits for, and stops that when it does arrive', async () => {
    const connected = gate();
    c = new PicoContainer({ startTimeout: 20 });
    add(c, 'Log');
    add(c, 'Shop', ['Db']);
    add(c, 'Db', [], { start: () => connected });
    const error = await refusal('PICO_START_TIMEOUT', c.start());
    expect(error.path).to.eql(['Shop', 'Db']);
    expect(journal.take()).to.equal('start Log, start Db, stop Log');
    connected.open();
    await turns();
    expect([journal.take(), c.stageOf('Db')]).to.eql(['stop Db', 'stopped']);
  });

  it('can be started again while the start that timed out is still under way', async () => {
    const connected = gate();
    c = new PicoContainer({ startTimeout: 200 });
    add(c, 'Db', [], { start: () => connected });
    await refusal('PICO_START_TIMEOUT', c.start());
    const again = c.start();
    await until(() => c.lifecycleState === 'starting');
    connected.open();
    await again;
    expect([journal.take(), c.stageOf('Db')]).to.eql(['start Db, stop Db, start Db', 'started']);
  });

  it('does not start what a factory delivers after the start has timed out', async () => {
    const made = gate();
    c = new PicoContainer({ startTimeout: 1 }).addFactory('Db', [], () => made);
    await refusal('PICO_START_TIMEOUT', c.start());
    made.open(new (journal.part('Db'))());
    await turns();
    await c.dispose();
    expect(journal.take()).to.equal('dispose Db');
  });

  it('goes on past failing hooks, and reports them together', async () => {
    add(c, 'A', [], { stop: throwing(BOOM) });
    add(c, 'B', [], { dispose: () => Promise.reject(BOOM) });
    add(c.makeChildContainer(), 'C', [], { stop: () => Promise.reject(BOOM) });
    await c.start();
    journal.take();
    const error = await refusal('PICO_STOP_FAILED', c.dispose());
    expect(error.errors.map(({ path, cause }) => [path[0], cause])).to.eql([
      ['C', BOOM],
      ['A', BOOM],
      ['B', BOOM],
    ]);
    expect(journal.take()).to.equal('stop C, stop B, stop A, dispose C, dispose B, dispose A');
  });

  it('starts a lazy or a late component before anyone receives it', async () => {
    add(c.as(lazy), 'Lazy', [], { start: () => turns(2).then(() => journal.note('Lazy is up')) });
    add(c.as(lazy), 'Unused');
    await c.start();
    add(c, 'Late', ['Lazy']);
    expect(journal.take()).to.equal('');
    await refusal('PICO_ASYNC', () => c.getComponent('Late'));
    await c.resolve('Late');
    expect(journal.take()).to.equal('start Lazy, Lazy is up, start Late');
    await c.stop();
    expect(journal.take()).to.equal('stop Late, stop Lazy');
  });

  it("gives a look-up the error of a lazy component's start, and tries again at the next", async () => {
    const outcomes = [throwing(BOOM), () => {}];
    add(c.as(lazy), 'Lazy', [], { start: () => outcomes.shift()() });
    await c.start();
    expect(await failureOf(() => c.getComponent('Lazy'))).to.equal(BOOM);
    c.getComponent('Lazy');
    expect([journal.take(), c.stageOf('Lazy')]).to.eql(['start Lazy, start Lazy', 'started']);
  });

  it('starts the dependencies of a component whose factory was under way when it started', async () => {
    const [made, connected] = [gate(), gate()];
    add(c, 'Slow', [], { start: () => connected });
    add(c, 'Db');
    c.as(lazy).addFactory('Repo', ['Db'], () => made.then(() => new (journal.part('Repo'))()));
    const repo = c.resolve('Repo');
    const started = c.start();
    await until(() => c.stageOf('Slow') === 'starting');
    made.open();
    await repo;
    connected.open();
    await started;
    expect(journal.take()).to.equal('start Slow, start Db, start Repo');
  });

  it('disposes what a factory delivers too late', async () => {
    const made = gate();
    c.addFactory('Db', [], () => made);
    const lookup = refusal('PICO_DISPOSED', c.resolve('Db'));
    await c.dispose();
    made.open(new (journal.part('Db'))());
    await lookup;
    expect(journal.take()).to.equal('dispose Db');
  });

  it("keeps a component's transients with it, and leaves one that was asked for to the caller", async () => {
    add(c.as(transient), 'Temp');
    await add(c, 'A', ['Temp', provider('Temp')]).start();
    expect(journal.take()).to.equal('start Temp, start A');
    c.getComponent('Temp');
    c.getComponent('A').deps[1]();
    expect(journal.take()).to.equal('start Temp, start Temp');
    await c.dispose();
    expect(journal.take()).to.equal('stop A, stop Temp, dispose A, dispose Temp');
  });

  it('leaves every transient of a request to that scope, wherever it was registered', async () => {
    const webapp = await startedWebapp({
      composeApplication: (app) => add(app.as(transient), 'Temp'),
      composeRequest: (request) => add(request.as(transient), 'Work', ['Temp']),
    });
    await webapp.runInScope((scope) => void scope.getComponent('Work'));
    expect(journal.take()).to.equal(
      'start Temp, start Work, stop Work, stop Temp, dispose Work, dispose Temp',
    );
  });

  it('ends with the block of `await using`', async () => {
    const { use } = await compiled(
      'export async function use(c) { await using held = c; await held.start(); }',
    );
    await use(add(c, 'A'));
    expect(journal.take()).to.equal('start A, stop A, dispose A');
  });

  it('stops a component before what it reaches through a provider', async () => {
    add(c, 'A', [provider('B')]);
    add(c.as(lazy), 'B');
    await c.start();
    c.getComponent('A').deps[0]();
    await c.stop();
    expect(journal.take()).to.equal('start A, start B, stop A, stop B');
  });

  describe('finds hooks', () => {
    const run = async () => {
      await c.start();
      await c.dispose();
      return journal.take();
    };
    const withMethods = (...names) => {
      const Part = named('Part');
      for (const name of names)
        Part.prototype[name] = (...args) => journal.note(`${name.description ?? name}(${args})`);
      return Part;
    };

    it('under the symbols of `using`, and calls only the first way to dispose', async () => {
      const ways = [
        [Symbol.dispose],
        [Symbol.asyncDispose, Symbol.dispose],
        ['dispose', Symbol.asyncDispose],
      ];
      ways.forEach((names, i) => c.addComponent(`part${i}`, withMethods(...names)));
      expect(await run()).to.equal(
        `dispose(), ${Symbol.asyncDispose.description}(), ${Symbol.dispose.description}()`,
      );
    });

    it('under the names and functions of lifecycle(), beside the usual ones', async () => {
      c.as(lifecycle({ start: 'connect', dispose: (db) => db.end() })).addComponent(
        withMethods('connect', 'start', 'stop', 'end'),
      );
      expect(await run()).to.equal('connect(), stop(), end()');
    });

    it('nowhere under lifecycle(false), and on a ready-made value only when asked', async () => {
      add(c.as(lifecycle(false)), 'Out');
      c.addInstance('plain', new (journal.part('Plain'))());
      c.as(lifecycle()).addInstance('asked', new (journal.part('Asked'))());
      expect(await run()).to.equal('start Asked, stop Asked, dispose Asked');
    });

    it("on a factory's product, but not on a dependency that it only passes on", async () => {
      c.addFactory('made', [], async () => new (journal.part('Made'))()).addFactory(
        'alias',
        ['made'],
        (made) => made,
      );
      expect(await run()).to.equal('start Made, stop Made, dispose Made');
    });

    it('in the fields of the first instance of a class', async () => {
      c.addComponent(
        class {
          stop = () => journal.note('field');
        },
      );
      expect(await run()).to.equal('field');
    });

    it("by the container's strategy, which children inherit and lifecycle() overrides", async () => {
      c = new PicoContainer({ lifecycle: { start: 'init', stop: false } });
      c.as(lifecycle({ start: 'start' })).addComponent(withMethods('init', 'start'));
      c.makeChildContainer().addComponent(withMethods('init', 'start', 'stop', 'dispose'));
      expect(await run()).to.equal('start(), init(), dispose()');
    });

    it('by a strategy that is a function, and no others', async () => {
      c = new PicoContainer({ lifecycle: (part) => 'close' in part && { dispose: 'close' } });
      add(c.addComponent(withMethods('start', 'close')), 'Other');
      expect(await run()).to.equal('close()');
    });

    it('or says that a name in lifecycle() is wrong', async () => {
      c.as(lifecycle({ start: 'conect' })).addComponent(withMethods('connect'));
      expect((await refusal('PICO_START_FAILED', c.start())).message).to.include('no method "conect"');
      for (const methods of [{ begin: 'x' }, { start: 5 }, true])
        await refusal('PICO_INVALID_ARGUMENT', () => lifecycle(methods));
    });
  });
});
