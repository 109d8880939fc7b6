import { PicoError, label } from '../base/errors.js';
import { type Class, isClass, lineage, methodOf, nameOf, sourceOf } from '../base/keys.js';
import { notFound, toError } from '../graph/faults.js';
import { search } from '../graph/lookup.js';
import type { Registration } from '../graph/registration.js';
import { isMarked } from '../hooks/decorators.js';
import { hookNames } from '../hooks/hooks.js';
import type { Webapp } from '../webapp/webapp.js';
import type { Host } from './host.js';
import type { Route } from './route.js';

/** What is wrong with a route, where these webapps serve it. They must have been composed. */
export function problemsOfRoute(
  { keys, target }: Route,
  webapps: readonly Webapp[],
  where: string,
): PicoError[] {
  const registries = webapps.map(({ runtime }) => runtime.request);
  const registry =
    registries.findLast((candidate) => keys.every((key) => candidate.search(key).length > 0)) ??
    registries.at(-1)!;
  return keys.flatMap((key) => {
    try {
      const registration = search(registry, key);
      if (registration === undefined) {
        const summary = `The route ${where} needs ${nameOf(key)}, which is not registered.`;
        return [toError({ ...notFound(registry, key), summary })];
      }
      const type = registration.adapter.implementation ?? (isClass(key) ? key : undefined);
      if (typeof target === 'string')
        checkMethod(registration, (type?.prototype ?? {}) as object, target, where);
      return [];
    } catch (error) {
      if (error instanceof PicoError) return [error];
      throw error;
    }
  });
}

function checkMethod(registration: Registration, prototype: object, name: string, where: string): void {
  const { adapter, hookRules } = registration;
  const managed =
    adapter.lifecycle !== false && (registration.lifetime !== 'shared' || adapter.lends || adapter.lifecycle);
  const method = methodOf(prototype, name);
  // The name may belong to a field, which a prototype does not show.
  const hooks = hookNames(
    Object.create(prototype, { [name]: { value: method ?? Function.prototype } }) as object,
    hookRules,
  );
  if (managed && (hooks.includes(name) || isMarked(method))) {
    throw invalidRoute(
      where,
      registration,
      `${name} is also a lifecycle hook of ${label(registration)}`,
      'Rename the method, or register the controller as(lifecycle(false)).',
    );
  }
  // A method that is a field is named in the source of its class, and can be checked only on an instance.
  const type = adapter.implementation;
  if (type && adapter.kind !== 'instance' && !(name in prototype) && !mentions(type, name))
    throw noSuchMethod(where, registration, name);
}

function mentions(type: Class, name: string): boolean {
  return lineage(type).some(
    (ancestor) =>
      sourceOf(ancestor).includes(name) || /Object\.(assign|definePropert)|this\[/.test(sourceOf(ancestor)),
  );
}

function invalidRoute(where: string, registration: Registration, why: string, advice: string): PicoError {
  return new PicoError('PICO_INVALID_ROUTE', `The route ${where} cannot be served: ${why}.`, {
    path: [registration],
    advice,
  });
}

export function noSuchMethod(where: string, registration: Registration, name: string): PicoError {
  return invalidRoute(
    where,
    registration,
    `${label(registration)} has no method "${name}"`,
    'Correct the name that inject() is given.',
  );
}

export function noMiddleware({ setUp }: Host, route: string): PicoError {
  return new PicoError('PICO_NO_MIDDLEWARE', `${route} uses inject(), and picoweb does not run before it.`, {
    advice: `Put ${setUp} before the route.`,
  });
}

export function wrongPackage(made: Host, serving: Host): PicoError {
  const summary = `This route's inject() is that of ${made.name}, and the app is ${serving.name}.`;
  return new PicoError('PICO_INVALID_ROUTE', summary, {
    advice: `Import inject from @picoweb/${serving.name.toLowerCase()}.`,
  });
}
