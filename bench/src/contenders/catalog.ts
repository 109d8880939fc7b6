import type { Library } from './library.js';

/** A worker loads one library, and checks `realScope` and `disposes` against what it does. */
export interface Contender {
  readonly idiom: string;
  /** Two look-ups in one scope give the same instance. */
  readonly realScope: boolean;
  /** Closing a scope runs the disposer. Where it does not, the cycle calls the disposer by hand. */
  readonly disposes: boolean;
  readonly load: () => Promise<Library>;
}

const complete = { realScope: true, disposes: true };

export const CONTENDERS = {
  picoweb: {
    ...complete,
    idiom: '`openScope`, `supply`, `getComponent` or `resolve`, `close`, which disposes before it returns',
    load: async () => (await import('./picoweb.js')).picoweb,
  },
  'picoweb-awaited': {
    ...complete,
    idiom: 'the same, awaiting `close` although nothing is left to wait for',
    load: async () => (await import('./picoweb.js')).awaitingClose,
  },
  hand: {
    ...complete,
    idiom: 'constructor calls',
    load: async () => (await import('./hand.js')).hand,
  },
  inferdi: {
    ...complete,
    idiom: '`strict: false`, `registerClass`, `Symbol.dispose`',
    load: async () => (await import('./inferdi.js')).withClasses,
  },
  'inferdi-factories': {
    ...complete,
    idiom: 'the same, with a factory written by hand for each class',
    load: async () => (await import('./inferdi.js')).withFactories,
  },
  awilix: {
    ...complete,
    idiom: '`CLASSIC` injection, not strict; an async value is awaited by hand and registered in the scope',
    load: async () => (await import('./awilix.js')).awilix,
  },
  inversify: {
    realScope: false,
    disposes: false,
    idiom: '`jitless: false` (generated code), `inRequestScope`, which lasts for one `get`',
    load: async () => (await import('./inversify.js')).perLookUp,
  },
  'inversify-child': {
    ...complete,
    idiom: "a child container for each request, binding only that route's classes",
    load: async () => (await import('./inversify.js')).withChildren,
  },
  tsyringe: {
    ...complete,
    idiom: '`ContainerScoped` in a child container',
    load: async () => (await import('./tsyringe.js')).tsyringe,
  },
  'typed-inject': {
    ...complete,
    idiom: "a chain of child injectors for each request, providing only that route's classes",
    load: async () => (await import('./typed-inject.js')).typedInject,
  },
  nestjs: {
    realScope: true,
    disposes: false,
    idiom: 'a standalone context, `Scope.REQUEST`, a context id for each request',
    load: async () => (await import('./nestjs.js')).nestjs,
  },
} satisfies Record<string, Contender>;

export type ContenderName = keyof typeof CONTENDERS;
