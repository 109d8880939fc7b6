import { randomUUID } from 'node:crypto';
import { subscribe } from 'node:diagnostics_channel';
import type { SessionOptions } from '@picoweb/core/web';
import type { RedisStore } from 'connect-redis';
import type { TripLog } from './trips.js';

/** Both session plugins take these. Neither writes a session that has not changed. */
export const SESSION_SETTINGS = {
  secret: randomUUID(),
  saveUninitialized: false,
  rolling: false,
  cookie: { secure: false, maxAge: 15 * 60_000 },
};

export interface Sessions<Store> {
  readonly store: Store;
  /** For picoweb. */
  readonly options: SessionOptions;
}

export function inMemory<Store extends object>(store: Store, log: TripLog): Sessions<Store> {
  type Callback = (...results: unknown[]) => void;
  for (const name of ['get', 'set', 'touch', 'destroy']) {
    const method = Reflect.get(store, name) as Callback | undefined;
    if (method === undefined) continue;
    Reflect.set(store, name, (...args: unknown[]) => {
      if (!log.recording) return method.apply(store, args);
      const answered = log.begin(name);
      const callback = args.pop() as Callback;
      method.call(store, ...args, (...results: unknown[]) => {
        answered();
        callback(...results);
      });
    });
  }
  return { store, options: {} };
}

/** node-redis publishes each command on a tracing channel. */
function traceCommands(log: TripLog): void {
  const answers = new WeakMap<object, () => void>();
  subscribe('tracing:node-redis:command:start', (message) => {
    const call = message as { command: string };
    answers.set(call, log.begin(call.command.toLowerCase()));
  });
  subscribe('tracing:node-redis:command:asyncStart', (call) => answers.get(call as object)?.());
}

/** The store and the coordinator share one client. Keys have a prefix of their own, and expire. */
export async function inRedis(url: string, log: TripLog): Promise<Sessions<RedisStore>> {
  const [{ createClient }, { RedisStore }, { redisCoordinator }] = await Promise.all([
    import('redis'),
    import('connect-redis'),
    import('@picoweb/core/redis'),
  ]);
  const client = await createClient({ url, socket: { reconnectStrategy: false } }).connect();
  log.onRecord = () => traceCommands(log);
  const prefix = `picoweb-bench:${randomUUID()}:`;
  return {
    store: new RedisStore({ client, prefix }),
    options: { coordinator: redisCoordinator(client, { prefix }) },
  };
}
