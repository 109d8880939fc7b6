// registrations.ts, in a folder of its own with the Prisma client that it imports.
import { execFile } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

async function create() {
  const folder = mkdtempSync(join(tmpdir(), 'picoweb-orms-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  symlinkSync(here('../node_modules'), join(folder, 'node_modules'), 'junction');
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}');
  for (const name of ['registrations.ts', 'schema.prisma']) copyFileSync(here(name), join(folder, name));

  // Prisma's command downloads its engine for migrations unless it is given one. Generating a client never runs it.
  writeFileSync(join(folder, 'unused-engine'), '');
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    CHECKPOINT_DISABLE: '1', // no telemetry, and no check for updates
    PRISMA_SCHEMA_ENGINE_BINARY: join(folder, 'unused-engine'),
  };
  const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
  await promisify(execFile)(process.execPath, [prisma, 'generate', '--no-hints'], { cwd: folder, env });

  const contents = "export * as lines from './registrations.js'; export * from './prisma/client.js';";
  const outfile = join(folder, 'built.js');
  await build({
    stdin: { contents, resolveDir: folder },
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  const { lines, PrismaClient } = await import(pathToFileURL(outfile));
  return { folder, lines, PrismaClient };
}

let created;

/** Gives `{ folder, lines, PrismaClient }`, where `lines` are the exports of registrations.ts. */
export const project = () => (created ??= create());
