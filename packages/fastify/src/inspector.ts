import { Inspector, type InspectorOptions } from '@picoweb/core/host';
import type { Webapp } from '@picoweb/core/web';
import type { FastifyPluginCallback } from 'fastify';

export type { InspectorOptions };

/**
 * Makes the plugin that serves the inspector page. Under `NODE_ENV=production` it does nothing unless forced.
 *
 * @example
 * await app.register(inspector(app.pico), { prefix: '/_pico' });
 */
export function inspector(webapp: Webapp, options?: InspectorOptions): FastifyPluginCallback {
  const page = Inspector.of(webapp, options);
  return function picowebInspector(app, _, done) {
    if (page === undefined) return done();
    // The page asks for news every second or two, which would drown the log.
    app.get('/', { logLevel: 'warn' }, async (request, reply) => {
      const { headers, body } = await page.answer(request, request.url);
      reply.headers(headers);
      return body;
    });
    done();
  };
}
