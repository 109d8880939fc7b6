import { hash } from 'node:crypto';
import { invalidArgument } from '../../base/errors.js';

/** A connected client of node-redis or ioredis. */
export type RedisClient =
  | { call(command: string, ...args: string[]): Promise<unknown> }
  | { sendCommand(args: string[]): Promise<unknown> };

export type Send = (command: string, ...args: string[]) => Promise<unknown>;

export function sender(client: RedisClient): Send {
  // ioredis has a sendCommand too, of another shape, so `call` is looked for first.
  if (typeof client === 'object' && client !== null) {
    if ('call' in client) return (command, ...args) => client.call(command, ...args);
    if ('sendCommand' in client) return (...args) => client.sendCommand(args);
  }
  throw invalidArgument('The argument of redisCoordinator', 'a node-redis or ioredis client', client);
}

export type Script = (send: Send, keys: string[], ...args: string[]) => Promise<boolean>;

/** A Lua script that answers 1 or 0. It is sent whole only when the server does not know it, as after a restart. */
function script(source: string): Script {
  const sha = hash('sha1', source);
  return async (send, keys, ...args) => {
    const rest = [String(keys.length), ...keys, ...args];
    try {
      return Number(await send('evalsha', sha, ...rest)) === 1;
    } catch (error) {
      if (!String(error).includes('NOSCRIPT')) throw error;
      return Number(await send('eval', source, ...rest)) === 1;
    }
  };
}

/**
 * Keys: the lock, and who is next. Arguments: token, lease, how long a claim to be next lasts.
 * A token begins with the time at which its owner began to wait, so the smallest has waited longest.
 */
export const acquire = script(`
local next = redis.call('get', KEYS[2])
if next and next < ARGV[1] then return 0 end
if redis.call('set', KEYS[1], ARGV[1], 'NX', 'PX', ARGV[2]) then
  if next == ARGV[1] then redis.call('del', KEYS[2]) end
  return 1
end
if redis.call('get', KEYS[1]) == ARGV[1] then return 1 end
redis.call('set', KEYS[2], ARGV[1], 'PX', ARGV[3])
return 0`);

const IF_HELD = `if redis.call('get', KEYS[1]) ~= ARGV[1] then return 0 end`;

/** Key: the lock. Arguments: token, lease. */
export const renew = script(`${IF_HELD} return redis.call('pexpire', KEYS[1], ARGV[2])`);

/** Key: the lock. Argument: token. */
export const unlock = script(`${IF_HELD} return redis.call('del', KEYS[1])`);

/** Keys: the lock, the record. Arguments: token, value, seconds to live or '', and '1' to unlock too. */
export const setIfHeld = script(`${IF_HELD}
if ARGV[3] == '' then redis.call('set', KEYS[2], ARGV[2]) else redis.call('set', KEYS[2], ARGV[2], 'EX', ARGV[3]) end
if ARGV[4] == '1' then redis.call('del', KEYS[1]) end
return 1`);
