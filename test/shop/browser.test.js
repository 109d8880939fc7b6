import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from 'chai';
import { useBrowser } from '../support/browser.js';
import { afterTest } from '../support/clean-up.js';
import { FRAMEWORKS, PASSWORD, customer, useShop } from './program.js';

describe('The shop in Chromium', function () {
  this.timeout(120_000);
  const browser = useBrowser();

  for (const framework of FRAMEWORKS) {
    describe(`on ${framework}`, () => {
      const shop = useShop(framework);

      it('lets a visitor fill a cart, log in and check out, while another sees an empty cart', async () => {
        const { name } = await customer(shop);
        const [page, other] = [await browser.newPage(), await browser.newPage()];
        page.on('console', (message) => page.problems.push(message.text()));

        await page.goto(shop.url);
        await page.getByLabel('Quantity of Sencha').fill('2');
        await page.getByRole('button', { name: 'Add Sencha to cart' }).click();
        expect(await page.getByRole('row', { name: 'Total' }).innerText()).to.include('€17.00');

        await other.goto(`${shop.url}/cart`);
        expect(await other.getByRole('main').innerText()).to.include('Your cart is empty.');

        await page.getByRole('link', { name: 'Log in to check out' }).click();
        const form = page.getByRole('form', { name: 'I have an account' });
        await form.getByLabel('Name').fill(name);
        await form.getByLabel('Password').fill(PASSWORD);
        await form.getByRole('button').click();
        await page.getByRole('button', { name: 'Check out' }).click();
        await page.waitForURL('**/orders');
        expect(await page.getByRole('main').innerText()).to.match(/Order 1[^]*Sencha[^]*€17\.00/);
        expect(await page.getByRole('navigation').innerText())
          .to.include('Cart 0')
          .and.include(name);

        await page.getByRole('button', { name: 'Log out' }).click();
        await page.getByRole('link', { name: 'Log in' }).waitFor();
        expect(await page.getByRole('article').first().innerText()).to.include('38 available');
        expect(page.problems).to.deep.equal([]);
      });

      it('draws its wiring in the inspector', async () => {
        const page = await browser.newPage();
        await page.goto(`${shop.url}/_pico`);
        await page.locator('svg text', { hasText: 'OrderController' }).waitFor();
        expect(page.problems).to.deep.equal([]);
      });

      it('refuses a form that a page on another port submits', async () => {
        const neighbour = createServer((_, response) => {
          response.setHeader('content-type', 'text/html');
          response.end(
            `<form method="post" action="${shop.url}/cart"><button name="productId" value="assam">Go`,
          );
        }).listen(0, '127.0.0.1');
        await once(neighbour, 'listening');
        afterTest(() => neighbour.close().closeAllConnections());

        const page = await browser.newPage();
        await page.goto(`http://127.0.0.1:${neighbour.address().port}`);
        const [response] = await Promise.all([
          page.waitForResponse('**/cart'),
          page.getByRole('button').click(),
        ]);
        expect(response.status()).to.equal(403);
        expect(await shop.available('assam')).to.equal(60);
      });
    });
  }
});
