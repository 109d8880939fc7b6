import { Scope, createInjector } from 'typed-inject';
import { CONTROLLER, type Part, SCOPED, SINGLETONS, SUPPLIED } from '../app/parts.js';
import type { Library, Scopes } from './library.js';

/** typed-inject's types follow a chain of literal tokens, which a loop over parts does not have. */
interface Untyped {
  provideValue(token: string, value: unknown): Untyped;
  provideClass(token: string, type: Part['type'], scope: Scope): Untyped;
  injectClass(type: Part['type']): unknown;
  resolve(token: string): unknown;
  dispose(): Promise<void>;
}

function annotate(parts: readonly Part[]): void {
  for (const { type, needs } of parts) Object.assign(type, { inject: needs });
}

function provide(injector: Untyped, parts: readonly Part[], scope: Scope): Untyped {
  for (const { name, type } of parts) injector = injector.provideClass(name, type, scope);
  return injector;
}

function rootOf(parts: readonly Part[], scope: Scope): Untyped {
  annotate(parts);
  return provide(createInjector(), parts, scope);
}

export const typedInject: Library = {
  scopes(extras): Scopes<{ first: Untyped; last: Untyped }> {
    const root = rootOf(SINGLETONS, Scope.Singleton);
    annotate([...SCOPED, ...extras]);
    return {
      open(request) {
        const first = root.provideValue(SUPPLIED, request);
        return { first, last: provide(first, SCOPED, Scope.Singleton) };
      },
      get: ({ last }, part) => (part === CONTROLLER ? last.resolve(part.name) : last.injectClass(part.type)),
      // Disposal runs from an injector to its children.
      close: ({ first }) => first.dispose(),
    };
  },

  container(parts, lifetime) {
    const root = rootOf(parts, lifetime === 'singleton' ? Scope.Singleton : Scope.Transient);
    return (part) => root.resolve(part.name);
  },
};
