import { invalidArgument } from '../container/errors.js';
import { type Key, checkKey, nameOf } from '../container/keys.js';
import { checkOptions } from '../container/limits.js';
import { locate, reachOf } from '../container/lookup.js';
import { observe } from '../container/monitor.js';
import { Pending, after, afterAll, pending } from '../container/pending.js';
import type { Registration } from '../container/registration.js';
import { closedScope } from '../web/scope-errors.js';
import type { Scope } from '../web/scope.js';
import type { Exchange } from './exchange.js';
import type { Host, HostRequest } from './host.js';
import { peek } from './peek.js';
import { noMiddleware, noSuchMethod, wrongPackage } from './route-check.js';

export interface InjectOptions {
  /** `read` takes no lock and stores nothing, so such requests run side by side. */
  readonly session?: 'read' | 'write';
}

/** The names of the methods of `T` that can be called with `Args`. */
export type HandlerName<T, Args extends unknown[]> = {
  [Name in keyof T]-?: T[Name] extends (...args: Args) => unknown ? Name : never;
}[keyof T] &
  string;

type Handler = (...args: unknown[]) => unknown;

/** Gets a handler's result, how many of the framework's arguments it declares, and whether its call had to wait. */
type Adapt = (result: unknown, declared: number, waited: boolean) => unknown;

const routes = new WeakMap<object, Route>();

/** What `inject` makes in either framework: the components that a handler needs, and the call to it. */
export class Route {
  readonly keys: readonly Key[];
  /** A controller's method, or a function that gets the components first. */
  readonly target: string | Handler;
  readonly #session: InjectOptions['session'];

  constructor(keys: unknown, target: unknown, options: InjectOptions = {}) {
    const list: unknown[] = Array.isArray(keys) ? keys : [keys];
    this.keys = list.map((key) => (checkKey('What is injected', key), key));
    const [type, expected] = Array.isArray(keys) ? ['function', 'a function'] : ['string', "a method's name"];
    if (typeof target !== type) throw invalidArgument('The second argument of inject', expected, target);
    this.target = target as string | Handler;
    checkOptions('inject', options, ['session']);
    this.#session = options.session;
    if (![undefined, 'read', 'write'].includes(this.#session))
      throw invalidArgument('session', "'read' or 'write'", this.#session);
  }

  /** The route behind a handler that `inject` made. */
  static of(handler: unknown): Route | undefined {
    return routes.get(handler as object);
  }

  attachTo<H extends object>(handler: H): H {
    routes.set(handler, this);
    return handler;
  }

  /**
   * Obtains the components and calls the handler. Returns what `adapt` makes of its result, or a promise of that
   * if anything was awaited. The caller keeps the scope open meanwhile, and notes a failure.
   */
  run(host: Host, request: HostRequest, args: unknown[], adapt: Adapt): unknown {
    const innermost = peek(request, 'pico') as Scope | null | undefined;
    if (!innermost) throw noMiddleware(host, 'This route');
    const { exchange } = innermost;
    if (exchange === undefined) throw closedScope(this.keys.map(nameOf).join(', '));
    if (exchange.host !== host) throw wrongPackage(host, exchange.host);
    const scope = exchange.scopes.length === 1 ? innermost : this.#choose(exchange, innermost);
    const outcome = scope.run(() => this.#obtainAndCall(scope, args, adapt));
    return outcome instanceof Pending ? outcome.box.then(({ value }): unknown => value) : outcome;
  }

  #choose({ scopes }: Exchange, innermost: Scope): Scope {
    const serves = ({ runtime }: Scope): boolean =>
      this.keys.every((key) => runtime.request.search(key).length > 0);
    return serves(innermost) ? innermost : (scopes.findLast(serves) ?? innermost);
  }

  #obtainAndCall(scope: Scope, args: unknown[], adapt: Adapt): unknown {
    const { request, sessions } = scope.runtime;
    // The usual route needs none of the lists and closures below.
    if (this.keys.length === 1 && !sessions.used) {
      const registration = locate(request, this.keys[0]!);
      const component = scope.obtain(registration);
      if (!(component instanceof Pending))
        return this.#call(scope, registration, [component], args, adapt, false);
      return after(component, (arrived) => this.#call(scope, registration, [arrived], args, adapt, true));
    }
    const registrations = this.keys.map((key) => locate(request, key));
    let waited = false;
    const proceed = (): unknown =>
      afterAll(
        registrations.map((registration) => scope.obtain(registration)),
        (components) => this.#call(scope, registrations[0], components, args, adapt, waited),
      );
    const opening = sessions.used ? this.#openSession(scope, registrations) : undefined;
    const outcome = opening === undefined ? proceed() : after(pending(opening), proceed);
    waited = true;
    return outcome;
  }

  #openSession(scope: Scope, registrations: Registration[]): Promise<void> | undefined {
    const mode = this.#session;
    scope.more().readStep = mode === 'read' ? scope.exchange!.step : undefined;
    if (mode === 'write' || registrations.some((r) => reachOf(r).session)) return scope.visit().open();
  }

  #call(
    scope: Scope,
    first: Registration | undefined,
    components: unknown[],
    args: unknown[],
    adapt: Adapt,
    waited: boolean,
  ): unknown {
    const { target } = this;
    if (typeof target !== 'string')
      return adapt(target(...components, ...args), target.length - components.length, waited);
    const controller = components[0] as Record<string, Handler | undefined> | undefined;
    const method = controller?.[target];
    if (typeof method !== 'function') throw noSuchMethod(scope.exchange?.label ?? '', first!, target);
    const { monitor } = first!.registry;
    const result =
      monitor === undefined
        ? method.apply(controller, args)
        : observe(monitor, 'handler', { ...first!.event(scope), method: target }, () =>
            method.apply(controller, args),
          );
    return adapt(result, method.length, waited);
  }
}
