import type * as DotProperties from 'dot-properties';
import { isProfileKey } from '../profiles.js';
import { type Tree, emptyTree } from '../table.js';
import { Malformed, lineAt } from './malformed.js';
import parsers from './parsers.cjs';

const PIECE = 2 ** 16;
const SEPARATOR = /^[#!]---\s*$/;
const RULER = /^[#!]\s*-{3,}\s*$/;

/** Reads Java's format, as the documents that Spring's `#---` divides it into. Neighbours with no profile are one. */
export function parseProperties(text: string): Tree[] {
  const { Comment, Pair, parseLines } = parsers.properties() as typeof DotProperties;
  const parts = [{ values: emptyTree(), hasProfile: false, afterSeparator: false }];
  let afterRuler = false;
  for (const [offset, piece] of piecesOf(text)) {
    const lineOf = (at: number): number => lineAt(text, offset + at);
    for (const node of parseLines(piece, true)) {
      if (node instanceof Comment) {
        if (SEPARATOR.test(node.comment))
          parts.push({ values: emptyTree(), hasProfile: false, afterSeparator: true });
        else afterRuler ||= RULER.test(node.comment);
      }
      if (!(node instanceof Pair)) continue;
      const key = node.key.trim();
      if (isProfileKey(key)) {
        // `# ---` or `#-----` between other settings and a profile was meant as a separator.
        const { values, hasProfile, afterSeparator } = parts.at(-1)!;
        if (afterRuler && (hasProfile || !afterSeparator) && Object.keys(values).length > 0)
          parts.push({ values: emptyTree(), hasProfile, afterSeparator: true });
        parts.at(-1)!.hasProfile = true;
      }
      parts.at(-1)!.values[key] = valueOf(node, piece, lineOf);
      afterRuler = false;
    }
  }

  const documents: Tree[] = [];
  for (const [i, { values, hasProfile }] of parts.entries()) {
    if (i === 0 || hasProfile || parts[i - 1]!.hasProfile) documents.push(values);
    else Object.assign(documents.at(-1)!, values);
  }
  return documents;
}

/** Cuts the text between lines. The parser makes two objects for each line, and millions would fill the heap. */
function* piecesOf(text: string): Generator<[offset: number, piece: string]> {
  const lineEnd = /(?<!\\)\n/g;
  for (let start = 0, end; start < text.length; start = end) {
    lineEnd.lastIndex = start + PIECE;
    end = lineEnd.test(text) ? lineEnd.lastIndex : text.length;
    yield [start, text.slice(start, end)];
  }
}

/** Unlike Java, it drops trailing spaces and enclosing quotes, and refuses a name alone and an unknown escape. */
function valueOf(pair: DotProperties.Pair, text: string, lineOf: (offset: number) => number): string {
  const [start, keyEnd, valueStart, end] = pair.range!;
  if (pair.value === '' && text.slice(keyEnd, valueStart).trim() === '') {
    throw new Malformed('expected name=value', 'Add the =, or put # before the line.', lineOf(start));
  }
  // C:\data would lose its backslash.
  if (/\\(?![tnrf]|u[\da-fA-F]{4})[\p{L}\d]/u.test(text.slice(start, end).replaceAll('\\\\', '__'))) {
    throw new Malformed('a backslash begins no escape', 'Write a backslash as \\\\.', lineOf(start));
  }
  const plain = maskEscapes(text.slice(valueStart, end));
  const value = pair.value.slice(0, plain.trimEnd().length);
  return /^("[^"]*"|'[^']*')\s*$/.test(plain) ? value.slice(1, -1) : value;
}

/** The value with `_` in place of each escaped character, so that an escaped space or quote is not dropped. */
function maskEscapes(written: string): string {
  return written.replace(/\\(\n[ \t\f]*|u[\da-fA-F]{4}|.|$)/g, (_, escaped: string) =>
    /^(\n|$)/.test(escaped) ? '' : '_',
  );
}
