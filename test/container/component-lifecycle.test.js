import { PicoContainer, lazy, transient } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import { gate, turns, until } from '../support/waiting.js';
import { Journal, refusal, startedWebapp, throwing } from './parts.js';

const BOOM = new Error('boom');

const CONTAINERS = {
  'a plain container': () => new PicoContainer(),
  'the application scope': () => createWebapp({}).containers.application,
};

for (const [place, create] of Object.entries(CONTAINERS)) {
  describe(`the lifecycle of one component in ${place}, where A depends on B`, () => {
    let c, journal, hooks;
    const add = (target, name, deps = []) =>
      target.addComponent(name, journal.part(name, (hooks[name] = {})), deps);
    const stages = (...keys) => keys.map((key) => c.stageOf(key)).join(' ');
    const startAll = () => c.start().then(() => journal.take());
    beforeEach(() => {
      [c, journal, hooks] = [create(), new Journal(), {}];
      add(add(c, 'A', ['B']), 'B');
    });

    it('start(A) starts B and then A, and nothing else', async () => {
      await add(c, 'Other').start('A');
      expect(journal.take()).to.equal('start B, start A');
      expect(stages('A', 'B', 'Other')).to.equal('started started stopped');
    });

    it('stop(B) stops A and then B, and start(B) leaves A stopped', async () => {
      await startAll();
      await c.stop('B');
      await c.start('B');
      expect(journal.take()).to.equal('stop A, stop B, start B');
      expect(stages('A', 'B')).to.equal('stopped started');
      await c.start();
      expect(journal.take()).to.equal('start A');
    });

    it('stop(A) leaves B running, and the container does not stop A again', async () => {
      await startAll();
      await c.stop('A');
      expect(stages('A', 'B')).to.equal('stopped started');
      await c.dispose();
      expect(journal.take()).to.equal('stop A, stop B, dispose A, dispose B');
      expect(stages('A', 'B')).to.equal('disposed disposed');
    });

    it('fail(B) gives the error to A and then to B, and stops one that has no fail hook', async () => {
      const seen = [];
      hooks.A.fail = hooks.B.fail = (error) => seen.push(error);
      c.addComponent('Plain', journal.part('Plain', { fail: false }), ['A']);
      await startAll();
      await c.fail('B', BOOM);
      expect(journal.take()).to.equal('stop Plain, fail A, fail B');
      expect([seen, stages('Plain', 'A', 'B')]).to.eql([[BOOM, BOOM], 'failed failed failed']);
    });

    it('fail(B) also fails an A that was stopped, which restart(B) then leaves down', async () => {
      await c.start('A');
      await c.stop('B');
      await c.start('B');
      journal.take();
      hooks.A.fail = (error) => turns(1).then(() => journal.note(error.message));
      await c.fail('B', BOOM);
      expect([journal.take(), stages('A', 'B')]).to.eql(['fail A, boom, fail B', 'failed failed']);
      await c.restart('B');
      expect([journal.take(), stages('A', 'B')]).to.eql(['start B', 'failed started']);
      await c.start('A');
      await c.fail('B', BOOM);
      await c.restart('B');
      expect(stages('A', 'B')).to.equal('started started');
    });

    it('fail(B) stops nothing twice, fails nothing twice, and passes by what has never run', async () => {
      c.addComponent('Plain', journal.part('Plain', { fail: false }), ['B']);
      add(add(c, 'Unbuilt', ['B']), 'Unstarted', ['B']).getComponent('Unstarted');
      await Promise.all([c.start('A'), c.start('Plain'), c.stop('B')]);
      journal.take();
      await Promise.all([c.fail('B'), c.fail('B')]);
      expect(journal.take()).to.equal('fail A, fail B');
      expect(stages('Plain', 'Unbuilt', 'Unstarted')).to.equal('failed stopped stopped');
    });

    it("goes on past a stopped dependant's failing fail hook", async () => {
      hooks.A.fail = throwing(BOOM);
      await Promise.all([c.start('A'), c.stop('A')]);
      expect((await refusal('PICO_STOP_FAILED', c.fail('B'))).cause).to.equal(BOOM);
      expect(stages('A', 'B')).to.equal('failed failed');
    });

    it('restart(B) brings back just what was running, with the same instances', async () => {
      add(add(c, 'Stopped', ['B']), 'Failed', ['B']);
      await c.start();
      const a = c.getComponent('A');
      await Promise.all([c.stop('Stopped'), c.fail('Failed')]);
      journal.take();
      await c.restart('B');
      expect(journal.take()).to.equal('stop A, stop B, start B, start A');
      expect(stages('Stopped', 'Failed')).to.equal('stopped failed');
      expect(c.getComponent('A')).to.equal(a);
    });

    it('restart(B) after fail(B) brings back what failed with it', async () => {
      await add(c, 'Earlier', ['B']).start();
      await c.fail('Earlier');
      await c.fail('B');
      journal.take();
      await c.restart('B');
      expect(journal.take()).to.equal('start B, start A');
    });

    it('shows each stage while its hook runs', async () => {
      const seen = [];
      for (const phase of ['start', 'stop', 'fail'])
        hooks.B[phase] = () => turns(1).then(() => seen.push(c.stageOf('B')));
      await Promise.all([c.start('B'), c.stop('B'), c.start('B'), c.fail('B')]);
      expect(seen).to.eql(['starting', 'stopping', 'starting', 'failing']);
    });

    it('takes overlapping calls in turn', async () => {
      for (const part of [hooks.A, hooks.B])
        part.start = part.stop = () => turns(2).then(() => journal.note('done'));
      await Promise.all([c.start('A'), c.stop('B'), c.start('B')]);
      expect(journal.take()).to.equal(
        ['start B', 'start A', 'stop A', 'stop B', 'start B'].map((line) => `${line}, done`).join(', '),
      );
    });

    it('undoes a failed start(A), but for what was running before', async () => {
      add(c, 'Top', ['A']);
      hooks.Top.start = throwing(BOOM);
      await c.start('B');
      expect((await refusal('PICO_START_FAILED', c.start('Top'))).cause).to.equal(BOOM);
      expect(stages('Top', 'A', 'B')).to.equal('failed stopped started');
    });

    it('goes on past a failing stop hook', async () => {
      hooks.A.stop = throwing(BOOM);
      await startAll();
      expect((await refusal('PICO_STOP_FAILED', c.stop('B'))).cause).to.equal(BOOM);
      expect(stages('A', 'B')).to.equal('stopped stopped');
    });

    it('reaches dependants through transients, and in every child, whichever container is asked', async () => {
      const [left, right] = [c.makeChildContainer(), c.makeChildContainer()];
      add(left.as(transient), 'Between', ['B']);
      add(left, 'Left', ['Between']);
      add(right, 'Right', ['B']);
      await startAll();
      await left.stop('B');
      expect(journal.take()).to.equal('stop Right, stop Left, stop Between, stop A, stop B');
    });

    it('lets B finish stopping before a look-up of a lazy dependant starts it again', async () => {
      const stopped = gate();
      hooks.B.stop = () => stopped.then(() => journal.note('B is down'));
      add(c.as(lazy), 'Lazy', ['B']);
      await startAll();
      const stopping = c.stop('B');
      await until(() => c.stageOf('B') === 'stopping');
      const lookup = c.resolve('Lazy');
      stopped.open();
      await Promise.all([stopping, lookup]);
      expect(journal.take()).to.equal('stop A, stop B, B is down, start B, start Lazy');
      expect(stages('B', 'Lazy')).to.equal('started started');
    });

    it('keeps stages off the components, and refuses keys that have no one instance', async () => {
      add(c.as(transient), 'Temp');
      await startAll();
      expect(Reflect.ownKeys(c.getComponent('A'))).to.eql(['deps']);
      for (const call of ['start', 'stop', 'fail', 'restart', 'stageOf']) {
        await refusal('PICO_INCOMPATIBLE', () => c[call]('Temp'));
        await refusal('PICO_NOT_FOUND', () => c[call]('absent'));
      }
    });
  });
}

describe('the lifecycle of one component in a serving webapp', () => {
  it('restarts an application component between requests, and leaves request components to their scopes', async () => {
    const journal = new Journal();
    const webapp = await startedWebapp({
      composeApplication: (c) => c.addComponent('Db', journal.part('Db')),
      composeRequest: (c) => c.addComponent('Work', journal.part('Work'), ['Db']),
    });
    const job = () => webapp.runInScope((scope) => void scope.getComponent('Work'));
    await job();
    await webapp.containers.application.restart('Db');
    await job();
    const work = 'start Work, stop Work, dispose Work';
    expect(journal.take()).to.equal(`start Db, ${work}, stop Db, start Db, ${work}`);
    await refusal('PICO_INCOMPATIBLE', webapp.containers.request.start('Work'));
  });
});
