import { PicoError, invalidArgument } from '../base/errors.js';
import { type Key, isKey, nameOf } from '../base/keys.js';
import { checkOptions, count, duration } from '../base/limits.js';
import { toPromise } from '../base/pending.js';
import { locate, obtain } from '../graph/lookup.js';
import type { Registry } from '../graph/registry.js';
import type { SessionCoordinator } from './coordinator.js';
import { type SessionStore, isSessionStore } from './session-store.js';

/** How a webapp keeps its session components. */
export interface SessionOptions {
  /** Keeps locks and deadlines. One process needs none; for more, see `redisCoordinator` and `postgresCoordinator`. */
  readonly coordinator?: SessionCoordinator;
  /** The session plugin's store. Given here, it is guarded and swept from the start, even with no session components. */
  readonly store?: SessionStore | undefined;
  /**
   * A request that changed nothing does not extend its session if this process has done so within this many
   * milliseconds, or within a tenth of `maxAge` if that is less. The session may expire that much early; 0 unless given.
   */
  readonly extendEvery?: number;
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

/** What the `session` option takes: `SessionOptions`, whose store and coordinator may also be keys. */
export interface SessionSetup extends Omit<SessionOptions, 'coordinator' | 'store'> {
  /**
   * Keeps locks and deadlines. One process needs none; for more, see `redisCoordinator` and `postgresCoordinator`.
   * It may be the key of an application component, which is `undefined` for none.
   */
  readonly coordinator?: SessionCoordinator | Key<SessionCoordinator | undefined>;
  /**
   * The session plugin's store, or the key of the application component that is that store. Given here, it is guarded
   * and swept from the start, even with no session components.
   */
  readonly store?: SessionStore | Key<SessionStore> | undefined;
}

const PARTS = {
  store: [isSessionStore, 'a session store'],
  coordinator: [
    (value: unknown) => typeof (value as SessionCoordinator | undefined)?.lock === 'function',
    'a coordinator, such as redisCoordinator(client)',
  ],
} as const;
type Part = keyof typeof PARTS;

export type SessionSettings = Required<Omit<SessionOptions, Part>> & {
  store?: SessionStore;
  coordinator?: SessionCoordinator;
  /** Those of the two that were given as keys. They are unset until `resolveKeys`. */
  readonly keys: Map<Part, Key>;
};

export function withDefaults(options: SessionSetup): SessionSettings {
  checkOptions('session', options, [
    'coordinator',
    'store',
    'extendEvery',
    'lockTimeout',
    'maxWaiters',
    'maxBytes',
    'sweepInterval',
    'name',
  ]);
  const { name = '' } = options;
  if (typeof name !== 'string') throw invalidArgument('session.name', 'a string', name);
  const settings: SessionSettings = {
    name,
    keys: new Map(),
    extendEvery: duration('session.extendEvery', options.extendEvery, 0),
    lockTimeout: period('session.lockTimeout', options.lockTimeout, 10_000),
    sweepInterval: period('session.sweepInterval', options.sweepInterval, 60_000),
    maxWaiters: count('session.maxWaiters', options.maxWaiters, 1000, 0),
    maxBytes: count('session.maxBytes', options.maxBytes, 1024 * 1024),
  };
  for (const part of ['store', 'coordinator'] as const) {
    const given = options[part];
    // A class with static methods can be a store itself.
    if (isKey(given) && !PARTS[part][0](given)) settings.keys.set(part, given);
    else if (given !== undefined) setPart(settings, part, given);
  }
  return settings;
}

function setPart(settings: SessionSettings, part: Part, value: unknown): void {
  const [fits, expected] = PARTS[part];
  if (!fits(value)) throw invalidArgument(`session.${part}`, expected, value);
  settings[part] = value as never;
}

/** The problems of keys that name no one object in the application scope. */
export function problemsOfKeys({ keys }: SessionSettings, application: Registry): PicoError[] {
  return [...keys].flatMap(([part, key]) => {
    const found = application.search(key);
    const subject = `session.${part} is the key ${nameOf(key)}`;
    if (found.length === 0) {
      return new PicoError('PICO_NOT_FOUND', `${subject}, and no application component has it.`, {
        advice: 'Register it in composeApplication, or give the object itself.',
      });
    }
    if (found.length > 1 || found[0]!.lifetime !== 'transient') return [];
    return new PicoError('PICO_INCOMPATIBLE', `${subject}, and that component is transient.`, {
      advice: `Drop transient. Each look-up would give another ${part}, and none would be stopped.`,
    });
  });
}

export async function resolveKeys(settings: SessionSettings, application: Registry): Promise<void> {
  for (const [part, key] of settings.keys) {
    const value = await toPromise(obtain(locate(application, key), true));
    if (value !== undefined || part === 'store') setPart(settings, part, value);
  }
}

/** No time at all would fail every call to the store, or sweep without a pause. */
function period(name: string, value: unknown, fallback: number): number {
  if (value === 0) throw invalidArgument(name, 'more than 0 milliseconds', value);
  return duration(name, value, fallback);
}
