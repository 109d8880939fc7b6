// cls-hooked keeps its namespaces in `process.namespaces`, and programs read them there. A real cls-hooked may be
// loaded too, so entries that are not ours are never replaced or removed.
import { Namespace } from './namespace.js';

type Registry = Record<string, unknown>;

export function processNamespaces(): Registry {
  return ((process as { namespaces?: Registry }).namespaces ??= Object.create(null) as Registry);
}

export function publish(namespace: Namespace): void {
  const registry = processNamespaces();
  const holder = Object.hasOwn(registry, namespace.name) ? registry[namespace.name] : undefined;
  if (holder && !(holder instanceof Namespace)) return;
  // cls-hooked's reset() throws on an entry that has no id.
  Object.defineProperty(namespace, 'id', { value: -1 });
  const entry = { value: namespace, enumerable: true, writable: true, configurable: true };
  Object.defineProperty(registry, namespace.name, entry);
}

export function withdraw(namespace: Namespace): void {
  const registry = processNamespaces();
  if (registry[namespace.name] === namespace) delete registry[namespace.name];
}
