import { postorder } from '../base/walk.js';
import type { Registration } from '../graph/registration.js';

/** The given components, each after those that it depends on, and otherwise in the order given. */
export function dependenciesFirst(components: readonly Registration[]): Registration[] {
  const chosen = new Set(components);
  let order = postorder(components, (node) => node.edges);
  // Deferred edges may loop, and a loop may have been cut at a real need. A second pass mends that.
  if (order.some((node) => node.needs !== node.edges)) order = postorder(order, (node) => node.needs);
  return order.filter((node) => chosen.has(node));
}

/** The order for stopping. Creation order covers components that looked others up by hand. */
export function dependantsFirst(components: readonly Registration[]): Registration[] {
  const byCreation = components.toSorted((a, b) => (a.singleton?.created ?? 0) - (b.singleton?.created ?? 0));
  return dependenciesFirst(byCreation).reverse();
}

/** `root`, and those among `components` that are given it, directly or not. */
export function withDependants(root: Registration, components: readonly Registration[]): Registration[] {
  const dependants = new Map<Registration, Registration[]>();
  for (const component of components) {
    for (const held of component.held) {
      const known = dependants.get(held);
      if (known === undefined) dependants.set(held, [component]);
      else known.push(component);
    }
  }
  return postorder([root], (node) => dependants.get(node) ?? []);
}
