import { expect } from 'chai';
import { FRAMEWORKS, PASSWORD, add, cartOf, customer, ok, statuses, useShop } from './program.js';

const SETUPS = [...FRAMEWORKS.map((framework) => [framework, 'SQLite']), ['express', 'Postgres']];

for (const [framework, database] of SETUPS) {
  describe(`The shop's JSON API on ${framework} and ${database}`, () => {
    const shop = useShop(framework, database);

    describe('cart', () => {
      it('starts no session for a visitor who only looks', async () => {
        const visitor = shop.visitor();
        for (const path of ['/', '/cart', '/login', '/api/products', '/api/cart', '/api/account'])
          await ok(visitor.get(path));
        expect(visitor.cookie).to.equal(undefined);
      });

      it('belongs to one visitor, and reserves stock that all visitors share', async () => {
        const [visitor, before] = [shop.visitor(), await shop.available('sencha')];
        await ok(add(visitor, 'sencha', 2));
        expect(await ok(add(visitor, 'sencha'))).to.deep.equal({
          lines: [{ productId: 'sencha', name: 'Sencha', cents: 850, quantity: 3 }],
          totalCents: 2550,
        });
        expect(await cartOf(shop.visitor())).to.deep.equal({});
        expect(await shop.available('sencha')).to.equal(before - 3);

        await ok(visitor.post('/api/cart/remove', { productId: 'sencha' }));
        expect(await cartOf(visitor)).to.deep.equal({});
        expect(await shop.available('sencha')).to.equal(before);
      });

      it('loses none of 30 additions that are sent at once', async () => {
        const [visitor, before] = [shop.visitor(), await shop.available('assam')];
        await ok(add(visitor, 'assam'));
        await Promise.all(Array.from({ length: 30 }, () => ok(add(visitor, 'assam'))));
        expect(await cartOf(visitor)).to.deep.equal({ assam: 31 });
        expect(await shop.available('assam')).to.equal(before - 31);
      });

      it('gives the last five to five of twelve visitors', async () => {
        const sendings = Array.from({ length: 12 }, () => add(shop.visitor(), 'puerh'));
        expect(await statuses(sendings)).to.deep.equal({ 200: 5, 409: 7 });
        expect(await shop.available('puerh')).to.equal(0);
      });

      it('refuses bad input with the reason, and stays as it was', async () => {
        const visitor = shop.visitor();
        await ok(add(visitor, 'oolong'));
        for (const quantity of [0, -1, 1.5, 100, 1e30, '', 'two', '1e1', null, true, [1], {}]) {
          const { status, body } = await add(visitor, 'oolong', quantity);
          expect([status, body.error], JSON.stringify(quantity)).to.deep.equal([
            400,
            'The quantity must be a whole number from 1 to 99.',
          ]);
        }
        for (const body of [{}, [], { productId: 7 }, { productId: ['oolong'] }, '{"productId":', 'null', ''])
          expect((await visitor.post('/api/cart', body)).status, JSON.stringify(body)).to.equal(400);
        for (const productId of ['coffee', "' OR ''='", '__proto__', 'oolong\0'])
          expect((await add(visitor, productId)).status, productId).to.equal(404);
        expect((await add(visitor, 'oolong', 99)).status).to.equal(409);
        expect(await cartOf(visitor)).to.deep.equal({ oolong: 1 });
      });
    });

    describe('accounts', () => {
      it('keeps the cart on login, under a new cookie, and leaves the old cookie nothing', async () => {
        const { name } = await customer(shop);
        const visitor = shop.visitor();
        await ok(add(visitor, 'hibiscus', 2));
        const earlier = visitor.twin();
        await ok(visitor.post('/api/login', { name, password: PASSWORD }));

        expect((await ok(visitor.get('/api/account'))).user).to.include({ name });
        expect(await cartOf(visitor)).to.deep.equal({ hibiscus: 2 });
        expect(await ok(earlier.get('/api/account'))).to.deep.equal({ user: null });
        expect(await cartOf(earlier)).to.deep.equal({});
      });

      it('ends the session on logout, and releases its stock', async () => {
        const [visitor, before] = [await customer(shop), await shop.available('chamomile')];
        await ok(add(visitor, 'chamomile', 4));
        const earlier = visitor.twin();
        await ok(visitor.post('/api/logout'));

        expect(await shop.available('chamomile')).to.equal(before);
        expect(await cartOf(earlier)).to.deep.equal({});
        expect((await earlier.get('/api/orders')).status).to.equal(401);
      });

      it('gives one answer to a wrong password and to an unknown name', async () => {
        const { name } = await customer(shop);
        const visitor = shop.visitor();
        for (const attempt of [
          { name, password: 'not the password' },
          { name: "' OR ''='", password: PASSWORD },
        ]) {
          const { status, body } = await visitor.post('/api/login', attempt);
          expect([status, body.error]).to.deep.equal([401, 'The name or the password is wrong.']);
        }
        expect(await ok(visitor.get('/api/account'))).to.deep.equal({ user: null });
      });

      it('gives a name to only one of those who ask for it at once', async () => {
        const sendings = ['twin', 'TWIN', ' twin '].map((name) =>
          shop.visitor().post('/api/register', { name, password: PASSWORD }),
        );
        expect(await statuses(sendings)).to.deep.equal({ 200: 1, 409: 2 });
      });

      it('refuses unfit names and passwords', async () => {
        const unfit = [
          ...['', ' ', 'x'.repeat(41), 'a\nb', 7, undefined].map((name) => ({ name, password: PASSWORD })),
          ...['short', 'x'.repeat(201), 12345678, undefined].map((password) => ({ name: 'fit', password })),
        ];
        const sendings = unfit.map((body) => shop.visitor().post('/api/register', body));
        expect(await statuses(sendings)).to.deep.equal({ 400: unfit.length });
      });

      it('stores the same password differently each time, and never as it is', async () => {
        await Promise.all([customer(shop), customer(shop)]);
        const hashes = shop.sql('SELECT password_hash FROM users').map((row) => row.password_hash);
        expect(new Set(hashes).size).to.equal(hashes.length);
        for (const hash of hashes) expect(hash).to.match(/^[\da-f]{32}:[\da-f]{64}$/);
      });
    });

    describe('checkout', () => {
      const stockOf = (id) => shop.sql(`SELECT stock FROM products WHERE id = '${id}'`)[0].stock;

      it('needs a login and a cart with something in it', async () => {
        const stranger = shop.visitor();
        await ok(add(stranger, 'sencha'));
        expect((await stranger.post('/api/checkout')).status).to.equal(401);
        expect((await (await customer(shop)).post('/api/checkout')).status).to.equal(409);
      });

      it("is committed when the answer comes, and shows in the buyer's history alone", async () => {
        const [buyer, before] = [await customer(shop), stockOf('sencha')];
        await ok(add(buyer, 'sencha', 2));
        await ok(add(buyer, 'oolong'));
        const first = await ok(buyer.post('/api/checkout'));
        expect(stockOf('sencha')).to.equal(before - 2);
        expect(first.totalCents).to.equal(2900);
        expect(await cartOf(buyer)).to.deep.equal({});

        await ok(add(buyer, 'sencha', 2));
        const second = await ok(buyer.post('/api/checkout'));
        expect(await ok(buyer.get('/api/orders'))).to.deep.equal([second, first]);
        expect(await ok((await customer(shop)).get('/api/orders'))).to.deep.equal([]);
      });

      it('makes one order of a cart that is checked out ten times at once', async () => {
        const buyer = await customer(shop);
        await ok(add(buyer, 'sencha'));
        const sendings = Array.from({ length: 10 }, () => buyer.post('/api/checkout'));
        expect(await statuses(sendings)).to.deep.equal({ 200: 1, 409: 9 });
        expect(await ok(buyer.get('/api/orders'))).to.have.length(1);
      });

      /** A buyer whose cart has sencha, and a new product that then sells out. Lines are sold in the order of ids. */
      async function buyerOfSoldOut(id, name) {
        const buyer = await customer(shop);
        shop.sql(`INSERT INTO products VALUES ('${id}', '${name}', '', 'red', 100, 1)`);
        await ok(add(buyer, 'sencha'));
        await ok(add(buyer, id));
        shop.sql(`UPDATE products SET stock = 0 WHERE id = '${id}'`);
        return buyer;
      }

      it('shows a refused form again, and keeps nothing of the lines that could be sold', async () => {
        const buyer = await buyerOfSoldOut('white', 'White');
        const before = [stockOf('sencha'), await shop.available('sencha')];

        const { status, text } = await buyer.post('/checkout');
        expect(status).to.equal(409);
        expect(text).to.include('<p role="alert">White is sold out.').and.include('Remove Sencha');
        expect([stockOf('sencha'), await shop.available('sencha')]).to.deep.equal(before);
        expect(await cartOf(buyer)).to.deep.equal({ sencha: 1, white: 1 });
      });

      it('rolls back the first line when the second cannot be sold', async () => {
        const buyer = await buyerOfSoldOut('yellow', 'Yellow');
        const before = [stockOf('sencha'), await shop.available('sencha')];

        const { status, body } = await buyer.post('/api/checkout');
        expect([status, body.error]).to.deep.equal([409, 'Yellow is sold out.']);
        expect([stockOf('sencha'), await shop.available('sencha')]).to.deep.equal(before);
        expect(await ok(buyer.get('/api/orders'))).to.deep.equal([]);
        expect(await cartOf(buyer)).to.deep.equal({ sencha: 1, yellow: 1 });
      });
    });
  });
}
