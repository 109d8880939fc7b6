export { currentScope, findScope } from '../scope/context.js';
export type { ForkOptions } from '../scope/fork.js';
export type { RequestScope, ResolveOptions } from '../scope/request-scope.js';
export type { RetryOptions } from '../scope/retry.js';
export { TENANT } from '../scope/tenant-token.js';
export { fromScript } from '../scripts/adapter.js';
export { scriptedComposer } from '../scripts/composer.js';
export { buildContainer } from '../scripts/container.js';
export type { Lease, LockRequest, SessionCoordinator } from '../session/coordinator.js';
export type { SessionOptions, SessionSetup } from '../session/options.js';
export type { SessionReference } from '../session/plugin-session.js';
export type { SessionStore } from '../session/session-store.js';
export type { TenantOptions } from '../tenant/tenants.js';
export type {
  AllContainers,
  Composers,
  NestedComposers,
  WebappComposer,
  WebappContainers,
} from '../webapp/composer.js';
export type { CheckedOptions, InfersContext } from '../webapp/context-types.js';
export { entryPoint } from '../webapp/entry-point.js';
export type { ScopeOptions, WebappOptions, WebappSetup } from '../webapp/options.js';
export { type TransactionalOptions, transactional } from '../webapp/transactional.js';
export type { WebappState } from '../webapp/webapp-lifecycle.js';
export { Webapp, createWebapp } from '../webapp/webapp.js';
