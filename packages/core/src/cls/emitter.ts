import type { EventEmitter } from 'node:events';
import { invalidArgument } from '../base/errors.js';

type Listener = (...args: unknown[]) => unknown;
type Adder = (this: EventEmitter, event: string | symbol, listener: Listener) => EventEmitter;

/** What an emitter needs of a namespace. */
interface Binder {
  readonly active: object | null;
  bind(fn: Listener, context: never): Listener;
}

/** By emitter, or by the prototype of a class of them. */
const bindersOf = new WeakMap<object, Set<Binder>>();
const wrappers = new WeakSet<Listener>();

/** Patches an emitter or a prototype once, however many namespaces bind it and however often. */
export function bindListeners(target: EventEmitter, namespace: Binder): void {
  if (typeof target?.prependListener !== 'function') {
    throw invalidArgument('The argument of bindEmitter', 'an EventEmitter', target);
  }
  if (!bindersOf.has(target)) patch(target);
  bindersOf.set(target, (bindersOf.get(target) ?? new Set<Binder>()).add(namespace));
}

function patch(target: EventEmitter): void {
  const adding = (add: Adder, once: boolean): Adder =>
    function (event, listener) {
      // A wrapper comes by again where both an emitter and its prototype are bound.
      const isPlain = typeof listener === 'function' && !wrappers.has(listener);
      return add.call(this, event, isPlain ? wrap(this, target, event, listener, once) : listener);
    };
  const own = target as unknown as Record<string, Adder>;
  const through = (name: string): Adder =>
    function (event, listener) {
      return (this as unknown as typeof own)[name]!.call(this, event, listener);
    };
  // Node's removeListener sees through one wrapper only. Its own once() would add a second, so that is replaced too.
  const methods = {
    on: adding(own.on!, false),
    addListener: adding(own.addListener!, false),
    prependListener: adding(own.prependListener!, false),
    once: adding(through('on'), true),
    prependOnceListener: adding(through('prependListener'), true),
  };
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(target, name, { value, writable: true, configurable: true });
  }
}

/** `target` is what was bound. It need not be a prototype of `emitter`: Express copies the methods onto its app. */
function wrap(
  emitter: EventEmitter,
  target: object,
  event: string | symbol,
  listener: Listener,
  once: boolean,
): Listener {
  const binders = new Set(bindersOf.get(target));
  for (let next: object | null = emitter; next !== null; next = Object.getPrototypeOf(next) as object | null)
    bindersOf.get(next)?.forEach((binder) => binders.add(binder));
  const contexts = [...binders].map((binder) => [binder, binder.active] as const);

  let spent = false;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    if (spent) return;
    if (once) emitter.removeListener(event, wrapper);
    spent = once;
    const bound = contexts.reduce((fn, [binder, context]) => binder.bind(fn, context as never), listener);
    return bound.apply(this, args);
  }
  wrappers.add(wrapper);
  // By this property, removeListener and listeners() find the function that the caller gave.
  return Object.assign(wrapper, { listener });
}
