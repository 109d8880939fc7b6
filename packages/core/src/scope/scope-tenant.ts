import type { Scope } from './scope.js';

/** The tenant that a request or a job uses, as its scope sees it. */
export interface ScopeTenant {
  readonly id: string;
  /** The scope has closed. If that was by force or by hand, code of its may run on until `stragglers` fulfils. */
  leftBy(scope: Scope, stragglers: Promise<unknown> | undefined): void;
}

export function leaveTenant(scope: Scope, tenant: ScopeTenant): void {
  const request = scope.opener?.whenDone();
  const job = scope.extras?.job;
  const waits = scope.extras?.waits;
  const runsOn = request !== undefined || job !== undefined || Boolean(waits?.size);
  scope.tenant = undefined;
  tenant.leftBy(scope, runsOn ? Promise.allSettled([request, job, ...(waits ?? [])]) : undefined);
}
