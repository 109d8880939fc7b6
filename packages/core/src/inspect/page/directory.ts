import type { Dom } from './dom.js';
import type { GraphComponent, GraphScope, WiringGraph } from './model.js';

/** The graph in words: the list of components, the facts of one, and the problems. */
export interface Directory {
  /** Lists the components that match, and returns their ids, the best match first. */
  list(graph: WiringGraph, search: string, focus: string | undefined): string[];
  describe(graph: WiringGraph, focus: string | undefined): void;
}

export function createDirectory(dom: Dom): Directory {
  const parts = {
    entry({ id, name, kind }: GraphComponent, scope: GraphScope, remark = ''): HTMLElement {
      return dom.html(
        'button',
        { class: 'entry', title: name, 'data-id': id, 'data-kind': kind, 'data-scope': scope.name },
        dom.html('i'),
        dom.html('span', { class: 'name' }, name),
        dom.html('small', {}, remark),
        dom.html('small', { class: 'pool' }),
        dom.html('small', { class: 'stage' }),
      );
    },
    group(title: string, entries: HTMLElement[]): HTMLElement[] {
      return [dom.html('h3', {}, title, dom.html('small', {}, String(entries.length))), ...entries];
    },
    facts(component: GraphComponent, scope: GraphScope): HTMLElement {
      const facts = Object.entries({
        Scope: scope.name,
        Kind: component.kind,
        Class: component.implementation ?? '',
        Behaviours: component.behaviors.join(', '),
        Settings: component.settings.join(', '),
      });
      return dom.html(
        'dl',
        { 'data-status': component.id },
        ...facts
          .filter(([, value]) => value !== '')
          .map(([term, value]) => dom.html('div', {}, dom.html('dt', {}, term), dom.html('dd', {}, value))),
        dom.html('div', {}, dom.html('dt', {}, 'Stage'), dom.html('dd', { class: 'stage' })),
        dom.html('div', {}, dom.html('dt', {}, 'Pool'), dom.html('dd', { class: 'pool' })),
      );
    },
    details({ scopes }: WiringGraph, focus: string | undefined): HTMLElement[] {
      const all = scopes.flatMap((scope) => scope.components.map((component) => ({ component, scope })));
      const own = all.find(({ component }) => component.id === focus);
      if (own === undefined)
        return [dom.html('p', { class: 'hint' }, 'Choose a component to see it with its neighbours.')];
      const needs = own.component.dependencies.map(({ id, deferred, problem }) => {
        const { component, scope } = all.find((other) => other.component.id === id)!;
        return parts.entry(component, scope, problem ?? (deferred ? 'deferred' : ''));
      });
      const dependants = all
        .filter(({ component }) => component.dependencies.some(({ id }) => id === focus))
        .map(({ component, scope }) => parts.entry(component, scope));
      return [
        dom.html('h2', { class: 'name' }, own.component.name),
        parts.facts(own.component, own.scope),
        ...parts.group('Depends on', needs),
        ...parts.group('Needed by', dependants),
      ];
    },
  };

  return {
    list({ scopes }, search, focus) {
      const wanted = search.trim().toLowerCase();
      const matches: GraphComponent[] = [];
      const rows = scopes.flatMap((scope) => {
        const found = scope.components.filter(({ name, implementation = '', behaviors }) =>
          [name, implementation, ...behaviors].some((word) => word.toLowerCase().includes(wanted)),
        );
        matches.push(...found);
        const entries = found.map((component) => parts.entry(component, scope));
        for (const entry of entries)
          if (entry.dataset.id === focus) entry.setAttribute('aria-current', 'true');
        return wanted && found.length === 0 ? [] : parts.group(scope.name, entries);
      });
      if (rows.length === 0) rows.push(dom.html('p', { class: 'hint' }, 'No component matches.'));
      dom.byId('directory').replaceChildren(...rows);
      const exact = matches.filter(({ name }) => name.toLowerCase() === wanted);
      return [...new Set([...exact, ...matches])].map(({ id }) => id);
    },
    describe(graph, focus) {
      const { problems } = graph;
      const section = dom.byId('problems');
      section.hidden = problems.length === 0;
      section.replaceChildren(
        dom.html('h2', {}, problems.length === 1 ? 'One problem' : `${problems.length} problems`),
        ...problems.map(({ message }) => dom.html('pre', {}, message)),
      );
      dom.byId('details').replaceChildren(...parts.details(graph, focus));
    },
  };
}
