// Large graphs are written out as source: classes made in a loop would share their code, and V8's feedback with it.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Part } from './parts.js';

/** How a constructor takes its dependencies: one by one, or in one object. */
export type Style = 'positional' | 'destructured';

async function generate(count: number, needsOf: (index: number) => string[], style?: Style): Promise<Part[]> {
  const entries = Array.from({ length: count }, (_, index) => {
    const needs = needsOf(index);
    const parameters = style === 'destructured' ? `{ ${needs.join()} }` : needs.join();
    const fields = needs.map((name) => `this.${name} = ${name};`).join(' ');
    const lookUps = needs.map((name) => `c.get('${name}')`).join();
    return `class Part${index} { constructor(${parameters}) { ${fields} } }
parts.push({ name: '${nameAt(index)}', type: Part${index}, needs: ${JSON.stringify(needs)}, create: (c) => new Part${index}(${lookUps}) });`;
  });
  const folder = mkdtempSync(join(tmpdir(), 'picoweb-bench-'));
  try {
    const file = join(folder, 'parts.mjs');
    writeFileSync(file, `export const parts = [];\n${entries.join('\n')}`);
    return ((await import(pathToFileURL(file).href)) as { parts: Part[] }).parts;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function nameAt(index: number): string {
  return `part${index}`;
}

/** The other request classes of a larger app, with none to three dependencies each. */
export function extraClasses(count: number): Promise<Part[]> {
  return generate(count, (index) => ['identity', 'logger', 'work'].slice(0, index % 4));
}

/** Classes that need nothing. */
export function leaves(count: number): Promise<Part[]> {
  return generate(count, () => []);
}

/** Ten classes, 4 deep, none of them shared. The last is the root. */
export function tree(): Promise<Part[]> {
  const children = [[], [], [], [], [0, 1], [2], [3, 4], [5], [], [6, 7, 8]];
  return generate(children.length, (index) => children[index]!.map(nameAt));
}

/** A wide, shallow application, in which nearly every class needs two earlier ones. */
export function application(count: number, style: Style): Promise<Part[]> {
  const needsOf = (index: number): number[] => [...new Set([Math.floor(index / 2), Math.floor(index / 3)])];
  return generate(count, (index) => (index === 0 ? [] : needsOf(index).map(nameAt)), style);
}

/** Each class needs the one before it. */
export function chain(depth: number): Promise<Part[]> {
  return generate(depth, (index) => (index === 0 ? [] : [nameAt(index - 1)]));
}
