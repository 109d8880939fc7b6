import { intercepted } from '@picoweb/core';
import { expect } from 'chai';
import { failureOf } from '../support/waiting.js';
import { Journal, PLACES, refusal } from './parts.js';

const BOOM = new Error('boom');

class Account {
  #balance = 0;
  start() {}
  get balance() {
    return this.#balance;
  }
  deposit(amount) {
    return (this.#balance += amount);
  }
  async depositTwice(amount) {
    this.deposit(amount);
    return this.deposit(amount);
  }
  chain() {
    return this;
  }
  throws() {
    throw BOOM;
  }
  async rejects() {
    throw BOOM;
  }
}

for (const { name, open } of PLACES) {
  describe(`an intercepted component in ${name}`, () => {
    let journal;
    beforeEach(() => (journal = new Journal()));
    const noting = (call, proceed) => (
      journal.note(`${call.component}.${call.method}(${call.args})`),
      proceed()
    );
    const account = async (...interceptors) =>
      (await open((c) => c.as(...interceptors.map(intercepted)).addComponent(Account))).getComponent(Account);

    it('passes sync and async calls through the advice, but not its own calls, its accessors or its hooks', async () => {
      const a = await account(noting);
      expect([a.deposit(1), await a.depositTwice(2), a.balance, a instanceof Account]).to.eql([
        1,
        5,
        5,
        true,
      ]);
      expect(journal.take()).to.equal('Account.deposit(1), Account.depositTwice(2)');
    });

    it("lets the target's errors through unchanged", async () => {
      const a = await account(noting);
      expect(() => a.throws()).to.throw(BOOM);
      expect(await failureOf(a.rejects())).to.equal(BOOM);
    });

    it('lets advice change the arguments and the result, with the last behaviour outermost', async () => {
      const a = await account(
        (call, proceed) => proceed([call.args[0] * 10]),
        (call, proceed) => `${proceed([call.args[0] + 1])}!`,
      );
      expect(a.deposit(1)).to.equal('20!');
    });

    it('lets advice skip the call, or repeat it', async () => {
      const a = await account((call, proceed) => (call.args[0] < 0 ? 'refused' : (proceed(), proceed())));
      expect([a.deposit(-1), a.deposit(1)]).to.eql(['refused', 2]);
    });

    it('keeps intercepting along a chain of calls, and gives the same function each time', async () => {
      const a = await account(noting);
      a.chain().deposit(1);
      expect(journal.take()).to.equal('Account.chain(), Account.deposit(1)');
      expect(a.deposit).to.equal(a.deposit);
    });

    it("wraps a ready-made object, an async factory's product and a function, and refuses a primitive", async () => {
      const place = await open((c) => {
        c.change(intercepted(noting)).addInstance('map', new Map()).addInstance('text', 'x');
        c.addFactory('late', [], async () => new Account()).addInstance('double', (n) => n * 2);
      });
      place.getComponent('map').set('a', 1);
      (await place.resolve('late')).deposit(1);
      expect([place.getComponent('double')(2), place.getComponent('map').size]).to.eql([4, 1]);
      expect(place.getComponent('map')).to.equal(place.getComponent('map'));
      expect(journal.take()).to.equal('map.set(a,1), late.deposit(1), double.call(2)');
      await refusal('PICO_INVALID_ARGUMENT', () => place.getComponent('text'));
    });
  });
}
