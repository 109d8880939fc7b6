/// <reference lib="esnext.disposable" preserve="true" />
import type { Key } from '../base/keys.js';
import type { Resolver } from '../contracts/component-source.js';

/** The components of one request, job or message. It is `req.pico` in Express and `request.pico` in Fastify. */
export interface RequestScope extends Resolver, AsyncDisposable {
  /** Tells scopes apart within a process. Monitors' events carry it. */
  readonly id: number;
  /** Aborts when the client leaves early, or when the scope is closed by force. */
  readonly signal: AbortSignal;
  readonly closed: boolean;

  /** Gives the value of a key that `addSupplied` declared. */
  supply<T>(key: Key<T>, value: NoInfer<T>): this;
  /** Returns a function that runs in this scope, whoever calls it. */
  bind<F extends (...args: never[]) => unknown>(fn: F): F;
  /** Keeps the scope open until the promise settles. A rejection goes to `onError`. */
  waitUntil(promise: PromiseLike<unknown>): void;
  /** Stops and disposes the scope's components, at once where nothing needs waiting for. It never rejects. */
  close(): Promise<void>;

  /**
   * Locks the session, brings its components up to date, runs `fn`, and stores what changed.
   * This is how to change session state once the response has begun.
   *
   * @example
   * await scope.withSession(() => scope.getComponent(Cart).add(item));
   */
  withSession<T>(fn: (scope: RequestScope) => T): Promise<Awaited<T>>;
  /** Gives the session a new id and keeps all that is in it. Call it on login. */
  renewSession(): Promise<void>;
  /** Destroys the session, and runs its components' `stop` and `dispose`. */
  invalidateSession(): Promise<void>;
}
