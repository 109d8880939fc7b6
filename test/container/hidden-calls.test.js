import { PicoContainer, hidden } from '@picoweb/core';
import { inject, pico } from '@picoweb/fastify';
import { expect } from 'chai';
import Fastify from 'fastify';
import { node, project } from '../inspect/project.js';
import { afterTest } from '../support/clean-up.js';
import { failureOf } from '../support/waiting.js';
import { PLACES, startedWebapp } from './parts.js';

const BOOM = new Error('boom');

class Mailer {
  #sent = 0;
  get sent() {
    return this.#sent;
  }
  send() {
    return this.count();
  }
  count() {
    return ++this.#sent;
  }
  bounce() {
    throw BOOM;
  }
  async later(error) {
    if (error) throw error;
    return 'sent';
  }
  cancellable() {
    return Object.assign(Promise.resolve(), { cancel: () => 'cancelled' });
  }
}

function listener() {
  const events = [];
  const monitor = {};
  for (const name of ['invoking', 'invoked', 'invocationFailed'])
    monitor[name] = (event) => events.push({ name, ...event });
  const take = () => events.splice(0).map(({ name, component, method }) => `${name} ${component}.${method}`);
  return { events, monitor, take };
}

describe('a monitor of a hidden component', () => {
  for (const { name, open } of PLACES) {
    it(`is told of each call from outside, and how it ended, in ${name}`, async () => {
      const { events, monitor, take } = listener();
      const place = await open((c) => {
        c.changeMonitor(monitor);
        c.as(hidden).addComponent(Mailer);
      });
      const mailer = place.getComponent(Mailer);
      expect([mailer.send(), mailer.sent]).to.eql([1, 1]);
      expect(take()).to.eql(['invoking Mailer.send', 'invoked Mailer.send']);

      const sending = mailer.later();
      expect(take()).to.eql(['invoking Mailer.later']);
      expect([await sending, take()]).to.eql(['sent', ['invoked Mailer.later']]);

      for (const call of [() => mailer.bounce(), () => mailer.later(BOOM)]) {
        expect(await failureOf(call)).to.equal(BOOM);
        expect(events.at(-1)).to.include({ name: 'invocationFailed', key: Mailer, error: BOOM });
        expect(take()).to.have.length(2);
      }
      expect(mailer.cancellable().cancel()).to.equal('cancelled');
    });
  }

  it('is told which request called an application component', async () => {
    const { events, monitor } = listener();
    const webapp = await startedWebapp(
      { composeApplication: (c) => c.as(hidden).addComponent(Mailer) },
      { monitor },
    );
    const id = await webapp.runInScope((scope) => scope.getComponent(Mailer).send() && scope.id);
    webapp.getComponent(Mailer).send();
    expect(events.map(({ scope }) => scope)).to.eql([id, id, undefined, undefined]);
  });

  it('is told once of a route that calls a hidden controller', async () => {
    const { monitor, take } = listener();
    const composer = { composeRequest: (c) => c.as(hidden).addComponent(Mailer) };
    const app = Fastify().register(pico, { composer, monitor }).get('/', inject(Mailer, 'send'));
    afterTest(() => app.close());
    expect((await app.inject('/')).body).to.equal('1');
    expect(take()).to.eql(['invoking Mailer.send', 'invoked Mailer.send']);
  });

  it('may be set on a parent after the stand-in was handed out', () => {
    const { monitor, take } = listener();
    const parent = new PicoContainer();
    const child = new PicoContainer({ parent });
    child.as(hidden).addComponent(Mailer);
    const mailer = child.getComponent(Mailer);
    parent.changeMonitor(monitor);
    mailer.send();
    expect(take()).to.have.length(2);
  });

  it('does not swallow a rejection that the caller ignores', async () => {
    const folder = project({
      'app.mjs': `import { PicoContainer, hidden } from '@picoweb/core';
        class Mailer { async send() { throw new Error('lost mail'); } }
        const c = new PicoContainer({ monitor: {} });
        c.as(hidden).addComponent(Mailer);
        c.getComponent(Mailer).send();`,
    });
    const { code, stderr } = await node(folder, 'app.mjs');
    expect([code, stderr.includes('Error: lost mail')]).to.eql([1, true]);
  });
});
