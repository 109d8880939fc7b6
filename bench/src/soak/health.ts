// What every server of the soak reports about itself.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Webapp } from '@picoweb/core/web';
import { settledHeap } from '../run/heap.js';

export interface Health {
  readonly openScopes: number;
  readonly unhandled: number;
  readonly reported: number;
  readonly heap: number;
}

/** Well under `closeGrace`, so that a scope which only the grace timer would close counts as open. */
const SETTLE_LIMIT = 10_000;

const faults = { unhandled: 0, reported: 0 };

function noting(kind: keyof typeof faults): (error: unknown) => void {
  return (error) => {
    if (++faults[kind] <= 3) console.error(`${kind}:`, error);
  };
}

export const onError = noting('reported');
process.on('unhandledRejection', noting('unhandled'));

/** Waits for the last scopes to close. */
export async function healthOf(webapp: Webapp): Promise<Health> {
  const deadline = performance.now() + SETTLE_LIMIT;
  while (webapp.openScopes > 0 && performance.now() < deadline) await sleep(10);
  const heap = await settledHeap();
  return { ...faults, openScopes: webapp.openScopes, heap };
}
