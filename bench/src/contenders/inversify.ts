import { type BindingScope, Container, type Newable, decorate, inject, injectable } from 'inversify';
import { type Part, SCOPED, SINGLETONS, SUPPLIED, WORK } from '../app/parts.js';
import type { Incoming, UnitOfWork } from '../app/shop.js';
import type { Library, Scopes } from './library.js';

function annotate(parts: readonly Part[]): void {
  for (const { type, needs } of parts) {
    needs.forEach((name, index) => decorate(inject(name), type, index));
    decorate(injectable(), type);
  }
}

function bind(container: Container, part: Part, scope: BindingScope): void {
  const binding = container.bind<object>(part.name).to(part.type as Newable<object>);
  if (scope === 'Transient') binding.inTransientScope();
  else if (scope === 'Request') binding.inRequestScope();
  else if (part !== WORK) binding.inSingletonScope();
  else binding.inSingletonScope().onDeactivation((work) => (work as UnitOfWork).dispose());
}

function rootOf(parts: readonly Part[], scope: BindingScope): Container {
  const root = new Container({ jitless: false });
  annotate(parts);
  for (const part of parts) bind(root, part, scope);
  return root;
}

export const perLookUp: Library = {
  scopes(extras): Scopes<Incoming> {
    const root = rootOf(SINGLETONS, 'Singleton');
    const scoped = [...SCOPED, ...extras];
    annotate(scoped);
    for (const part of scoped) bind(root, part, 'Request');
    // Binding the value anew would drop the cached plan. A variable is safe while look-ups are synchronous.
    let current: Incoming;
    root.bind(SUPPLIED).toResolvedValue(() => current);
    return {
      open: (request) => request,
      get(request, part) {
        current = request;
        return root.get(part.name);
      },
      close: () => undefined,
    };
  },

  container(parts, lifetime) {
    const root = rootOf(parts, lifetime === 'singleton' ? 'Singleton' : 'Transient');
    return (part) => root.get(part.name);
  },
};

export const withChildren: Library = {
  scopes(extras): Scopes<Container> {
    const parent = rootOf(SINGLETONS, 'Singleton');
    annotate([...SCOPED, ...extras]);
    return {
      open(request) {
        // A child plans afresh, so generating code for it would cost more than it saves.
        const child = new Container({ parent, jitless: true });
        child.bind(SUPPLIED).toConstantValue(request);
        for (const part of SCOPED) bind(child, part, 'Singleton');
        return child;
      },
      get(child, part) {
        if (!child.isCurrentBound(part.name)) bind(child, part, 'Singleton');
        return child.get(part.name);
      },
      close: (child) => child.unbindAll(),
    };
  },
};
