// What withSession stores and tells its caller, where its scope is cut off or its webapp has no session components.
import { expect } from 'chai';
import { MemoryStore } from 'express-session';
import { FRAMEWORKS } from '../support/frameworks.js';
import { Cart, serveTill } from '../support/till.js';
import { Visitor } from '../support/visitor.js';
import { gate, until } from '../support/waiting.js';

const CHANGES = {
  component: (cart) => void cart.items.push('jam'),
  key: (cart, session) => void (session.flash = 'jam'),
};
const outcomeOf = (promise) =>
  promise.then(
    () => 'resolved',
    ({ code }) => code,
  );

for (const framework of FRAMEWORKS) {
  /** Calls withSession after the answer. A shutdown cuts the scope off between `before` and `after`. */
  async function cutOff({ before, after, refuses }) {
    const [reached, resume, outcome] = [gate(), gate(), gate()];
    const handler = (cart, req, res) => {
      const { pico, session } = req;
      const work = async () => {
        before?.(cart, session);
        reached.open();
        await resume;
        after?.(cart, session);
      };
      const over = new Promise((resolve) => (res.raw ?? res).on('close', resolve));
      pico.waitUntil(over.then(() => outcome.open(outcomeOf(pico.withSession(work)))));
      return {};
    };
    const { ann, webapp, store, refuseWrites } = await serveTill(
      framework,
      (app) => app.post('/', framework.inject([Cart], handler)),
      { options: { closeTimeout: 0 } },
    );
    await ann.post('/');
    await reached;
    if (refuses) refuseWrites();
    await webapp.close();
    await until(() => webapp.openScopes === 0);
    resume.open();
    return [await outcome, Object.values(store.sessions).join().includes('jam')];
  }

  describe(`${framework.name}: a withSession whose scope is cut off`, () => {
    for (const [what, change] of Object.entries(CHANGES)) {
      it(`rejects if it goes on to change a ${what}`, async () => {
        expect(await cutOff({ after: change })).to.eql(['PICO_SESSION_LEASE_LOST', false]);
      });

      it(`resolves if it had changed a ${what} before, which the close has stored`, async () => {
        expect(await cutOff({ before: change })).to.eql(['resolved', true]);
      });

      it(`rejects if the close could not store the ${what}`, async () => {
        expect(await cutOff({ before: change, refuses: true })).to.eql(['PICO_SESSION_LEASE_LOST', false]);
      });
    }
  });

  describe(`${framework.name}: withSession in a webapp with a guard and no session components`, () => {
    it('stores a key that it changes after the answer', async () => {
      const store = new MemoryStore();
      const outcome = gate();
      const { url, webapp, errors } = await framework.serve({
        composer: {},
        session: { store },
        options: { session: { store } },
        routes(app) {
          const handler = (req, res) => {
            const { pico, session } = req;
            const over = new Promise((resolve) => (res.raw ?? res).on('close', resolve));
            const change = () => CHANGES.key(undefined, session);
            pico.waitUntil(over.then(() => outcome.open(outcomeOf(pico.withSession(change)))));
            session.user = 'ann';
            return {};
          };
          app.post('/', framework.inject([], handler));
        },
      });
      await new Visitor(url).post('/');
      const result = await outcome;
      await until(() => webapp.openScopes === 0);
      expect([result, Object.values(store.sessions).join().includes('jam'), errors]).to.eql([
        'resolved',
        true,
        [],
      ]);
    });
  });
}
