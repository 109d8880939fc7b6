// A warning's text is given once in a process, so each test here uses names of its own.
import { PicoContainer, lazy, token, transient } from '@picoweb/core';
import { createWebapp } from '@picoweb/core/web';
import { expect } from 'chai';
import { turns } from '../support/waiting.js';
import { named, refusal, startedWebapp } from './parts.js';
import { warningsOf } from './warnings.js';

const composeApplication = () => {};

describe('a composer', () => {
  for (const [slip, meant] of Object.entries({
    composeRequests: 'composeRequest',
    composeReqeust: 'composeRequest',
    composeRequestScope: 'composeRequest',
    compose_session: 'composeSession',
    ComposeSession: 'composeSession',
    composeApp: 'composeApplication',
  })) {
    it(`is told that ${slip} should be ${meant}, and still runs`, async () => {
      const composer = { composeApplication, [slip]: () => {} };
      expect(await warningsOf(() => startedWebapp(composer))).to.eql([
        `PICO_COMPOSER_METHOD: A composer has a method ${slip}, which is never called. Rename it to ${meant}.`,
      ]);
    });
  }

  it('is told of a slip in a subclass, in an array, and only once', async () => {
    class Base {
      composeSession() {}
    }
    class Shop extends Base {
      composeSessions() {}
    }
    const warnings = await warningsOf(() => [createWebapp([{}, Shop]), createWebapp(Shop)]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('composeSessions');
  });

  for (const [name, value] of Object.entries({
    override: () => {},
    context: 1,
    session: {},
    closeGrace: 0,
  })) {
    it(`is told that the option ${name} belongs beside it`, async () => {
      const composer = { composeRequest: (c, context) => [context, (req) => req.session], [name]: value };
      const warnings = await warningsOf(() => startedWebapp(composer));
      expect(warnings).to.have.length(1);
      expect(warnings[0])
        .to.match(/^PICO_COMPOSER_OPTION/)
        .and.include(`pico(composer, { ${name} })`);
    });
  }

  it('may have helpers and fields of such names that it uses, or passes as options', async () => {
    class Shop {
      monitor = {};
      lifecycle = 'long';
      constructor() {
        this.parent = 'shop';
        this.#note();
      }
      #note() {
        return this.lifecycle;
      }
      get basket() {
        throw new Error('No getter is run.');
      }
      composeRequest(c) {
        const { parent } = this;
        this.composeRequest2(c, parent);
      }
      composeRequest2() {}
      composeRoutes() {}
      compose() {}
    }
    const shop = new Shop();
    expect(await warningsOf(() => startedWebapp(shop, { monitor: shop.monitor }))).to.eql([]);
  });
});

describe('as(...) after a registration', () => {
  const misplaced = (c, name) => c.addComponent(named(name)).as(transient);
  const about = (name) =>
    `PICO_UNUSED_BEHAVIOR: Nothing was registered through the as(...) that follows ${name}, and it does not apply to ${name}. Behaviours come first, as in as(transient).addComponent(${name}).`;

  it('is reported at start, for each component and in each scope', async () => {
    const composer = {
      composeApplication: (c) => [misplaced(c, 'Early'), misplaced(c, 'Next')],
      composeRequest: (c) => misplaced(c.as(lazy), 'Late'),
    };
    expect(await warningsOf(() => startedWebapp(composer))).to.have.members(
      ['Early', 'Next', 'Late'].map(about),
    );
  });

  it('is reported by a look-up in a container that never starts, and changes nothing', async () => {
    const [c, Report] = [new PicoContainer(), named('Report')];
    c.addComponent(Report).as(transient);
    const lookUp = () => expect(c.getComponent(Report)).to.equal(c.getComponent(Report));
    expect(await warningsOf(lookUp)).to.eql([about('Report')]);
  });

  it('is not reported if something is registered through it, at once or later', async () => {
    const composeApplication = async (c) => {
      misplaced(c, 'Chained').as(lazy).addComponent(named('Second'));
      const kept = misplaced(c, 'Kept');
      await turns(1);
      const afterLookUp = c.addInstance('flag', true).as(transient);
      if (c.getComponent('flag')) afterLookUp.addComponent(named('Third'));
      kept.addComponent(named('Fourth'));
    };
    expect(await warningsOf(() => startedWebapp({ composeApplication }))).to.eql([]);
  });
});

describe('addInstance with undefined', () => {
  it('warns under a class, and still registers it', async () => {
    const [c, Db] = [new PicoContainer(), named('Db')];
    const warnings = await warningsOf(() => c.addInstance(Db, undefined));
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/^PICO_UNDEFINED_INSTANCE: .* for Db, .*optional\(Db\)/);
    expect(c.getComponent(Db)).to.equal(undefined);
  });

  it('warns under a token or a string too, and not of null', async () => {
    const add = () =>
      new PicoContainer()
        .addInstance(token('db'), undefined)
        .addInstance('mailer', undefined)
        .addInstance('user', null);
    expect((await warningsOf(add)).map((text) => /for (\w+),/.exec(text)[1])).to.eql(['db', 'mailer']);
  });
});

describe('addComponent', () => {
  const Db = named('Db');
  for (const [what, args, advice] of [
    ['an instance', [new Db()], 'addInstance(Key, value)'],
    ['an instance under its class', [Db, new Db()], 'addInstance(Db, value)'],
    ['a value under a string', ['port', 80], 'addInstance(port, value)'],
    ['an arrow function', [() => 1], 'addFactory(Key, [...], fn)'],
    ['an arrow function under a class', [Db, () => new Db()], 'addFactory(Db, [...], fn)'],
    ['an async function with a list', [token('db'), async function () {}, []], 'addFactory(db, [...], fn)'],
    ["addFactory's arguments", [Db, [], () => new Db()], 'addFactory(Db, [...], fn)'],
    ['a missing import', ['db', undefined], 'circular or misspelt import'],
  ]) {
    it(`says what to do with ${what}`, async () => {
      const error = await refusal('PICO_INVALID_ARGUMENT', () => new PicoContainer().addComponent(...args));
      expect(error.message).to.include(advice);
    });
  }
});
