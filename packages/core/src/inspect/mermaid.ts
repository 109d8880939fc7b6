import type { PicoContainer } from '../container/pico-container.js';
import type { Webapp } from '../webapp/webapp.js';
import { captionOf } from './caption.js';
import { toJSON } from './graph.js';
import { printable } from './printable.js';

/**
 * Mermaid reads HTML, Markdown and icons inside quotes, and finds `direction TB` anywhere on a line.
 * So only letters, digits, and plain marks between them are written as they are.
 */
const UNSAFE = /[^\p{L}\p{N} ,._-]|(?<![\p{L}\p{N}])[._-]|[._-](?![\p{L}\p{N}])|(?<=^|direction) /gu;

/** Mermaid finds formulas, icons and `\n` even after decoding entities. An invisible word joiner breaks those up. */
const STILL_READ = /\$(?=\$)|:(?=fa-)|\\(?=n)/g;

function quoted(lines: readonly string[]): string {
  const escaped = lines.map((line) =>
    (line || ' ').replace(STILL_READ, '$&\u2060').replace(UNSAFE, (mark) => `#${mark.codePointAt(0)};`),
  );
  return `"${escaped.join('<br>')}"`;
}

/** Draws the wiring as a Mermaid flowchart, with a subgraph for each scope. It builds nothing. */
export function toMermaid(source: PicoContainer | Webapp): string {
  const { scopes } = toJSON(source);
  const lines = ['flowchart LR'];
  for (const { id, name, components } of scopes) {
    lines.push(`  subgraph ${id}[${quoted([printable(name)])}]`);
    for (const component of components) lines.push(`    ${component.id}[${quoted(captionOf(component))}]`);
    lines.push('  end');
  }

  const components = scopes.flatMap((scope) => scope.components);
  const arrows = components.flatMap(({ id, dependencies }) => dependencies.map((to) => ({ from: id, to })));
  for (const { from, to } of arrows)
    lines.push(`  ${from} ${to.deferred ? '-.->' : '-->'}${to.problem ? `|${to.problem}|` : ''} ${to.id}`);

  const faulty = arrows.flatMap(({ to }, i) => (to.problem ? [i] : []));
  if (faulty.length > 0) lines.push(`  linkStyle ${faulty.join(',')} stroke:red`);
  for (const { id, kind } of components)
    if (kind === 'missing') lines.push(`  style ${id} stroke:red,stroke-dasharray:4`);
  return `${lines.join('\n')}\n`;
}
