import { fromAnotherCopy } from '../base/copies.js';
import { PicoError, invalidArgument } from '../base/errors.js';
import { isClass } from '../base/keys.js';
import { type Maybe, inTurn, settled } from '../base/pending.js';
import type { PicoContainer } from '../container/pico-container.js';
import type { ScopeKind } from '../graph/registry.js';

/** Says which components live in which scope. Each method runs once, at start, and may be async. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- lets a composer declare the type of its own context
export interface WebappComposer<Context = any> {
  /** Registers the components that all requests share. */
  composeApplication?(container: PicoContainer, context: Context): unknown;
  /**
   * Registers the components that each tenant has one of. It is called, last, only if the request container registers
   * `TENANT`. In another webapp, a composer may have any function of its own under this name.
   */
  composeTenant?: ((container: PicoContainer, context: Context) => unknown) | CallableFunction;
  /** Registers the components that each visitor has one of, and that are kept in the session store. */
  composeSession?(container: PicoContainer, context: Context): unknown;
  /** Registers the components that each request has one of. */
  composeRequest?(container: PicoContainer, context: Context): unknown;
}

type OneComposer = WebappComposer | (new () => WebappComposer);

/** A composer, its class, or a flat list of them. */
export type Composers = OneComposer | readonly OneComposer[];

/**
 * `Composers` whose lists may nest. A composer that is listed twice is composed once, at its first place.
 *
 * @example
 * const billing = [database, auth, billingComposer]; // a feature brings what it needs
 * createWebapp([billing, shipping]);
 */
export type NestedComposers = OneComposer | readonly NestedComposers[];

/** A webapp's containers, but for the tenant's. All find the application's components, and the request's finds those of all. */
export interface WebappContainers {
  /** What `composeApplication` gets. It holds its instances. */
  readonly application: PicoContainer;
  /** What `composeSession` gets. It holds registrations, and each session holds the instances. */
  readonly session: PicoContainer;
  /** What `composeRequest` gets. It holds registrations, and each request scope holds the instances. */
  readonly request: PicoContainer;
}

/** `WebappContainers` and the tenant's: `webapp.containers`, and what `override` gets. */
export interface AllContainers extends WebappContainers {
  /** What `composeTenant` gets. It holds registrations, and each tenant holds the instances. */
  readonly tenant: PicoContainer;
}

export const METHODS = [
  ['composeApplication', 'application'],
  ['composeTenant', 'tenant'],
  ['composeSession', 'session'],
  ['composeRequest', 'request'],
] as const;

/** Whether it has one of a composer's methods. */
export function composes(candidate: WebappComposer | undefined): boolean {
  return METHODS.some(([method]) => typeof candidate?.[method] === 'function');
}

/** What nested lists hold, each item once and at its first place. */
export function itemsOf(given: unknown, seen = new Set<unknown>()): unknown[] {
  if (seen.has(given)) return [];
  seen.add(given);
  return Array.isArray(given) ? given.flatMap((item) => itemsOf(item, seen)) : [given];
}

export function toComposers(given: NestedComposers): WebappComposer[] {
  return itemsOf(given).map((item) => {
    const composer = (isClass(item) ? new (item as new () => unknown)() : item) as WebappComposer | undefined;
    const isEmptyObject = composer?.constructor === Object && Object.keys(composer).length === 0;
    if (isEmptyObject || composes(composer)) return composer!;
    const { containers } = (item ?? {}) as { containers?: Partial<WebappContainers> };
    const foreign = fromAnotherCopy('The webapp', containers?.application);
    if (foreign !== undefined) throw foreign;
    const what = 'an object or class with composeApplication, composeSession or composeRequest';
    const names = composer?.constructor === Object ? Object.keys(composer) : [];
    if (names.length === 0) throw invalidArgument('A composer', what, item);
    const summary = `A composer must be ${what}, and this one has ${names.join(', ')}.`;
    throw new PicoError('PICO_INVALID_ARGUMENT', summary, {
      advice: names.includes('composer')
        ? 'Only Fastify takes { composer }. Elsewhere the composer comes first, and then the options.'
        : undefined,
    });
  });
}

export function runComposers(
  composers: readonly WebappComposer[],
  kinds: readonly ScopeKind[],
  containers: AllContainers,
  context: unknown,
): Maybe<void> {
  const methods = METHODS.filter(([, kind]) => kinds.includes(kind));
  return inTurn(methods, ([method, kind]) =>
    inTurn(composers, (composer) => {
      // One composer's `change` must not reach the registrations of the next.
      return settled(
        (composer as Required<WebappComposer>)[method as 'composeRequest']?.(
          containers[kind].change(),
          context,
        ),
      );
    }),
  );
}
