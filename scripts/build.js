// Compiles the workspace, or only the projects that are named, and bundles each package whose code has changed.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { bundleIfChanged } from './bundle/package.js';

const PACKAGES = ['core', 'express', 'fastify'];

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// tsc goes by its own record of the last build, and does not notice that its output has been deleted.
const outputs = PACKAGES.flatMap((name) => [`packages/${name}/build`, `packages/${name}/dist/types`]);
const args = ['-b', ...(outputs.every(existsSync) ? [] : ['--force']), ...process.argv.slice(2)];
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const { status } = spawnSync(process.execPath, [tsc, ...args], { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

for (const name of PACKAGES) await bundleIfChanged(name);
