import { ClassAdapter, requiredParameters } from '../adapters/class.js';
import { FactoryAdapter } from '../adapters/factory.js';
import { InstanceAdapter } from '../adapters/instance.js';
import { isPromise } from '../base/built-ins.js';
import { label } from '../base/errors.js';
import { type Class, isClass, lineage, nameOf } from '../base/keys.js';
import { isObject } from '../base/stand-in.js';
import type { PicoContainer } from '../container/pico-container.js';
import { layersOf } from '../contracts/adapter.js';
import type { Registration } from '../graph/registration.js';

/** What is probably a mistake, though the container accepts it. `picoweb verify` lists these, and does not fail. */
export function doubtsAbout(container: PicoContainer): string[] {
  return container.registries
    .flatMap((registry) => registry.own())
    .flatMap((component) => doubtAbout(component) ?? []);
}

function doubtAbout(component: Registration): string | undefined {
  const base = layersOf(component.adapter).at(-1)!;
  if (base instanceof ClassAdapter)
    return shortList(component, 'constructor', requiredParameters(base.implementation));
  if (base instanceof FactoryAdapter) return shortList(component, 'factory', base.factory.length);
  if (base instanceof InstanceAdapter && base.kind === 'instance')
    return wrongInstance(component, base.value());
}

function shortList(component: Registration, maker: string, parameters: number): string | undefined {
  const entries = component.adapter.dependencies.length;
  if (parameters <= entries) return undefined;
  return (
    `PICO_SHORT_LIST: The ${maker} of ${label(component)} takes ${parameters} parameter${parameters > 1 ? 's' : ''}, and its list has ${entries}.\n` +
    '  The rest get undefined. Add their keys, or constant(undefined) for one that is optional.'
  );
}

function wrongInstance(component: Registration, value: unknown): string | undefined {
  const { key } = component;
  // addInstance itself has warned of `undefined`.
  const what = isClass(key) && value !== undefined && unlike(key, value);
  if (!what) return undefined;
  const advice = isPromise(value)
    ? 'Await it first, or return it from addFactory.'
    : isClass(value)
      ? 'Register a class with addComponent.'
      : 'Pass the value itself, or register a function that makes it with addFactory.';
  return `PICO_WRONG_INSTANCE: addInstance was given ${what} for ${label(component)}.\n  ${advice}`;
}

/** What the value is, if it plainly is no instance. A fake with some of the methods passes. It never shows a value. */
function unlike(type: Class, value: unknown): string | undefined {
  if (value === null) return 'null';
  if (Object(value) instanceof type) return undefined;
  if (!isObject(value)) return `a ${typeof value}`;
  if (isPromise(value)) return 'a promise';
  const members = lineage(type).flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype));
  const methods = members.filter((name) => !(name in Object.prototype));
  if (methods.some((name) => name in value)) return undefined;
  if (typeof value === 'function') return isClass(value) ? `the class ${nameOf(value)}` : 'a function';
  return methods.length > 0 ? `an object with no method of ${nameOf(type)}` : undefined;
}
