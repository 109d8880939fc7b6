export {
  type Behavior,
  type ComponentAdapter,
  type Lifetime,
  type Plan,
  type Wiring,
  wrapAdapter,
} from './adapters/adapter.js';
export type { Autowiring } from './adapters/class.js';
export { type HiddenOptions, hidden, swap } from './behaviors/hidden.js';
export { type Call, type Interceptor, intercepted } from './behaviors/intercepted.js';
export { release } from './behaviors/loan.js';
export { type PoolOptions, pooled } from './behaviors/pooled.js';
export { cached, eager, lazy, lifecycle, memberOf, transient } from './behaviors/traits.js';
export { type PersistentOptions, persistent } from './behaviors/persistent.js';
export type { ConfigTypes, Converter } from './config/converters.js';
export { config } from './config/parameter.js';
export type { ConfigSource } from './config/settings.js';
export type { ComponentSource, Resolver } from './container/component-source.js';
export { PicoError, type PicoErrorCode } from './container/errors.js';
export { type Class, type Key, type Token, token } from './container/keys.js';
export type { ComponentMonitor, MonitorEvents } from './container/monitor.js';
export {
  type Dep,
  type Deps,
  type Parameter,
  all,
  constant,
  optional,
  provider,
  record,
  scoped,
} from './container/parameters.js';
export { type Maybe, type Pending, after, attempt, pending } from './container/pending.js';
export { type ContainerOptions, PicoContainer } from './container/pico-container.js';
export type { Registrar, Selector } from './container/registrar.js';
export type { PicoVisitor } from './container/visitor.js';
export { failMethod, startMethod, stopMethod } from './lifecycle/decorators.js';
export type { LifecycleMethods, LifecycleStrategy } from './lifecycle/hooks.js';
export type { LifecycleState, Stage } from './lifecycle/stages.js';
export type { Store } from './lifecycle/store.js';
