import { notify } from '../contracts/monitor.js';
import type { Scope } from '../scope/scope.js';
import { type Entries, sizeOf } from './record.js';

/** The time, if a monitor is there to be told a duration. */
export function clock(scope: Scope): number | undefined {
  return scope.runtime.session.monitor && performance.now();
}

export function announce(
  scope: Scope,
  name: 'sessionLoaded' | 'sessionSaved',
  entries: Entries,
  began: number | undefined,
): void {
  const { monitor } = scope.runtime.session;
  if (monitor === undefined || began === undefined) return;
  notify(monitor, name, {
    scope: scope.id,
    label: scope.rareData?.label,
    bytes: sizeOf(entries),
    duration: performance.now() - began,
  });
}
