import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from './ports.js';
import { skip } from './skips.js';

const installed = spawnSync('redis-server', ['--version']).status === 0;

/** A redis-server of the tests' own, on a free loopback port. Its data survives `stop` and `start`. */
export class RedisServer {
  #folder = mkdtempSync(join(tmpdir(), 'picoweb-redis-'));
  #config = join(this.#folder, 'redis.conf');
  #sentinel;
  #process;
  port;

  /** `settings` are lines of redis.conf. */
  constructor(settings = [], { sentinel = false } = {}) {
    this.#sentinel = sentinel;
    writeFileSync(this.#config, settings.map((line) => `${line}\n`).join(''));
  }

  get url() {
    return `redis://127.0.0.1:${this.port}`;
  }

  async start() {
    this.port ??= await freePort();
    const args = [this.#config, '--bind', '127.0.0.1', '--port', this.port, '--dir', this.#folder];
    args.push(...(this.#sentinel ? ['--sentinel'] : ['--save', '86400 1']));
    const ready = this.#sentinel ? '+monitor' : 'Ready to accept connections';
    const child = (this.#process = spawn('redis-server', args.map(String), {
      stdio: ['ignore', 'pipe', 'inherit'],
    }));
    await new Promise((resolve, reject) => {
      let log = '';
      child.stdout.on('data', (text) => (log += text).includes(ready) && resolve());
      child.once('exit', () => reject(new Error(`redis-server did not start:\n${log}`)));
    });
    return this;
  }

  /** Sends one command, on a connection of its own. */
  async send(...command) {
    const { createClient } = await import('redis');
    const client = createClient({ url: this.url, socket: { reconnectStrategy: false } });
    await client.on('error', () => {}).connect();
    return client.sendCommand(command.map(String)).finally(() => client.destroy());
  }

  /** With `SIGKILL` it is a crash, and nothing is saved. */
  async stop(signal) {
    const child = this.#process;
    this.#process = undefined;
    if (child?.kill(signal)) await once(child, 'exit');
  }

  async remove() {
    await this.stop('SIGKILL');
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

let shared;

/** The URL of a Redis that tests share, so give keys a prefix. Without one, it skips the mocha test or suite. */
export async function redisUrl(test) {
  if (process.env.REDIS_URL) return process.env.REDIS_URL;
  if (!installed) skip(test, 'the tests that need Redis: install redis-server, or set REDIS_URL');
  return (await (shared ??= new RedisServer().start())).url;
}

/** Skips the mocha test or suite unless it can start Redis servers. */
export function needRedisServer(test) {
  if (!installed) skip(test, 'the tests that restart Redis: install redis-server');
}

/** A Redis that a test may stop. The caller removes it. */
export function ownRedis(test) {
  needRedisServer(test);
  return new RedisServer().start();
}

export const mochaHooks = {
  async afterAll() {
    await (await shared)?.remove();
  },
};
