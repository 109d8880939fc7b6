import { PicoError } from '../container/errors.js';
import type { Token } from '../container/keys.js';
import { toPromise } from '../container/pending.js';
import type { Composers } from '../web/composer.js';
import { HostToken } from '../web/host-token.js';
import { Webapp, type WebappOptions } from '../web/webapp.js';
import type { Host } from './host.js';
import { mountedTooLate, noSessionPlugin } from './request-session.js';
import { type Route, noMiddleware } from './route.js';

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
  readonly session: 'unknown' | 'missing' | 'too late';
}

/** A webapp in the service of one framework. */
export class Hosting {
  readonly webapp: Webapp;

  constructor(
    private readonly host: Host,
    given: Composers | Webapp,
    options: WebappOptions = {},
  ) {
    if (given instanceof Webapp && Object.keys(options).length > 0) {
      throw new PicoError('PICO_INVALID_ARGUMENT', 'A webapp already has its options, and takes no more.', {
        advice: 'Give them to createWebapp.',
      });
    }
    this.webapp = given instanceof Webapp ? given : new Webapp(given, options);
  }

  get serving(): boolean {
    return this.webapp.serving;
  }

  get usesSessions(): boolean {
    return this.webapp.runtime.sessions.used;
  }

  report(error: unknown): void {
    this.webapp.runtime.onError(error);
  }

  /** Sets where failures go if the user gave no `onError`. */
  logWith(log: (error: unknown) => void): void {
    this.webapp.log = log;
  }

  /** Checks the graph together with the app, so that one error has every problem, and starts the webapp. */
  async start({ routes, session }: Survey): Promise<void> {
    const { webapp, host } = this;
    await webapp.verifyWith(async () => {
      const problems: PicoError[] = [];
      for (const { route, where, webapps } of routes) {
        for (const other of webapps) await toPromise(other.compose());
        problems.push(
          ...(webapps.length === 0
            ? [noMiddleware(host, `The route ${where}`)]
            : route.problems(webapps, where)),
        );
      }
      if (!webapp.runtime.sessions.used || session === 'unknown') return problems;
      return [...problems, session === 'missing' ? noSessionPlugin(host) : mountedTooLate(host)];
    });
    await webapp.start();
  }
}

/** Makes the key under which a framework's request or response is injected. */
export function hostToken<T>(name: string, host: Host, part: 'request' | 'response'): Token<T> {
  return new HostToken<T>(name, host.name, part);
}
