import { PicoError } from '../base/errors.js';
import { after, isPending } from '../base/pending.js';
import type { Plan } from '../contracts/adapter.js';
import { linked } from '../graph/lookup.js';
import type { Registration } from '../graph/registration.js';
import type { ScopeTemplate } from '../graph/registry.js';
import { slotOf } from '../scope/request-template.js';
import { closedScope } from '../scope/scope-errors.js';
import type { Scope } from '../scope/scope.js';
import { EMPTY } from '../scope/slots.js';
import type { Tenant } from './tenant.js';
import type { Tenants } from './tenants.js';

/** Sends each look-up of a tenant's component to its twin in the tenant of the scope that asks. */
export class TenantTemplate implements ScopeTemplate {
  /** Its registrations are in no scope's table, so their slots are numbered apart. */
  private slotsGiven = 0;

  constructor(private readonly tenants: Tenants) {}

  keep(registration: Registration): Plan {
    if (registration.slot < 0) registration.slot = this.slotsGiven++;
    return (store) => {
      const scope = store as Scope;
      const { root } = scope;
      if (root !== scope) checkSameTenant(scope);
      const tenant = root.tenant as Tenant | undefined;
      if (tenant !== undefined) return this.obtain(registration, scope, tenant);
      const id = linked(scope.runtime.tenantId!).plan(scope);
      return typeof id !== 'string'
        ? after(id, this.enterAndObtain.bind(this, registration, scope))
        : this.enterAndObtain(registration, scope, id);
    };
  }

  holds(): boolean {
    return false;
  }

  private enterAndObtain(registration: Registration, scope: Scope, found: unknown): unknown {
    const { root } = scope;
    if (root.slots === undefined) throw closedScope(registration.name, registration);
    const id = root.extras?.namedTenant ?? found;
    return this.obtain(registration, scope, (root.tenant ??= this.tenants.enter(id)) as Tenant);
  }

  private obtain(registration: Registration, scope: Scope, tenant: Tenant): unknown {
    const { slot } = registration;
    const ready = tenant.ready[slot];
    if (ready !== undefined && tenant.state === 'placed') return ready;
    const twin = tenant.twinOf(registration);
    const result = twin.plan(scope);
    if (twin.lifetime === 'cached' && twin.singleton!.ready) tenant.ready[slot] = twin.singleton!.value;
    if (tenant.state === 'placed' && !isPending(result)) return result;
    return this.awaitBuild(registration, tenant, result);
  }

  private awaitBuild(registration: Registration, tenant: Tenant, result: unknown): unknown {
    const { tenants } = this;
    const built = after(result, (instance) => {
      if (tenant.state === 'new' && tenant.hasBuilt(registration)) tenants.place(tenant);
      return instance;
    });
    if (!isPending(built)) return built;
    // The request may be gone before the build is over.
    tenants.hold(tenant);
    const leave = (): void => tenants.leave(tenant);
    built.box.then(leave, leave);
    return built;
  }
}

/** A request and its forks share one tenant, so an id that was supplied to a fork would decide for all or for none. */
function checkSameTenant(fork: Scope): void {
  const id = fork.runtime.tenantId!;
  if (id.adapter.kind !== 'supplied') return;
  const slot = slotOf(id);
  for (let scope = fork; scope.outer !== undefined; scope = scope.outer) {
    const own = scope.peek(slot);
    if (own === EMPTY || own === fork.root.peek(slot)) continue;
    throw new PicoError('PICO_INVALID_ARGUMENT', 'A fork cannot be supplied with a TENANT of its own.', {
      path: [id],
      advice:
        'Supply it to the request before forking. For work in another tenant, use webapp.runInScope(fn, { tenant }).',
    });
  }
}
