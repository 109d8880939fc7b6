import type { Transact, TransactionKeeper } from '../adapters/transaction.js';
import { type PicoError, invalidArgument, label } from '../base/errors.js';
import type { Key } from '../base/keys.js';
import {
  type Maybe,
  type Pending,
  after,
  ignore,
  isPending,
  isThenable,
  pending,
  toPromise,
} from '../base/pending.js';
import { Commit } from '../commit/commit.js';
import { find, locate, now } from '../graph/lookup.js';
import { type Reach, reachOf } from '../graph/reach.js';
import type { Registration } from '../graph/registration.js';
import {
  addWait,
  awaitStarts,
  cutOff,
  detach,
  finishWork,
  hasWorkLeft,
  outlastForks,
  reporterOf,
} from './closing.js';
import { context } from './context.js';
import { beginEager } from './eager.js';
import { type ForkOptions, addAfterCommit, checkForkOptions, currentFork, fork } from './fork.js';
import { accessOf, prepareFor } from './prepare.js';
import { ScopeExtras } from './scope-extras.js';
import type { RequestScope, ResolveOptions } from './request-scope.js';
import { slotOf } from './request-template.js';
import type { Runtime } from './runtime.js';
import { build } from './schedule.js';
import { closedScope, notSupplied, suppliedTwice } from './scope-errors.js';
import type { ScopeOpener } from './scope-opener.js';
import { type ScopeSession, type SessionAccess, sessionOf } from './scope-session.js';
import { ScopeTable } from './scope-table.js';
import { type ScopeTenant, leaveTenant } from './scope-tenant.js';
import { EMPTY } from './slots.js';
import { beginTransaction } from './transactions.js';

const DONE = Promise.resolve();
let scopes = 0;

/**
 * A request scope: a store with a table of instances. Opening one copies nothing.
 * Methods on the way of every request hold no closures: V8 allocates their variables on entry, used or not.
 */
export class Scope extends ScopeTable implements RequestScope, TransactionKeeper {
  readonly runtime: Runtime;
  opener: ScopeOpener | undefined;
  extras: ScopeExtras | undefined = undefined;
  /** Set once a tenant's component has been asked for. Forks use their root's. */
  tenant: ScopeTenant | undefined = undefined;
  /** Neighbours in the runtime's list of open scopes. */
  previous: Scope | undefined = undefined;
  next: Scope | undefined = undefined;
  private readonly number = ++scopes;

  constructor(runtime: Runtime, opener: ScopeOpener | undefined) {
    super();
    this.runtime = runtime;
    this.opener = opener;
  }

  override get id(): number {
    return this.number;
  }

  override get signal(): AbortSignal {
    return this.root.ensureExtras().signal;
  }

  get closed(): boolean {
    return this.ended;
  }

  /** The scope that it is a fork of. */
  override get outer(): Scope | undefined {
    return this.extras?.parent;
  }

  /** The scope of the request or job itself. */
  get root(): Scope {
    return this.extras?.parent?.root ?? this;
  }

  override innermost(): Scope {
    return this.extras?.forks?.size ? currentFork(this) : this;
  }

  async fork<T>(fn: (scope: RequestScope) => T, options: ForkOptions = {}): Promise<Awaited<T>> {
    checkForkOptions(options);
    return await fork(this, fn, options);
  }

  ensureExtras(): ScopeExtras {
    return (this.extras ??= new ScopeExtras());
  }

  getComponent<T>(key: Key<T>): T {
    const registration = locate(this.runtime.request, key);
    return now(registration, this.obtain(registration)) as T;
  }

  findComponent<T>(key: Key<T>): T | undefined {
    const registration = find(this.runtime.request, key);
    if (registration === undefined) return undefined;
    const absent =
      !this.ended &&
      registration.adapter.kind === 'supplied' &&
      !this.runtime.template.holds(registration, this);
    return absent ? undefined : (now(registration, this.obtain(registration)) as T);
  }

  async resolve<T>(key: Key<T>, options?: ResolveOptions): Promise<T> {
    // `keys.map(resolve)` passes an index here.
    const access =
      options === undefined || typeof options === 'number' ? undefined : accessOf('resolve', options);
    const result = this.prepareAndObtain(locate(this.runtime.request, key), access);
    return (isPending(result) ? (await result.box).value : result) as T;
  }

  prepareAndObtain(registration: Registration, access?: SessionAccess): unknown {
    const prepares = this.slots !== undefined && (this.runtime.prepares || access !== undefined);
    const preparing = prepares ? prepareFor(this, [registration], access) : undefined;
    if (preparing === undefined) return this.obtain(registration);
    return after(pending(preparing), this.obtain.bind(this, registration));
  }

  obtain(registration: Registration): unknown {
    const reach = this.reachInto(registration);
    return this.mustEnter(reach.context)
      ? this.run(build, registration, reach, this)
      : build(registration, reach, this);
  }

  /** `obtain`, for a caller that has entered the scope's context. */
  obtainInside(registration: Registration): unknown {
    return build(registration, this.reachInto(registration), this);
  }

  private reachInto(registration: Registration): Reach {
    if (this.slots === undefined) throw closedScope(label(registration), registration);
    return reachOf(registration);
  }

  /** On Node 20 the first `context.run` slows every promise in the process, so a plain `openScope()` goes without it. */
  private mustEnter(readsContext: boolean): boolean {
    const current = context.getStore();
    if (current !== undefined) return current !== this;
    const isEntered = this.opener !== undefined || this.extras?.onReported !== undefined;
    return readsContext || isEntered || this.runtime.namespaces.length > 0;
  }

  supply<T>(key: Key<T>, value: NoInfer<T>): this {
    const registration = find(this.runtime.request, key);
    // A test's override has taken the value's place.
    if (registration?.replacesSupplied) return this;
    if (registration?.adapter.kind !== 'supplied') throw notSupplied(this.runtime.request, key);
    if (this.ended) throw closedScope(label(registration), registration);
    const kept = this.peek(slotOf(registration));
    if (kept === EMPTY) this.put(slotOf(registration), value);
    else if (!Object.is(kept, value)) throw suppliedTwice(registration);
    if (this.runtime.eager.length > 0) beginEager(this);
    return this;
  }

  run<A extends unknown[], T>(work: (...args: A) => T, ...args: A): T {
    const enter = this.extras?.enter;
    return enter === undefined || context.getStore() === this
      ? context.run(this, work, ...args)
      : context.run(this, enter<T>, Function.prototype.bind.call(work, undefined, ...args) as () => T);
  }

  bind<F extends (...args: never[]) => unknown>(fn: F): F {
    if (typeof fn !== 'function') throw invalidArgument('What is bound', 'a function', fn);
    // A proxy keeps the function's length, by which Express and Fastify tell kinds of handler apart.
    return new Proxy(fn, {
      apply: (_, self, args: never[]) => this.run((): unknown => Reflect.apply(fn, self, args)),
    });
  }

  waitUntil(promise: PromiseLike<unknown>): void {
    if (!isThenable(promise)) throw invalidArgument('The argument of waitUntil', 'a promise', promise);
    const wait = Promise.resolve(promise).then(ignore, (error) => this.failAndReport(error));
    if (this.ended) throw closedScope('waitUntil');
    addWait(this.ensureExtras(), wait);
  }

  fail(error: unknown): void {
    if (!this.ended) this.failure ??= { error };
  }

  private failAndReport(error: unknown): void {
    if (!this.ended) this.extras?.onReported?.(error);
    this.fail(error);
    this.runtime.onError(error);
  }

  abort(): void {
    const extras = this.ensureExtras();
    extras.aborted = true;
    if (extras.controller !== undefined) this.run(() => extras.controller!.abort());
  }

  close(): Promise<void> {
    return this.finish(undefined);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Closes. `report` gets a refused commit, a failed session write or a failed `stop`; without it `onError` does. */
  finish(report: ((error: unknown) => void) | undefined): Promise<void> {
    if (this.extras?.closing !== undefined || this.ended) return this.extras?.closing ?? DONE;
    if (this.startsSlowly) awaitStarts(this);
    const { extras } = this;
    const waiting = extras && hasWorkLeft(extras) && finishWork(this, extras, report ?? this.runtime.onError);
    const result = waiting ? after(pending(waiting), this.end.bind(this, report)) : this.end(report);
    return result === undefined ? DONE : (this.ensureExtras().closing = toPromise(result));
  }

  force(reason: PicoError): Promise<void> {
    this.runtime.onError(reason);
    return cutOff(this, reason);
  }

  cutOff(reason: PicoError): void {
    void cutOff(this, reason);
  }

  private end(report: ((error: unknown) => void) | undefined): Maybe<void> {
    const reporter = report && reporterOf(report, this.runtime);
    const disposing =
      this.members !== undefined && this.mustEnter(this.runtime.readsContext)
        ? this.run(this.dispose.bind(this), this.failure, reporter)
        : this.dispose(this.failure, reporter);
    return disposing === undefined ? this.release() : after(disposing, this.release.bind(this));
  }

  private release(): Maybe<void> {
    const { extras, runtime } = this;
    if (extras?.forks?.size) return after(pending(outlastForks(this, extras)), this.release.bind(this));
    if (extras !== undefined) detach(this, extras);
    if (this.tenant !== undefined) leaveTenant(this, this.tenant);
    this.extras = extras?.remains();
    this.clearTable();
    this.opener = this.failure = undefined;
    runtime.openScopes.remove(this);
  }

  /** Whether the commit is yet to come, so that a transaction may begin and the session be locked for it. */
  get takesWork(): boolean {
    return !this.ended && (this.extras?.commit?.phase ?? 'open') === 'open' && this.opener?.begun !== true;
  }

  joinCommit(): Commit {
    return (this.ensureExtras().commit ??= this.opener?.ensureCommit() ?? new Commit({ scopes: [this] }));
  }

  beginTransaction(key: Key, transact: Transact): Pending {
    return beginTransaction(this, key, transact);
  }

  /** Has the next look-up of a component build it anew. */
  forget(registration: Registration): void {
    this.write(slotOf(registration), EMPTY);
  }

  afterCommit(fn: () => unknown): void {
    addAfterCommit(this, fn);
  }

  runAfterCommit(): void {
    this.extras?.afterCommit?.runIfDue();
  }

  session(): ScopeSession {
    return sessionOf(this.root);
  }

  async withSession<T>(fn: (scope: RequestScope) => T): Promise<Awaited<T>> {
    const running = this.session().withLock(() => this.run(() => fn(this)));
    this.waitUntil(running.catch(ignore));
    return await running;
  }

  async renewSession(): Promise<void> {
    await this.session().renew();
  }

  async invalidateSession(): Promise<void> {
    await this.session().invalidate();
  }
}
