import { isPromise } from '../base/built-ins.js';
import { Pending, after, afterAll, isPending, itself, runAll } from '../base/pending.js';
import { isObject } from '../base/stand-in.js';
import type { Plan } from '../contracts/adapter.js';
import { observe } from '../contracts/monitor.js';
import { type Hooks, hooksOf } from '../hooks/hooks.js';
import { type Store, endedMeanwhile } from '../hooks/store.js';
import { hooksOfProduct, noteKeeper } from './ownership.js';
import type { Registration } from './registration.js';

type Constructor = new (...args: unknown[]) => unknown;

const NO_HOOKS: Hooks = {};

/** Makes one instance: gets its dependencies, creates it, and adds it to a store if it has hooks. */
abstract class Builder {
  constructor(readonly registration: Registration) {}

  protected abstract create(values: unknown[]): unknown;
  abstract adopt(store: Store, instance: unknown, values?: unknown[]): unknown;

  build(store: Store): unknown {
    return this.finish(store, runAll(this.registration.arguments, store));
  }

  finish(store: Store, results: unknown[]): unknown {
    for (const result of results)
      if (isPending(result)) return afterAll(results, this.make.bind(this, store));
    return this.make(store, results);
  }

  private make(store: Store, values: unknown[]): unknown {
    const { registration } = this;
    if (store.ended) throw endedMeanwhile(registration);
    const { monitor } = registration.registry;
    const made =
      monitor === undefined
        ? this.create(values)
        : observe(monitor, 'instantiation', registration.event(store), this.create.bind(this, values));
    return this.take(store, values, made);
  }

  protected take(store: Store, values: unknown[], made: unknown): unknown {
    return isPending(made)
      ? after(made, this.reviveOrAdopt.bind(this, store, values))
      : this.reviveOrAdopt(store, values, made);
  }

  private reviveOrAdopt(store: Store, values: unknown[], instance: unknown): unknown {
    const { registration } = this;
    const { template, kind } = registration.registry;
    if (kind !== 'session' || !registration.perScope) return this.adopt(store, instance, values);
    // The session calls its hooks. As a member it is known to be taken, should a request's factory hand it on.
    if (!store.ended) store.adopt(registration, instance, NO_HOOKS);
    return template!.revive!({
      registration,
      store,
      instance,
      injected: values,
      rebuild: this.make.bind(this, store, values),
    });
  }

  protected addToStore(store: Store, instance: unknown, hooks: Hooks | null | undefined): unknown {
    if (store.lasting) noteKeeper(this.registration, store, instance, Boolean(hooks));
    if (!hooks) return instance;
    const starting = store.adopt(this.registration, instance, hooks);
    return starting === undefined ? instance : whenStarted(starting, instance);
  }
}

export function whenStarted(starting: Pending<void>, instance: unknown): Pending {
  return after(starting, () => instance) as Pending;
}

export class FactoryBuilder extends Builder {
  constructor(
    registration: Registration,
    private readonly factory: (...values: unknown[]) => unknown,
  ) {
    super(registration);
  }

  protected create(values: unknown[]): unknown {
    const { factory } = this;
    return this.awaited(factory(...values));
  }

  /** Only a native promise is awaited. Any other thenable is the component. */
  private awaited(made: unknown): unknown {
    return isPromise(made) ? new Pending(made, itself, this.registration) : made;
  }

  /** The commonest factory picks a value out of the request, and a primitive has no hooks to look for. */
  plan(): Plan {
    const { registration, factory } = this;
    const { registry, arguments: args, adapter, hookRules } = registration;
    if (adapter.dependencies.length !== 1 || registry.kind === 'session' || hookRules.own !== undefined)
      return (store) => this.build(store);
    return (store) => {
      const a = args[0]!(store);
      if (isPending(a) || store.ended || registry.monitor !== undefined) return this.finish(store, [a]);
      const made = factory(a);
      return isObject(made) ? this.take(store, [a], this.awaited(made)) : made;
    };
  }

  adopt(store: Store, instance: unknown, values: unknown[]): unknown {
    const hooks = hooksOfProduct(this.registration, store, instance, values.includes(instance));
    return this.addToStore(store, instance, hooks);
  }
}

export class ClassBuilder extends Builder {
  /** Read from the first instance; `null` for none. Probing each instance would double the cost of a request. */
  hooks: Hooks | null | undefined = undefined;

  constructor(
    registration: Registration,
    readonly type: Constructor,
  ) {
    super(registration);
  }

  protected create(values: unknown[]): unknown {
    return new this.type(...values);
  }

  adopt(store: Store, instance: unknown): unknown {
    if (this.hooks === undefined) this.hooks = hooksOf(instance, this.registration.hookRules) ?? null;
    return this.addToStore(store, instance, this.hooks);
  }
}

/** Short lists are spelt out: with no monitor and nothing to await, that saves two arrays and three closures. */
export function constructPlan(builder: ClassBuilder): Plan {
  const { registration, type: Type } = builder;
  const { registry, arguments: args, adapter } = registration;
  switch (registry.kind !== 'session' ? adapter.dependencies.length : -1) {
    case 0:
      return (store) =>
        registry.monitor === undefined ? builder.adopt(store, new Type()) : builder.build(store);
    case 1:
      return (store) => {
        const a = args[0]!(store);
        if (isPending(a) || registry.monitor !== undefined) return builder.finish(store, [a]);
        return builder.adopt(store, new Type(a));
      };
    case 2:
      return (store) => {
        const a = args[0]!(store),
          b = args[1]!(store);
        const waits = isPending(a) || isPending(b);
        if (waits || registry.monitor !== undefined) return builder.finish(store, [a, b]);
        return builder.adopt(store, new Type(a, b));
      };
    case 3:
      return (store) => {
        const a = args[0]!(store),
          b = args[1]!(store),
          c = args[2]!(store);
        const waits = isPending(a) || isPending(b) || isPending(c);
        if (waits || registry.monitor !== undefined) return builder.finish(store, [a, b, c]);
        return builder.adopt(store, new Type(a, b, c));
      };
    case 4:
      return (store) => {
        const a = args[0]!(store),
          b = args[1]!(store),
          c = args[2]!(store),
          d = args[3]!(store);
        const waits = isPending(a) || isPending(b) || isPending(c) || isPending(d);
        if (waits || registry.monitor !== undefined) return builder.finish(store, [a, b, c, d]);
        return builder.adopt(store, new Type(a, b, c, d));
      };
    default:
      return (store) => builder.build(store);
  }
}
