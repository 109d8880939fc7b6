import { invalidArgument } from '../base/errors.js';
import { checkOptions, count, duration } from '../base/limits.js';
import type { SessionCoordinator } from './coordinator.js';
import { type SessionStore, isSessionStore } from './session-store.js';

/** How a webapp keeps its session components. */
export interface SessionOptions {
  /** Keeps locks and deadlines. One process needs none; for more, see `redisCoordinator` and `postgresCoordinator`. */
  readonly coordinator?: SessionCoordinator;
  /** The session plugin's store. Given here, it is guarded and swept from the start, even with no session components. */
  readonly store?: SessionStore | undefined;
  /** How long a request waits for its session, and for each call to the store, in milliseconds; 10,000 unless given. */
  readonly lockTimeout?: number;
  /** How many requests may wait for one session in one process; 1,000 unless given. */
  readonly maxWaiters?: number;
  /** The most state that one session may hold, encoded; 1 MiB unless given. */
  readonly maxBytes?: number;
  /** How often to look for expired sessions, in milliseconds; 60,000 unless given. */
  readonly sweepInterval?: number;
  /** Keeps this webapp's state apart from that of others that use the same sessions or the same coordinator. */
  readonly name?: string;
}

export type SessionSettings = Required<Omit<SessionOptions, 'store' | 'coordinator'>> & {
  readonly store: SessionStore | undefined;
  readonly coordinator: SessionCoordinator | undefined;
};

export function withDefaults(options: SessionOptions): SessionSettings {
  checkOptions('session', options, [
    'coordinator',
    'store',
    'lockTimeout',
    'maxWaiters',
    'maxBytes',
    'sweepInterval',
    'name',
  ]);
  const { coordinator, store, name = '' } = options;
  if (store !== undefined && !isSessionStore(store))
    throw invalidArgument('session.store', 'a session store', store);
  if (coordinator !== undefined && typeof coordinator?.lock !== 'function') {
    throw invalidArgument(
      'session.coordinator',
      'a coordinator, such as redisCoordinator(client)',
      coordinator,
    );
  }
  if (typeof name !== 'string') throw invalidArgument('session.name', 'a string', name);
  return {
    coordinator,
    store,
    name,
    lockTimeout: period('session.lockTimeout', options.lockTimeout, 10_000),
    sweepInterval: period('session.sweepInterval', options.sweepInterval, 60_000),
    maxWaiters: count('session.maxWaiters', options.maxWaiters, 1000, 0),
    maxBytes: count('session.maxBytes', options.maxBytes, 1024 * 1024),
  };
}

/** No time at all would fail every call to the store, or sweep without a pause. */
function period(name: string, value: unknown, fallback: number): number {
  if (value === 0) throw invalidArgument(name, 'more than 0 milliseconds', value);
  return duration(name, value, fallback);
}
