import type * as Acorn from 'acorn';
import { Literal } from '../../settings/literal.js';
import { emptyTree } from '../tree.js';
import { Malformed, lineAt } from './malformed.js';
import parsers from './parsers.cjs';

const ADVICE = 'Look for a missing comma, bracket or double quote, and write a backslash as \\\\.';

/**
 * Reads JSON, with comments and trailing commas. `JSON.parse` alone would round large integers, let a repeated
 * name by, and on Node 20 often quote the text in place of giving a position. Nothing is evaluated.
 */
export function parseJson(content: string): unknown {
  // In brackets, an object is not taken for a block, and a file of comments alone is an empty list.
  const text = `[${content}\n]`;
  const last = content.trimEnd().length;
  const invalid = (offset: number): Malformed =>
    new Malformed('it is not valid JSON', ADVICE, lineAt(text, offset));

  function scalar({ start, end }: Acorn.Node): unknown {
    const written = text.slice(start, end);
    try {
      const value: unknown = JSON.parse(written);
      return typeof value === 'number' || typeof value === 'boolean' ? new Literal(written, value) : value;
    } catch {
      throw invalid(start);
    }
  }

  function valueOf(node: Acorn.AnyNode): unknown {
    if (node.type === 'ArrayExpression') {
      return node.elements.map((element) => (element ? valueOf(element) : scalar(node)));
    }
    if (node.type !== 'ObjectExpression') return scalar(node);
    const tree = emptyTree();
    for (const property of node.properties) {
      if (property.type !== 'Property' || property.computed) throw invalid(property.start);
      const name = scalar(property.key);
      if (typeof name !== 'string') throw invalid(property.start);
      if (name in tree) throw new Malformed('a name is repeated', 'Keep one.', lineAt(text, property.start));
      tree[name] = valueOf(property.value);
    }
    return tree;
  }

  const { parse } = parsers.acorn() as typeof Acorn;
  let body: Acorn.Program['body'];
  try {
    body = parse(text, { ecmaVersion: 2020 }).body;
  } catch (error) {
    throw invalid(Math.min((error as { pos?: number }).pos ?? 0, last));
  }
  const [statement, extra] = body;
  const list = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (list?.type !== 'ArrayExpression' || extra || list.elements.length > 1) throw invalid(last);
  return list.elements[0] ? valueOf(list.elements[0]) : undefined;
}
