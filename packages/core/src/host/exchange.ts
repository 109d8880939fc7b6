import type { IncomingMessage, ServerResponse } from 'node:http';
import { Pending, ignore } from '../container/pending.js';
import type { HostSession } from '../session/host-session.js';
import type { Sessions } from '../session/sessions.js';
import type { RequestScope } from '../web/request-scope.js';
import type { Scope } from '../web/scope.js';
import type { Webapp } from '../web/webapp.js';
import type { Host, HostRequest } from './host.js';
import { sessionOf } from './request-session.js';
import { whenAnswered, whenOver } from './response-end.js';
import { ResponseGate } from './response-gate.js';

/**
 * One HTTP request with its response, and the scope that it has in each webapp that it passes through.
 * The scopes close when the response is over and no code is known to be working on it.
 */
export class Exchange {
  /** Who is still to answer: the framework, between two steps; callback-style code of the user's; or nobody. */
  awaits: 'host' | 'callback' | 'nobody' = 'host';
  /** @internal */
  readonly scopes: Scope[] = [];
  #holds = 0;
  #begun = false;
  #committing: Promise<void> | undefined = undefined;
  #over = false;
  #closed = false;
  #answeredLate = false;
  #gate: ResponseGate | undefined = undefined;
  #grace: NodeJS.Timeout | undefined = undefined;
  #onDelivery: (() => void)[] | undefined = undefined;

  constructor(
    readonly host: Host,
    readonly request: HostRequest,
    readonly response: object,
    private readonly rawRequest: IncomingMessage,
    private readonly rawResponse: ServerResponse,
  ) {}

  /** The exchange of a request whose scope is open. The request is the truth; the async context may be another's. */
  static of(request: HostRequest): Exchange | undefined {
    return (request.pico as Scope | null | undefined)?.exchange;
  }

  get label(): string {
    const { method, url, originalUrl } = this.rawRequest as IncomingMessage & { originalUrl?: string };
    return `${method} ${(originalUrl ?? url ?? '').split('?', 1)[0]}`;
  }

  /** Whether the response has begun. */
  get begun(): boolean {
    return this.#begun || this.rawResponse.headersSent;
  }

  get usesSessions(): boolean {
    return this.scopes.length > 1 || this.scopes[0]!.runtime.sessions.used;
  }

  has(webapp: Webapp): boolean {
    return this.scopes.some(({ runtime }) => runtime === webapp.runtime);
  }

  /** Opens the webapp's scope, unless the request has one, and calls `next` in it once eager components are built. */
  join(webapp: Webapp, next: (error?: Error) => void): void {
    const { runtime } = webapp;
    const { scopes, request } = this;
    const known = scopes.length === 0 ? undefined : scopes.find((scope) => scope.runtime === runtime);
    const scope = known ?? runtime.open(this);
    if (known === undefined) {
      if (scopes.length > 0) scope.more().outer = scopes.at(-1);
      if (runtime.sessions.used) scope.more().session = this.sessionFor(runtime.sessions);
      scopes.push(scope);
      if (scopes.length === 1 && !whenOver(this.rawRequest, this.rawResponse, () => this.#onOver(false)))
        this.#onOver(true);
      else if (this.#over && !this.rawResponse.writableEnded) scope.abort();
    }
    request.pico = scope;
    if (runtime.eager.length === 0) return scope.run(next);
    scope.run(() => this.#buildEager(scope, next));
  }

  /** @internal */
  sessionFor(sessions: Sessions): () => HostSession {
    return sessionOf(this.host, this.request, sessions);
  }

  #buildEager(scope: Scope, next: (error?: Error) => void): void {
    const failed = (error: unknown): void => {
      this.fail(error);
      next(error as Error);
    };
    let building;
    try {
      building = scope.runtime.buildEager(scope);
    } catch (error) {
      return failed(error);
    }
    if (!(building instanceof Pending)) return next();
    this.follow(building.box, false);
    building.box.then(() => next(), failed).catch(scope.runtime.onError);
  }

  /** Runs one of the user's functions in the request's scope, and notes if it throws. */
  run<T>(work: () => T): T {
    try {
      return (this.request.pico as Scope).run(work);
    } catch (error) {
      this.fail(error);
      throw error;
    }
  }

  /** Keeps the scopes open until the promise settles. If it is `final`, no answer is awaited once it fulfils. */
  follow(promise: PromiseLike<unknown>, final: boolean): void {
    this.#holds++;
    promise.then(
      () => {
        if (final) this.awaits = 'nobody';
        this.#release();
      },
      (error) => {
        this.fail(error);
        this.#release();
      },
    );
  }

  /** Keeps the scopes open until the returned function is called. */
  hold(): () => void {
    let held = true;
    this.#holds++;
    return () => {
      if (held) this.#release();
      held = false;
    };
  }

  fail(error: unknown): void {
    for (const scope of this.scopes) scope.fail(error);
  }

  /** An error has been handled and the request goes on. It no longer counts, unless components have lived through it. */
  recover(): void {
    for (const scope of this.scopes) if (scope.members === undefined) scope.failure = undefined;
  }

  /** Makes `scope` the request's own again, after a part of the app that has another webapp. */
  returnTo(scope: RequestScope): void {
    this.request.pico = scope;
  }

  /** @internal Has the response wait for the session's commit. */
  guardResponse(): void {
    if (this.begun) return;
    this.#gate ??= new ResponseGate(this.rawResponse, () => this.#commit(), this.scopes[0]!.runtime.onError);
  }

  /** The framework is about to answer, and will wait for the session to be stored if it must. */
  begin(): Promise<void> | undefined {
    this.#gate?.open();
    return this.#commit();
  }

  #commit(): Promise<void> | undefined {
    // A second answer, after a timeout say, must not overtake the commit either.
    if (this.#begun) return this.#committing;
    this.#begun = true;
    let commits: Promise<void>[] | undefined;
    for (const { extras } of this.scopes) {
      if (extras?.visit?.unsettled) (commits ??= []).push(extras.visit.commit(false));
    }
    if (commits === undefined) return undefined;
    const all = commits.length === 1 ? commits[0]! : Promise.all(commits).then(ignore);
    const over = (): void => (this.#committing = undefined);
    all.then(over, over);
    this.follow(all, false);
    return (this.#committing = all);
  }

  /** Whether the handler has given its whole answer, and that is still on its way because it had to wait. */
  get deliveringLate(): boolean {
    return this.#gate?.endedEarly === true && !this.#over;
  }

  /** Calls `listener` once an answer has been given and the response is over, whether or not the client got it. */
  whenDelivered(listener: () => void): void {
    if (this.#over && this.#answered()) listener();
    else (this.#onDelivery ??= []).push(listener);
  }

  /** Looks again whether the scopes can close, once the framework has had its turn to start the next step. */
  review(): void {
    if (this.#over && !this.#closed) setImmediate(() => this.#closeIfDone());
  }

  #release(): void {
    if (--this.#holds === 0) this.review();
  }

  #answered(): boolean {
    return this.#answeredLate || this.rawResponse.headersSent;
  }

  #onOver(beforeStart: boolean): void {
    if (this.#over) return;
    this.#over = true;
    const aborted = !this.rawResponse.writableEnded;
    if (aborted) for (const scope of this.scopes) scope.abort();
    if (!this.#answered()) {
      whenAnswered(this.rawResponse, () => {
        if (!this.#answeredLate) this.review();
        this.#answeredLate = true;
      });
    }
    // An abort sets off listeners and hooks of the user's, which get their turn first.
    if (aborted || beforeStart) this.review();
    else this.#closeIfDone();
    if (!this.#closed) this.#startGrace();
  }

  #startGrace(): void {
    const { runtime } = this.scopes[0]!;
    this.#grace = setTimeout(() => {
      this.#closed = true;
      for (const scope of this.scopes) if (!scope.ended) void scope.force(runtime.overdue(this.label));
    }, runtime.closeGrace).unref();
  }

  #closeIfDone(): void {
    if (this.#closed) return;
    const answered = this.#answered();
    if (answered && this.#onDelivery?.length) {
      for (const listener of this.#onDelivery.splice(0)) listener();
      return this.review();
    }
    const abandoned =
      !answered &&
      (this.awaits === 'nobody' || (this.awaits === 'host' && this.host.isStalled?.(this.request) === true));
    if (this.#holds > 0 || !(answered || abandoned)) return;
    this.#closed = true;
    const { scopes } = this;
    const closing =
      scopes.length === 1
        ? scopes[0]!.close()
        : Promise.all(scopes.toReversed().map((scope) => scope.close()));
    // A grace that is running also bounds what was given to waitUntil.
    if (this.#grace !== undefined) void closing.then(() => clearTimeout(this.#grace));
  }
}
