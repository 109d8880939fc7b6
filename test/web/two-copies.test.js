import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { printedBy, scratch } from '../support/scratch.js';

const inPackages = (path) => fileURLToPath(new URL(`../../packages/${path}`, import.meta.url));

// In a process of its own, as each copy wraps Express for good.
const PROGRAM = `
  import { once } from 'node:events';
  import * as first from '@picoweb/express';
  import * as second from './library/index.js';
  const { default: express } = await import(process.argv[2]);

  async function serve({ pico, inject }, name) {
    const app = express().use(pico({ composeApplication: (c) => c.addInstance('name', name) }));
    const server = app.get('/', inject(['name'], (name) => name)).listen(0, '127.0.0.1');
    await once(server, 'listening');
    return 'http://127.0.0.1:' + server.address().port;
  }
  const urls = [await serve(first, 'first'), await serve(second, 'second')];
  const answers = [];
  for (const url of [...urls, ...urls]) answers.push(await (await fetch(url)).text());
  process.stdout.write(JSON.stringify(answers), () => process.exit());
`;

describe('Two copies of picoweb in one process', () => {
  for (const express of ['express4', 'express']) {
    it(`each serve an app of one copy of ${express}`, async () => {
      const at = scratch({ 'main.js': PROGRAM, 'library/index.js': "export * from '@picoweb/express';" });
      for (const name of ['core', 'express']) {
        const copy = `library/node_modules/@picoweb/${name}`;
        mkdirSync(at(copy), { recursive: true });
        for (const part of ['dist', 'package.json'])
          cpSync(inPackages(`${name}/${part}`), at(`${copy}/${part}`), { recursive: true });
      }
      symlinkSync(
        inPackages('core/node_modules'),
        at('library/node_modules/@picoweb/core/node_modules'),
        'junction',
      );
      expect(await printedBy([at('main.js'), express])).to.eql(['first', 'second', 'first', 'second']);
    });
  }
});
