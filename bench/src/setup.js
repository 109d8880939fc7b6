// Installs and builds the workspace, and then this package. Quick when nothing has changed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const STAMP = 'node_modules/.picoweb-lock-hash';

/** @param {string} command */
function run(command) {
  // Standard output is kept for the report.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

run('node ../scripts/setup.js');
const lockHash = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== lockHash) {
  run('npm ci --include=dev --ignore-scripts --no-audit --no-fund');
  writeFileSync(STAMP, lockHash);
}
run('node ../node_modules/typescript/bin/tsc -b');
