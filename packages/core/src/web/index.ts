export type { Lease, LockRequest, SessionCoordinator } from '../session/coordinator.js';
export type { SessionReference } from '../session/host-session.js';
export type { SessionOptions } from '../session/options.js';
export type { SessionStore } from '../session/session-store.js';
export type { Composers, WebappComposer, WebappContainers } from './composer.js';
export { currentScope } from './context.js';
export type { RequestScope } from './request-scope.js';
export { type ScopeOptions, type Webapp, type WebappOptions, createWebapp } from './webapp.js';
