// Users' projects, outside the checkout, with picoweb installed from its packed packages.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { buildSync } from 'esbuild';
import { ROOT } from '../support/manual.js';

export const NAMES = ['core', 'express', 'fastify'];

/** Holds the tarballs and the projects until the process ends. */
export const SCRATCH = realpathSync(mkdtempSync(join(tmpdir(), 'picoweb-install-')));
process.on('exit', () => rmSync(SCRATCH, { recursive: true, force: true }));

// What `npm run` has put in the environment would point npm back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package|lifecycle)/.test(name)),
);

/** Runs a command that must succeed, and gives its standard output. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  expect(status, stdout + stderr).to.equal(0);
  return stdout;
}

export function tarball(name) {
  const find = () => readdirSync(SCRATCH).find((file) => file.startsWith(`picoweb-${name}-`));
  if (!find()) run(join(ROOT, 'packages', name), 'npm', 'pack', '--pack-destination', SCRATCH);
  return join(SCRATCH, find());
}

/** Writes files, given by their paths in the folder. An object is written as JSON. */
export function write(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), typeof content === 'string' ? content : JSON.stringify(content));
  }
}

/** Makes a project of that `type`, installs the packages in it with npm, and gives its folder. */
export function project(name, type, packages) {
  const folder = join(SCRATCH, name);
  write(folder, { 'package.json': { private: true, type } });
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...packages);
  return folder;
}

/** Bundles an app for Node with esbuild. */
export function bundle(format, options) {
  // The frameworks are CommonJS, and need `require` inside an ES module.
  const js = "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);";
  buildSync({ ...options, bundle: true, platform: 'node', format, banner: format === 'esm' ? { js } : {} });
}
