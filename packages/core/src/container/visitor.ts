import type { Key } from '../base/keys.js';
import type { ComponentAdapter } from '../contracts/adapter.js';
import type { ComponentSource } from '../contracts/component-source.js';
import { type Dep, Parameter } from '../contracts/parameter.js';
import type { Registry } from '../graph/registry.js';

/**
 * Is shown a container, then each adapter with its dependency list, then the children likewise. Nothing is built.
 * A method that returns `'skip'` declines all that lies below what it was shown. Any other result is ignored.
 *
 * @example
 * container.accept({ visitContainer: ({ name }) => name === 'plugins' && 'skip', visitAdapter: console.log });
 */
export interface PicoVisitor {
  /** `'skip'` leaves out the container's adapters and its children. */
  visitContainer?(container: ComponentSource): unknown;
  /** Gets the outermost adapter; `delegate` leads to those that it wraps. `'skip'` leaves out its list. */
  visitAdapter?(adapter: ComponentAdapter, key: Key, container: ComponentSource): unknown;
  /** Gets each entry of the list of the component `key`. `'skip'` leaves out the entries inside a `record`. */
  visitParameter?(parameter: Dep, key: Key, container: ComponentSource): unknown;
}

/** `tree` has each container before its children. */
export function visit(tree: readonly Registry[], visitor: PicoVisitor): void {
  const skipped = new Set<Registry>();
  for (const registry of tree) {
    if (skipped.has(registry)) continue;
    if (visitor.visitContainer?.(registry.view) !== 'skip') visitAdapters(registry, visitor);
    else for (const below of subtreeOf(registry)) skipped.add(below);
  }
}

/** A webapp's request container counts as a child of its session container, though it does not start with it. */
function subtreeOf(registry: Registry): Registry[] {
  const levels = registry.scopes?.levels ?? [];
  return [...registry.lifecycle.tree(), ...levels.slice(levels.indexOf(registry))];
}

function visitAdapters(registry: Registry, visitor: PicoVisitor): void {
  const { view } = registry;
  const visitEntry = (entry: Dep, key: Key): void => {
    if (visitor.visitParameter?.(entry, key, view) === 'skip' || !(entry instanceof Parameter)) return;
    for (const inner of Object.values(entry.entries ?? {})) visitEntry(inner, key);
  };
  for (const { adapter, key } of registry.own()) {
    if (visitor.visitAdapter?.(adapter, key, view) === 'skip') continue;
    for (const entry of adapter.dependencies) visitEntry(entry, key);
  }
}
