import { invalidArgument } from '../base/errors.js';
import { checkOptions } from '../base/limits.js';
import type { ComponentSource } from '../contracts/component-source.js';
import type { ComponentMonitor } from '../contracts/monitor.js';
import type { LifecycleStrategy } from '../hooks/hooks.js';
import type { ScopedNamespace } from '../scope/runtime.js';
import type { SessionOptions, SessionSetup } from '../session/options.js';
import type { SessionReference } from '../session/plugin-session.js';
import type { TenantOptions } from '../tenant/tenants.js';
import type { AllContainers, WebappContainers } from './composer.js';

/** Options for `createWebapp`, for `pico()` in Express, and for the Fastify plugin. `WebappSetup` is all that they take. */
export interface WebappOptions {
  /** Handed to the composer's methods. */
  readonly context?: unknown;
  /** Runs after the composer. What it registers replaces what is there under the same key. */
  readonly override?: (containers: WebappContainers) => unknown;
  /** Gets failures that have no caller to be thrown to; by default Fastify's logger, else `console.error`. */
  readonly onError?: (error: unknown) => void;
  /** How long a scope waits for its work once the response is over, in milliseconds; 30,000 unless given. */
  readonly closeGrace?: number;
  /** How long `close()` waits for each entry point to stop, and then for open scopes, in milliseconds; `closeGrace` unless given. */
  readonly closeTimeout?: number;
  /** How long the application scope may take to start, and then its entry points, in milliseconds; 60,000 unless given. */
  readonly startTimeout?: number;
  /** How session components are locked and stored. */
  readonly session?: SessionOptions;
  /** How many tenants are kept, and for how long. */
  readonly tenants?: TenantOptions;
  /** Namespaces from `@picoweb/core/cls`, or their names, that are active in every request scope. */
  readonly namespaces?: readonly (ScopedNamespace | string)[];
  /** Is told what is built and called in every scope, and how long that takes. */
  readonly monitor?: ComponentMonitor;
  /** Says which methods of components are their hooks, where they are not `start`, `stop`, `fail` and `dispose`. */
  readonly lifecycle?: LifecycleStrategy;
  /** A container in which the application scope looks up what it lacks. */
  readonly parent?: ComponentSource;
}

/** What a webapp takes: `WebappOptions`, with keys in `session`, and the tenant's container in `override`. */
export interface WebappSetup extends Omit<WebappOptions, 'override' | 'session'> {
  /** Runs after the composer. What it registers replaces what is there under the same key. */
  readonly override?: (containers: AllContainers) => unknown;
  /** How session components are locked and stored. */
  readonly session?: SessionSetup;
}

/** The options of `runInScope` and `openScope`. */
export interface ScopeOptions {
  /** Names the scope to monitors. */
  readonly label?: string;
  /** The session whose components the scope may use, outside an HTTP request. */
  readonly session?: SessionReference;
  /** The tenant that it belongs to, in place of the request container's registration of `TENANT`. */
  readonly tenant?: string | undefined;
}

export const OPTIONS = [
  'context',
  'override',
  'onError',
  'closeGrace',
  'closeTimeout',
  'startTimeout',
  'session',
  'tenants',
  'namespaces',
  'monitor',
  'lifecycle',
  'parent',
];

export function checkWebappOptions(options: WebappSetup): void {
  checkOptions('the webapp', options, OPTIONS);
  for (const name of ['override', 'onError'] as const) {
    const given = options[name];
    if (given !== undefined && typeof given !== 'function') throw invalidArgument(name, 'a function', given);
  }
  const { namespaces = [] } = options;
  const fits = (n?: Partial<ScopedNamespace> | string): unknown => typeof n === 'string' || n?.createContext;
  if (!Array.isArray(namespaces) || !namespaces.every(fits))
    throw invalidArgument('namespaces', 'an array of namespaces or their names', namespaces);
}
