import { FactoryAdapter } from '../adapters/factory.js';
import { InstanceAdapter } from '../adapters/instance.js';
import { PicoError } from '../base/errors.js';
import { warnOnce } from '../base/warnings.js';
import { layersOf, wrapAdapter } from '../contracts/adapter.js';
import { slotOf } from '../scope/request-template.js';
import type { Runtime } from '../scope/runtime.js';
import type { Scope } from '../scope/scope.js';
import { TENANT } from '../scope/tenant-token.js';
import { checkTenantId } from '../tenant/id.js';
import { TenantTemplate } from '../tenant/template.js';
import { type TenantOptions, Tenants } from '../tenant/tenants.js';
import type { WebappComposer } from './composer.js';

const ADVICE =
  'Register TENANT in composeRequest, as in addFactory(TENANT, [REQUEST], (req) => req.hostname).';

/** Each tenant has its own id in this place. */
const OWN_ID = new InstanceAdapter('instance', '');

/** Gives a webapp its tenant scope, if its request container registers `TENANT`. */
export function tenantsOf(
  runtime: Runtime,
  composers: readonly WebappComposer[],
  options: TenantOptions | undefined,
): Tenants | undefined {
  if (!runtime.request.registrations.has(TENANT)) {
    // Under @fastify/autoload, an option of this name may be meant for another plugin.
    if (options !== undefined)
      warnOnce(
        'PICO_COMPOSER_OPTION',
        'The option tenants has no effect: no request names a tenant.',
        ADVICE,
      );
    if (composers.some((composer) => typeof composer.composeTenant === 'function')) {
      const summary =
        'A composer has a method composeTenant, which picoweb does not call: no request names a tenant.';
      warnOnce('PICO_COMPOSER_METHOD', summary, `${ADVICE} If the method is your own helper, rename it.`);
    }
    return undefined;
  }
  const tenants = new Tenants(runtime, options === undefined ? {} : options);
  runtime.useTenants(new TenantTemplate(tenants));
  runtime.tenant.add(TENANT, OWN_ID, []);
  return tenants;
}

/** Has each scope keep one id, however `TENANT` was registered or overridden, so that a job's can take its place. */
export function settleTenantId({ request, tenant }: Runtime): void {
  const id = request.registrations.get(TENANT);
  if (id === undefined || tenant.registrations.get(TENANT)?.adapter !== OWN_ID) {
    const summary =
      "TENANT cannot be removed, or replaced in a tenant's container, where it is that tenant's id.";
    throw new PicoError('PICO_INCOMPATIBLE', summary, { advice: 'Replace it on containers.request.' });
  }
  if (id.perScope) return;
  const base = layersOf(id.adapter).at(-1);
  const kept =
    base instanceof InstanceAdapter
      ? new FactoryAdapter(id.name, [], () => base.value())
      : wrapAdapter(id.adapter, { kind: 'cached', lifetime: 'cached' });
  request.mode = 'replace';
  request.add(TENANT, kept, []);
}

export function checkTenant(tenants: Tenants | undefined, id: unknown): asserts tenants is Tenants {
  if (tenants === undefined)
    throw new PicoError('PICO_INVALID_ARGUMENT', 'This webapp has no tenants.', { advice: ADVICE });
  checkTenantId(id);
}

/** Puts a job's `tenant` in the place of the request container's own registration. */
export function nameTenant(scope: Scope, id: string): void {
  scope.ensureExtras().namedTenant = id;
  scope.put(slotOf(scope.runtime.tenantId!), id);
}
