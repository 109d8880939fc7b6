import { type Key, PicoContainer, type Registrar, token, transient } from '@picoweb/core';
import { type RequestScope, type WebappComposer, createWebapp } from '@picoweb/core/web';
import { type Part, SCOPED, SINGLETONS, WORK, classKeys } from '../app/parts.js';
import { Database, type Incoming, UnitOfWork, beginWork } from '../app/shop.js';
import type { Library, Scopes } from './library.js';

const INCOMING = token<Incoming>('request');

export function register(registrar: Registrar, parts: readonly Part[], keysOf: (part: Part) => Key[]): void {
  for (const part of parts)
    registrar.addComponent(part.type as new (...args: unknown[]) => object, keysOf(part));
}

/** Composes the shop's singletons and these request classes, which get the request under `request`. */
export function shopComposer(request: Key, scoped: readonly Part[]): WebappComposer {
  const keysOf = classKeys([...SINGLETONS, ...SCOPED], request);
  return {
    composeApplication: (c) => register(c, SINGLETONS, keysOf),
    composeRequest: (c) => register(c, scoped, keysOf),
  };
}

async function start(scoped: readonly Part[], more: WebappComposer = {}): Promise<Scopes<RequestScope>> {
  const supplied: WebappComposer = { composeRequest: (c) => void c.addSupplied(INCOMING) };
  const webapp = createWebapp([supplied, shopComposer(INCOMING, scoped), more]);
  await webapp.start();
  return {
    open: (request) => webapp.openScope().supply(INCOMING, request),
    get: (scope, part) => scope.getComponent(part.type),
    close: (scope) => void scope.close(),
  };
}

export const picoweb: Library = {
  scopes: (extras) => start([...SCOPED, ...extras]),

  async asyncScopes(): Promise<Scopes<RequestScope>> {
    const scopes = await start(
      SCOPED.filter((part) => part !== WORK),
      { composeRequest: (c) => void c.addFactory(UnitOfWork, [Database], beginWork) },
    );
    return { ...scopes, get: (scope, part) => scope.resolve(part.type) };
  },

  async container(parts, lifetime) {
    const container = new PicoContainer();
    register(lifetime === 'transient' ? container.as(transient) : container, parts, classKeys(parts));
    await container.start();
    return (part) => container.getComponent(part.type);
  },
};

export const awaitingClose: Library = {
  scopes: async (extras): Promise<Scopes<RequestScope>> => ({
    ...(await start([...SCOPED, ...extras])),
    close: (scope) => scope.close(),
  }),
};
