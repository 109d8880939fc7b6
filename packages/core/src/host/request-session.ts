import { PicoError } from '../container/errors.js';
import type { HostSession, SessionData } from '../session/host-session.js';
import { type SessionStore, type StoreCallback, isSessionStore } from '../session/session-store.js';
import type { Sessions } from '../session/sessions.js';
import { call } from '../session/store-call.js';
import { departing } from '../session/store-tap.js';
import { context } from '../web/context.js';
import type { Scope } from '../web/scope.js';
import type { Host, HostRequest } from './host.js';

type SessionObject = SessionData &
  Record<'regenerate' | 'destroy' | 'save', (callback: StoreCallback) => unknown> & { touch(): void };

/** The session of a request. `regenerate`, `reload` and `destroy` replace the object, so it is read anew each time. */
class RequestSession implements HostSession {
  constructor(
    private readonly host: Host,
    private readonly request: HostRequest,
    readonly store: SessionStore,
  ) {}

  get savesLate(): boolean {
    return this.host.savesSessionLate;
  }

  save(): Promise<unknown> | undefined {
    const { data } = this;
    // As the host does before it saves: a slow request must not store a session that has already run out.
    data?.touch();
    return data && call((done) => data.save(done));
  }

  get data(): SessionObject | undefined {
    return (this.request.session ?? undefined) as SessionObject | undefined;
  }

  get id(): string | undefined {
    return idOf(this.host, this.data);
  }

  get expires(): number | undefined {
    return this.data && this.host.sessionExpiry(this.data, this.store);
  }

  regenerate(): Promise<unknown> {
    return call((done) => this.data!.regenerate(done));
  }

  destroy(): Promise<unknown> {
    return call((done) => this.data!.destroy(done));
  }
}

function idOf(host: Host, session: unknown): string | undefined {
  const id = session && host.sessionId(session);
  return typeof id === 'string' ? id : undefined;
}

function isUsable(host: Host, request: HostRequest): boolean {
  return isSessionStore(request.sessionStore) && idOf(host, request.session) !== undefined;
}

/** Runs as a request reaches picoweb, and returns the function that gives its session or says what is amiss. */
export function sessionOf(host: Host, request: HostRequest, sessions: Sessions): () => HostSession {
  const inTime = !sessions.used || isUsable(host, request);
  if (sessions.used && inTime) {
    sessions.watch(request.sessionStore as SessionStore);
    watchClassOf(host, request.session as object);
  }
  return () => {
    if (sessions.used ? inTime : isUsable(host, request))
      return new RequestSession(host, request, request.sessionStore as SessionStore);
    if (isUsable(host, request)) throw mountedTooLate(host);
    if (!request.session || isSessionStore(request.sessionStore)) throw noSessionPlugin(host);
    throw new PicoError(
      'PICO_SESSION_SETUP',
      'The session lives in a cookie alone, and session components need a store.',
      {
        advice: `Use ${host.setUp.session} in its place.`,
      },
    );
  };
}

export function mountedTooLate({ setUp }: Host): PicoError {
  return new PicoError(
    'PICO_SESSION_SETUP',
    'Sessions are set up after picoweb, which then cannot follow them.',
    {
      advice: `Put ${setUp.session} before ${setUp.pico}.`,
    },
  );
}

export function noSessionPlugin({ setUp }: Host): PicoError {
  return new PicoError('PICO_SESSION_SETUP', 'Session components need a session, and there is none.', {
    advice: `Put ${setUp.session} before ${setUp.pico}. If it is there, its store is disconnected or its cookie's path leaves this route out.`,
  });
}

const watchedClasses = new WeakSet<object>([Object.prototype]);

/** A store sees only that an id is destroyed. These wrappers tell it by which request, and whether a new id follows. */
function watchClassOf(host: Host, session: object): void {
  const prototype = Reflect.getPrototypeOf(session);
  if (prototype === null || watchedClasses.has(prototype)) return;
  watchedClasses.add(prototype);
  for (const name of ['regenerate', 'destroy']) {
    const original = Reflect.get(prototype, name) as (...args: unknown[]) => unknown;
    const value = function (this: SessionData, ...args: unknown[]): unknown {
      const request = host.requestOf(this);
      const scope = request ? ((request.pico ?? undefined) as Scope | undefined) : context.getStore();
      const leave = (): unknown =>
        departing({ scope, replaces: name === 'regenerate' ? this : undefined }, () =>
          original.apply(this, args),
        );
      return scope === undefined ? leave() : scope.run(leave);
    };
    Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
  }
}
