// Installs and builds the workspace on a machine that has only Node and npm. Quick when nothing has changed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const PNPM = 'pnpm@10.34.10';
const STAMP = 'node_modules/.picoweb-lock-hash';

/** @param {string} command */
function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const lockHash = createHash('sha256').update(readFileSync('pnpm-lock.yaml')).digest('hex');
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== lockHash) {
  run(`npx --yes ${PNPM} install --frozen-lockfile --ignore-scripts --config.confirm-modules-purge=false`);
  writeFileSync(STAMP, lockHash);
}
run('node scripts/build.js');
