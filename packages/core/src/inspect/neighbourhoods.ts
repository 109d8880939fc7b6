import type { GraphScope, WiringGraph } from './page/model.js';

/**
 * Gives a function that cuts the graph down to one component, its dependants and its dependencies, with only the
 * arrows that touch that component. Each call takes time in proportion to what it returns.
 */
export function neighbourhoodsOf({ scopes }: WiringGraph): (centre: string) => GraphScope[] {
  const places = scopes.flatMap((scope) => scope.components.map((component) => ({ scope, component })));
  const indexOf = new Map(places.map(({ component }, index) => [component.id, index]));
  const neighbours = places.map((_, index) => new Set([index]));
  for (const [from, { component }] of places.entries()) {
    for (const { id } of component.dependencies) {
      neighbours[from]!.add(indexOf.get(id)!);
      neighbours[indexOf.get(id)!]!.add(from);
    }
  }

  return (centre) => {
    const near = [...(neighbours[indexOf.get(centre) ?? -1] ?? [])]
      .sort((a, b) => a - b)
      .map((i) => places[i]!);
    return [...new Set(near.map(({ scope }) => scope))].map((scope) => ({
      ...scope,
      components: near
        .filter((place) => place.scope === scope)
        .map(({ component }) => ({
          ...component,
          dependencies: component.dependencies.filter(({ id }) => component.id === centre || id === centre),
        })),
    }));
  };
}
