import { type PicoError, invalidArgument, label } from '../container/errors.js';
import type { Key } from '../container/keys.js';
import { find, locate, now, reachOf } from '../container/lookup.js';
import { type Maybe, Pending, after, ignore, isThenable, pending, toPromise } from '../container/pending.js';
import type { Reach, Registration } from '../container/registration.js';
import type { Exchange } from '../host/exchange.js';
import type { Reporter } from '../lifecycle/members.js';
import { renew } from '../session/succession.js';
import type { Visit } from '../session/visit.js';
import { closedScope, notSupplied, suppliedTwice } from './scope-errors.js';
import { context } from './context.js';
import { Extras } from './extras.js';
import type { RequestScope } from './request-scope.js';
import { slotOf } from './request-template.js';
import type { Runtime } from './runtime.js';
import { build } from './schedule.js';
import { ScopeTable } from './scope-table.js';

const DONE = Promise.resolve();
let scopes = 0;

/**
 * A request scope: a store with a table of instances. Opening one copies nothing.
 * Methods on the way of every request hold no closures: V8 allocates their variables on entry, used or not.
 */
export class Scope extends ScopeTable implements RequestScope {
  readonly runtime: Runtime;

  exchange: Exchange | undefined;
  extras: Extras | undefined = undefined;
  /** Neighbours in the runtime's list of open scopes. */
  previous: Scope | undefined = undefined;
  next: Scope | undefined = undefined;
  private readonly number = ++scopes;

  constructor(runtime: Runtime, exchange: Exchange | undefined) {
    super();
    this.runtime = runtime;
    this.exchange = exchange;
  }

  override get id(): number {
    return this.number;
  }

  override get signal(): AbortSignal {
    const extras = this.more();
    extras.controller ??= new AbortController();
    if (extras.aborted) extras.controller.abort();
    return extras.controller.signal;
  }

  get closed(): boolean {
    return this.ended;
  }

  more(): Extras {
    return (this.extras ??= new Extras());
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

  async resolve<T>(key: Key<T>): Promise<T> {
    const result = this.obtainWithSession(locate(this.runtime.request, key));
    return (result instanceof Pending ? (await result.box).value : result) as T;
  }

  obtainWithSession(registration: Registration): unknown {
    const opening =
      this.slots !== undefined && reachOf(registration).session ? this.visit().open() : undefined;
    return opening === undefined ? this.obtain(registration) : this.obtainAfter(opening, registration);
  }

  private obtainAfter(opening: Promise<void>, registration: Registration): unknown {
    return after(pending(opening), () => this.obtain(registration));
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

  /** The first use of the context slows every promise in the process on Node 20, so a bare scope avoids it. */
  private mustEnter(readsContext: boolean): boolean {
    const current = context.getStore();
    if (current !== undefined) return current !== this;
    return readsContext || this.exchange !== undefined || this.runtime.namespaces.length > 0;
  }

  supply<T>(key: Key<T>, value: NoInfer<T>): this {
    const registration = find(this.runtime.request, key);
    if (registration?.adapter.kind !== 'supplied') throw notSupplied(this.runtime.request, key);
    if (this.ended) throw closedScope(label(registration), registration);
    if (!Object.is(this.offer(slotOf(registration), value), value)) throw suppliedTwice(registration);
    if (this.runtime.eager.length > 0) this.inBackground(this.runtime.buildEager(this));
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
    const waits = (this.more().waits ??= new Set());
    waits.add(wait);
    void wait.then(() => waits.delete(wait));
  }

  inBackground(work: Maybe<void>): void {
    if (work instanceof Pending && !this.ended) this.waitUntil(work.box);
  }

  /** Has the components get `fail(error)` in place of `stop()`. The first error counts. */
  fail(error: unknown): void {
    if (!this.ended) this.failure ??= { error };
  }

  failAndReport(error: unknown): void {
    if (!this.ended) this.extras?.onReported?.(error);
    this.fail(error);
    this.runtime.onError(error);
  }

  abort(): void {
    const extras = this.more();
    extras.aborted = true;
    if (extras.controller !== undefined) this.run(() => extras.controller!.abort());
  }

  close(): Promise<void> {
    return this.finish(undefined);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  /** Closes. `report` takes the failures that mean that the work was not kept. */
  finish(report: ((error: unknown) => void) | undefined): Promise<void> {
    if (this.extras?.closing !== undefined || this.ended) return this.extras?.closing ?? DONE;
    if (this.startsSlowly) this.awaitStarts();
    const { extras } = this;
    const result =
      extras?.visit?.unsettled || extras?.waits?.size
        ? pending(this.settle(extras, report))
        : this.end(report);
    return result === undefined ? DONE : (this.more().closing = toPromise(result));
  }

  /** A transaction that is still beginning must end before the connection beneath it is given back. */
  private awaitStarts(): void {
    if (this.extras?.forced) return;
    for (const { starting } of this.members ?? [])
      if (starting !== undefined) this.waitUntil(starting.box.catch(ignore));
  }

  /** Closes without waiting any longer. */
  force(reason: PicoError): Promise<void> {
    this.failAndReport(reason);
    this.abort();
    this.extras!.forced = true;
    this.extras!.waits?.clear();
    this.extras!.giveUp?.();
    return this.close();
  }

  private async settle(extras: Extras, report: ((error: unknown) => void) | undefined): Promise<void> {
    if (extras.waits?.size) await this.runtime.outlast(this, extras.waits);
    await extras.visit?.commit(true)?.catch((error: unknown) => {
      this.fail(error);
      (report ?? this.runtime.onError)(error);
    });
    await toPromise(this.end(report));
  }

  private end(report: ((error: unknown) => void) | undefined): Maybe<void> {
    const reporter = report && reporterOf(report, this.runtime);
    const disposing =
      this.members !== undefined && this.mustEnter(this.runtime.readsContext)
        ? this.disposeInside(reporter)
        : this.dispose(this.failure, reporter);
    return disposing === undefined ? this.letGo() : this.letGoAfter(disposing);
  }

  private disposeInside(reporter: Reporter | undefined): Maybe<void> {
    return this.run(() => this.dispose(this.failure, reporter));
  }

  private letGoAfter(disposing: Pending<void>): Maybe<void> {
    return after(disposing, () => this.letGo());
  }

  private letGo(): void {
    const { extras, runtime } = this;
    if (extras !== undefined) {
      extras.visit?.finish();
      runtime.announceClosed(this, extras);
      // The signal goes too: its listeners and its reason would keep the request alive.
      this.extras = undefined;
      if (extras.aborted) this.more().aborted = true;
    }
    this.clearTable();
    this.exchange = this.failure = undefined;
    runtime.openScopes.remove(this);
  }

  visit(): Visit {
    const extras = this.more();
    if (extras.visit !== undefined && this.slots !== undefined) return extras.visit;
    if (this.ended) throw closedScope('The session');
    return (extras.visit = this.runtime.sessions.visit(this));
  }

  async withSession<T>(fn: (scope: RequestScope) => T): Promise<Awaited<T>> {
    const section = this.visit().section(() => this.run(() => fn(this)));
    this.waitUntil(section.catch(ignore));
    return await section;
  }

  async renewSession(): Promise<void> {
    await renew(this.visit());
  }

  async invalidateSession(): Promise<void> {
    await this.visit().invalidate();
  }
}

/** Only a failed `stop` means that the work was not kept. */
function reporterOf(report: (error: unknown) => void, { onError }: Runtime): Reporter {
  return (error, phase) => (phase === 'stop' ? report : onError)(error);
}
