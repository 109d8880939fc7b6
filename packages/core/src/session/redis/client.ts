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
  /** Whether it is of a kind that can be told to read from replicas. */
  readonly hasReplicas: boolean;
  /** What the client puts before each key. */
  readonly keyPrefix: string;
}

interface AnyClient {
  readonly call?: (...args: string[]) => Promise<unknown>;
  readonly sendCommand?: (...args: unknown[]) => Promise<unknown>;
  readonly isCluster?: boolean;
  readonly pipeline?: (commands: string[][]) => { exec(): Promise<[Error | null, unknown][]> };
  readonly options?: { keyPrefix?: string; legacyMode?: boolean; enableAutoPipelining?: boolean };
  readonly v4?: RedisClient;
}

export function connectionOf(given: RedisClient): Connection {
  const client = Object(given) as AnyClient;
  if (client.options?.legacyMode) return connectionOf(client.v4!);
  const isUsable = typeof given === 'object' && !returnsNoPromises(client);
  // ioredis has a sendCommand too, of another shape, so `call` is looked for first.
  if (isUsable && client.call) {
    const keyPrefix = client.options?.keyPrefix ?? '';
    const isCluster = client.isCluster === true;
    // Pipelining by itself, ioredis 5.8 takes a script's hash for its key, and 4.31 loses the name given to `call`.
    const send: Connection['send'] = client.options?.enableAutoPipelining
      ? (_, args) =>
          client.pipeline!([args])
            .exec()
            .then(([answer]) => (answer![0] ? Promise.reject(answer![0]) : answer![1]))
      : (_, args) => client.call!(...args);
    return { send, isCluster, hasReplicas: isCluster, keyPrefix };
  }
  if (!isUsable || !client.sendCommand)
    throw invalidArgument(
      'The argument of redisCoordinator',
      'a node-redis or ioredis client that returns promises',
      given,
    );
  const isCluster = 'masters' in client;
  const hasReplicas = isCluster || 'getMasterNode' in client;
  const send: Connection['send'] = (key, args) =>
    client.sendCommand!(...(isCluster ? [key] : []), ...(hasReplicas ? [false] : []), args);
  return { send, isCluster, hasReplicas, keyPrefix: '' };
}

/** A pipeline of ioredis, node-redis 3, and the `multi()` and `legacy()` of node-redis, which have commands and no events. */
function returnsNoPromises(client: AnyClient): boolean {
  if (client.call) return 'isPipeline' in client;
  // The `v4` of a client in legacy mode has no events either, but a `sendCommand` of its own.
  const isFacade = 'EVALSHA' in client && !('on' in client) && !Object.hasOwn(client, 'sendCommand');
  return isFacade || 'send_command' in client;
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
