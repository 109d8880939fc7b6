import { createHash } from 'node:crypto';
import type { Key } from '../base/keys.js';
import type { Registration } from '../graph/registration.js';
import type { Webapp } from '../webapp/webapp.js';
import { drawCloseUp, drawOverview } from './drawing.js';
import { readGraph } from './graph.js';
import { POLICY, renderPage } from './html.js';
import type { Activity, ComponentStatus, Drawing, PageData } from './page/model.js';
import type { RequestLog } from './request-log.js';

export interface InspectorAnswer {
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string;
}

/** The inspector's page and the data that it asks for. All share one address, so it can be mounted anywhere. */
export class Site {
  #overview: { version: string; drawing: Drawing } | undefined;

  constructor(
    private readonly webapp: Webapp,
    private readonly log: RequestLog,
  ) {}

  answer(query: URLSearchParams, openScopes: number): InspectorAnswer {
    const { graph, ids } = readGraph(this.webapp);
    const view = query.get('view');
    if (view === 'close-up') return json(drawCloseUp(graph, query.get('id') ?? ''));

    const version = createHash('sha256').update(JSON.stringify(graph)).digest('base64url');
    const activity = { version, openScopes, ...this.#activity(ids) };
    if (view === 'activity') return json(activity);

    if (this.#overview?.version !== version) this.#overview = { version, drawing: drawOverview(graph) };
    const data: PageData = { graph, overview: this.#overview.drawing, activity };
    return view === 'all' ? json(data) : answerWith('text/html', renderPage(data));
  }

  #activity(ids: ReadonlyMap<Registration, string>): Omit<Activity, 'version' | 'openScopes'> {
    const byKey = new Map<Key, Registration[]>();
    for (const registration of ids.keys())
      byKey.set(registration.key, [...(byKey.get(registration.key) ?? []), registration]);
    return {
      state: this.webapp.containers.application.lifecycleState,
      components: Object.fromEntries([...ids].map(([registration, id]) => [id, statusOf(registration)])),
      requests: this.log.report((container, key) => {
        const registration = byKey.get(key)?.find(({ registry }) => registry.name === container);
        return registration && ids.get(registration);
      }),
    };
  }
}

function statusOf({ singleton, adapter: { size, idle = 0 } }: Registration): ComponentStatus {
  return { stage: singleton?.stage, pool: size === undefined ? undefined : { size, lent: size - idle } };
}

function json(data: unknown): InspectorAnswer {
  return answerWith('application/json', JSON.stringify(data));
}

function answerWith(type: string, body: string): InspectorAnswer {
  const headers = {
    'content-type': `${type}; charset=utf-8`,
    'cache-control': 'no-store',
    'content-security-policy': POLICY,
    'x-content-type-options': 'nosniff',
  };
  return { headers, body };
}
