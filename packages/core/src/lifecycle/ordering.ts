import { postorder } from '../base/walk.js';
import type { Registration } from '../graph/registration.js';

/** The given components, each after those that it depends on, and otherwise in the order given. */
export function dependenciesFirst(components: readonly Registration[]): Registration[] {
  const chosen = new Set(components);
  let order = postorder(components, (node) => node.edges);
  // If A needs B and B has provider(A), the walk above may have put A first. A second one, over needs only, mends that.
  if (order.some((node) => node.needs !== node.edges)) order = postorder(order, (node) => node.needs);
  return order.filter((node) => chosen.has(node));
}

/** The order for stopping. Beginning from the order of creation covers a constructor that calls `getComponent`. */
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
