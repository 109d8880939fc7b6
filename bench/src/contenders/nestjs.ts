import 'reflect-metadata';
import {
  Dependencies,
  type INestApplicationContext,
  Injectable,
  Module,
  Scope,
  type Type,
} from '@nestjs/common';
import { type ContextId, ContextIdFactory, NestFactory, REQUEST } from '@nestjs/core';
import { type Part, SCOPED, SINGLETONS, classKeys } from '../app/parts.js';
import type { Library, Scopes } from './library.js';

function contextOf(singletons: readonly Part[], scoped: readonly Part[]): Promise<INestApplicationContext> {
  const parts = [...singletons, ...scoped];
  const keysOf = classKeys(parts, REQUEST);
  for (const part of parts) {
    Dependencies(...keysOf(part))(part.type);
    Injectable({ scope: singletons.includes(part) ? Scope.DEFAULT : Scope.REQUEST })(part.type);
  }
  class App {}
  Module({ providers: parts.map(({ type }) => type as Type) })(App);
  return NestFactory.createApplicationContext(App, { logger: false, abortOnError: false });
}

export const nestjs: Library = {
  async scopes(extras): Promise<Scopes<ContextId>> {
    const app = await contextOf(SINGLETONS, [...SCOPED, ...extras]);
    return {
      open(request) {
        const id = ContextIdFactory.create();
        app.registerRequestByContextId(request, id);
        return id;
      },
      get: (id, part) => app.resolve(part.type, id),
      close: () => undefined,
    };
  },

  async container(parts, lifetime) {
    if (lifetime === 'singleton') {
      const app = await contextOf(parts, []);
      return (part) => app.get<object>(part.type);
    }
    // Nest's TRANSIENT means one for each consumer. A new graph for each look-up is REQUEST with a new context.
    const app = await contextOf([], parts);
    return (part) => app.resolve(part.type);
  },
};
