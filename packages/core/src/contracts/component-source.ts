import type { Class, Key, Token } from '../base/keys.js';
import type { LifecycleState } from '../hooks/stages.js';
import type { ComponentAdapter } from './adapter.js';

/** Finds components. Containers and request scopes both do. */
export interface Resolver {
  /** Gives the component at once. Throws `PICO_ASYNC` if something on the way must still be awaited. */
  getComponent<T>(key: Key<T>): T;
  /** Like `getComponent`, but `undefined` if the key is not registered. */
  findComponent<T>(key: Key<T>): T | undefined;
  /** Gives the component, waiting for whatever it needs. */
  resolve<T>(key: Key<T>): Promise<T>;
}

/** The read-only view of a container. */
export interface ComponentSource extends Resolver {
  /** The `name` option, or `container`. In a webapp it is `application`, `session` or `request`. */
  readonly name: string;
  /** The container in which this one looks up what it lacks. */
  readonly parent: ComponentSource | undefined;
  /** Whether the container has been started, stopped or disposed. */
  readonly lifecycleState: LifecycleState;
  /** Builds this container's own components, or those of one type, and lists them in order of creation. */
  getComponents<T = unknown>(type?: Class<T> | Token<T>): T[];
  /** Searches ancestors too. */
  getComponentAdapter<T>(key: Key<T>): ComponentAdapter<T> | undefined;
  /** Lists this container's own adapters, or those of one type. */
  getComponentAdapters<T = unknown>(type?: Class<T> | Token<T>): ComponentAdapter<T>[];
}
