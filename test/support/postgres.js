import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from './ports.js';
import { skip } from './skips.js';

// Debian keeps the server's programs off the PATH.
const DEBIAN = '/usr/lib/postgresql';
const bin = [
  ...process.env.PATH.split(delimiter),
  ...(existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, 'bin')) : []),
].find((folder) => existsSync(join(folder, 'initdb')));

/** Postgres refuses to run as root. */
function serverUser() {
  if (process.getuid?.() !== 0) return {};
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  return { uid: id('-u'), gid: id('-g') };
}

/** A Postgres of the tests' own, on a free loopback port. */
export class PostgresServer {
  #folder = mkdtempSync(join(tmpdir(), 'picoweb-postgres-'));
  #process;
  #port;
  #databases = 0;

  async start() {
    const options = { ...serverUser(), cwd: this.#folder };
    if (options.uid) chownSync(this.#folder, options.uid, options.gid);
    const init = ['-D', '.', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'];
    await promisify(execFile)(join(bin, 'initdb'), init, options);
    this.#port = await freePort();
    const args = ['-D', '.', '-h', '127.0.0.1', '-p', String(this.#port), '-k', '', '-F'];
    const child = (this.#process = spawn(join(bin, 'postgres'), args, {
      ...options,
      stdio: ['ignore', 'ignore', 'pipe'],
    }));
    await new Promise((resolve, reject) => {
      let log = '';
      child.stderr.on('data', function read(text) {
        if ((log += text).includes('ready to accept connections')) resolve(child.stderr.off('data', read));
      });
      child.once('exit', () => reject(new Error(`postgres did not start:\n${log}`)));
    });
    return this;
  }

  /** Makes an empty database, and gives its URL. */
  async createDatabase() {
    const { default: pg } = await import('pg');
    const server = `postgres://postgres@127.0.0.1:${this.#port}`;
    const name = `test_${++this.#databases}`;
    const client = new pg.Client(`${server}/postgres`);
    await client.connect();
    await client.query(`create database ${name}`).finally(() => client.end());
    return `${server}/${name}`;
  }

  async remove() {
    if (this.#process?.kill('SIGINT')) await once(this.#process, 'exit');
    rmSync(this.#folder, { recursive: true, force: true });
  }
}

let shared;

/** The URL of a new, empty database. Without Postgres, it skips the mocha test or suite. */
export async function postgresUrl(test) {
  if (bin === undefined) skip(test, 'the tests that need Postgres: install postgresql');
  return (await (shared ??= new PostgresServer().start())).createDatabase();
}

export const mochaHooks = {
  async afterAll() {
    await (await shared)?.remove();
  },
};
