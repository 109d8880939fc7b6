import type { Tenant } from './tenant.js';

/** Tenants in the order in which they fell idle. They are linked through themselves, as a request may move one twice. */
export class IdleTenants {
  oldest: Tenant | undefined = undefined;
  private newest: Tenant | undefined = undefined;

  add(tenant: Tenant): void {
    tenant.idleSince = Math.ceil(performance.now());
    tenant.older = this.newest;
    if (this.newest === undefined) this.oldest = tenant;
    else this.newest.newer = tenant;
    this.newest = tenant;
  }

  /** It must be in the list. */
  remove(tenant: Tenant): void {
    const { older, newer } = tenant;
    if (older === undefined) this.oldest = newer;
    else older.newer = newer;
    if (newer === undefined) this.newest = older;
    else newer.older = older;
    tenant.older = tenant.newer = undefined;
  }
}
