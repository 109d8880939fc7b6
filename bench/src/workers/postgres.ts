// Owns a Postgres server. A worker notices the runner's death, however sudden, and so Postgres is never left behind.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { freePort } from '../http/listen.js';
import { serve } from '../run/serve.js';

/** Debian keeps the server's programs here, off the PATH. */
const DEBIAN = '/usr/lib/postgresql';
/** With `fsync` on, the disk would set the pace and hide what picoweb costs. */
const SETTINGS = ['fsync=off', 'full_page_writes=off', 'max_connections=500', 'unix_socket_directories='];

function findPrograms(): string | undefined {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN) : [];
  return (process.env.PATH ?? '')
    .split(delimiter)
    .concat(versions.map((version) => join(DEBIAN, version, 'bin')))
    .find((folder) => existsSync(join(folder, 'initdb')));
}

/** Makes the folder for the data, and says how to run programs in it. Postgres refuses to run as root. */
function makeHome(): { cwd: string; uid?: number; gid?: number } {
  const cwd = mkdtempSync(join(tmpdir(), 'picoweb-bench-'));
  if (process.getuid?.() !== 0) return { cwd };
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody']))) as [
    number,
    number,
  ];
  chownSync(cwd, uid, gid);
  return { cwd, uid, gid };
}

const methods = {
  /** Gives the URL, or null if Postgres is not installed. */
  async start(): Promise<string | null> {
    const programs = findPrograms();
    if (programs === undefined) return null;
    const home = makeHome();
    process.on('exit', () => {
      spawnSync(join(programs, 'pg_ctl'), ['stop', '-D', '.', '-m', 'immediate'], home);
      rmSync(home.cwd, { recursive: true, force: true });
    });
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

    const layout = ['-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'];
    execFileSync(join(programs, 'initdb'), ['-D', '.', ...layout], home);
    const port = await freePort();
    const postgres = spawn(
      join(programs, 'postgres'),
      ['-D', '.', '-h', '127.0.0.1', '-p', String(port), ...SETTINGS.flatMap((setting) => ['-c', setting])],
      { ...home, stdio: ['ignore', 'ignore', 'pipe'] },
    );
    let log = '';
    return new Promise((resolve, reject) => {
      postgres.on('error', reject).on('exit', () => reject(new Error(`postgres ended:\n${log}`)));
      postgres.stderr.on('data', function read(text) {
        if (!(log += text).includes('ready to accept connections')) return;
        postgres.stderr.off('data', read).resume();
        resolve(`postgres://postgres@127.0.0.1:${port}/postgres`);
      });
    });
  },
};

export type PostgresWorker = typeof methods;
serve(methods);
