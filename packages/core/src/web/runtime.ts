import { namespaceNamed } from '../cls/namespaces.js';
import { detached } from '../container/detached.js';
import { PicoError } from '../container/errors.js';
import { type ComponentMonitor, notify } from '../container/monitor.js';
import type { Maybe } from '../container/pending.js';
import type { Registry, Scopes } from '../container/registry.js';
import type { Exchange } from '../host/exchange.js';
import type { SessionOptions } from '../session/options.js';
import { Sessions } from '../session/sessions.js';
import { context } from './context.js';
import { type Eager, buildEager, eagerOf } from './eager.js';
import type { Extras } from './extras.js';
import { OpenScopes } from './open-scopes.js';
import { RequestTemplate } from './request-template.js';
import { Scope } from './scope.js';

/** What a webapp needs of a namespace from `@picoweb/core/cls`. */
export interface ScopedNamespace {
  createContext(): object;
  bind<F extends (...args: never[]) => unknown>(fn: F, context: never): F;
}

export interface RuntimeOptions {
  readonly closeGrace: number;
  readonly namespaces: readonly (ScopedNamespace | string)[];
  readonly session: SessionOptions;
}

/** What the scopes of one webapp share: its containers, its settings, and the list of those that are open. */
export class Runtime implements Scopes {
  readonly levels: readonly Registry[];
  readonly template = new RequestTemplate();
  readonly sessions: Sessions;
  readonly closeGrace: number;
  readonly namespaces: readonly (ScopedNamespace | string)[];
  eager: readonly Eager[] = [];
  /** Whether any component looks for the current scope. */
  readsContext = false;
  readonly openScopes = new OpenScopes();

  constructor(
    readonly application: Registry,
    readonly session: Registry,
    readonly request: Registry,
    options: RuntimeOptions,
  ) {
    this.closeGrace = options.closeGrace;
    this.namespaces = options.namespaces;
    for (const namespace of this.namespaces) if (typeof namespace === 'string') namespaceNamed(namespace);
    this.levels = [application, session, request];
    this.sessions = new Sessions(this, options.session);
    session.template = this.sessions.template;
    request.template = this.template;
    for (const level of this.levels) {
      level.scopes = this;
      level.host = application;
    }
  }

  readonly onError = (error: unknown): void => this.application.onError(error);

  /** Notes what each request will need. The graph must have been verified. */
  prepare(): void {
    this.sessions.start();
    const components = this.levels.flatMap((level) => level.own());
    this.readsContext =
      this.namespaces.length > 0 || components.some((c) => c.usesProvider || c.adapter.dynamic);
    this.eager = eagerOf(this.request);
  }

  current(): Scope | undefined {
    return this.among(context.getStore());
  }

  /** This webapp's scope among those that one request has passed through. */
  among(innermost: Scope | undefined): Scope | undefined {
    let scope = innermost;
    while (scope !== undefined && scope.runtime !== this && !scope.ended) scope = scope.extras?.outer;
    return scope?.runtime === this ? scope : undefined;
  }

  open(exchange: Exchange | undefined, label?: string): Scope {
    const scope = new Scope(this, exchange);
    this.openScopes.add(scope);
    if (this.namespaces.length > 0) scope.more().enter = entering(this.namespaces);
    if (this.request.monitor !== undefined)
      announceOpened(this.request.monitor, scope, label ?? exchange?.label);
    return scope;
  }

  announceClosed(scope: Scope, { label, openedAt, aborted }: Extras): void {
    const { monitor } = this.request;
    if (monitor === undefined || openedAt === undefined) return;
    const duration = performance.now() - openedAt;
    const failed = scope.failure !== undefined;
    notify(monitor, 'scopeClosed', { scope: scope.id, label, duration, failed, aborted });
  }

  buildEager(scope: Scope): Maybe<void> {
    return buildEager(this.eager, scope);
  }

  /** Waits for a closing scope's `waitUntil` promises, and for those that they add, for at most `closeGrace`. */
  async outlast(scope: Scope, waits: Set<Promise<void>>): Promise<void> {
    const givenUp = new Promise<void>((resolve) => (scope.more().giveUp = resolve));
    const timer = setTimeout(() => void scope.force(this.overdue(scope.exchange?.label)), this.closeGrace);
    while (waits.size > 0) await Promise.race([Promise.all(waits), givenUp]);
    clearTimeout(timer);
  }

  overdue(label = 'a request scope'): PicoError {
    return new PicoError(
      'PICO_CLOSE_TIMEOUT',
      `The work of ${label} had not settled ${this.closeGrace} ms after its end, so its scope was closed.`,
      {
        advice:
          'Have the handler, and whatever it gave to waitUntil, stop when scope.signal aborts; or raise closeGrace.',
      },
    );
  }

  /** Waits for the open scopes for `timeout`, and then closes those that are left. */
  async drain(timeout: number): Promise<void> {
    if (await this.openScopes.emptied(timeout)) return;
    for (const scope of this.openScopes.newestFirst()) {
      const summary = `The scope of ${scope.exchange?.label ?? 'a job'} was still open ${timeout} ms into the shutdown, and was closed.`;
      void scope.force(
        new PicoError('PICO_CLOSE_TIMEOUT', summary, {
          advice: 'End streams and long jobs before close(), or raise closeTimeout.',
        }),
      );
    }
    await this.openScopes.emptied(timeout);
  }
}

function announceOpened(monitor: ComponentMonitor, scope: Scope, label: string | undefined): void {
  Object.assign(scope.more(), { label, openedAt: performance.now() });
  notify(monitor, 'scopeOpened', { scope: scope.id, label });
}

function entering(given: Runtime['namespaces']): <T>(work: () => T) => T {
  // Looked up for each scope, since a later createNamespace takes the name over.
  const namespaces: ScopedNamespace[] = given.map((n) => (typeof n === 'string' ? namespaceNamed(n) : n));
  // Made outside any context, as a new one inherits from the active one, which could be another request's.
  const contexts = detached(() => namespaces.map((namespace) => namespace.createContext()));
  return (work) =>
    namespaces.reduce((inner, namespace, i) => namespace.bind(inner, contexts[i] as never), work)();
}
