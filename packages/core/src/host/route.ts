import { invalidArgument } from '../container/errors.js';
import { type Key, checkKey, nameOf } from '../container/keys.js';
import { checkOptions } from '../container/limits.js';
import { locate, reachOf } from '../container/lookup.js';
import { observe } from '../container/monitor.js';
import { Pending, after, afterAll } from '../container/pending.js';
import type { Registration } from '../container/registration.js';
import { context } from '../web/context.js';
import { closedScope } from '../web/scope-errors.js';
import type { Scope } from '../web/scope.js';
import type { Exchange } from './exchange.js';
import type { Host, HostRequest } from './host.js';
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

/** What a framework package does about the call of a route's handler. */
export interface Caller {
  readonly request: HostRequest;
  /** The framework's usual arguments. */
  readonly args: unknown[];
  /** Gets the result, the handler with the number of components that it was given, and whether the call had to wait. */
  returned(result: unknown, handler: Handler, components: number, waited: boolean): unknown;
}

const routes = new WeakMap<object, Route>();

/** What `inject` makes in either framework: the components that a handler needs, and the call to it. */
export class Route {
  readonly keys: readonly Key[];
  /** A controller's method, or a function that gets the components first. */
  readonly target: string | Handler;
  private readonly session: InjectOptions['session'];

  constructor(keys: unknown, target: unknown, options: InjectOptions = {}) {
    const list: unknown[] = Array.isArray(keys) ? keys : [keys];
    this.keys = list.map((key) => (checkKey('What is injected', key), key));
    const [type, expected] = Array.isArray(keys) ? ['function', 'a function'] : ['string', "a method's name"];
    if (typeof target !== type) throw invalidArgument('The second argument of inject', expected, target);
    this.target = target as string | Handler;
    checkOptions('inject', options, ['session']);
    this.session = options.session;
    if (![undefined, 'read', 'write'].includes(this.session))
      throw invalidArgument('session', "'read' or 'write'", this.session);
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
   * Obtains the components and calls the handler. Returns what `caller` makes of its result, or a promise of that
   * if anything was awaited. The caller keeps the scope open meanwhile, and notes a failure.
   */
  run(host: Host, caller: Caller): unknown {
    const innermost = caller.request.pico as Scope | null | undefined;
    if (!innermost) throw noMiddleware(host, 'This route');
    const { exchange } = innermost;
    if (exchange === undefined) throw closedScope(this.keys.map(nameOf).join(', '));
    if (exchange.host !== host) throw wrongPackage(host, exchange.host);
    const scope = exchange.scopes.length === 1 ? innermost : this.choose(exchange, innermost);
    return context.getStore() === scope ? this.serve(scope, caller) : this.serveInside(scope, caller);
  }

  private choose({ scopes }: Exchange, innermost: Scope): Scope {
    const serves = ({ runtime }: Scope): boolean =>
      this.keys.every((key) => runtime.request.search(key).length > 0);
    return serves(innermost) ? innermost : (scopes.findLast(serves) ?? innermost);
  }

  private serveInside(scope: Scope, caller: Caller): unknown {
    return scope.run(() => this.serve(scope, caller));
  }

  private serve(scope: Scope, caller: Caller): unknown {
    const opening = scope.runtime.sessions.used ? this.openSession(scope) : undefined;
    return opening === undefined
      ? unwrapped(this.obtainAndCall(scope, caller, false))
      : this.serveAfter(opening, scope, caller);
  }

  private serveAfter(opening: Promise<void>, scope: Scope, caller: Caller): unknown {
    return opening.then(() => unwrapped(this.obtainAndCall(scope, caller, true)));
  }

  private openSession(scope: Scope): Promise<void> | undefined {
    const mode = this.session;
    let needed = mode === 'write';
    for (const key of this.keys) if (reachOf(locate(scope.runtime.request, key)).session) needed = true;
    scope.more().readStep = mode === 'read' ? scope.exchange!.step : undefined;
    return needed ? scope.visit().open() : undefined;
  }

  private obtainAndCall(scope: Scope, caller: Caller, waited: boolean): unknown {
    if (typeof this.target !== 'string') return this.callFunction(this.target, scope, caller, waited);
    const registration = locate(scope.runtime.request, this.keys[0]!);
    const controller = scope.obtainInside(registration);
    return controller instanceof Pending
      ? this.callMethodAfter(controller, registration, scope, caller)
      : this.callMethod(controller, registration, scope, caller, waited);
  }

  private callFunction(handler: Handler, scope: Scope, caller: Caller, waitedBefore: boolean): unknown {
    let waited = waitedBefore;
    const registrations = this.keys.map((key) => locate(scope.runtime.request, key));
    const outcome = afterAll(
      registrations.map((registration) => scope.obtainInside(registration)),
      (components) =>
        caller.returned(handler(...components, ...caller.args), handler, components.length, waited),
    );
    waited = true;
    return outcome;
  }

  private callMethodAfter(
    controller: Pending,
    registration: Registration,
    scope: Scope,
    caller: Caller,
  ): unknown {
    return after(controller, (arrived) => this.callMethod(arrived, registration, scope, caller, true));
  }

  private callMethod(
    controller: unknown,
    registration: Registration,
    scope: Scope,
    caller: Caller,
    waited: boolean,
  ): unknown {
    const name = this.target as string;
    const method = (controller as Record<string, Handler | undefined> | undefined)?.[name];
    if (typeof method !== 'function') throw noSuchMethod(scope.exchange?.label ?? '', registration, name);
    const { monitor } = registration.registry;
    const result =
      monitor === undefined
        ? method.apply(controller, caller.args)
        : observe(
            monitor,
            'handler',
            { ...registration.event(scope), method: name },
            method.bind(controller, ...caller.args),
          );
    return caller.returned(result, method, 0, waited);
  }
}

function unwrapped(outcome: unknown): unknown {
  return outcome instanceof Pending ? outcome.box.then(unbox) : outcome;
}

function unbox({ value }: { readonly value: unknown }): unknown {
  return value;
}
