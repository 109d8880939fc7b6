import { invalidArgument } from '../base/errors.js';
import type { Phase } from './stages.js';

type Method = (this: never, ...args: never[]) => unknown;

/** Marks a method, as a standard decorator or under TypeScript's `experimentalDecorators`. */
export interface LifecycleDecorator {
  <This extends object>(method: Method, context: ClassMethodDecoratorContext<This>): void;
  (prototype: object, name: string | symbol, descriptor: PropertyDescriptor): void;
}

/** Reads the marked method from an instance, so that overrides and `#private` methods are found. */
type Reader = (instance: object) => unknown;

const marks = new WeakMap<object, Map<Phase, Map<string | symbol, Reader>>>();
const markedMethods = new WeakSet<object>();
let used = false;

/** Whether any class has been marked. Until one is, nobody needs to look for marks. */
export function anyMarks(): boolean {
  return used;
}

function mark(prototype: object, phase: Phase, name: string | symbol, read: Reader): void {
  used = true;
  const phases = marks.get(prototype) ?? new Map<Phase, Map<string | symbol, Reader>>();
  const methods = phases.get(phase) ?? new Map<string | symbol, Reader>();
  marks.set(prototype, phases.set(phase, methods.set(name, read)));
}

function decorator(phase: Phase): LifecycleDecorator {
  return (
    target: object,
    context: string | symbol | ClassMethodDecoratorContext<never>,
    descriptor?: PropertyDescriptor,
  ): void => {
    const misplaced = (name: unknown): Error =>
      invalidArgument(`What @${phase}Method marks`, 'an instance method', name);
    if (typeof context !== 'object') {
      if (typeof target === 'function' || typeof descriptor?.value !== 'function') throw misplaced(context);
      markedMethods.add(descriptor.value as object);
      return mark(target, phase, context, (instance) => Reflect.get(instance, context));
    }
    const { kind, name, access } = context;
    if (kind !== 'method' || context.static) throw misplaced(name);
    // A subclass overrides a method by its name, but a #private one of the same name is another method.
    const identity = context.private ? Symbol() : name;
    markedMethods.add(target);
    // A standard decorator is not shown the class, so the mark is made as instances are built.
    context.addInitializer(function (this: object) {
      mark(Reflect.getPrototypeOf(this)!, phase, identity, (instance) => access.get(instance as never));
    });
  };
}

/** Makes a method the component's start hook. */
export const startMethod: LifecycleDecorator = decorator('start');
/** Makes a method the component's stop hook. */
export const stopMethod: LifecycleDecorator = decorator('stop');
/** Makes a method the component's fail hook. */
export const failMethod: LifecycleDecorator = decorator('fail');

/** The methods marked for a phase, those of superclasses first. */
export function markedFor(instance: object, phase: Phase): Reader[] {
  const found: [string | symbol, Reader][] = [];
  for (let next = Reflect.getPrototypeOf(instance); next; next = Reflect.getPrototypeOf(next)) {
    const methods = marks.get(next)?.get(phase);
    if (methods) found.unshift(...methods);
  }
  return found.length === 0 ? [] : [...new Map(found).values()];
}

export function isMarked(method: unknown): boolean {
  return markedMethods.has(method as object);
}

/** Whether a class has a marked method. This is known before it has an instance; the phase is not. */
export function hasMarks(prototype: object | null): boolean {
  if (prototype === null) return false;
  const descriptors = Object.values(Object.getOwnPropertyDescriptors(prototype));
  return descriptors.some(({ value }) => isMarked(value)) || hasMarks(Reflect.getPrototypeOf(prototype));
}
