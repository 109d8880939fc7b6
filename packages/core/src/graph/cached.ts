import { isError } from '../base/built-ins.js';
import { after } from '../base/pending.js';
import { NO_EDGES, postorder } from '../base/walk.js';
import type { Plan } from '../contracts/adapter.js';
import type { Store } from '../hooks/store.js';
import { outOfStack } from './faults.js';
import type { Registration } from './registration.js';
import type { Singleton } from './singleton.js';

/** Graphs up to this depth are built by plain recursion. */
export const SHALLOW = 200;

/** Keeps one instance for the life of the container. */
export function cachedPlan(registration: Registration, singleton: Singleton, build: Plan): Plan {
  singleton.build = build;
  return (store) => {
    if (singleton.ready) return singleton.value;
    if (registration.depth > SHALLOW) buildFromBelow(registration, store);
    return singleton.obtain();
  };
}

/** Runs the adapter's plan at each use, once its home store has started. */
export function sharedPlan(singleton: Singleton, plan: Plan): Plan {
  return (store) => (singleton.ready ? plan(store) : after(singleton.obtain(), () => plan(store)));
}

/** Builds the cached components of a deep graph deepest first, so that the stack stays short. */
export function buildFromBelow(root: Registration, store: Store): void {
  const isThere = (node: Registration): boolean =>
    node.perScope
      ? node.registry.template!.holds(node, store)
      : node.lifetime === 'cached' && node.singleton!.underWay;
  if (isThere(root)) return;
  const missing = postorder([root], (node) => (isThere(node) ? NO_EDGES : node.needs));
  // Leaves cost no stack, and are left to their dependants: one may be an optional value that nobody supplied.
  for (const node of missing)
    if (node !== root && node.lifetime === 'cached' && node.depth > 1) node.plan(store);
}

/** Every so many components in an uncached chain, one gets `guardStack`. Shorter chains get none. */
export const GUARD_INTERVAL = 100;

/**
 * Uncached components can only be built by recursion. So that two long chains never share the stack, this has
 * the cached components below `node` built first. If the stack still runs out, it throws PICO_TOO_DEEP.
 */
export function guardStack(node: Registration): void {
  const hasCachedBelow = node.depth > node.uncachedDepth + 1;
  node.arguments.forEach((plan, i) => {
    node.arguments[i] = (store) => {
      try {
        if (hasCachedBelow && i === 0) buildFromBelow(node, store);
        return plan(store);
      } catch (error) {
        const overflowed =
          isError(error) && error.name === 'RangeError' && error.message.includes('call stack');
        throw overflowed ? outOfStack(node, error) : error;
      }
    };
  });
}
