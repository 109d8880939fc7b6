import { spawn } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { afterTest } from './clean-up.js';
import { freePort } from './ports.js';
import { Visitor } from './visitor.js';
import { until } from './waiting.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'bench/README.md',
  'examples/webapp/README.md',
  ...['core', 'express', 'fastify'].map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** The code blocks on a page. One that is followed by a block of `output` has that too. */
export function allBlocksOf(page) {
  const blocks = [...read(page).matchAll(/^```(\w*)\n(.*?)^```$/gms)];
  return blocks.map(([, language, code], i) => ({
    language,
    code,
    output: blocks[i + 1]?.[1] === 'output' ? blocks[i + 1][2] : undefined,
  }));
}

/** The code of the blocks in one language. */
export function blocksOf(page, language) {
  return allBlocksOf(page).flatMap((block) => (block.language === language ? [block.code] : []));
}

/** The programs that stand by themselves, each with its output. */
export function programsOf(page) {
  return allBlocksOf(page).filter(
    ({ language, output }) => ['js', 'ts'].includes(language) && output !== undefined,
  );
}

/** Runs Node with a README's app, and checks that each visitor has a cart. */
export async function expectCartApp(args, cwd) {
  const port = await freePort();
  const child = spawn(process.execPath, args, {
    cwd,
    env: { ...process.env, PORT: port },
    stdio: ['ignore', 'inherit', 'pipe'],
  });
  afterTest(() => child.kill());
  let complaints = '';
  child.stderr.on('data', (text) => (complaints += text));
  const [ann, bob] = [new Visitor(`http://127.0.0.1:${port}`), new Visitor(`http://127.0.0.1:${port}`)];
  await until(() => child.exitCode !== null || ann.get('/').catch(() => false));
  expect(child.exitCode, complaints).to.equal(null);
  const add = async (visitor, item) => (await visitor.send('POST', `/cart/${item}`)).body;
  await add(ann, 'tea');
  expect(await add(ann, 'jam')).to.eql({ items: ['tea', 'jam'] });
  expect(await add(bob, 'tea')).to.eql({ items: ['tea'] });
  expect(complaints).to.equal('');
}
