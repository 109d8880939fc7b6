import { AsyncLocalStorage } from 'node:async_hooks';
import { EventEmitter } from 'node:events';
import type { SessionStore, StoreCallback } from '../session-store.js';
import { StoreCall, ask } from '../store-call.js';

export const STORE_METHODS = ['get', 'set', 'touch', 'destroy'] as const;

/** The call to a store that this code is a part of. Its id is unset once the store has answered. */
const callUnderWay = new AsyncLocalStorage<{ id: string | undefined }>();

/** Makes a call to the store with `self` as its `this`. */
export type Call = (self: SessionStore, done: StoreCallback) => unknown;

/** Code that may need the very object: `this.#x`, `fields.get(this)` as compilers write that, or a built-in's. */
const NEEDS_ITSELF = /\.#|(?<!\.(?:call|apply|bind))\(\s*this\s*[,)]|\[native code\]/;

/**
 * A store as it is without the guard. Stores call their own methods: connect-memcached's `touch` calls its `set`, and
 * others destroy a record that `get` finds expired. Under the guard that would wait for the lock that the caller holds.
 */
export class BareStore {
  /** As they were before the guard wrapped them. */
  readonly methods: SessionStore;
  /** Views show a call as the store's own even where a shared socket has lost the async context. */
  readonly holdersView: SessionStore;
  readonly readersView: SessionStore;
  #hasViews: boolean;

  constructor(readonly store: SessionStore) {
    const methods = STORE_METHODS.map((name) => [name, Reflect.get(store, name)]);
    this.methods = Object.fromEntries(methods) as SessionStore;
    this.holdersView = new Proxy(store, {});
    this.readersView = new Proxy(store, {});
    this.#hasViews = !needsItself(store);
  }

  /** What the methods run on for the holder of the record's lock. */
  get self(): SessionStore {
    return this.#hasViews ? this.holdersView : this.store;
  }

  /** Whether a call of a guarded method on `receiver` comes from inside one of ours, to this store or one that delegates to it. */
  isOwnCall(receiver: unknown, id: string): boolean {
    return receiver === this.holdersView || callUnderWay.getStore()?.id === id;
  }

  /** The view is not enough: an arrow function, or a store that this one delegates to, gets past it. */
  asHolder<T>(id: string, call: Call): StoreCall<T> {
    return this.#ask(this.holdersView, (self, done) => {
      const underWay = { id: id as string | undefined };
      return callUnderWay.run(
        underWay,
        call,
        self,
        (error, value) => ((underWay.id = undefined), done(error, value)),
      );
    });
  }

  /** Without the record's lock, what the store writes as it reads must go through the guard as any write does. */
  asReader<T>(call: Call): StoreCall<T> {
    return this.#ask(this.readersView, call);
  }

  /** Source can hide that it needs the very object. It then fails on a view, and a store's calls can be made twice. */
  #ask<T>(view: SessionStore, call: Call): StoreCall<T> {
    if (!this.#hasViews) return new StoreCall(call.bind(undefined, this.store));
    return new StoreCall(call.bind(undefined, view), (error) =>
      (error as Error | undefined)?.name === 'TypeError'
        ? ask(call.bind(undefined, this.store)).then((value) => ((this.#hasViews = false), value))
        : undefined,
    );
  }
}

/** Looks at the store's code, down to the `EventEmitter` that express-session's stores are. */
function needsItself(owner: object | null): boolean {
  if (owner === null || owner === EventEmitter.prototype || Object.hasOwn(owner, 'hasOwnProperty'))
    return false;
  const members = Object.values(Object.getOwnPropertyDescriptors(owner)).map(({ value }): unknown => value);
  const sources = members.map((value) =>
    typeof value === 'function' ? Function.prototype.toString.call(value) : '',
  );
  return sources.some((source) => NEEDS_ITSELF.test(source)) || needsItself(Reflect.getPrototypeOf(owner));
}
