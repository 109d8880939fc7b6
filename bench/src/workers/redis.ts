// Owns a redis-server. A worker notices the runner's death, however sudden, and so Redis is never left behind.
import { spawn } from 'node:child_process';
import { freePort } from '../http/listen.js';
import { serve } from '../run/serve.js';

const methods = {
  /** Gives the URL, or null if Redis is not installed. */
  async start(): Promise<string | null> {
    const port = await freePort();
    const redis = spawn('redis-server', ['--bind', '127.0.0.1', '--port', String(port), '--save', ''], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    process.on('exit', () => redis.kill('SIGKILL'));
    let output = '';
    return new Promise((resolve, reject) => {
      redis.on('error', (error: NodeJS.ErrnoException) =>
        error.code === 'ENOENT' ? resolve(null) : reject(error),
      );
      redis.on('exit', () => reject(new Error(`redis-server ended:\n${output}`)));
      redis.stdout.on('data', (text) => {
        if ((output += text).includes('Ready to accept')) resolve(`redis://127.0.0.1:${port}`);
      });
    });
  },
};

export type RedisWorker = typeof methods;
serve(methods);
