import { type Class, isClass, nameOf } from '../base/keys.js';
import type { Autowiring } from '../contracts/autowiring.js';
import type { Dep } from '../contracts/parameter.js';
import { constant, optional } from '../graph/parameters.js';
import { type DeclaredParameter, cannotWire, parametersOf } from './signature.js';

/** What the compiler records for a type that is not a class. */
const ERASED = new Set<unknown>([Object, String, Number, Boolean, Array, Function, Promise, Symbol, BigInt]);

/**
 * Takes the classes of a constructor's parameters as keys, from TypeScript's `emitDecoratorMetadata`.
 * The class needs a decorator, and the program must import `reflect-metadata` first.
 *
 * @example
 * container.addComponent(Catalog, byType());
 */
export function byType(): Autowiring {
  return {
    dependenciesOf: (type) =>
      parametersOf(type)
        // An old-style base such as EventEmitter has no metadata, and needs no arguments.
        .filter(({ of, optional }) => !optional || of.root.type === 'ClassExpression' || typesOf(of.owner))
        .filter(({ pattern }) => pattern.type !== 'RestElement')
        .map((parameter, i) => dependencyOf(type, parameter, i + 1)),
  };
}

/** Inherited metadata is left out, as it describes the superclass's constructor. */
function typesOf(owner: object): readonly unknown[] | undefined {
  const { getOwnMetadata } = Reflect as { getOwnMetadata?: (key: string, target: object) => unknown[] };
  return getOwnMetadata?.('design:paramtypes', owner);
}

function dependencyOf(type: Class, parameter: DeclaredParameter, position: number): Dep {
  const owner = parameter.of.owner as Class;
  const types = typesOf(owner);
  if (types === undefined) {
    throw cannotWire(
      type,
      `the types of the constructor of ${nameOf(owner)} were not recorded`,
      'getOwnMetadata' in Reflect
        ? `Put a decorator on ${nameOf(owner)}, and compile with experimentalDecorators and emitDecoratorMetadata. esbuild and tsx record no types.`
        : "Import 'reflect-metadata' before any of your classes.",
    );
  }
  const key = types[parameter.index];
  if (isClass(key) && !ERASED.has(key)) return parameter.optional ? optional(key) : key;
  if (parameter.optional && key !== undefined) return constant(undefined);
  throw cannotWire(
    type,
    `the type of parameter ${position} was recorded as ${isClass(key) ? nameOf(key) : 'undefined'}, which is no key`,
    'Interfaces, unions, primitives, type-only imports and circular imports leave no class. Write the dependency list.',
  );
}
