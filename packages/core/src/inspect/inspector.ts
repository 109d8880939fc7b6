import { invalidArgument } from '../base/errors.js';
import { checkOptions, count } from '../base/limits.js';
import { toPromise } from '../base/pending.js';
import type { ComponentMonitor } from '../contracts/monitor.js';
import type { HostRequest } from '../http/host.js';
import { TrackedRequest } from '../http/tracked-request.js';
import type { Scope } from '../scope/scope.js';
import { Webapp } from '../webapp/webapp.js';
import { compositeMonitor } from './composite-monitor.js';
import { RequestLog } from './request-log.js';
import type { InspectorAnswer, Site } from './site.js';

/** The options of `inspector`. */
export interface InspectorOptions {
  /** Serves the page under `NODE_ENV=production` too. Put your own authentication in front of it. */
  readonly force?: boolean;
  /** How many finished requests are remembered; 50 unless given. */
  readonly requests?: number;
}

/** Watches a webapp and answers the requests of its inspector page, for either framework. */
export class Inspector {
  readonly #webapp: Webapp;
  readonly #log: RequestLog;
  readonly #monitors = new WeakSet<ComponentMonitor>();
  readonly #ownScopes = new Set<Scope>();
  #site: Promise<Site> | undefined;

  private constructor(webapp: Webapp, requests: number) {
    this.#webapp = webapp;
    this.#log = new RequestLog(requests);
    this.#listen();
  }

  /** Gives `undefined`, and leaves the webapp as it is, where the inspector is off. */
  static of(webapp: Webapp, options: InspectorOptions = {}): Inspector | undefined {
    if (!(webapp instanceof Webapp)) {
      const expected = 'a webapp, such as web.webapp, or app.pico once pico is registered and awaited';
      throw invalidArgument('The first argument of inspector()', expected, webapp);
    }
    checkOptions('inspector()', options, ['force', 'requests']);
    const { force = false } = options;
    if (typeof force !== 'boolean') throw invalidArgument('force', 'true or false', force);
    const requests = count('requests', options.requests, 50);
    if (requests > 1000) throw invalidArgument('requests', '1000 at most', requests);
    return force || process.env.NODE_ENV !== 'production' ? new Inspector(webapp, requests) : undefined;
  }

  /** Adds the request log to each container's monitor. A user's `changeMonitor` drops it, so each look at the page adds it again. */
  #listen(): void {
    for (const level of this.#webapp.runtime.levels) {
      level.refresh();
      if (level.monitor !== undefined && this.#monitors.has(level.monitor)) continue;
      const monitor = compositeMonitor(level.monitor, this.#log);
      this.#monitors.add(monitor);
      level.changeMonitor(monitor);
    }
  }

  /** Answers a GET of the page's address. The query says whether the page is wanted, or data for it. */
  async answer(request: HostRequest, url: string): Promise<InspectorAnswer> {
    const webapp = this.#webapp;
    const own = TrackedRequest.of(request)?.scopes.find(({ runtime }) => runtime === webapp.runtime);
    if (own !== undefined) {
      this.#ownScopes.add(own);
      this.#log.forget(own.id);
    }
    await toPromise(webapp.compose());
    this.#listen();
    // The page and the layout library are loaded when the page is first opened.
    const site = await (this.#site ??= import('./site.js').then(({ Site }) => new Site(webapp, this.#log)));
    for (const scope of this.#ownScopes) if (scope.slots === undefined) this.#ownScopes.delete(scope);
    return site.answer(new URLSearchParams(url.split('?')[1]), webapp.openScopes - this.#ownScopes.size);
  }
}
