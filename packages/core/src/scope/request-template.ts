import { label } from '../base/errors.js';
import { type Pending, isPending } from '../base/pending.js';
import type { Plan } from '../contracts/adapter.js';
import { SHALLOW, buildFromBelow } from '../graph/cached.js';
import type { Registration } from '../graph/registration.js';
import type { ScopeTemplate } from '../graph/registry.js';
import { neededByItself } from '../graph/singleton.js';
import type { Store } from '../hooks/store.js';
import { HostToken } from './host-token.js';
import { closedScope } from './scope-errors.js';
import type { Scope } from './scope.js';
import { TENANT } from './tenant-token.js';
import { BUILDING, EMPTY } from './slots.js';

/** Slots are numbered at first use, so the components of one graph get neighbours and do not collide. */
let slotsGiven = 0;

export function slotOf(registration: Registration): number {
  return registration.slot >= 0 ? registration.slot : (registration.slot = slotsGiven++);
}

/** Keeps one instance of each component in each scope's table. */
export class RequestTemplate implements ScopeTemplate {
  keep(registration: Registration, plan: Plan): Plan {
    const { key, adapter } = registration;
    if (adapter.kind !== 'supplied' || !(key instanceof HostToken)) return this.keepBuilt(registration, plan);
    const kept = this.keepBuilt(registration, key.plan);
    // A request has these itself, and needs no table for them.
    return (store) => {
      const scope = store as Scope;
      return scope.peek(slotOf(registration)) === EMPTY ? (key.in(scope.opener) ?? kept(scope)) : kept(scope);
    };
  }

  private keepBuilt(registration: Registration, own: Plan): Plan {
    const inFork = isInherited(registration) ? inheriting(registration, own) : own;
    const isShared = registration.registry.kind === 'session';
    const mayBeInDraft = registration.builder !== undefined && !isShared;
    return (store) => {
      const scope = isShared ? (store as Scope).root : (store as Scope);
      const slot = slotOf(registration);
      const kept = mayBeInDraft ? scope.read(slot) : scope.peek(slot);
      if (kept === BUILDING) throw neededByItself(registration);
      if (kept !== EMPTY) return kept;
      // Hooks of a closing scope may use what is there, but nothing new would be cleaned up.
      if (scope.ended) throw closedScope(label(registration), registration);
      const build = scope.extras === undefined ? own : inFork;
      if (registration.depth > SHALLOW) return buildDeep(registration, scope, build);

      scope.put(slot, BUILDING);
      let result: unknown = EMPTY;
      try {
        result = build(scope);
      } finally {
        scope.put(slot, result);
      }
      if (isPending(result)) keepOnArrival(scope, slot, result);
      return result;
    };
  }

  holds(registration: Registration, store: Store): boolean {
    const { key } = registration;
    const scope = registration.registry.kind === 'session' ? (store as Scope).root : (store as Scope);
    if (scope.read(slotOf(registration)) !== EMPTY || (key instanceof HostToken && key.in(scope.root.opener)))
      return true;
    return scope.outer !== undefined && isInherited(registration) && this.holds(registration, scope.outer);
  }
}

/** A fork has the supplied values and the tenant of its parent. */
function isInherited({ adapter, key }: Registration): boolean {
  return adapter.kind === 'supplied' || key === TENANT;
}

function inheriting(registration: Registration, own: Plan): Plan {
  return (store) => {
    const parent = (store as Scope).outer;
    // A parent that is closing builds nothing more, and its hooks may still fork.
    const asksParent = parent !== undefined && (!parent.ended || parent.read(slotOf(registration)) !== EMPTY);
    if (asksParent) return registration.plan(parent);
    return parent?.outer === undefined ? own(store) : inheriting(registration, own)(parent);
  };
}

function buildDeep(registration: Registration, scope: Scope, build: Plan): unknown {
  buildFromBelow(registration, scope);
  const result = build(scope);
  scope.write(registration.slot, result);
  if (isPending(result)) keepOnArrival(scope, registration.slot, result);
  return result;
}

export function keepOnArrival(scope: Scope, slot: number, result: Pending): void {
  // The slot may have been emptied meanwhile, as that of a transaction is at the commit.
  result.watch((arrival) => {
    if (scope.read(slot) === result) scope.write(slot, arrival ? arrival.value : EMPTY);
  });
}
