import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { invalidArgument } from '../../base/errors.js';
import { checkOptions, count } from '../../base/limits.js';
import type { SessionCoordinator } from '../coordinator.js';
import { type RedisClient, acquire, sender } from './commands.js';
import { type Connection, RedisLease } from './lease.js';
import { Renewals } from './renewals.js';

export interface RedisCoordinatorOptions {
  /** Begins every key; `pico:` unless given. */
  readonly prefix?: string;
  /** How long a lock outlives a process that has died or frozen, in milliseconds; 5,000 unless given. */
  readonly lease?: number;
}

/** Waiters poll, since being told would take a second connection. */
const LONGEST_PAUSE = 25;
/** A waiter's claim to be next lapses if it stops polling for this long. */
const CLAIM_LIFE = String(LONGEST_PAUSE * 6);

/**
 * Shares session locks and deadlines between processes.
 *
 * @example
 * app.use(pico(composer, { session: { coordinator: redisCoordinator(client) } }));
 */
export function redisCoordinator(
  client: RedisClient,
  options: RedisCoordinatorOptions = {},
): SessionCoordinator {
  checkOptions('redisCoordinator', options, ['prefix', 'lease']);
  const { prefix = 'pico:' } = options;
  if (typeof prefix !== 'string') throw invalidArgument('prefix', 'a string', prefix);
  const lease = Math.min(count('lease', options.lease, 5000, 30), 2 ** 31 - 1);
  const send = sender(client);
  const owner = randomUUID();
  let tokens = 0;
  const connection: Connection = { send, lease, renewals: new Renewals(lease / 3), fenceable: new WeakMap() };
  const deadlines = (index: string): string => `${prefix}deadlines:${index}`;

  return {
    async lock(name, { since, wanted, force }) {
      const keys = [`${prefix}lock:${name}`, `${prefix}next:${name}`];
      const token = `${String(since).padStart(15, '0')}:${owner}:${++tokens}`;
      if (force) await send('set', keys[0]!, token, 'PX', String(lease));
      for (let tries = 1; !force && !(await acquire(send, keys, token, String(lease), CLAIM_LIFE)); tries++) {
        await sleep(Math.min(tries, LONGEST_PAUSE));
        if (!wanted()) return undefined;
      }
      return new RedisLease(connection, keys[0]!, token);
    },
    async setDeadline(index, sessionId, time) {
      await (time === undefined
        ? send('zrem', deadlines(index), sessionId)
        : send('zadd', deadlines(index), String(time), sessionId));
    },
    due: (index, time, limit) =>
      send('zrangebyscore', deadlines(index), '-inf', String(time), 'LIMIT', '0', String(limit)) as Promise<
        string[]
      >,
  };
}
