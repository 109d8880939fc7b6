import type * as Acorn from 'acorn';
import { Literal } from '../../settings/literal.js';
import { type Tree, emptyTree } from '../table.js';
import { Malformed, lineAt, notValid, tooDeep } from './malformed.js';
import parsers from './parsers.cjs';

const DEEPEST = 1000;
const ADVICE = 'Look for a missing comma, bracket or double quote, and write a backslash as \\\\.';

/**
 * Reads JSON, with comments and trailing commas, as one document or none. `JSON.parse` alone would round large
 * integers, let a repeated name by, and on Node 20 often quote the text in place of giving a position.
 */
export function parseJson(text: string): unknown[] {
  return new JsonReader(text).documents();
}

/** Builds values straight from acorn's tokens. Its syntax tree of a 9 MB list would not fit a heap of 512 MB. */
class JsonReader {
  readonly #tokens: { getToken(): Acorn.Token };
  readonly #literals = new Map<string, Literal>();
  #token!: Acorn.Token;

  constructor(private readonly text: string) {
    this.#tokens = (parsers.acorn() as typeof Acorn).tokenizer(text, { ecmaVersion: 2020 });
    this.#advance();
  }

  documents(): unknown[] {
    if (this.#token.type.label === 'eof') return [];
    const root = this.#value(1);
    this.#take(',');
    if (this.#token.type.label !== 'eof') throw this.#invalid();
    return root === null ? [] : [root];
  }

  #value(depth: number): unknown {
    const { type, start } = this.#token;
    if (type.label !== '[' && type.label !== '{') return this.#scalar();
    if (depth > DEEPEST) throw tooDeep(DEEPEST, lineAt(this.text, start));
    this.#advance();
    return type.label === '[' ? this.#list(depth) : this.#section(depth);
  }

  #list(depth: number): unknown[] {
    const items: unknown[] = [];
    while (!this.#take(']')) {
      items.push(this.#value(depth + 1));
      this.#endItem(']');
    }
    // An array that has grown by push has room for 17 items at least. The copy has none to spare.
    return items.slice();
  }

  #section(depth: number): Tree {
    const tree = emptyTree();
    while (!this.#take('}')) {
      const { start } = this.#token;
      const name = this.#scalar();
      if (typeof name !== 'string' || !this.#take(':')) throw this.#invalid(start);
      if (name in tree) throw new Malformed('a name is repeated', 'Keep one.', lineAt(this.text, start));
      tree[name] = this.#value(depth + 1);
      this.#endItem('}');
    }
    return tree;
  }

  #scalar(): unknown {
    const { start } = this.#token;
    // The minus of a negative number is a token of its own.
    this.#take('+/-');
    const written = this.text.slice(start, this.#token.end);
    let value: unknown = this.#literals.get(written);
    try {
      value ??= JSON.parse(written);
    } catch {
      throw this.#invalid(start);
    }
    if (typeof value === 'number' || typeof value === 'boolean')
      this.#literals.set(written, (value = new Literal(written, value)));
    this.#advance();
    return value;
  }

  #endItem(closing: string): void {
    if (!this.#take(',') && this.#token.type.label !== closing) throw this.#invalid();
  }

  #take(label: string): boolean {
    if (this.#token.type.label !== label) return false;
    this.#advance();
    return true;
  }

  #advance(): void {
    try {
      this.#token = this.#tokens.getToken();
    } catch (error) {
      throw this.#invalid((error as { pos?: number }).pos ?? 0);
    }
  }

  #invalid(offset = this.#token.start): Malformed {
    const line = lineAt(this.text, Math.min(offset, this.text.trimEnd().length));
    return notValid('JSON', ADVICE, this.text, line);
  }
}
