import { channel } from 'node:diagnostics_channel';
import type { ComponentMonitor } from '../contracts/monitor.js';
import { monitorOf } from './events.js';

/**
 * Publishes each event on the `node:diagnostics_channel` named `picoweb:<event>`.
 *
 * @example
 * subscribe('picoweb:scopeClosed', (event) => histogram.observe(event.duration));
 * app.use(pico(new Shop(), { monitor: diagnosticsChannelMonitor() }));
 */
export function diagnosticsChannelMonitor(): ComponentMonitor {
  return monitorOf((name) => {
    const outlet = channel(`picoweb:${name}`);
    return (event) => outlet.publish(event);
  });
}
