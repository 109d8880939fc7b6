import { detached } from '../base/detached.js';
import { PicoError, invalidArgument } from '../base/errors.js';
import type { Key } from '../base/keys.js';
import { type Maybe, ignore } from '../base/pending.js';
import type { Plan, Wiring } from '../contracts/adapter.js';
import type { ComponentSource } from '../contracts/component-source.js';
import { type HookRules, hooksOf } from '../hooks/hooks.js';
import { Store } from '../hooks/store.js';
import { ClassBuilder, FactoryBuilder, constructPlan } from './builders.js';
import { cachedPlan, sharedPlan } from './cached.js';
import { noteKeeper } from './ownership.js';
import type { Registration } from './registration.js';

/** Turns a registration into one closure. It runs once; linking later says where the dependencies come from. */
export function compile(registration: Registration): Plan {
  const { adapter, singleton, lifetime, registry } = registration;
  // Each tenant compiles the adapter for itself.
  if (registry.isTenantTemplate) return registry.template!.keep(registration, ignore);
  const wiring = new RegistrationWiring(registration);
  const plan = adapter.compile(wiring);
  if (plan === wiring.classPlan) registration.builder = wiring.builder;
  if (typeof plan !== 'function')
    throw invalidArgument(`The plan of the adapter "${adapter.kind}"`, 'a function', plan);
  if (lifetime === 'transient') return plan;
  if (singleton === undefined) return registry.template!.keep(registration, plan);
  return lifetime === 'shared' ? sharedPlan(singleton, plan) : cachedPlan(registration, singleton, plan);
}

class RegistrationWiring implements Wiring {
  builder: ClassBuilder | undefined;
  classPlan: Plan | undefined;

  constructor(private readonly registration: Registration) {}

  get owner(): Registration {
    return this.registration;
  }

  get key(): Key {
    return this.registration.key;
  }

  get name(): string {
    return this.registration.name;
  }

  get hookRules(): HookRules {
    return this.registration.hookRules;
  }

  get arguments(): readonly Plan[] {
    return this.registration.arguments;
  }

  get container(): ComponentSource {
    return this.registration.registry.view;
  }

  get home(): Store {
    const { singleton, name } = this.registration;
    if (singleton !== undefined) return singleton.store;
    const summary = `${name} has no home store, as nothing of it outlives a request.`;
    throw new PicoError('PICO_INCOMPATIBLE', summary, {
      path: [this.registration],
      advice: "Give the adapter lifetime: 'shared', or build in the store that the plan is given.",
    });
  }

  build<T>(create: (...dependencies: never[]) => T | Promise<T>): Plan<T> {
    return new FactoryBuilder(
      this.registration,
      create as (...values: unknown[]) => unknown,
    ).plan() as Plan<T>;
  }

  construct<T>(type: new (...args: unknown[]) => T): Plan<T> {
    this.builder = new ClassBuilder(this.registration, type);
    return (this.classPlan = constructPlan(this.builder)) as Plan<T>;
  }

  hold(value: unknown): void {
    const rules = this.registration.hookRules;
    const hooks = rules.own && hooksOf(value, rules);
    noteKeeper(this.registration, this.home, value, Boolean(hooks));
    if (hooks) this.home.adopt(this.registration, value, hooks);
  }

  observeCall(store: Store, method: string, call: () => unknown): unknown {
    return this.registration.observeCall(store, method, call);
  }

  createStore(): Store {
    return new Store(false);
  }

  manage(store: Store, { start, stop, fail, dispose }: Parameters<Wiring['manage']>[1]): Maybe<void> {
    return store.adopt(this.registration, undefined, {
      start,
      stop,
      dispose,
      fail: fail && ((_, error) => fail(error)),
    });
  }

  onStart(work: () => unknown): void {
    const { singleton } = this.registration;
    if (singleton !== undefined) (singleton.onStart ??= []).push(work);
  }

  report(error: unknown): void {
    this.registration.report(error);
  }

  detached<T>(work: () => T): T {
    return detached(work);
  }
}
