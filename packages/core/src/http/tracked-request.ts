import type { IncomingMessage, ServerResponse } from 'node:http';
import { PicoError, messageOf } from '../base/errors.js';
import { Pending, ignore } from '../base/pending.js';
import { commitForResponse } from '../scope/commit.js';
import { context, runIn } from '../scope/context.js';
import { buildEager } from '../scope/eager.js';
import type { ScopeOpener } from '../scope/scope-opener.js';
import type { ScopeSession } from '../scope/scope-session.js';
import type { Scope } from '../scope/scope.js';
import type { CookieCarrier } from '../session/plugin-session.js';
import { Sessions } from '../session/sessions.js';
import type { Webapp } from '../webapp/webapp.js';
import type { Host, HostRequest } from './host.js';
import { RequestEnd } from './request-end.js';
import { ResponseGate } from './response-gate.js';
import { sessionMaker } from './session-plugin.js';

const NO_SCOPES: readonly Scope[] = [];

/** One HTTP request with its response, and the scope that it has in each webapp that it passes through. */
export class TrackedRequest extends RequestEnd implements ScopeOpener, CookieCarrier {
  scopes: readonly Scope[] = NO_SCOPES;
  /** Whether any of its webapps has session components. */
  usesSessions = false;
  bypassedSession = false;
  private commitBegun = false;
  private committing: Promise<void> | undefined = undefined;
  private gate: ResponseGate | undefined = undefined;
  private firstFailure: { readonly error: unknown; readonly afterAnswer: boolean } | undefined = undefined;

  constructor(
    readonly host: Host,
    readonly request: HostRequest,
    readonly response: object,
    rawRequest: IncomingMessage,
    rawResponse: ServerResponse,
  ) {
    super(rawRequest, rawResponse);
  }

  /** The tracked of a request whose scope is open. The request is the truth; the async context may be another's. */
  static of(request: HostRequest): TrackedRequest | undefined {
    return (request.pico as Scope | null | undefined)?.opener as TrackedRequest | undefined;
  }

  /** Whether the async context is that of the request's scope, or is none for a request that has none. */
  static isCurrent(request: HostRequest): boolean {
    return context.getStore() === (request.pico ?? undefined);
  }

  /** Runs `work` in the request's scope. If it has none, `work` does not get that of another request either. */
  static run<A extends unknown[], T>(request: HostRequest, work: (...args: A) => T, ...args: A): T {
    return runIn((request.pico ?? undefined) as Scope | undefined, work, args);
  }

  get label(): string {
    const { method, url, originalUrl } = this.rawRequest as IncomingMessage & { originalUrl?: string };
    return `${method} ${(originalUrl ?? url ?? '').split('?', 1)[0]}`;
  }

  /** Whether the response has begun. */
  get begun(): boolean {
    return this.commitBegun || this.rawResponse.headersSent;
  }

  get failed(): boolean {
    return this.firstFailure !== undefined;
  }

  /** @internal */
  scopeOf({ runtime }: Webapp): Scope | undefined {
    for (const scope of this.scopes) if (scope.runtime === runtime) return scope;
  }

  /** @internal Opens the webapp's scope, unless the request has one, and calls `next` in it. */
  join(webapp: Webapp, next: (error?: Error) => void): void {
    const known = this.scopes === NO_SCOPES ? undefined : this.scopeOf(webapp);
    const scope = (this.request.pico = known ?? this.openScope(webapp));
    if (known !== undefined || scope.runtime.eager.length === 0) scope.run(next);
    else scope.run(this.buildEager.bind(this), scope, next);
  }

  private openScope({ runtime, sessions }: Webapp): Scope {
    const scope = runtime.open(this);
    if (runtime.usesSessions) {
      this.usesSessions = true;
      scope.ensureRareData().makeSession = sessionMaker(this, scope, sessions);
    }
    if (this.scopes !== NO_SCOPES) return this.nest(scope);
    this.scopes = [scope];
    const { rawResponse } = this;
    // A pipelined response is sent when the one before it finishes, and its events would have that one's context.
    if (rawResponse.socket === null) rawResponse.emit = scope.bind(rawResponse.emit.bind(rawResponse));
    this.watchResponse();
    return scope;
  }

  private nest(scope: Scope): Scope {
    scope.ensureRareData().outer = this.scopes.at(-1);
    this.scopes = [...this.scopes, scope];
    if (this.over && !this.rawResponse.writableEnded) scope.abort();
    return scope;
  }

  sessionFor(scope: Scope): ScopeSession {
    return sessionMaker(this, scope, Sessions.of(scope))();
  }

  private buildEager(scope: Scope, next: (error?: Error) => void): void {
    const failed = (error: unknown): void => {
      this.fail(error);
      next(asError(error));
    };
    let building;
    try {
      building = buildEager(scope);
    } catch (error) {
      return failed(error);
    }
    if (!(building instanceof Pending)) return next();
    this.holdFor(building.box);
    building.box.then(() => next(), failed).catch(scope.runtime.onError);
  }

  private holdFor(promise: Promise<unknown>): void {
    const over = (): void => {
      if (this.committing === promise) this.committing = undefined;
      this.release();
    };
    this.hold();
    promise.then(over, (error) => (this.fail(error), over()));
  }

  /** Has the components get `fail(error)` in place of `stop()`. The first error counts. */
  fail(error: unknown): void {
    this.firstFailure ??= { error, afterAnswer: this.rawResponse.writableEnded };
    for (const scope of this.scopes) scope.fail(error);
  }

  /** Passes on a failure that has no caller to be thrown to. */
  report(error: unknown): void {
    this.scopes[0]!.runtime.onError(error);
  }

  /** An error has been handled and the request goes on. It no longer counts, unless there is work to undo. */
  recover(): void {
    if (this.scopes.some(canUndo)) return;
    this.firstFailure = undefined;
    for (const scope of this.scopes) scope.failure = undefined;
  }

  holdResponse(): void {
    if (this.begun) return;
    const commit = (): Promise<void> | undefined => {
      this.bypassedSession = !this.host.sessionPlugin.savesLate;
      return this.commit();
    };
    this.gate ??= new ResponseGate(this.rawResponse, commit, this.scopes[0]!.runtime.onError);
  }

  setsCookieWith(sessionId: string): boolean {
    return String(this.rawResponse.getHeader('set-cookie')).includes(encodeURIComponent(sessionId));
  }

  /** The framework is about to answer, and will wait for the session to be stored if it must. */
  begin(): Promise<void> | undefined {
    this.gate?.open();
    return this.commit();
  }

  private commit(): Promise<void> | undefined {
    // A second answer, after a timeout say, must not overtake the commit either.
    if (this.commitBegun) return this.committing;
    this.commitBegun = true;
    let commits: Promise<void>[] | undefined;
    for (const scope of this.scopes) {
      const commit = commitForResponse(scope, this.rawResponse.statusCode);
      if (commit !== undefined) commits = commits === undefined ? [commit] : [...commits, commit];
    }
    return commits && this.awaitCommits(commits);
  }

  private awaitCommits(commits: Promise<void>[]): Promise<void> {
    const all = commits.length === 1 ? commits[0]! : Promise.all(commits).then(ignore);
    this.holdFor(all);
    return (this.committing = all);
  }

  /** Whether the handler has given its whole answer, and that is still on its way because it had to wait. */
  get deliveringLate(): boolean {
    return this.gate?.endedEarly === true && !this.over;
  }

  protected abort(): void {
    for (const scope of this.scopes) scope.abort();
  }

  protected isTakenOver(): boolean {
    return this.host.isTakenOver?.(this.response) === true;
  }

  protected isAlerted(): boolean {
    return this.failed || this.scopes.some(({ rareData }) => rareData?.controller !== undefined);
  }

  protected close(): Promise<unknown> {
    const { scopes } = this;
    if (this.firstFailure !== undefined)
      this.reportIfUnseen(this.firstFailure.error, this.firstFailure.afterAnswer);
    return scopes.length === 1 ? scopes[0]!.close() : closeAll(scopes);
  }

  protected closeAfterGrace(): NodeJS.Timeout {
    const { runtime } = this.scopes[0]!;
    return setTimeout(() => {
      for (const scope of this.scopes) if (!scope.ended) void scope.force(runtime.overdue(this.label));
    }, runtime.closeGrace).unref();
  }

  /** A client that was told of a success knows nothing of the error, or of what is undone because of it. */
  private reportIfUnseen(cause: unknown, afterAnswer: boolean): void {
    const { statusCode, writableEnded } = this.rawResponse;
    const undoes = this.scopes.some(canUndo);
    if (statusCode >= 300 || !writableEnded || !(undoes || afterAnswer)) return;
    const outcome = undoes ? ', and its components get fail() in place of stop()' : '';
    const summary = `${this.label} was answered with ${statusCode}, but it failed${outcome}: ${messageOf(cause)}`;
    const advice =
      'Finish what can fail before answering, or catch the error in the handler if the work is to be kept.';
    this.report(new PicoError('PICO_UNSEEN_FAILURE', summary, { cause, advice }));
  }
}

function closeAll(scopes: readonly Scope[]): Promise<unknown> {
  return Promise.all(scopes.toReversed().map((scope) => scope.close()));
}

function canUndo({ members }: Scope): boolean {
  return members?.some(({ hooks }) => hooks.fail !== undefined) === true;
}

/** Both frameworks would take a falsy error for success. */
export function asError(thrown: unknown): Error {
  return (thrown as Error | undefined) || new Error('A handler or a component failed without saying why.');
}
