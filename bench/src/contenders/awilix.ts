import {
  type AwilixContainer,
  type Constructor,
  type InjectionModeType,
  type LifetimeType,
  asClass,
  asValue,
  createContainer,
} from 'awilix';
import { type Part, SCOPED, SINGLETONS, SUPPLIED, WORK } from '../app/parts.js';
import { type Database, type UnitOfWork, beginWork } from '../app/shop.js';
import type { Library, Scopes } from './library.js';

function register(
  container: AwilixContainer,
  parts: readonly Part[],
  lifetime: LifetimeType,
): AwilixContainer {
  for (const part of parts) {
    const dispose = part === WORK ? (work: object) => (work as UnitOfWork).dispose() : undefined;
    container.register(part.name, asClass(part.type as Constructor<object>, { lifetime, dispose }));
  }
  return container;
}

export function rootOf(
  parts: readonly Part[],
  lifetime: LifetimeType,
  injectionMode: InjectionModeType = 'CLASSIC',
): AwilixContainer {
  return register(createContainer({ injectionMode }), parts, lifetime);
}

export const awilix: Library = {
  scopes(extras): Scopes<AwilixContainer> {
    const root = register(rootOf(SINGLETONS, 'SINGLETON'), [...SCOPED, ...extras], 'SCOPED');
    return {
      open: (request) => root.createScope().register(SUPPLIED, asValue(request)),
      get: (scope, part) => scope.resolve<unknown>(part.name),
      close: (scope) => scope.dispose(),
    };
  },

  asyncScopes(): Scopes<AwilixContainer> {
    const others = SCOPED.filter((part) => part !== WORK);
    const root = register(rootOf(SINGLETONS, 'SINGLETON'), others, 'SCOPED');
    const database = root.resolve<Database>('database');
    return {
      async open(request) {
        const work = await beginWork(database);
        return root.createScope().register({ [SUPPLIED]: asValue(request), work: asValue(work) });
      },
      get: (scope, part) => scope.resolve<unknown>(part.name),
      // awilix does not dispose values, and the scope has nothing else to dispose.
      close: (scope) => scope.resolve<UnitOfWork>('work').dispose(),
    };
  },

  container(parts, lifetime) {
    const root = rootOf(parts, lifetime === 'singleton' ? 'SINGLETON' : 'TRANSIENT');
    return (part) => root.resolve<unknown>(part.name);
  },
};
