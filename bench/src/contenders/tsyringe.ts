import 'reflect-metadata';
import { type DependencyContainer, Lifecycle, container, injectable } from 'tsyringe';
import { type Part, SCOPED, SINGLETONS, SUPPLIED, classKeys } from '../app/parts.js';
import type { Library, Scopes } from './library.js';

type Constructor = new (...args: unknown[]) => object;

function register(parts: readonly Part[], lifecycle: Lifecycle, known = parts): void {
  const keysOf = classKeys(known, SUPPLIED);
  for (const part of parts) {
    const type = part.type as Constructor;
    // This is what the compiler emits for a decorated class.
    Reflect.defineMetadata('design:paramtypes', keysOf(part), type);
    injectable()(type);
    container.register(type, { useClass: type }, { lifecycle });
  }
}

export const tsyringe: Library = {
  scopes(extras): Scopes<DependencyContainer> {
    register(SINGLETONS, Lifecycle.Singleton);
    // Otherwise the first child would build them, and own them.
    for (const { type } of SINGLETONS) container.resolve(type as Constructor);
    register([...SCOPED, ...extras], Lifecycle.ContainerScoped, [...SINGLETONS, ...SCOPED]);
    return {
      open: (request) => container.createChildContainer().registerInstance(SUPPLIED, request),
      get: (child, part) => child.resolve(part.type as Constructor),
      close: (child) => child.dispose(),
    };
  },

  container(parts, lifetime) {
    register(parts, lifetime === 'singleton' ? Lifecycle.Singleton : Lifecycle.Transient);
    return (part) => container.resolve(part.type as Constructor);
  },
};
