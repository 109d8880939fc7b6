import { PicoError } from '../base/errors.js';
import type { Token } from '../base/keys.js';
import { toPromise } from '../base/pending.js';
import { isWithinEdits } from '../base/spelling.js';
import { find } from '../graph/lookup.js';
import { reachOf } from '../graph/reach.js';
import { HostToken } from '../scope/host-token.js';
import type { NestedComposers } from '../webapp/composer.js';
import { OPTIONS, type WebappSetup } from '../webapp/options.js';
import { Webapp } from '../webapp/webapp.js';
import { hostsOf, noteSeen, noteWebapp, warnOfHiddenRoutes } from './hidden-routes.js';
import type { Host } from './host.js';
import { noMiddleware, problemsOfRoute } from './route-check.js';
import type { Route } from './route.js';
import { mountedTooLate, noSessionPlugin } from './session-plugin.js';
import type { TrackedRequest } from './tracked-request.js';
import { warnOfOtherHosts } from './wrong-framework.js';

export interface SeenRoute {
  readonly route: Route;
  /** Its method and path. */
  readonly where: string;
  /** The webapps whose scopes its requests will have. */
  readonly webapps: readonly Webapp[];
}

/** What a framework package could see of an app at start. */
export interface Survey {
  readonly routes: readonly SeenRoute[];
  /** Whether it has a wrapper or a sub-app, in which there may be more. */
  readonly mayHideRoutes: boolean;
  /** `elsewhere`: this part of the app has no session plugin, and another that the webapp serves has. */
  readonly session: 'unknown' | 'missing' | 'elsewhere' | 'too late';
}

/** A webapp in the service of one framework. */
export class HostedWebapp {
  readonly webapp: Webapp;
  #starting: Promise<void> | undefined;
  /** Whether an entry point has made or started this host, as a server does. It may then be the one to close it. */
  #isInEntryPoint: boolean;
  /** Whether `start` has been called, and waits for the webapp's own start. */
  #awaitsStart = false;
  readonly #forget: () => void;

  constructor(
    private readonly host: Host,
    given: NestedComposers | Webapp,
    options: WebappSetup = {},
  ) {
    if (given instanceof Webapp && Object.keys(options).length > 0) {
      throw new PicoError('PICO_INVALID_ARGUMENT', 'A webapp already has its options, and takes no more.', {
        advice: 'Give them to createWebapp.',
      });
    }
    this.webapp = given instanceof Webapp ? given : new Webapp(given, options);
    this.#isInEntryPoint = this.webapp.lifecycle.isInEntryPointStart;
    this.#forget = noteWebapp(this.webapp, host);
  }

  /** Gives a request its scope and calls `next` in it. It waits for the start, and is refused after the close. */
  admit(tracked: TrackedRequest, next: (error?: Error) => void): void {
    const { webapp } = this;
    if (webapp.serving || tracked.scopeOf(webapp) !== undefined) return tracked.join(webapp, next);
    this.#admitLater(tracked, next);
  }

  #admitLater(tracked: TrackedRequest, next: (error?: Error) => void): void {
    (this.#starting ?? Promise.resolve())
      .then(() => this.webapp.start())
      .then(() => this.admit(tracked, next))
      .catch(next);
  }

  /** Starts the webapp unless `start` has been called, and reports a failure that no such call will get. */
  startUnattended(): void {
    if (this.#starting !== undefined) return;
    this.webapp.start().catch((error: unknown) => {
      if (!this.#awaitsStart) this.webapp.runtime.onError(error);
    });
  }

  /** Sets where failures go if the user gave no `onError`. */
  logWith(log: (error: unknown) => void): void {
    this.webapp.log = log;
  }

  /** Checks the graph together with the app, so that one error has every problem, and starts the webapp. */
  start(survey: Survey): Promise<void> {
    const { isInEntryPointStart, entryPointsAre } = this.webapp.lifecycle;
    this.#isInEntryPoint ||= isInEntryPointStart;
    // An entry point that waits for this call is itself waited for by the webapp's start.
    const mayBeAwaited = this.#isInEntryPoint || this.host.queuesLifecycle;
    this.#awaitsStart = !(mayBeAwaited && entryPointsAre === 'starting');
    return (this.#starting = this.#start(survey));
  }

  async #start({ routes, mayHideRoutes, session }: Survey): Promise<void> {
    const { webapp, host } = this;
    noteSeen(routes.map(({ route }) => route));
    await webapp.verifyWith(async () => {
      const problems: PicoError[] = [];
      for (const { route, where, webapps } of routes) {
        for (const other of webapps) await toPromise(other.compose());
        problems.push(
          ...(webapps.length === 0
            ? [noMiddleware(host, `The route ${where}`)]
            : problemsOfRoute(route, webapps, where)),
        );
      }
      if (!webapp.runtime.usesSessions || session === 'unknown') return problems;
      if (session === 'elsewhere' && !routes.some(({ route }) => needsSession(route, webapp)))
        return problems;
      return [...problems, session === 'too late' ? mountedTooLate(host) : noSessionPlugin(host)];
    });
    warnOfHiddenRoutes(webapp, host, mayHideRoutes);
    warnOfOtherHosts(
      webapp,
      routes.map(({ route }) => route),
      [host.name, ...hostsOf(webapp)],
    );
    if (this.#awaitsStart) await webapp.start();
  }

  /** Closes the webapp, and waits for that unless the webapp may be waiting for this host, as Fastify's `onClose` hooks. */
  close(): Promise<void> {
    const { webapp } = this;
    this.#forget();
    const { isInEntryPointStart, entryPointsAre } = webapp.lifecycle;
    const mayBeAwaited = this.host.queuesLifecycle && (this.#isInEntryPoint || entryPointsAre === 'stopping');
    if (!mayBeAwaited && !isInEntryPointStart) return webapp.close();
    webapp.close().catch(webapp.runtime.onError);
    return Promise.resolve();
  }
}

function needsSession({ keys }: Route, { runtime }: Webapp): boolean {
  try {
    return keys.some(
      (key) => find(runtime.request, key) && reachOf(find(runtime.request, key)!).requiresSession,
    );
  } catch {
    // A fault in the graph is reported by itself.
    return false;
  }
}

/** Makes the key under which a framework's request or response is injected. */
export function hostToken<T>(name: string, host: Host, part: 'request' | 'response'): Token<T> {
  return new HostToken<T>(name, host.name, part);
}

/**
 * Picks the webapp's options from a set that other plugins may share, as under @fastify/autoload. A near miss of a
 * name is picked too, and so is refused: it would otherwise leave the default in force without a word.
 */
export function webappOptionsIn(shared: object): WebappSetup {
  const isMeant = (name: string): boolean =>
    OPTIONS.some((option) =>
      // `tenant` is too likely to be the app's own.
      option === 'tenants'
        ? name === option
        : isWithinEdits(name.toLowerCase(), option.toLowerCase(), option.length < 10 ? 1 : 2),
    );
  return Object.fromEntries(Object.entries(shared).filter(([name]) => isMeant(name)));
}
