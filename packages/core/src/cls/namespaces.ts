import { PicoError, invalidArgument } from '../base/errors.js';
import { type AnyValues, Namespace } from './namespace.js';
import { processNamespaces, publish, withdraw } from './process-namespaces.js';

const namespaces = new Map<string, Namespace>();

/**
 * Makes a namespace. From now on `getNamespace(name)` gives this one.
 *
 * @example
 * const trace = createNamespace('trace');
 * trace.run(() => { trace.set('user', 'ada'); setTimeout(() => trace.get('user')); });
 */
export function createNamespace<Values extends object = AnyValues>(name: string): Namespace<Values> {
  if (typeof name !== 'string' || name === '') throw invalidArgument("A namespace's name", 'a string', name);
  const namespace = new Namespace(name);
  namespaces.set(name, namespace);
  publish(namespace);
  return namespace as Namespace<Values>;
}

/** The namespace that `createNamespace` last made under that name, or `undefined`. */
export function getNamespace<Values extends object = AnyValues>(name: string): Namespace<Values> | undefined {
  return namespaces.get(name) as Namespace<Values> | undefined;
}

/** The namespace of that name, which is made if there is none. */
export function namespaceNamed(name: string): Namespace {
  return getNamespace(name) ?? createNamespace(name);
}

/** Frees the name. Whoever still holds the namespace can go on using it. */
export function destroyNamespace(name: string): void {
  const namespace = namespaces.get(name);
  namespaces.delete(name);
  if (namespace !== undefined) return withdraw(namespace);
  throw new PicoError('PICO_NOT_FOUND', `There is no namespace "${name}" to destroy.`, {
    advice: 'Ask getNamespace(name) first.',
  });
}

/** Destroys every namespace. */
export function reset(): void {
  // After cls-hooked's reset(), process.namespaces is there even if no namespace was ever made.
  processNamespaces();
  for (const name of namespaces.keys()) destroyNamespace(name);
}

/** For `import cls from`, as cls-hooked is CommonJS. */
export default { createNamespace, destroyNamespace, getNamespace, reset };
