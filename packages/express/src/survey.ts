import { Route, type SeenRoute, type Survey, mayWrap } from '@picoweb/core/host';
import type { Webapp } from '@picoweb/core/web';
import { type Layer, layersOf, matchesEveryPath } from './layers.js';

type Mount = 'session' | 'some paths' | 'all paths';

/** Reads an app's routers in the order in which a request meets them. Express does not show what is in a mounted app. */
export function survey(app: unknown, webapp: Webapp): Survey {
  const routes: SeenRoute[] = [];
  const webapps: Webapp[] = [];
  /** The session middleware, and this webapp's, which is mounted for some paths or for all. */
  const order: Mount[] = [];
  let mayHideRoutes = false;

  const read = (layer: Layer, path: string, outerTakesAll: boolean): void => {
    const { handle } = layer;
    const takesAll = outerTakesAll && matchesEveryPath(layer);
    const route = Route.of(handle);
    if (layer.route) for (const inner of layer.route.stack) read(inner, String(layer.route.path), false);
    else if (route)
      routes.push({ route, where: `${layer.method?.toUpperCase() ?? 'ALL'} ${path}`, webapps: [...webapps] });
    else if ('webapp' in handle) {
      webapps.push(handle.webapp as Webapp);
      if (handle.webapp === webapp) order.push(takesAll ? 'all paths' : 'some paths');
    } else if (handle.name === 'session') order.push('session');
    else if (layersOf(handle).length > 0) for (const inner of layersOf(handle)) read(inner, path, takesAll);
    else mayHideRoutes ||= layer.name === 'mounted_app' || mayWrap(handle);
  };
  for (const layer of layersOf(app)) read(layer, '*', true);

  return {
    // Middleware that is wrapped, or mounted on a parent app, cannot be seen, and may come before every route.
    routes: webapps.includes(webapp)
      ? routes
      : routes.map((seen) => ({ ...seen, webapps: [...seen.webapps, webapp] })),
    mayHideRoutes,
    session: isSessionTooLate(order) ? 'too late' : 'unknown',
  };
}

/** Whether no request can meet the session middleware first. One part of an app may well do without it. */
function isSessionTooLate(order: Mount[]): boolean {
  const first = order.indexOf('session');
  if (first <= 0) return false;
  return (
    order.slice(0, first).includes('all paths') || order.slice(first).every((mount) => mount === 'session')
  );
}
