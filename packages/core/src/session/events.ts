import { notify } from '../container/monitor.js';
import type { Scope } from '../web/scope.js';
import { type Entries, sizeOf } from './record.js';

export function announce(
  scope: Scope,
  name: 'sessionLoaded' | 'sessionSaved',
  entries: Entries,
  began: number,
): void {
  const { monitor } = scope.runtime.session;
  if (monitor === undefined) return;
  notify(monitor, name, {
    scope: scope.id,
    label: scope.extras?.label,
    bytes: sizeOf(entries),
    duration: performance.now() - began,
  });
}
