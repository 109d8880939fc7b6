import type { PicoContainer } from '../container/pico-container.js';
import type { Webapp } from '../webapp/webapp.js';
import { captionOf } from './caption.js';
import { toJSON } from './graph.js';
import { printable } from './printable.js';

/** Graphviz expands entities in a plain label too, as well as escapes such as `\N`. */
function quoted(lines: readonly string[]): string {
  return `"${lines.map((line) => line.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')).join('\\n')}"`;
}

/** Draws the wiring for Graphviz, with a cluster for each scope. It builds nothing. */
export function toDot(source: PicoContainer | Webapp): string {
  const { scopes } = toJSON(source);
  const lines = ['digraph picoweb {', '  rankdir=LR;', '  node [shape=box, style=rounded];'];
  for (const { id, name, components } of scopes) {
    lines.push(`  subgraph cluster_${id} {`, `    label=${quoted([printable(name)])};`);
    for (const component of components) {
      const look = component.kind === 'missing' ? ', color=red, style="rounded,dashed"' : '';
      lines.push(`    ${component.id} [label=${quoted(captionOf(component))}${look}];`);
    }
    lines.push('  }');
  }
  for (const { id: from, dependencies } of scopes.flatMap((scope) => scope.components)) {
    for (const { id, deferred, problem } of dependencies) {
      const look = [deferred ? 'style=dashed' : [], problem ? `color=red, label="${problem}"` : []].flat();
      lines.push(`  ${from} -> ${id}${look.length > 0 ? ` [${look.join(', ')}]` : ''};`);
    }
  }
  return `${lines.join('\n')}\n}\n`;
}
