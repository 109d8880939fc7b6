// A user's project in a temporary folder, and the picoweb command run in it.
import { execFile } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterTest } from '../support/clean-up.js';

export const CORE = fileURLToPath(new URL('../../packages/core', import.meta.url));
export const MANIFEST = JSON.parse(readFileSync(join(CORE, 'package.json'), 'utf8'));
export const BIN = join(CORE, MANIFEST.bin.picoweb);

/** Writes the files, and unless told otherwise links core beside them. */
export function project(files, { linked = true } = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'picoweb-')));
  afterTest(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  mkdirSync(join(folder, 'node_modules/@picoweb'), { recursive: true });
  if (linked) symlinkSync(CORE, join(folder, 'node_modules/@picoweb/core'), 'junction');
  return folder;
}

export function node(cwd, ...args) {
  return new Promise((resolve) => {
    const child = execFile(process.execPath, args, { cwd, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr }),
    );
    afterTest(() => child.kill());
  });
}

export const picoweb = (cwd, ...args) => node(cwd, BIN, ...args);
