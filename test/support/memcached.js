import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { freePort } from './ports.js';
import { skip } from './skips.js';
import { until } from './waiting.js';

const installed = spawnSync('memcached', ['--version']).status === 0;

function listens(port) {
  const socket = connect(port, '127.0.0.1');
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}

/** A memcached of the tests' own, on a free loopback port. */
class MemcachedServer {
  #process;
  address;

  async start() {
    const port = await freePort();
    // memcached refuses to run as root, and ignores -u for anyone else.
    const args = ['-l', '127.0.0.1', '-p', String(port), '-U', '0', '-t', '1', '-u', 'nobody'];
    const child = (this.#process = spawn('memcached', args, { stdio: ['ignore', 'ignore', 'inherit'] }));
    // It prints nothing when it is ready.
    await until(() => {
      if (child.exitCode !== null) throw new Error('memcached did not start.');
      return listens(port);
    });
    this.address = `127.0.0.1:${port}`;
    return this;
  }

  async remove() {
    if (this.#process?.kill('SIGKILL')) await once(this.#process, 'exit');
  }
}

let shared;

/** The `host:port` of a memcached that tests share, so give keys a prefix. Without one, it skips the mocha test or suite. */
export async function memcachedAddress(test) {
  if (!installed) skip(test, 'the tests that need memcached: install memcached');
  return (await (shared ??= new MemcachedServer().start())).address;
}

// A root hook of whichever run imports this file.
after(async () => (await shared)?.remove());
