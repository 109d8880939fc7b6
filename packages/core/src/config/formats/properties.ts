import type * as DotProperties from 'dot-properties';
import { type Tree, emptyTree } from '../tree.js';
import { Malformed, lineAt } from './malformed.js';
import parsers from './parsers.cjs';

/** Reads Java's format, but drops trailing spaces and enclosing quotes, and refuses two slips that Java lets by. */
export function parseProperties(text: string): Tree {
  const { Pair, parseLines } = parsers.properties() as typeof DotProperties;
  const values = emptyTree();
  for (const node of parseLines(text, true)) {
    if (!(node instanceof Pair)) continue;
    const [start, keyEnd, valueStart, end] = node.range;
    if (node.value === '' && text.slice(keyEnd, valueStart).trim() === '') {
      throw new Malformed('expected name=value', 'Add the =, or put # before the line.', lineAt(text, start));
    }
    const written = text.slice(start, end);
    // C:\data would lose its backslash.
    if (/\\(?![tnrf]|u[\da-fA-F]{4})[\p{L}\d]/u.test(written.replaceAll('\\\\', '__'))) {
      throw new Malformed('a backslash begins no escape', 'Write a backslash as \\\\.', lineAt(text, start));
    }
    const plain = maskEscapes(text.slice(valueStart, end));
    const value = node.value.slice(0, plain.trimEnd().length);
    values[node.key.trim()] = /^("[^"]*"|'[^']*')\s*$/.test(plain) ? value.slice(1, -1) : value;
  }
  return values;
}

/** As long as the value, with `_` for each escaped character: an escaped space or quote is meant. */
function maskEscapes(written: string): string {
  return written.replace(/\\(\n[ \t\f]*|u[\da-fA-F]{4}|.|$)/g, (_, escaped: string) =>
    /^(\n|$)/.test(escaped) ? '' : '_',
  );
}
