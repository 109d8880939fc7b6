import type { ServerResponse } from 'node:http';
import { PicoError } from '../base/errors.js';
import { warnOnce } from '../base/warnings.js';
import { context } from '../scope/context.js';
import type { ScopeSession } from '../scope/scope-session.js';
import type { Scope } from '../scope/scope.js';
import { cookieOf } from '../session/cookie.js';
import { SessionCopy } from '../session/guard/session-copy.js';
import { type StoreGuard, destroyingAs } from '../session/guard/store-guard.js';
import type { SessionHandle } from '../session/plugin-session.js';
import { type SessionData, type SessionStore, isSessionStore } from '../session/session-store.js';
import { SessionKeys } from '../session/session-keys.js';
import type { Sessions } from '../session/sessions.js';
import { call } from '../session/store-call.js';
import type { Host, HostRequest } from './host.js';
import type { TrackedRequest } from './tracked-request.js';

/** What is particular to express-session or @fastify/session. */
export interface SessionPlugin {
  /** How to add it to an app. It completes advice in errors. */
  readonly setUp: string;
  /** How to have it believe a proxy that says HTTPS. */
  readonly trustProxy: string;
  /** Whether it saves, and renews the cookie's expiry, from inside the response's `end` and not in a hook before it. */
  readonly savesLate: boolean;
  idOf(session: object): unknown;
  requestOf(session: object): HostRequest | undefined;
  /** Whether `regenerate` takes the names of keys to keep. */
  readonly keepsKeys: boolean;
  /** Whether `reload` of a session that has ended gives an empty one under the same id, where it might fail. */
  readonly reloadsEnded: boolean;
}

type SessionObject = SessionData &
  Record<'regenerate' | 'destroy' | 'touch', (...args: unknown[]) => unknown>;

/** The session of a request. `regenerate`, `reload` and `destroy` replace the object, so it is read anew each time. */
class HostedSession implements SessionHandle {
  private readonly host: Host;
  private readonly request: HostRequest;
  readonly store: SessionStore;

  constructor(readonly response: TrackedRequest) {
    this.host = response.host;
    this.request = response.request;
    this.store = this.request.sessionStore as SessionStore;
  }

  touch(): void {
    if (this.host.sessionPlugin.savesLate) this.data?.touch();
  }

  get data(): SessionObject | undefined {
    return (this.request.session ?? undefined) as SessionObject | undefined;
  }

  get id(): string | undefined {
    return idOf(this.host, this.data);
  }

  regenerate(keys?: string[]): Promise<unknown> {
    const first = keys && this.host.sessionPlugin.keepsKeys ? [keys] : [];
    return call((done) => this.data!.regenerate(...first, done));
  }

  abandon(): void {
    // With `unset: 'destroy'`, express-session destroys what `sessionID` names once the session is unset.
    Object.assign(this.request, { session: null }, 'sessionID' in this.request && { sessionID: undefined });
  }

  destroy(): Promise<unknown> {
    return call((done) => this.data!.destroy(done));
  }
}

function idOf(host: Host, session: unknown): string | undefined {
  const id = session && host.sessionPlugin.idOf(session);
  return typeof id === 'string' ? id : undefined;
}

function isUsable(host: Host, request: HostRequest): boolean {
  return isSessionStore(request.sessionStore) && idOf(host, request.session) !== undefined;
}

/** Runs as a request reaches a webapp that guards its sessions, and makes the session's keys a part of its commit. */
export function followSession(tracked: TrackedRequest, scope: Scope, sessions: Sessions): void {
  const { host, request } = tracked;
  const { usesSessions } = scope.runtime;
  const inTime = isUsable(host, request);
  if (usesSessions)
    scope.ensureExtras().makeSession = (inTime ? sessionOf : refuse).bind(
      undefined,
      tracked,
      scope,
      sessions,
    );
  if (!inTime || !(usesSessions || request.sessionStore === sessions.options.store)) return;
  const plugin = new HostedSession(tracked);
  const guard = sessions.guard(plugin.store);
  if (usesSessions) watchClassOf(host, plugin.data!);
  const copy = takeIn(request, plugin, guard);
  if (!copy.wasStored && cookieOf(plugin.data).secure === true) watchSecureCookie(tracked, plugin);
  const commit = scope.joinCommit();
  if (tracked.sessionKeys !== undefined) return;
  commit.sessions.unshift(
    (tracked.sessionKeys = new SessionKeys(commit, guard, plugin, host.sessionPlugin.savesLate)),
  );
  tracked.commits = true;
  tracked.ensureAnswer();
  if (host.sessionPlugin.savesLate) tracked.holdResponse();
}

export function sessionOf(tracked: TrackedRequest, scope: Scope, sessions: Sessions): ScopeSession {
  const mayGoOn = tracked.sessionKeys !== undefined || isUsable(tracked.host, tracked.request);
  return mayGoOn ? sessions.attach(scope, new HostedSession(tracked)) : refuse(tracked);
}

function refuse({ host, request }: TrackedRequest): never {
  if (isUsable(host, request)) throw mountedTooLate(host);
  if (!request.session || isSessionStore(request.sessionStore)) throw noSessionPlugin(host);
  const summary = 'The session lives in a cookie alone, and session components need a store.';
  throw new PicoError('PICO_SESSION_SETUP', summary, {
    advice: `Use ${host.sessionPlugin.setUp} in its place.`,
  });
}

/** Puts the request's session under the store's guard, which the plugin's `get` has passed by if it is only now put on. */
function takeIn(request: HostRequest, { id, data }: SessionHandle, guard: StoreGuard): SessionCopy {
  if (SessionCopy.find(id!, data!) === undefined && bringsCookieWith(request, id!)) guard.adopt(id!, data!);
  return SessionCopy.of(id!, data!);
}

/** Both plugins leave out a `secure` cookie on plain HTTP, and answer 200. Only the response shows whether one has. */
function watchSecureCookie(
  { host, request, response, rawResponse }: TrackedRequest,
  plugin: SessionHandle,
): void {
  if ((request as { protocol?: string }).protocol === 'https') return;
  rawResponse.once('finish', () => {
    const { id, data } = plugin;
    const cookies = String((response as ServerResponse).getHeader('set-cookie'));
    if (
      id === undefined ||
      !SessionCopy.find(id, data!)?.wasStored ||
      cookies.includes(encodeURIComponent(id))
    )
      return;
    warnOnce(
      'PICO_SESSION_SECURE_COOKIE',
      'A session was stored and its cookie was not sent: the cookie is `secure`, and the request came over plain HTTP.',
      `Behind a proxy, ${host.sessionPlugin.trustProxy}, and have the proxy send X-Forwarded-Proto. Without HTTPS, set the cookie's \`secure\` to false.`,
    );
  });
}

function bringsCookieWith(request: HostRequest, id: string): boolean {
  const cookie = (request as { headers?: { cookie?: string } }).headers?.cookie;
  return cookie?.includes(encodeURIComponent(id)) === true;
}

export function mountedTooLate({ setUp, sessionPlugin }: Host): PicoError {
  const summary = 'Sessions are set up after picoweb, which then cannot follow them.';
  return new PicoError('PICO_SESSION_SETUP', summary, {
    advice: `Put ${sessionPlugin.setUp} before ${setUp}.`,
  });
}

export function noSessionPlugin({ setUp, sessionPlugin }: Host): PicoError {
  return new PicoError('PICO_SESSION_SETUP', 'Session components need a session, and there is none.', {
    advice: `Put ${sessionPlugin.setUp} before ${setUp}. If it is there, its store is disconnected or its cookie's path leaves this route out.`,
  });
}

/** The empty session that `reload` makes of an ended one must not pass for a new one, and be stored. */
function watchReload(host: Host, prototype: object): void {
  const original = Reflect.get(prototype, 'reload') as (callback?: unknown) => Promise<void>;
  const value = function (this: SessionData, callback?: (error: unknown) => void): unknown {
    const id = idOf(host, this)!;
    const reloaded = (): void => {
      const session = host.sessionPlugin.requestOf(this)?.session as SessionData | null | undefined;
      if (session && SessionCopy.find(id, this)?.wasStored) SessionCopy.of(id, session).wasStored = true;
    };
    if (callback === undefined) return original.call(this).finally(reloaded);
    return original.call(this, (error: unknown) => (reloaded(), callback(error)));
  };
  Object.defineProperty(prototype, 'reload', { value, writable: true, configurable: true });
}

const watchedClasses = new WeakSet<object>([Object.prototype]);

/** A store sees only that an id is destroyed. These wrappers tell it by which request, and whether a new id follows. */
function watchClassOf(host: Host, session: object): void {
  const prototype = Reflect.getPrototypeOf(session);
  if (prototype === null || watchedClasses.has(prototype)) return;
  watchedClasses.add(prototype);
  if (host.sessionPlugin.reloadsEnded) watchReload(host, prototype);
  for (const name of ['regenerate', 'destroy']) {
    const original = Reflect.get(prototype, name) as (...args: unknown[]) => unknown;
    const value = function (this: SessionData, ...args: unknown[]): unknown {
      const request = host.sessionPlugin.requestOf(this);
      const scope = request ? ((request.pico ?? undefined) as Scope | undefined) : context.getStore();
      // What the request has changed in a session that it destroys is no loss.
      if (name === 'destroy') SessionCopy.find(idOf(host, this)!, this)?.forgetChanges(this);
      const leave = (): unknown =>
        destroyingAs({ scope, session: this, regenerates: name === 'regenerate' }, () =>
          original.apply(this, args),
        );
      return scope === undefined ? leave() : scope.run(leave);
    };
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}
