import type { EventEmitter } from 'node:events';
import { invalidArgument } from '../base/errors.js';

type Listener = (...args: unknown[]) => unknown;
type Adder = (event: string | symbol, listener: Listener) => EventEmitter;

interface Binder {
  readonly active: object | null;
  bind(fn: Listener, context: never): Listener;
}

const bindersOf = new WeakMap<EventEmitter, Set<Binder>>();

/** Patches an emitter once, however many namespaces bind it and however often. */
export function bindListeners(emitter: EventEmitter, namespace: Binder): void {
  if (typeof emitter?.prependListener !== 'function') {
    throw invalidArgument('The argument of bindEmitter', 'an EventEmitter', emitter);
  }
  const binders = bindersOf.get(emitter) ?? patch(emitter);
  bindersOf.set(emitter, binders.add(namespace));
}

function patch(emitter: EventEmitter): Set<Binder> {
  const binders = new Set<Binder>();
  const adding =
    (add: Adder, once: boolean): Adder =>
    (event, listener) => {
      if (typeof listener !== 'function') return add(event, listener);
      const contexts = [...binders].map((binder) => [binder, binder.active] as const);
      let spent = false;
      function bound(this: unknown, ...args: unknown[]): unknown {
        if (spent) return;
        if (once) emitter.removeListener(event, bound);
        spent = once;
        const inContexts = contexts.reduce(
          (fn, [binder, context]) => binder.bind(fn, context as never),
          listener,
        );
        return inContexts.apply(this, args);
      }
      // Node's removeListener and listeners see through one wrapper that has this property. Its own once()
      // would add a second, which is why that is replaced too.
      return add(event, Object.assign(bound, { listener }));
    };
  const append = emitter.on.bind(emitter);
  const prepend = emitter.prependListener.bind(emitter);
  const methods = {
    on: adding(append, false),
    addListener: adding(append, false),
    once: adding(append, true),
    prependListener: adding(prepend, false),
    prependOnceListener: adding(prepend, true),
  };
  for (const [name, value] of Object.entries(methods)) {
    Object.defineProperty(emitter, name, { value, writable: true, configurable: true });
  }
  return binders;
}
