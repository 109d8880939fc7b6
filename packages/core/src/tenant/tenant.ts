import { InstanceAdapter } from '../adapters/instance.js';
import { detached } from '../base/detached.js';
import type { Key } from '../base/keys.js';
import { type Deferred, deferred } from '../base/pending.js';
import { PicoContainer } from '../container/pico-container.js';
import { layersOf } from '../contracts/adapter.js';
import { linked } from '../graph/lookup.js';
import type { Registration } from '../graph/registration.js';
import type { Registry } from '../graph/registry.js';
import type { Runtime } from '../scope/runtime.js';
import type { ScopeTenant } from '../scope/scope-tenant.js';
import type { Scope } from '../scope/scope.js';
import { TENANT } from '../scope/tenant-token.js';
import type { Tenants } from './tenants.js';

/**
 * One customer's components. It is a container of its own, with a twin of each registration that `composeTenant` made,
 * so that building once, hooks, pools and the order of clean-up are those of any container.
 */
export class Tenant implements ScopeTenant {
  /** `new` until a component of its has been built. An `evicted` one ends when its last user has gone. */
  state: 'new' | 'placed' | 'evicted' | 'ended' = 'new';
  /** How many scopes and unfinished builds use it. */
  users = 0;
  /** Its number in the order in which tenants fall idle, or 0 while it is not idle. */
  idleTurn = 0;
  /** Its started singletons, by slot. Among thousands of tenants, each object on the way to one is a miss of the CPU's cache. */
  readonly ready: unknown[];
  private ending: Deferred<void> | undefined = undefined;
  private readonly container: PicoContainer;
  private readonly registry: Registry;
  private readonly template: Registry;
  private selected: Set<Key> | undefined = undefined;
  /** By the slots of the template's registrations. */
  private readonly twins: (Registration | undefined)[];

  constructor(
    readonly id: string,
    runtime: Runtime,
    private readonly tenants: Tenants,
  ) {
    const { application, tenant: template, request } = runtime;
    // V8 would give an array that grows room for 17 entries.
    this.ready = new Array<unknown>(template.registrations.size);
    this.twins = new Array<Registration>(template.registrations.size);
    this.container = new PicoContainer({ name: template.name, parent: application.view });
    const registry = (this.registry = PicoContainer.registryOf(this.container));
    Object.assign(registry, { kind: 'tenant', tenant: id, scopes: runtime, settings: template.settings });
    // A request's factory that hands a tenant's instance on looks there for its owner.
    registry.keepers = request.keepers ??= new WeakMap();
    // It is never started as a whole: each component starts as it is first needed.
    registry.state = 'started';
    for (const { key, adapter, groups } of template.registrations.values()) {
      registry.add(key, key === TENANT ? new InstanceAdapter('instance', id) : adapter, []);
      registry.latest!.groups = groups;
    }
    this.template = template;
    this.copySelected();
  }

  /** What the template's selectors have made so far. Each stays a selector's, which `all` does not list. */
  private copySelected(): void {
    for (const { key, adapter } of this.template.own().slice(this.template.registrations.size)) {
      if (this.selected?.has(key)) continue;
      (this.selected ??= new Set()).add(key);
      this.registry.addSelector((asked) => asked === key, adapter, []);
    }
  }

  twinOf(registration: Registration): Registration {
    return this.twins[registration.slot] ?? this.findTwin(registration);
  }

  private findTwin(registration: Registration): Registration {
    const { registry } = this;
    const { key } = registration;
    if (!registry.registrations.has(key)) this.copySelected();
    registry.refresh();
    const twin = linked(registry.search(key)[0]!);
    this.twins[registration.slot] = twin;
    return twin;
  }

  /** Whether it has an instance to keep, now that it has given `given`. A transient may have had one built. */
  hasBuilt(given: Registration): boolean {
    return (
      isBuiltToKeep(given) ||
      this.registry.own().some((twin) => twin.singleton?.created && isBuiltToKeep(twin))
    );
  }

  leftBy(scope: Scope, stragglers: Promise<unknown> | undefined): void {
    if (stragglers === undefined) this.tenants.leave(this);
    else this.tenants.leaveAfter(this, scope, stragglers);
  }

  /** Made outside the request's context, which it would otherwise keep. */
  get ended(): Promise<void> {
    return (this.ending ??= detached(deferred<void>)).promise;
  }

  /** Stops and disposes what has been built, in reverse. Failures go to `onError`. */
  end(): Promise<void> {
    if (this.state !== 'ended') void detached(() => this.dispose());
    this.state = 'ended';
    this.ready.length = 0;
    return this.ended;
  }

  private async dispose(): Promise<void> {
    await this.container.dispose().catch(this.registry.onError);
    this.tenants.forget(this);
    this.ending!.resolve();
  }
}

function isBuiltToKeep({ adapter, lifetime }: Registration): boolean {
  return lifetime !== 'transient' && !(layersOf(adapter).at(-1) instanceof InstanceAdapter);
}
