import { Inspector, type InspectorOptions } from '@picoweb/core/host';
import type { Webapp } from '@picoweb/core/web';
import type { RequestHandler } from 'express';
import type { Layer } from './layers.js';

export type { InspectorOptions };

/**
 * Makes the middleware that serves the inspector page. Under `NODE_ENV=production` it does nothing unless forced.
 *
 * @example
 * app.use('/_pico', inspector(web.webapp));
 */
export function inspector(webapp: Webapp, options?: InspectorOptions): RequestHandler {
  const page = Inspector.of(webapp, options);
  return function picowebInspector(req, res, next) {
    // `use` cuts the mount path from `req.path`, where a route, as with `get`, has matched the whole of it.
    const route = req.route as Layer['route'];
    const isPage = req.path === '/' || route?.stack.some(({ handle }) => handle === picowebInspector);
    if (page === undefined || !isPage || (req.method !== 'GET' && req.method !== 'HEAD')) return next();
    page
      .answer(req, req.url)
      .then(({ headers, body }) => res.set(headers).send(body))
      .catch(next);
  };
}
