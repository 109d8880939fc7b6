import { InstanceAdapter } from '../adapters/instance.js';
import { isPromise } from '../base/built-ins.js';
import { type Key, lineage, nameOf } from '../base/keys.js';
import { type Maybe, settled } from '../base/pending.js';
import { NO_EDGES, postorder } from '../base/walk.js';
import { type ComponentAdapter, type Lifetime, type Plan, layersOf } from '../contracts/adapter.js';
import { type ComponentEvent, observe } from '../contracts/monitor.js';
import type { HookRules } from '../hooks/hooks.js';
import type { HookOwner } from '../hooks/members.js';
import type { Phase } from '../hooks/stages.js';
import type { Store } from '../hooks/store.js';
import type { ClassBuilder } from './builders.js';
import { compile } from './planner.js';
import type { Reach } from './reach.js';
import type { Registry } from './registry.js';
import { Singleton } from './singleton.js';

/** An adapter under a key in one container: a node of the dependency graph. */
export class Registration implements HookOwner {
  readonly name: string;
  readonly lifetime: Lifetime;
  /** Set where the instance, or the adapter's own stock of them, outlives requests. */
  readonly singleton: Singleton | undefined;
  readonly plan: Plan;
  /** One plan for each dependency. Linking fills it in place, so an adapter is compiled only once. */
  readonly arguments: Plan[];
  /** Set if the plan does nothing but construct a class. */
  builder: ClassBuilder | undefined = undefined;
  /** What an instance is given. */
  held: readonly Registration[] = NO_EDGES;
  /** What must exist before the plan gives a result: `held`, unless the adapter defers. */
  needs: readonly Registration[] = NO_EDGES;
  /** `held`, and what it reaches through providers. */
  edges: readonly Registration[] = NO_EDGES;
  /** `edges`, less those behind `readOnly`; and less the session components behind `optional`. */
  lockingEdges: readonly Registration[] = NO_EDGES;
  requiredEdges: readonly Registration[] = NO_EDGES;
  /** Whether it and all that it reaches are linked, with no fault. */
  verified = false;
  /** The length of the longest chain of needs from here, and of the longest without a cached component. */
  depth = 0;
  uncachedDepth = 0;
  usesProvider = false;
  reachesLate = false;
  reach: Reach | undefined = undefined;
  /** Its place in a request scope's table, or among a tenant's twins, once it has one. */
  slot = -1;
  /** How many calls of `as(...)` came straight after it, and have had nothing registered through them. */
  unusedViews = 0;
  /** More keys whose `all()` includes it: its adapter's tokens, and the tokens and classes of what it overrides. */
  groups: readonly Key[];
  /** What a test's `override` has had it replace or hide. */
  original: Registration | undefined = undefined;
  /** Whether a test's `override` put it in the place of a supplied key, so that it wins over what is supplied. */
  replacesSupplied = false;
  #hookRules: HookRules | undefined = undefined;
  #reached: ReadonlySet<HookOwner> | undefined = undefined;

  constructor(
    readonly registry: Registry,
    readonly key: Key,
    readonly adapter: ComponentAdapter,
  ) {
    this.name = nameOf(key);
    this.groups = adapter.groups ?? NO_EDGES;
    this.arguments = new Array<Plan>(adapter.dependencies.length);
    this.lifetime = adapter.lifetime ?? 'cached';
    this.singleton = this.lifetime === 'transient' || this.perScope ? undefined : new Singleton(this);
    this.plan = compile(this);
  }

  get scope(): string | undefined {
    return this.registry.givenName;
  }

  /** Whether each tenant, session or request has an instance of its own; or each tenant a pool. */
  get perScope(): boolean {
    const { lifetime, registry } = this;
    return lifetime === 'cached'
      ? registry.template !== undefined
      : lifetime === 'shared' && registry.isTenantTemplate;
  }

  get hookRules(): HookRules {
    return (this.#hookRules ??= {
      name: this.name,
      own: this.adapter.lifecycle,
      strategy: this.registry.strategy,
    });
  }

  /** Takes over the groups of the registration that a test's `override` has it replace or hide. */
  takePlaceOf(original: Registration): void {
    this.original = original;
    this.groups = [...original.groups, ...lineage(original.adapter.implementation), ...this.groups];
    const wasSupplied = original.adapter.kind === 'supplied' || original.replacesSupplied;
    this.replacesSupplied = wasSupplied && this.adapter.kind !== 'supplied';
  }

  /** Brings up to date what follows from its edges. All that it needs must have had this call first. */
  linkedAnew(): void {
    this.reachesLate = this.needs !== this.edges || this.needs.some((need) => need.reachesLate);
    this.#reached = undefined;
  }

  reaches(other: HookOwner): boolean {
    return (this.#reached ??= new Set(postorder<Registration>([this], (node) => node.edges))).has(other);
  }

  /** Whether `instance` is the one that it holds. */
  hasInstance(instance: unknown): boolean {
    const base = layersOf(this.adapter).at(-1);
    if (base instanceof InstanceAdapter && base.value() === instance) return true;
    return (
      this.singleton?.build !== undefined && this.singleton.created !== 0 && this.singleton.value === instance
    );
  }

  get monitored(): boolean {
    return this.registry.monitor !== undefined;
  }

  observeHook(store: Store, phase: Phase, call: () => unknown): Maybe<void> {
    return observe(this.registry.monitor!, 'lifecycle', { ...this.event(store), method: phase }, () =>
      settled(call()),
    );
  }

  observeCall(store: Store, method: string, call: () => unknown): unknown {
    const { registry } = this;
    registry.refresh();
    if (registry.monitor === undefined) return call();
    const scope = store.id === undefined ? (registry.scopes?.current() ?? store) : store;
    const result = observe(registry.monitor, 'handler', { ...this.event(scope), method }, call);
    // Watching a promise counts as handling it. A rejection that the caller ignores must still be an unhandled one.
    return isPlainPromise(result) ? result.then() : result;
  }

  report(error: unknown): void {
    this.registry.onError(error);
  }

  event(store: Store): ComponentEvent {
    const { name: container, tenant } = this.registry;
    const event = { key: this.key, component: this.name, container, scope: store.id };
    return tenant === undefined ? event : { ...event, tenant };
  }
}

/** Whether `then()` gives as good a promise. Some libraries add members to theirs, such as `cancel`. */
function isPlainPromise(value: unknown): value is Promise<unknown> {
  return isPromise(value) && Object.getOwnPropertyNames(value).length === 0;
}
