import { invalidArgument } from '../base/errors.js';
import { type Key, checkKey, nameOf } from '../base/keys.js';
import { after, afterAll, isPending, toPromise } from '../base/pending.js';
import { layersOf } from '../contracts/adapter.js';
import { observe } from '../contracts/monitor.js';
import { locate } from '../graph/lookup.js';
import { reachOf } from '../graph/reach.js';
import type { Registration } from '../graph/registration.js';
import { context } from '../scope/context.js';
import { accessOf, prepareFor } from '../scope/prepare.js';
import { closedScope } from '../scope/scope-errors.js';
import type { Scope } from '../scope/scope.js';
import { noteRoute } from './hidden-routes.js';
import type { Host, HostRequest } from './host.js';
import { noMiddleware, noSuchMethod, wrongPackage } from './route-check.js';
import type { TrackedRequest } from './tracked-request.js';

/** The last argument of `inject`. */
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

  constructor(
    readonly host: Host,
    keys: unknown,
    target: unknown,
    options: InjectOptions = {},
  ) {
    const list: unknown[] = Array.isArray(keys) ? keys : [keys];
    this.keys = list.map((key) => (checkKey('What is injected', key), key));
    const [type, expected] = Array.isArray(keys) ? ['function', 'a function'] : ['string', "a method's name"];
    if (typeof target !== type) throw invalidArgument('The second argument of inject', expected, target);
    this.target = target as string | Handler;
    this.session = accessOf('inject', options);
  }

  /** The route behind a handler that `inject` made. */
  static of(handler: unknown): Route | undefined {
    return routes.get(handler as object);
  }

  /** `CartController.add`, or for a function with no name of its own, `inject(Cart, Mailer)`. */
  get name(): string {
    const { keys, target } = this;
    if (typeof target === 'string') return `${nameOf(keys[0]!)}.${target}`;
    return target.name || `inject(${keys.map(nameOf).join(', ')})`;
  }

  /** Marks the framework's handler as this route's, and names it for stack traces and spans. */
  attachTo<H extends object>(handler: H): H {
    routes.set(handler, this);
    noteRoute(this);
    return Object.defineProperty(handler, 'name', { value: this.name });
  }

  /**
   * Obtains the components and calls the handler. Returns what `caller` makes of its result, or a promise of that
   * if anything was awaited. The caller keeps the scope open meanwhile, and notes a failure.
   */
  run(caller: Caller): unknown {
    const { host } = this;
    const innermost = caller.request.pico as Scope | null | undefined;
    if (!innermost) throw noMiddleware(host, 'This route');
    const tracked = innermost.opener as TrackedRequest | undefined;
    if (tracked === undefined) throw closedScope(this.keys.map(nameOf).join(', '));
    if (tracked.host !== host) throw wrongPackage(host, tracked.host);
    const scope = tracked.scopes.length === 1 ? innermost : this.choose(tracked, innermost);
    return context.getStore() === scope
      ? this.serve(scope, caller)
      : scope.run(this.serve.bind(this), scope, caller);
  }

  private choose({ scopes }: TrackedRequest, innermost: Scope): Scope {
    const serves = ({ runtime }: Scope): boolean =>
      this.keys.every((key) => runtime.request.search(key).length > 0);
    return serves(innermost) ? innermost : (scopes.findLast(serves) ?? innermost);
  }

  private serve(scope: Scope, caller: Caller): unknown {
    const opening = scope.runtime.prepares ? this.prepare(scope) : undefined;
    if (opening === undefined) return this.obtainAndCall(scope, caller, false);
    return opening.then(this.obtainAndCall.bind(this, scope, caller, true));
  }

  private prepare(scope: Scope): Promise<void> | undefined {
    const { request, usesSessions } = scope.runtime;
    if (usesSessions)
      scope.ensureExtras().readStep = this.session === 'read' ? scope.opener!.step : undefined;
    const access = usesSessions ? this.session : undefined;
    for (const key of this.keys)
      if (access === 'write' || reachOf(locate(request, key)).needsPreparing)
        return prepareFor(scope, this.keys.map(locate.bind(undefined, request)), access);
  }

  private obtainAndCall(scope: Scope, caller: Caller, waited: boolean): unknown {
    const { target } = this;
    const outcome =
      typeof target === 'string'
        ? this.obtainController(scope, caller, waited)
        : this.callFunction(target, scope, caller, waited);
    return isPending(outcome) ? toPromise(outcome) : outcome;
  }

  private obtainController(scope: Scope, caller: Caller, waited: boolean): unknown {
    const registration = locate(scope.runtime.request, this.keys[0]!);
    const controller = scope.obtainInside(registration);
    if (!isPending(controller)) return this.callMethod(registration, scope, caller, waited, controller);
    return after(controller, this.callMethod.bind(this, registration, scope, caller, true));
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

  private callMethod(
    registration: Registration,
    scope: Scope,
    caller: Caller,
    waited: boolean,
    controller: unknown,
  ): unknown {
    const name = this.target as string;
    const method = (controller as Record<string, Handler | undefined> | undefined)?.[name];
    if (typeof method !== 'function') throw noSuchMethod(scope.opener?.label ?? '', registration, name);
    const { monitor } = registration.registry;
    const result =
      monitor === undefined || isHidden(registration)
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

/** Its stand-in reports calls to the monitor itself. */
function isHidden({ adapter }: Registration): boolean {
  return layersOf(adapter).some(({ kind }) => kind === 'hidden');
}
