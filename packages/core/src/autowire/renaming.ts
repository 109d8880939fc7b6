import type { AnyNode } from 'acorn';
import { type Signature, nodesIn } from './signature.js';

/**
 * Whether a minifier has renamed the parameters. Short names alone do not show it, as people write `db` too; nor
 * does a lack of spaces, which tsx also strips.
 */
export function isMinified(signature: Signature): boolean {
  const { owner, source, root, node } = signature;
  // Had esbuild renamed identifiers, its own `__name` would be gone too.
  if (source.includes('__name(')) return false;
  const functions = [...nodesIn(root)].flatMap((inner) => ('params' in inner ? [inner] : []));
  if (functions.some(({ params }) => params.flatMap(nameIn).some((name) => name.length > 2))) return false;

  const names = node.params.flatMap(nameIn);
  // Without a class's fields to go by, only single letters show it: `db => ...` is what tsx makes of `(db) => ...`.
  if (root.type !== 'ClassExpression' && names.some((name) => name.length > 1)) return false;
  if (names.every((name) => fieldsOf(signature, name).includes(name))) return false;
  if (/^[a-z_$].?$/.test(owner.name)) return true;
  const { start } = 'body' in root ? (root.body as AnyNode) : root;
  const compact = !/\s/.test(source.slice(start - 1, start + 2));
  return compact && (owner.name.length <= 2 || names.every((name) => name.length === 1));
}

/** Where a module has a `port` of its own, esbuild turns the parameter `port` into `port2`, minifying or not. */
export function nameBeforeBundling(signature: Signature, name: string): string | undefined {
  const stem = name.replace(/\d+$/, '');
  return stem !== name && fieldsOf(signature, name).includes(stem) ? stem : undefined;
}

function nameIn(param: AnyNode): string[] {
  if (param.type === 'AssignmentPattern') return nameIn(param.left);
  return param.type === 'Identifier' ? [param.name] : [];
}

/** The public fields that a parameter is assigned to. Tools leave their names alone. */
function fieldsOf({ node }: Signature, name: string): string[] {
  return [...nodesIn(node.body)].flatMap((inner) => {
    if (inner.type !== 'AssignmentExpression' || inner.left.type !== 'MemberExpression') return [];
    const { right, left } = inner;
    const assigned = right.type === 'Identifier' && right.name === name && !left.computed;
    return assigned ? nameIn(left.property) : [];
  });
}
