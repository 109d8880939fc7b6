import { fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { build } from 'esbuild';
import { useBrowser } from '../support/browser.js';
import { afterTest } from '../support/clean-up.js';
import { EXPRESSES, FASTIFY } from '../support/frameworks.js';
import { gate } from '../support/waiting.js';
import { picoweb, project } from './project.js';
import { Connection, DB, HOSTILE_NAMES, hostile, large } from './samples.js';
import { serveInspected } from './serve.js';

const EXPRESS = EXPRESSES[1];
const HERE = fileURLToPath(new URL('.', import.meta.url));

describe('The inspector page', function () {
  this.timeout(90_000);
  const browser = useBrowser();

  /** Also notes a refusal by the page's own policy, and any request for something that is not the page's address. */
  async function open(url) {
    const page = await browser.newPage();
    page.on(
      'console',
      (message) => /Content Security/.test(message.text()) && page.problems.push(message.text()),
    );
    page.on('request', (request) => request.url().startsWith(url) || page.problems.push(request.url()));
    await page.goto(url);
    return page;
  }
  const drawn = (page, selector = '.node') => page.locator(`${selector} > title`).allTextContents();
  const focused = (page, name) =>
    page.locator('.node.focused').getByText(name, { exact: true }).last().waitFor();

  for (const framework of [EXPRESS, FASTIFY]) {
    it(`draws the scopes, and follows requests, pools and stages on ${framework.name}`, async () => {
      const leave = gate();
      const { url, visitor, webapp } = await serveInspected(framework, {
        routes: (app) =>
          app.get(
            '/slow',
            framework.inject([Connection], () => leave),
          ),
      });
      afterTest(() => leave.open('done'));
      const page = await open(`${url}/_pico`);
      expect(await page.locator('.frame').allTextContents()).to.eql(['application', 'session', 'request']);
      expect(await drawn(page, '.node[data-scope=request]')).to.eql(['Receipt', 'CartController']);

      await visitor.post('/cart', { item: 'tea' });
      const slow = visitor.get('/slow');
      await page.locator('.request', { hasText: 'GET /slow' }).waitFor();
      await page.locator('.node', { hasText: '1/1 lent' }).waitFor();
      await page.getByText('1 open scope', { exact: true }).waitFor();
      await page.getByText('POST /cart').click();
      leave.open('done');
      await slow;

      await webapp.containers.application.fail(DB);
      await page.locator('.entry[title=Catalog][data-stage=failed]').waitFor();
      await page.getByText('build CartController').click();
      await focused(page, 'CartController');
      expect(await page.locator('.request').count()).to.equal(2);
      expect(page.problems).to.eql([]);
    });
  }

  it('searches 300 components, focuses on one, and goes back', async () => {
    const { url, read } = await serveInspected(EXPRESS, { composer: large() });
    const page = await open(`${url}/_pico/`);
    expect(await drawn(page)).to.have.length(300);

    await page.keyboard.press('/');
    await page.keyboard.type('vice12');
    expect(await page.locator('#directory .entry').count()).to.equal(11);
    expect(await drawn(page, '.node.match')).to.have.length(11);
    await page.fill('#search', 'nothing like it');
    expect(await page.textContent('#directory')).to.equal('No component matches.');

    await page.fill('#search', 'service12');
    await page.keyboard.press('Enter');
    await focused(page, 'Service12');
    const all = (await read('all')).graph.scopes.flatMap((scope) => scope.components);
    const centre = all.find(({ name }) => name === 'Service12');
    const needs = (from, to) => from.dependencies.some(({ id }) => id === to.id);
    const near = all.filter((other) => needs(other, centre) || needs(centre, other)).map(({ name }) => name);
    expect(await drawn(page)).to.have.members(['Service12', ...near]);
    expect(await page.locator('#details .entry .name').allTextContents()).to.have.members(near);
    expect((await page.locator('.node.focused').boundingBox()).height).to.be.above(30);

    await page.locator('.node:not(.focused)').first().click();
    await focused(page, near[0]);
    await page.keyboard.press('Escape');
    expect(await drawn(page)).to.have.length(300);
    expect(page.problems).to.eql([]);
  });

  it('zooms, and pans without taking the drag for a click', async () => {
    const page = await open(`${(await serveInspected(EXPRESS)).url}/_pico`);
    const cart = page.locator('.node[data-scope=session] rect');
    const fitted = await cart.boundingBox();
    await page.mouse.move(fitted.x + 20, fitted.y + 10);
    await page.mouse.down();
    await page.mouse.move(fitted.x + 80, fitted.y + 10, { steps: 30 });
    await page.mouse.up();
    expect((await cart.boundingBox()).x).to.be.closeTo(fitted.x + 60, 2);
    expect(await page.isVisible('#whole')).to.equal(false);
    await page.click('#zoom-in');
    expect((await cart.boundingBox()).width).to.be.closeTo(fitted.width * 1.5, 2);
    await page.click('#fit');
    expect(await cart.boundingBox()).to.eql(fitted);
  });

  it('shows hostile names and labels as text', async () => {
    const { url, webapp } = await serveInspected(EXPRESS, { composer: hostile });
    for (const label of HOSTILE_NAMES) await webapp.runInScope(() => {}, { label });
    const page = await open(`${url}/_pico`);
    const texts = (selector) => page.$$eval(selector, (all) => all.map((e) => JSON.stringify(e.textContent)));
    const names = HOSTILE_NAMES.map((name) => JSON.stringify(name));
    expect(await texts('#directory .name')).to.eql(names);
    expect(await texts('.node title')).to.eql(names);
    expect(await texts('summary .name')).to.eql(names.toReversed());
    await page.locator('#directory .entry').nth(1).click();
    await page.waitForSelector('.node.focused');
    expect(await texts('#details h2')).to.eql([names[1]]);
    expect([await page.locator('img').count(), await page.locator('script').count()]).to.eql([0, 2]);
    expect(await page.evaluate('globalThis.hacked')).to.equal(undefined);
    expect(page.problems).to.eql([]);
  });

  it('draws a component that is added later, and says when the server has gone', async () => {
    const { url, webapp, server } = await serveInspected(EXPRESS);
    const page = await open(`${url}/_pico`);
    webapp.containers.application.addInstance('latecomer', 1);
    await page.locator('.node', { hasText: 'latecomer' }).waitFor();
    server.close();
    server.closeAllConnections();
    await page.getByText('unreachable').waitFor();
    expect(page.problems).to.eql([]);
  });

  it('works as a file from the command, with its problems', async () => {
    const folder = project({
      'app.mjs': `export default { composeRequest: (c) => c.addFactory('a', ['<b>gone</b>'], () => 1).addInstance('b', 2) };`,
    });
    const { stdout } = await picoweb(folder, 'graph', 'app.mjs', '--format', 'html');
    const page = await open(pathToFileURL(join(project({ 'graph.html': stdout }), 'graph.html')).href);
    expect(await page.textContent('#problems')).to.include('needs <b>gone</b>, which is not registered');
    expect(await page.isVisible('#activity')).to.equal(false);
    await page.click('#directory .entry');
    expect(await drawn(page)).to.eql(['a', '<b>gone</b>']);
    expect(await page.locator('.arrow.faulty').count()).to.equal(1);
    expect(page.problems).to.eql([]);
  });

  it('works as a file with 3,000 components, each of which has its close-up', async () => {
    const folder = project({
      'app.mjs': `export default { composeApplication(c) {
        for (let i = 0; i < 3000; i++) c.addFactory('n' + i, i === 0 ? [] : ['n' + (i >> 1)], () => i);
      } };`,
    });
    const { stdout } = await picoweb(folder, 'graph', 'app.mjs', '--format', 'html');
    const page = await open(pathToFileURL(join(project({ 'graph.html': stdout }), 'graph.html')).href);
    expect(await page.locator('.node').count()).to.equal(3000);
    await page.fill('#search', 'n700');
    await page.press('#search', 'Enter');
    expect(await drawn(page)).to.eql(['n350', 'n700', 'n1400', 'n1401']);
    expect(await page.locator('.arrow').count()).to.equal(3);
    expect(page.problems).to.eql([]);
  });

  for (const keepNames of [false, true]) {
    it(`works from a minified bundle, ${keepNames ? 'with' : 'without'} keepNames`, async () => {
      const contents = `
        import { inspector, pico } from '@picoweb/express';
        import express from 'express';
        const web = pico({ composeRequest: (c) => c.addFactory('tea', [], () => 1).addFactory('cup', ['tea'], () => 2) });
        const app = express().use('/_pico', inspector(web.webapp));
        web.webapp.runInScope((scope) => scope.getComponent('cup'), { label: 'pour' }).then(() => {
          const server = app.listen(0, '127.0.0.1', () => process.send(server.address().port));
        });`;
      const outfile = join(project({}, { linked: false }), 'server.cjs');
      const stdin = { contents, resolveDir: HERE };
      await build({
        stdin,
        outfile,
        bundle: true,
        minify: true,
        keepNames,
        platform: 'node',
        target: 'node20',
      });
      const child = fork(outfile, { execArgv: [] });
      afterTest(() => child.kill());
      const [port] = await once(child, 'message');

      const page = await open(`http://127.0.0.1:${port}/_pico`);
      await page.getByText('pour').click();
      await page.getByText('build cup').click();
      await focused(page, 'cup');
      await page.waitForResponse(/view=activity/);
      expect(await drawn(page)).to.eql(['tea', 'cup']);
      expect(page.problems).to.eql([]);
    });
  }
});
