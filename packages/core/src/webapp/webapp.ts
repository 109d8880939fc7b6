/// <reference lib="esnext.disposable" preserve="true" />
import { InstanceAdapter } from '../adapters/instance.js';
import { SuppliedAdapter } from '../adapters/supplied.js';
import { PicoError, invalidGraph } from '../base/errors.js';
import type { Key } from '../base/keys.js';
import { checkOptions, duration } from '../base/limits.js';
import { type Maybe, after, attempt, ignore, isPending, toPromise } from '../base/pending.js';
import { PicoContainer } from '../container/pico-container.js';
import type { Resolver } from '../contracts/component-source.js';
import { problemsOf } from '../graph/lookup.js';
import type { ScopeKind } from '../graph/registry.js';
import { beginEager } from '../scope/eager.js';
import { HostToken } from '../scope/host-token.js';
import { runRootJob } from '../scope/fork.js';
import type { RequestScope } from '../scope/request-scope.js';
import { Runtime } from '../scope/runtime.js';
import type { Scope } from '../scope/scope.js';
import { referredSession } from '../session/plugin-session.js';
import { Sessions } from '../session/sessions.js';
import type { Tenants } from '../tenant/tenants.js';
import { warnOfUnreadMembers } from './composer-check.js';
import type { AllContainers, NestedComposers, WebappComposer } from './composer.js';
import { runComposers, toComposers } from './composer.js';
import type { CheckedOptions, InfersContext } from './context-types.js';
import { problemsOfEntryPoints } from './entry-point.js';
import { type ScopeOptions, type WebappSetup, checkWebappOptions } from './options.js';
import { runOverride } from './override.js';
import { checkTenant, nameTenant, settleTenantId, tenantsOf } from './tenancy.js';
import { problemsOfTransactional } from './transactional.js';
import { WebappLifecycle, type WebappState, shuttingDown } from './webapp-lifecycle.js';

/**
 * An application scope, and the templates of its tenant, session and request scopes. Look-ups go to the application scope.
 * `createWebapp` makes one. The class is also a key, under which any component is given its own webapp.
 *
 * @example
 * container.addComponent(Scheduler, [Webapp]);
 */
export class Webapp implements Resolver, AsyncDisposable {
  /** The containers that the composer filled. */
  readonly containers: AllContainers;
  /** @internal */
  readonly runtime: Runtime;
  /** @internal */
  readonly sessions: Sessions;
  /** @internal */
  readonly lifecycle: WebappLifecycle;
  /** @internal Set once it is composed, if it has any. */
  tenants: Tenants | undefined;
  /** @internal Gets failures if the user gave no `onError`. */
  log: (error: unknown) => void = (error) => console.error(error);
  readonly #composers: WebappComposer[];
  readonly #options: WebappSetup;
  #composition: (() => Maybe<void>) | undefined;

  /** @internal */
  constructor(composers: NestedComposers, options: WebappSetup) {
    checkWebappOptions(options);
    const {
      parent,
      monitor,
      lifecycle,
      startTimeout,
      namespaces = [],
      onError = (error) => this.log(error),
    } = options;
    const closeGrace = duration('closeGrace', options.closeGrace, 30_000);
    const closeTimeout = duration('closeTimeout', options.closeTimeout, closeGrace);
    this.#composers = toComposers(composers);
    for (const composer of this.#composers) warnOfUnreadMembers(composer, options);
    this.#options = options;

    const application = new PicoContainer({
      name: 'application',
      parent,
      monitor,
      lifecycle,
      startTimeout,
      onError,
    });
    const tenant = new PicoContainer({ name: 'tenant', parent: application });
    const session = new PicoContainer({ name: 'session', parent: application });
    const request = new PicoContainer({ name: 'request', parent: session });
    this.containers = Object.freeze({ application, tenant, session, request });
    const registryOf = (container: PicoContainer): Runtime['request'] => PicoContainer.registryOf(container);
    this.runtime = new Runtime(
      registryOf(application),
      registryOf(tenant),
      registryOf(session),
      registryOf(request),
      closeGrace,
      namespaces,
      this,
      this.runInScope.bind(this),
    );
    this.sessions = new Sessions(this.runtime, options.session ?? {});
    this.runtime.request.addSelector((key) => key instanceof HostToken, new SuppliedAdapter(), []);
    // A selector gives way to the program's own registration, and adds nothing to the graph until it is asked.
    this.runtime.application.addSelector((key) => key === Webapp, new InstanceAdapter('instance', this), []);
    this.lifecycle = new WebappLifecycle(this, closeTimeout);
  }

  /** Where it stands. A readiness route answers 200 only while this is `running`. */
  get state(): WebappState {
    return this.lifecycle.state;
  }

  /** @internal Whether requests can be served. */
  get serving(): boolean {
    return this.lifecycle.serving;
  }

  /** How many request scopes have not finished closing. */
  get openScopes(): number {
    return this.runtime.openScopes.count;
  }

  /** @internal Runs the composers, once. */
  compose(): Maybe<void> {
    if (this.#composition === undefined) {
      const remember = (error: unknown): void => {
        const failAgain = (): never => {
          throw error;
        };
        this.#composition = failAgain;
      };
      const result = attempt(() => after(this.#compose(), () => void (this.#composition = ignore)), remember);
      const whileComposing = (): Maybe<void> => result;
      if (isPending(result)) this.#composition = whileComposing;
    }
    return this.#composition!();
  }

  #compose(): Maybe<void> {
    const { containers, runtime } = this;
    const { context, override, tenants } = this.#options;
    const run = (kinds: readonly ScopeKind[]): Maybe<void> =>
      runComposers(this.#composers, kinds, containers, context);
    // Only the request container tells whether there are tenants, so theirs comes last.
    const composed = after(run(['application', 'session', 'request']), () => {
      this.tenants = tenantsOf(runtime, this.#composers, tenants);
      return this.tenants && run(['tenant']);
    });
    return after(composed, () =>
      after(override && runOverride(override, containers, runtime.levels), () => {
        if (this.tenants) settleTenantId(runtime);
        runtime.seal();
      }),
    );
  }

  /** Composes and checks every scope, building nothing. Throws one error with every problem. */
  async verify(): Promise<void> {
    await this.verifyWith(() => []);
  }

  /** @internal */
  async verifyWith(moreProblems: () => PicoError[] | Promise<PicoError[]>): Promise<void> {
    await toPromise(this.compose());
    const { registries } = this.containers.application;
    const graphProblems = [...problemsOf(registries), ...problemsOfEntryPoints(registries)];
    const problems = [
      ...graphProblems,
      ...registries.flatMap((registry) => registry.own().flatMap(problemsOfTransactional)),
      ...(await this.sessions.inspect()),
      ...(await moreProblems()),
    ];
    if (problems.length > 0) throw invalidGraph(problems);
  }

  /** Verifies, and starts the application scope, its entry points last. If that fails, what was built is disposed. It runs once. */
  start(): Promise<void> {
    return this.lifecycle.start();
  }

  /**
   * Waits until no scope is open. Clean-up runs after the response, and a serverless platform may freeze the process
   * before it is done. Awaited inside a scope, it would wait for itself.
   *
   * @example
   * const response = await handler(event, context);
   * await webapp.idle();
   */
  idle(): Promise<void> {
    return this.runtime.openScopes.emptied();
  }

  /** Stops the entry points, refuses new scopes, waits for the open ones, and then stops and disposes the application scope. */
  close(): Promise<void> {
    return this.lifecycle.close();
  }

  /**
   * Ends a tenant's components, as after a change of its settings. New requests get new instances at once. It waits
   * for the requests that use the old ones, unless it is called from one of that tenant's own.
   */
  async evictTenant(id: string): Promise<void> {
    const composing = this.compose();
    if (isPending(composing)) await composing.box;
    checkTenant(this.tenants, id);
    await this.tenants.evictById(id);
  }

  /** Closes it, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Opens a request scope, which the caller must close. It does not become the current one: see `runInScope`. */
  openScope(options?: ScopeOptions): RequestScope {
    const scope = this.#open(options);
    if (this.runtime.eager.length === 0) return scope;
    try {
      beginEager(scope);
      return scope;
    } catch (error) {
      scope.fail(error);
      void scope.close();
      throw error;
    }
  }

  /**
   * Runs a job or a message in a request scope of its own, and closes that. It also rejects if the work
   * was not kept: a `stop` hook, the session's write or a `waitUntil` failed, or a shutdown closed the scope.
   *
   * @example
   * await webapp.runInScope((scope) => scope.getComponent(Invoicer).send(job.order));
   */
  async runInScope<T>(work: (scope: RequestScope) => T, options?: ScopeOptions): Promise<Awaited<T>> {
    if (!this.runtime.application.running) await this.start();
    return runRootJob(this.#open(options), work);
  }

  #open(options: ScopeOptions | undefined): Scope {
    if (!this.serving) this.#checkMayOpen();
    if (options === undefined) return this.runtime.open(undefined);
    checkOptions('a scope', options, ['label', 'session', 'tenant']);
    if (options.tenant !== undefined) checkTenant(this.tenants, options.tenant);
    const session = options.session && referredSession(options.session, this.sessions);
    const scope = this.runtime.open(undefined, options.label);
    if (options.tenant !== undefined) nameTenant(scope, options.tenant);
    if (session) scope.ensureExtras().makeSession = this.sessions.attach.bind(this.sessions, scope, session);
    return scope;
  }

  /** A start hook may run jobs, and so may a request that is finishing during the shutdown. */
  #checkMayOpen(): void {
    if (this.lifecycle.refusing) {
      if (this.runtime.current()?.ended !== false) throw shuttingDown();
    } else if (!this.runtime.application.running) {
      throw new PicoError('PICO_NOT_READY', 'The webapp has not started.', {
        advice: 'Await webapp.start() first.',
      });
    }
  }

  getComponent<T>(key: Key<T>): T {
    return this.#application().getComponent(key);
  }

  findComponent<T>(key: Key<T>): T | undefined {
    return this.#application().findComponent(key);
  }

  async resolve<T>(key: Key<T>): Promise<T> {
    if (!this.lifecycle.startWasCalled) await this.start();
    await toPromise(this.compose());
    return this.#application().resolve(key);
  }

  #application(): PicoContainer {
    if (!isPending(this.compose())) return this.containers.application;
    throw new PicoError('PICO_NOT_READY', 'The composer is still running.', {
      advice: 'Await webapp.start() first.',
    });
  }
}

/**
 * Makes a webapp from a composer. The framework packages do this for you; it is for jobs, tests and sharing.
 *
 * @example
 * const webapp = createWebapp(new Shop());
 * await webapp.start();
 */
export function createWebapp<Context, Given>(
  composer: NestedComposers & InfersContext<Context>,
  options: CheckedOptions<Context, Given> = {},
): Webapp {
  return new Webapp(composer, options);
}
