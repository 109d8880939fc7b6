import { isTransaction } from '../adapters/transaction.js';
import { detached } from '../base/detached.js';
import { PicoError } from '../base/errors.js';
import { within } from '../base/limits.js';
import { ignore } from '../base/pending.js';
import { namespaceNamed } from '../cls/namespaces.js';
import { type ComponentMonitor, notify } from '../contracts/monitor.js';
import type { Registration } from '../graph/registration.js';
import type { Registry, ScopeTemplate, Scopes } from '../graph/registry.js';
import { context } from './context.js';
import { type Eager, eagerOf } from './eager.js';
import { OpenScopes } from './open-scopes.js';
import type { ScopeExtras } from './scope-extras.js';
import type { RequestScope } from './request-scope.js';
import { RequestTemplate } from './request-template.js';
import type { ScopeOpener } from './scope-opener.js';
import { Scope } from './scope.js';
import { TENANT } from './tenant-token.js';

/** What a webapp needs of a namespace from `@picoweb/core/cls`. */
export interface ScopedNamespace {
  createContext(): object;
  bind<F extends (...args: never[]) => unknown>(fn: F, context: never): F;
}

/** What the scopes of one webapp share: its containers, its settings, and the list of those that are open. */
export class Runtime implements Scopes {
  /** The tenant's is among them only once `useTenants` has been called. */
  readonly levels: Registry[];
  tenantId: Registration | undefined = undefined;
  transactions: readonly Registration[] | undefined = undefined;
  readonly template = new RequestTemplate();
  /** Whether there are session components. If not, sessions are left alone. */
  usesSessions = false;
  /** Whether there are session components or transactions, so that a response may have to wait for a commit. */
  commits = false;
  /** Whether there are those or tenants, so that a route's graph may have to be made ready. */
  prepares = false;
  eager: readonly Eager[] = [];
  /** Whether any component looks for the current scope. */
  readsContext = false;
  readonly openScopes = new OpenScopes();

  constructor(
    readonly application: Registry,
    readonly tenant: Registry,
    readonly session: Registry,
    readonly request: Registry,
    readonly closeGrace: number,
    readonly namespaces: readonly (ScopedNamespace | string)[],
    readonly webapp: object,
    /** The webapp's `runInScope`. */
    readonly runInScope: <T>(
      work: (scope: RequestScope) => T,
      options: { tenant: string | undefined },
    ) => Promise<Awaited<T>>,
  ) {
    for (const namespace of this.namespaces) if (typeof namespace === 'string') namespaceNamed(namespace);
    this.levels = [application, session, request];
    request.template = this.template;
    for (const [kind, level] of Object.entries({ application, tenant, session, request }))
      Object.assign(level, { kind, scopes: this, runsIn: application });
  }

  /** Puts the tenant scope between the application and the request. */
  useTenants(template: ScopeTemplate): void {
    this.tenant.template = template;
    this.levels.splice(1, 0, this.tenant);
    this.request.secondParent = this.tenant;
  }

  /** The composers and the override have run. */
  seal(): void {
    for (const level of [this.tenant, this.session, this.request]) level.mode = 'sealed';
    this.application.mode = 'add';
    if (this.tenant.template === undefined) return;
    this.tenantId = this.request.registrations.get(TENANT);
    for (const level of this.levels) level.dropLinks();
  }

  readonly onError = (error: unknown): void => this.application.onError(error);

  /** Notes what each request will need. The graph must have been verified. */
  prepare(): void {
    const components = this.levels.flatMap((level) => level.own());
    this.readsContext =
      this.namespaces.length > 0 || components.some((c) => c.usesProvider || c.adapter.dynamic);
    this.commits = components.some(
      (c) => isTransaction(c.adapter) || (c.perScope && c.registry === this.session),
    );
    this.prepares = this.commits || this.tenantId !== undefined;
    this.eager = eagerOf(this.request);
  }

  current(): Scope | undefined {
    return this.among(context.getStore());
  }

  hasSession(scope: Scope): boolean {
    const { opener, extras } = scope.root;
    return opener?.hasSession ?? extras?.makeSession !== undefined;
  }

  /** This webapp's scope, where a request has also entered another's, as under a mounted Express app. */
  among(innermost: Scope | undefined): Scope | undefined {
    let scope = innermost;
    while (scope !== undefined && scope.runtime !== this && !scope.ended) scope = scope.extras?.ofOuterWebapp;
    return scope?.runtime === this ? scope : undefined;
  }

  open(opener: ScopeOpener | undefined, label?: string, parent?: Scope): Scope {
    const scope = new Scope(this, opener);
    this.openScopes.add(scope);
    if (parent !== undefined) inherit(scope.ensureExtras(), parent);
    else if (this.namespaces.length > 0) scope.ensureExtras().enter = entering(this.namespaces);
    if (this.request.monitor !== undefined)
      announceOpened(this.request.monitor, scope, label ?? opener?.label);
    return scope;
  }

  announceClosed(scope: Scope, { label, openedAt, parent }: ScopeExtras): void {
    const { monitor } = this.request;
    if (monitor === undefined || openedAt === undefined) return;
    const duration = performance.now() - openedAt;
    const failed = scope.failure !== undefined;
    const { extras, tenant } = scope.root;
    const aborted = extras?.aborted ?? false;
    const more = { ...(parent && { parent: parent.id }), ...(tenant && { tenant: tenant.id }) };
    notify(monitor, 'scopeClosed', { scope: scope.id, label, duration, failed, aborted, ...more });
  }

  overdue(label = 'a request scope'): PicoError {
    const summary = `The work of ${label} had not settled ${this.closeGrace} ms after its end, so its scope was closed.`;
    return new PicoError('PICO_CLOSE_TIMEOUT', summary, {
      advice:
        'Have the handler, and whatever it gave to waitUntil, stop when scope.signal aborts; or raise closeGrace.',
    });
  }

  /** Waits for the open scopes for `timeout`, and then closes those that are left. */
  async drain(timeout: number): Promise<void> {
    const wait = (): Promise<void> =>
      within(timeout, this.openScopes.emptied(), () => new Error()).catch(ignore);
    await wait();
    if (this.openScopes.count === 0) return;
    for (const scope of this.openScopes.newestFirst()) {
      // A fork goes with its parent.
      if (scope.outer !== undefined) continue;
      const summary = `The scope of ${scope.opener?.label ?? 'a job'} was still open ${timeout} ms into the shutdown, and was closed.`;
      void scope.force(
        new PicoError('PICO_CLOSE_TIMEOUT', summary, {
          advice: 'End streams and long jobs before close(), or raise closeTimeout.',
        }),
      );
    }
    await wait();
  }
}

function inherit(extras: ScopeExtras, parent: Scope): void {
  const { enter, ofOuterWebapp, makeSession } = parent.ensureExtras();
  Object.assign(extras, { parent, enter, ofOuterWebapp, makeSession });
}

function announceOpened(monitor: ComponentMonitor, scope: Scope, label: string | undefined): void {
  Object.assign(scope.ensureExtras(), { label, openedAt: performance.now() });
  notify(monitor, 'scopeOpened', { scope: scope.id, label, ...(scope.outer && { parent: scope.outer.id }) });
}

function entering(given: Runtime['namespaces']): <T>(work: () => T) => T {
  // Looked up for each scope, since a later createNamespace takes the name over.
  const namespaces: ScopedNamespace[] = given.map((n) => (typeof n === 'string' ? namespaceNamed(n) : n));
  // Made outside any context, as a new one inherits from the active one, which could be another request's.
  const contexts = detached(() => namespaces.map((namespace) => namespace.createContext()));
  return (work) =>
    namespaces.reduce((inner, namespace, i) => namespace.bind(inner, contexts[i] as never), work)();
}
