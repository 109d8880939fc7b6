// What @picoweb/express and @picoweb/fastify are built on. Applications have no use for it.
export type { AllInjected } from '../container/parameters.js';
export { isThenable } from '../container/pending.js';
export { latestExpiry } from '../session/host-session.js';
export { expiryOf } from '../session/record.js';
export { Exchange, asError } from './exchange.js';
export type { Host, HostRequest } from './host.js';
export { Hosting, type SeenRoute, type Survey, hostToken } from './hosting.js';
export { impersonate } from './impersonate.js';
export { type Caller, type HandlerName, type InjectOptions, Route } from './route.js';
export { Inspector, type InspectorOptions } from '../inspect/inspector.js';
