import { Container, type RegistrationKind } from '@inferdi/inferdi';
import { type Part, SCOPED, SINGLETONS, SUPPLIED } from '../app/parts.js';
import type { Library, Scopes } from './library.js';

/** InferDI's types follow a chain of literal keys, which a loop over parts does not have. */
interface Untyped extends Disposable {
  registerClass(key: string, type: Part['type'], needs: Part['needs'], kind: RegistrationKind): Untyped;
  registerFactory(key: string, create: Part['create'], kind: RegistrationKind): Untyped;
  registerValue(key: string, value: unknown): Untyped;
  createScope(): Untyped;
  get(key: string): unknown;
}

function inferdi(register: (container: Untyped, part: Part, kind: RegistrationKind) => void): Library {
  function rootOf(parts: readonly Part[], kind: RegistrationKind): Untyped {
    const root = new Container({ strict: false }) as unknown as Untyped;
    for (const part of parts) register(root, part, kind);
    return root;
  }
  return {
    scopes(extras): Scopes<Untyped> {
      const root = rootOf(SINGLETONS, 'singleton');
      for (const part of [...SCOPED, ...extras]) register(root, part, 'scoped');
      return {
        open: (request) => root.createScope().registerValue(SUPPLIED, request),
        get: (scope, part) => scope.get(part.name),
        close: (scope) => scope[Symbol.dispose](),
      };
    },
    container(parts, lifetime) {
      const root = rootOf(parts, lifetime);
      return (part) => root.get(part.name);
    },
  };
}

export const withClasses = inferdi((c, part, kind) =>
  c.registerClass(part.name, part.type, part.needs, kind),
);
export const withFactories = inferdi((c, part, kind) => c.registerFactory(part.name, part.create, kind));
