import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from './ports.js';
import { skip } from './skips.js';

const installed = spawnSync('redis-server', ['--version']).status === 0;

/** A redis-server of the tests' own, on a free loopback port. Its data survives `stop` and `start`. */
export class RedisServer {
  #folder = mkdtempSync(join(tmpdir(), 'picoweb-redis-'));
  #process;
  #port;

  get url() {
    return `redis://127.0.0.1:${this.#port}`;
  }

  async start() {
    this.#port ??= await freePort();
    const args = ['--bind', '127.0.0.1', '--port', this.#port, '--dir', this.#folder, '--save', '86400 1'];
    const child = (this.#process = spawn('redis-server', args.map(String), {
      stdio: ['ignore', 'pipe', 'inherit'],
    }));
    await new Promise((resolve, reject) => {
      let log = '';
      child.stdout.on('data', (text) => (log += text).includes('Ready to accept connections') && resolve());
      child.once('exit', () => reject(new Error(`redis-server did not start:\n${log}`)));
    });
    return this;
  }

  async stop() {
    const child = this.#process;
    this.#process = undefined;
    if (child?.kill()) await once(child, 'exit');
  }

  async remove() {
    await this.stop();
    rmSync(this.#folder, { recursive: true, force: true });
  }
}

let shared;

/** The URL of a Redis that tests share, so give keys a prefix. Without one, it skips the mocha test or suite. */
export async function redisUrl(test) {
  if (process.env.REDIS_URL) return process.env.REDIS_URL;
  if (!installed) skip(test, 'the tests that need Redis: install redis-server, or set REDIS_URL');
  return (await (shared ??= new RedisServer().start())).url;
}

/** A Redis that a test may stop. The caller removes it. */
export function ownRedis(test) {
  if (!installed) skip(test, 'the tests that restart Redis: install redis-server');
  return new RedisServer().start();
}

export const mochaHooks = {
  async afterAll() {
    await (await shared)?.remove();
  },
};
