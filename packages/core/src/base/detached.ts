import { AsyncResource } from 'node:async_hooks';

const outside = new AsyncResource('picoweb');

/**
 * Runs `work` outside the caller's async context. A timer or socket that a long-lived component
 * opens would otherwise carry the request that first needed the component for good.
 */
export function detached<T>(work: () => T): T {
  return outside.runInAsyncScope(work);
}
