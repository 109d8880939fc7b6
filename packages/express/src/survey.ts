import { Route, type SeenRoute, type Survey } from '@picoweb/core/host';
import type { Webapp } from '@picoweb/core/web';
import { type Layer, layersOf } from './layers.js';

/** Reads an app's routers in the order in which a request meets them. Express does not show what is in a mounted app. */
export function survey(app: unknown, webapp: Webapp): Survey {
  const routes: SeenRoute[] = [];
  const webapps: Webapp[] = [];
  const sessions: ('before' | 'after')[] = [];

  const read = (layer: Layer, path: string): void => {
    const { handle } = layer;
    const route = Route.of(handle);
    if (layer.route) for (const inner of layer.route.stack) read(inner, String(layer.route.path));
    else if (route)
      routes.push({ route, where: `${layer.method?.toUpperCase() ?? 'ALL'} ${path}`, webapps: [...webapps] });
    else if ('webapp' in handle) webapps.push(handle.webapp as Webapp);
    else if (handle.name === 'session') sessions.push(webapps.includes(webapp) ? 'after' : 'before');
    else for (const inner of layersOf(handle)) read(inner, path);
  };
  for (const layer of layersOf(app)) read(layer, '*');

  return {
    // Middleware that is wrapped, or mounted on a parent app, cannot be seen, and may come before every route.
    routes: webapps.includes(webapp)
      ? routes
      : routes.map((seen) => ({ ...seen, webapps: [...seen.webapps, webapp] })),
    session: sessions[0] === 'after' ? 'too late' : 'unknown',
  };
}
