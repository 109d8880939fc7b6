import { detached } from '../base/detached.js';
import { PicoError, describeValue } from '../base/errors.js';
import { checkOptions, count, duration, within } from '../base/limits.js';
import { ignore } from '../base/pending.js';
import type { Runtime } from '../scope/runtime.js';
import type { Scope } from '../scope/scope.js';
import { checkTenantId } from './id.js';
import { IdleTenants } from './idle-tenants.js';
import { Tenant } from './tenant.js';

/** How many tenants a process keeps, and for how long. */
export interface TenantOptions {
  /** How many tenants may have components at once; 1,000 unless given. */
  readonly max?: number;
  /** How long a tenant that no request uses keeps its components, in milliseconds; 600,000 unless given. */
  readonly idleTimeout?: number;
}

/** Code that was cut off may never be heard of again. Once nothing leads to its scope, it is known to be over. */
const forgotten = new FinalizationRegistry<() => void>((leave) => leave());

/** A webapp's tenants: which have a place, and when each ends. */
export class Tenants {
  /** The tenant's id for each scope that has closed, and whose work went on. */
  private readonly outlived = new WeakMap<Scope, string>();
  private readonly max: number;
  /** Those that a new request would get. */
  private readonly byId = new Map<string, Tenant>();
  private readonly idle: IdleTenants;
  private readonly unended = new Set<Tenant>();
  private places = 0;
  private closed = false;

  constructor(
    private readonly runtime: Runtime,
    options: TenantOptions,
  ) {
    checkOptions('tenants', options, ['max', 'idleTimeout']);
    this.max = count('tenants.max', options.max, 1000);
    const idleTimeout = duration('tenants.idleTimeout', options.idleTimeout, 600_000);
    this.idle = new IdleTenants(this.byId, idleTimeout, (tenant) => void this.evict(tenant));
  }

  /** The tenant, which does not end until `leave` has been called. */
  enter(id: unknown): Tenant {
    return this.hold(this.byId.get(id as string) ?? detached(this.create.bind(this, id)));
  }

  hold(tenant: Tenant): Tenant {
    if (tenant.users++ === 0) this.idle.remove(tenant);
    return tenant;
  }

  /** Outside the request's context, which whatever an adapter makes as it is compiled would otherwise keep. */
  private create(id: unknown): Tenant {
    checkTenantId(id);
    if (this.closed)
      throw new PicoError('PICO_SHUTTING_DOWN', 'The webapp has been closed, and takes no new tenant.');
    this.checkRoom();
    const tenant = new Tenant(id, this.runtime, this);
    this.byId.set(id, tenant);
    this.unended.add(tenant);
    return tenant;
  }

  /** It has ended. */
  forget(tenant: Tenant): void {
    this.unended.delete(tenant);
  }

  private checkRoom(): void {
    if (this.places < this.max || this.idle.size > 0) return;
    throw new PicoError('PICO_TENANT_LIMIT', `All ${this.max} places for tenants are in use.`, {
      advice: 'The client may try again. If this is usual, raise tenants.max.',
    });
  }

  /** A component has been built, which shows that the id is a real one. Only then does anybody make room for it. */
  place(tenant: Tenant): void {
    this.checkRoom();
    tenant.state = 'placed';
    if (++this.places > this.max) this.idle.evictOldest();
  }

  leave(tenant: Tenant): void {
    if (--tenant.users > 0) return;
    if (tenant.state === 'placed') this.idle.add(tenant);
    else void this.evict(tenant);
  }

  /** Leaves once the work that has outlasted a scope is over, or can never go on. */
  leaveAfter(tenant: Tenant, scope: Scope, stragglers: Promise<unknown>): void {
    const leave = this.leaveOnce(tenant);
    void stragglers.then(leave);
    this.outlived.set(scope, tenant.id);
    forgotten.register(scope, leave);
  }

  /** Made where no scope is in sight, since the registry would keep that alive. */
  private leaveOnce(tenant: Tenant | undefined): () => void {
    return () => (tenant = tenant && void this.leave(tenant));
  }

  /** It waits for those of this id that were evicted earlier too, unless the calling code is itself using one. */
  evictById(id: string): Promise<unknown> | undefined {
    const endings = [...this.unended]
      .filter((tenant) => tenant.id === id)
      .map((tenant) => this.evict(tenant));
    const caller = this.runtime.current()?.root;
    const own = caller && (caller.tenant?.id ?? this.outlived.get(caller));
    return own === id ? undefined : Promise.all(endings);
  }

  /** New requests get a new one from now on. The promise fulfils when this one has ended. */
  private evict(tenant: Tenant): Promise<void> {
    if (tenant.state === 'placed') this.places--;
    this.idle.remove(tenant);
    if (tenant.state === 'placed' || tenant.state === 'new') {
      tenant.state = 'evicted';
      this.byId.delete(tenant.id);
    }
    return tenant.users === 0 ? tenant.end() : tenant.ended;
  }

  /** Ends them all. A handler that the shutdown has cut off gets `patience` more, and so do the hooks: the application must end next. */
  async close(patience: number): Promise<void> {
    this.closed = true;
    this.idle.stopTimer();
    const tenants = [...this.unended].reverse();
    const ending = Promise.all(tenants.map((tenant) => this.evict(tenant)));
    if (tenants.some(({ users }) => users > 0))
      await within(patience, ending, () => new Error()).catch(ignore);
    const ended = Promise.all(tenants.map((tenant) => tenant.end()));
    await within(patience, ended, () => this.overdue(patience)).catch(this.runtime.onError);
  }

  private overdue(patience: number): PicoError {
    const ids = [...this.unended].map(({ id }) => describeValue(id));
    const named = ids.slice(0, 3).join(', ') + (ids.length > 3 ? ` and ${ids.length - 3} more` : '');
    const summary = `The shutdown went on without these tenants, which had not ended after ${patience} ms: ${named}.`;
    return new PicoError('PICO_CLOSE_TIMEOUT', summary, {
      advice: 'Have their factories and their stop and dispose hooks settle, or raise closeTimeout.',
    });
  }
}
