import type { Plan, Wiring } from '../adapters/adapter.js';
import { ClassBuilder, buildPlan, constructPlan } from '../adapters/build.js';
import { cachedPlan, sharedPlan } from '../behaviors/cached.js';
import { type HookRules, hooksOf } from '../lifecycle/hooks.js';
import { Store } from '../lifecycle/store.js';
import type { ComponentSource } from './component-source.js';
import { detached } from './detached.js';
import { PicoError, invalidArgument } from './errors.js';
import type { Key } from './keys.js';
import type { Maybe } from './pending.js';
import type { Registration } from './registration.js';

/** Turns a registration into one closure. It runs once; linking later says where the dependencies come from. */
export function compile(registration: Registration): Plan {
  const { adapter, cell, lifetime, registry } = registration;
  const wiring = new RegistrationWiring(registration);
  const plan = adapter.compile(wiring);
  if (plan === wiring.classPlan) registration.builder = wiring.builder;
  if (typeof plan !== 'function')
    throw invalidArgument(`The plan of the adapter "${adapter.kind}"`, 'a function', plan);
  if (lifetime === 'transient') return plan;
  if (cell === undefined) return registry.template!.keep(registration, plan);
  return lifetime === 'shared' ? sharedPlan(cell, plan) : cachedPlan(registration, cell, plan);
}

class RegistrationWiring implements Wiring {
  builder: ClassBuilder | undefined;
  classPlan: Plan | undefined;

  constructor(private readonly registration: Registration) {}

  get key(): Key {
    return this.registration.key;
  }

  get name(): string {
    return this.registration.name;
  }

  get hookRules(): HookRules {
    return this.registration.hookRules;
  }

  get container(): ComponentSource {
    return this.registration.registry.view;
  }

  get home(): Store {
    const { cell, name } = this.registration;
    if (cell !== undefined) return cell.store;
    throw new PicoError(
      'PICO_INCOMPATIBLE',
      `${name} has no home store, as nothing of it outlives a request.`,
      {
        path: [this.registration],
        advice: "Give the adapter lifetime: 'shared', or build in the store that the plan is given.",
      },
    );
  }

  build<T>(create: (...dependencies: never[]) => T | Promise<T>): Plan<T> {
    return buildPlan(this.registration, create as (...values: unknown[]) => unknown) as Plan<T>;
  }

  construct<T>(type: new (...args: unknown[]) => T): Plan<T> {
    this.builder = new ClassBuilder(this.registration, type);
    return (this.classPlan = constructPlan(this.builder)) as Plan<T>;
  }

  hold(value: unknown): void {
    const rules = this.registration.hookRules;
    const hooks = rules.own && hooksOf(value, rules);
    if (hooks) this.home.adopt(this.registration, value, hooks);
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
    const { cell } = this.registration;
    if (cell !== undefined) (cell.onStart ??= []).push(work);
  }

  report(error: unknown): void {
    this.registration.registry.onError(error);
  }

  detached<T>(work: () => T): T {
    return detached(work);
  }
}
