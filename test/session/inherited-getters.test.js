import { expect } from 'chai';
import { FRAMEWORKS } from '../support/frameworks.js';
import { Visitor } from '../support/visitor.js';

for (const framework of FRAMEWORKS) {
  describe(`A session component with an enumerable getter on its prototype, on ${framework.name}`, () => {
    it('is read and stored without a call of that getter', async () => {
      function Cart() {
        this.items = [];
        this.visits = 0;
      }
      Cart.prototype = {
        constructor: Cart,
        get firstName() {
          return this.items[0].name;
        },
      };
      const { url, errors } = await framework.serve({
        composer: { composeSession: (c) => c.addComponent(Cart) },
        session: {},
        routes(app) {
          app.post(
            '/',
            framework.inject([Cart], (cart) => ({ visits: ++cart.visits })),
          );
          app.get(
            '/',
            framework.inject([Cart], ({ visits }) => ({ visits }), { session: 'read' }),
          );
        },
      });
      const visitor = new Visitor(url);
      expect((await visitor.post('/')).body).to.eql({ visits: 1 });
      expect((await visitor.get('/')).body).to.eql({ visits: 1 });
      expect(errors).to.eql([]);
    });
  });
}
