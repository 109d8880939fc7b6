import { PicoError, invalidArgument, label } from '../container/errors.js';
import { notFound, toError } from '../container/faults.js';
import { type Class, type Key, checkKey, isClass, lineage, nameOf, sourceOf } from '../container/keys.js';
import { checkOptions } from '../container/limits.js';
import { locate, reachOf, search } from '../container/lookup.js';
import { observe } from '../container/monitor.js';
import { Pending, after, afterAll, pending } from '../container/pending.js';
import type { Registration } from '../container/registration.js';
import { isMarked } from '../lifecycle/decorators.js';
import { hookNames } from '../lifecycle/hooks.js';
import { type Scope, closedScope } from '../web/scope.js';
import type { Webapp } from '../web/webapp.js';
import type { Exchange } from './exchange.js';
import type { Host, HostRequest } from './host.js';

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

const routes = new WeakMap<object, Route>();

/** What `inject` makes in either framework: the components that a handler needs, and the call to it. */
export class Route {
  readonly #keys: readonly Key[];
  /** A controller's method, or a function that gets the components first. */
  readonly #target: string | Handler;
  readonly #session: InjectOptions['session'];

  constructor(keys: unknown, target: unknown, options: InjectOptions = {}) {
    const list: unknown[] = Array.isArray(keys) ? keys : [keys];
    this.#keys = list.map((key) => (checkKey('What is injected', key), key));
    const [type, expected] = Array.isArray(keys) ? ['function', 'a function'] : ['string', "a method's name"];
    if (typeof target !== type) throw invalidArgument('The second argument of inject', expected, target);
    this.#target = target as string | Handler;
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

  /** What is wrong with the route, where these webapps serve it. They must have been composed. */
  problems(webapps: readonly Webapp[], where: string): PicoError[] {
    const registries = webapps.map(({ runtime }) => runtime.request);
    const registry =
      registries.findLast((candidate) => this.#keys.every((key) => candidate.search(key).length > 0)) ??
      registries.at(-1)!;
    return this.#keys.flatMap((key) => {
      try {
        const registration = search(registry, key);
        if (registration === undefined) {
          const fault = notFound(registry, key);
          return [
            toError({
              ...fault,
              summary: `The route ${where} needs ${nameOf(key)}, which is not registered.`,
            }),
          ];
        }
        const type = registration.adapter.implementation ?? (isClass(key) ? key : undefined);
        this.#checkMethod(registration, (type?.prototype ?? {}) as object, where);
        return [];
      } catch (error) {
        if (error instanceof PicoError) return [error];
        throw error;
      }
    });
  }

  #checkMethod(registration: Registration, prototype: object, where: string): void {
    const name = this.#target;
    if (typeof name !== 'string') return;
    const { adapter, hookRules } = registration;
    const managed =
      adapter.lifecycle !== false &&
      (registration.lifetime !== 'shared' || adapter.lends || adapter.lifecycle);
    const method: unknown = name in prototype ? describedBy(prototype, name)?.value : undefined;
    // The name may belong to a field, which a prototype does not show.
    const hooks = hookNames(
      Object.create(prototype, { [name]: { value: method ?? Function.prototype } }) as object,
      hookRules,
    );
    if (managed && (hooks.includes(name) || isMarked(method))) {
      throw invalidRoute(
        where,
        registration,
        `${name} is also a lifecycle hook of ${label(registration)}`,
        'Rename the method, or register the controller as(lifecycle(false)).',
      );
    }
    // A method that is a field is named in the source of its class, and can be checked only on an instance.
    const type = adapter.implementation;
    if (type && adapter.kind !== 'instance' && !(name in prototype) && !mentions(type, name))
      throw noSuchMethod(where, registration, name);
  }

  /**
   * Obtains the components and calls the handler. Returns its result, or a promise of that if anything was awaited.
   * A handler that declares more than `arity` of `args` may pass the request on, so it is not the last to run.
   */
  run(host: Host, request: HostRequest, args: unknown[], arity: number): unknown {
    const innermost = request.pico as Scope | null | undefined;
    if (!innermost) throw noMiddleware(host, 'This route');
    const { exchange } = innermost;
    if (exchange === undefined) throw closedScope(this.#keys.map(nameOf).join(', '));
    const scope = exchange.scopes.length === 1 ? innermost : this.#choose(exchange, innermost);
    exchange.awaits = 'host';
    try {
      const outcome = scope.run(() => this.#obtainAndCall(scope, exchange, args, arity));
      if (!(outcome instanceof Pending)) return outcome;
      exchange.follow(outcome.box, false);
      return outcome.box.then(({ value }): unknown => value);
    } catch (error) {
      exchange.fail(error);
      throw error;
    }
  }

  #choose({ scopes }: Exchange, innermost: Scope): Scope {
    const serves = ({ runtime }: Scope): boolean =>
      this.#keys.every((key) => runtime.request.search(key).length > 0);
    return serves(innermost) ? innermost : (scopes.findLast(serves) ?? innermost);
  }

  #obtainAndCall(scope: Scope, exchange: Exchange, args: unknown[], arity: number): unknown {
    const { request, sessions } = scope.runtime;
    const registrations = this.#keys.map((key) => locate(request, key));
    const proceed = (): unknown =>
      afterAll(
        registrations.map((registration) => scope.obtain(registration)),
        (components) => this.#call(scope, exchange, registrations[0], components, args, arity),
      );
    const usesSession =
      sessions.used && (this.#session !== undefined || registrations.some((r) => reachOf(r).session));
    const opening = usesSession ? scope.visit().open(this.#session ?? 'write') : undefined;
    return opening === undefined ? proceed() : after(pending(opening), proceed);
  }

  #call(
    scope: Scope,
    exchange: Exchange,
    first: Registration | undefined,
    components: unknown[],
    args: unknown[],
    arity: number,
  ): unknown {
    const target = this.#target;
    let result: unknown;
    let declared: number;
    exchange.awaits = 'callback';
    if (typeof target === 'string') {
      const controller = components[0] as Record<string, Handler | undefined> | undefined;
      const method = controller?.[target];
      if (typeof method !== 'function') throw noSuchMethod(exchange.label, first!, target);
      const { monitor } = first!.registry;
      declared = method.length;
      result =
        monitor === undefined
          ? method.apply(controller, args)
          : observe(monitor, 'handler', { ...first!.event(scope), method: target }, () =>
              method.apply(controller, args),
            );
    } else {
      declared = target.length - components.length;
      result = target(...components, ...args);
    }
    if (result instanceof Promise) exchange.follow(result, declared <= arity);
    return result;
  }
}

function describedBy(prototype: object | null, name: string): PropertyDescriptor | undefined {
  return prototype === null
    ? undefined
    : (Object.getOwnPropertyDescriptor(prototype, name) ??
        describedBy(Reflect.getPrototypeOf(prototype), name));
}

function mentions(type: Class, name: string): boolean {
  return lineage(type).some(
    (ancestor) =>
      sourceOf(ancestor).includes(name) || /Object\.(assign|definePropert)|this\[/.test(sourceOf(ancestor)),
  );
}

function invalidRoute(where: string, registration: Registration, why: string, advice: string): PicoError {
  return new PicoError('PICO_INVALID_ROUTE', `The route ${where} cannot be served: ${why}.`, {
    path: [registration],
    advice,
  });
}

function noSuchMethod(where: string, registration: Registration, name: string): PicoError {
  return invalidRoute(
    where,
    registration,
    `${label(registration)} has no method "${name}"`,
    'Correct the name that inject() is given.',
  );
}

export function noMiddleware({ setUp }: Host, route: string): PicoError {
  return new PicoError('PICO_NO_MIDDLEWARE', `${route} uses inject(), and picoweb does not run before it.`, {
    advice: `Put ${setUp.pico} before the route.`,
  });
}
