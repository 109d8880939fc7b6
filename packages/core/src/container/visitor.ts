import type { Key } from '../base/keys.js';
import type { ComponentAdapter } from '../contracts/adapter.js';
import type { ComponentSource } from '../contracts/component-source.js';
import { type Dep, Parameter } from '../contracts/parameter.js';
import type { Registry } from '../graph/registry.js';

/** Is shown a container, then each adapter with its dependency list, then the children likewise. Nothing is built. */
export interface PicoVisitor {
  visitContainer?(container: ComponentSource): void;
  /** Gets the outermost adapter. `delegate` leads to those that it wraps. */
  visitAdapter?(adapter: ComponentAdapter, key: Key, container: ComponentSource): void;
  /** Gets each entry of the list of the component `key`, and those inside a `record`. */
  visitParameter?(parameter: Dep, key: Key, container: ComponentSource): void;
}

export function visit(registry: Registry, visitor: PicoVisitor): void {
  const { view } = registry;
  const visitEntry = (entry: Dep, key: Key): void => {
    visitor.visitParameter?.(entry, key, view);
    if (entry instanceof Parameter)
      for (const inner of Object.values(entry.entries ?? {})) visitEntry(inner, key);
  };
  visitor.visitContainer?.(view);
  for (const { adapter, key } of registry.own()) {
    visitor.visitAdapter?.(adapter, key, view);
    for (const entry of adapter.dependencies) visitEntry(entry, key);
  }
}
