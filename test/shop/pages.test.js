import { expect } from 'chai';
import { FRAMEWORKS, PASSWORD, add, cartOf, ok, useShop } from './program.js';

const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
const ACTIONS = ['/cart', '/cart/remove', '/register', '/login', '/logout', '/checkout'];

function submit(visitor, path, fields, headers = { origin: visitor.url }) {
  return visitor.post(path, String(new URLSearchParams(fields)), { ...FORM, ...headers });
}

for (const framework of FRAMEWORKS) {
  describe(`The shop's pages on ${framework}`, () => {
    const shop = useShop(framework);

    it('take a form from their own origin, and set a cookie that scripts and other sites cannot use', async () => {
      const visitor = shop.visitor();
      const { status, headers } = await submit(visitor, '/cart', { productId: 'assam', quantity: 2 });
      expect([status, headers.location]).to.deep.equal([303, '/cart']);
      expect(headers['set-cookie'][0]).to.include('HttpOnly').and.include('SameSite=Lax');
      expect(await cartOf(visitor)).to.deep.equal({ assam: 2 });
    });

    it('refuse a form or JSON from another origin, and a form from an unknown one', async () => {
      const visitor = shop.visitor();
      await ok(add(visitor, 'sencha'));
      const fields = { productId: 'sencha', name: 'forged', password: PASSWORD };
      const foreign = [
        { origin: 'http://localhost:1' },
        { origin: 'http://127.0.0.1:1' },
        { origin: 'null' },
        { 'sec-fetch-site': 'cross-site' },
        { 'sec-fetch-site': 'same-site', origin: shop.url },
      ];
      for (const path of [...ACTIONS, ...ACTIONS.map((action) => `/api${action}`)]) {
        const answers = await Promise.all([
          ...foreign.map((headers) => submit(visitor, path, fields, headers)),
          ...foreign.map((headers) => visitor.post(path, fields, headers)),
          submit(visitor, path, fields, {}),
          visitor.post(path, fields, { 'content-type': 'text/plain; application/json' }),
        ]);
        for (const { status } of answers) expect(status, path).to.equal(403);
      }
      expect(await cartOf(visitor)).to.deep.equal({ sencha: 1 });
    });

    it("show a user's text as text", async () => {
      const visitor = shop.visitor();
      await submit(visitor, '/register', { name: `<b id="x">&'`, password: PASSWORD });
      expect(await ok(visitor.get('/')))
        .to.include('&lt;b id=&quot;x&quot;&gt;&amp;&#39;')
        .and.not.include('<b id');
    });

    it('show a refused form again, with the reason', async () => {
      const { status, text } = await submit(shop.visitor(), '/cart', { productId: 'puerh', quantity: 6 });
      expect(status).to.equal(409);
      expect(text).to.include('<p role="alert">We have only 5 of Pu-erh for you.').and.include('Add to cart');
    });

    it('send a stranger from the orders to the login', async () => {
      const { status, headers } = await shop.visitor().get('/orders');
      expect([status, headers.location]).to.deep.equal([303, '/login']);
    });

    it('cannot be framed, run no script and are not cached', async () => {
      const { headers } = await shop.visitor().get('/');
      expect(headers['content-security-policy']).to.match(/default-src 'none'.*frame-ancestors 'none'/);
      expect(headers).to.include({ 'cache-control': 'no-store', 'content-type': 'text/html; charset=utf-8' });
    });

    it('answer an unknown address with a page, or with JSON under /api', async () => {
      const [page, api] = await Promise.all([
        shop.visitor().get('/coffee'),
        shop.visitor().get('/api/coffee'),
      ]);
      expect([page.status, page.headers['content-type']]).to.deep.equal([404, 'text/html; charset=utf-8']);
      expect([api.status, api.body]).to.deep.equal([404, { error: 'There is nothing at this address.' }]);
    });
  });
}
