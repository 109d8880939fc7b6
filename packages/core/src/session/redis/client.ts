import { invalidArgument } from '../../base/errors.js';

/** A client of node-redis or ioredis: of one server, of Sentinel, or of a cluster. */
export type RedisClient =
  | { call(command: string, ...args: string[]): Promise<unknown> }
  | { sendCommand(args: string[]): Promise<unknown> }
  | { sendCommand(isReadonly: boolean, args: string[]): Promise<unknown> }
  | { sendCommand(firstKey: string, isReadonly: boolean, args: string[]): Promise<unknown> };

export interface Connection {
  /** Sends a command to the master that has `key`. */
  readonly send: (key: string, args: [string, ...string[]]) => Promise<unknown>;
  readonly isCluster: boolean;
  /** What the client puts before each key. */
  readonly keyPrefix: string;
}

interface AnyClient {
  readonly call?: (...args: string[]) => Promise<unknown>;
  readonly sendCommand?: (...args: unknown[]) => Promise<unknown>;
  readonly isCluster?: boolean;
  readonly options?: { keyPrefix?: string; legacyMode?: boolean };
  readonly v4?: RedisClient;
}

export function connectionOf(given: RedisClient): Connection {
  const client = Object(given) as AnyClient;
  if (client.options?.legacyMode) return connectionOf(client.v4!);
  // A pipeline only queues its commands, and the callback clients of node-redis return no promise.
  const isUsable =
    typeof given === 'object' &&
    !(client.constructor?.name === 'RedisLegacyClient' || ('send_command' in client && !client.call)) &&
    !/Pipeline|Multi/.test(client.constructor?.name ?? '') &&
    !('execAsPipeline' in client);
  // ioredis has a sendCommand too, of another shape, so `call` is looked for first.
  if (isUsable && client.call) {
    const keyPrefix = client.options?.keyPrefix ?? '';
    return { send: (_, args) => client.call!(...args), isCluster: client.isCluster === true, keyPrefix };
  }
  if (!isUsable || !client.sendCommand)
    throw invalidArgument(
      'The argument of redisCoordinator',
      'a node-redis or ioredis client that returns promises',
      given,
    );
  if ('masters' in client)
    return { send: (key, args) => client.sendCommand!(key, false, args), isCluster: true, keyPrefix: '' };
  const first = 'getMasterNode' in client ? [false] : [];
  return { send: (_, args) => client.sendCommand!(...first, args), isCluster: false, keyPrefix: '' };
}

/** Makes keys for one script. On a cluster they must share a slot, which is that of the part in braces, if there is one. */
export function keysBeside({ isCluster, keyPrefix }: Connection, anchor: string, keys: string[]): string[] {
  if (!isCluster) return keys;
  const tag = hashTagOf(keyPrefix + anchor) ?? keyPrefix + anchor;
  return keys.map((key) => (key.includes('{') ? `{${tag}}${key}` : `${key}{${tag}}`));
}

function hashTagOf(key: string): string | undefined {
  return /^[^{]*\{([^}]+)\}/.exec(key)?.[1];
}
