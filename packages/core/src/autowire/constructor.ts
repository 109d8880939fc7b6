import { type AnyNode, type Function as FunctionNode, type Pattern, parseExpressionAt } from 'acorn';
import { PicoError } from '../base/errors.js';
import { type Class, OUT_OF_CONTEXT, lineage, nameOf, sourceOf } from '../base/keys.js';

/** A constructor as its source has it. */
export interface Constructor {
  readonly owner: Class;
  readonly source: string;
  /** The class, or the function that stands for one. */
  readonly root: AnyNode;
  readonly node: FunctionNode;
}

export interface Formal {
  readonly of: Constructor;
  readonly index: number;
  /** The parameter without its default value. */
  readonly pattern: Pattern;
  readonly optional: boolean;
}

export function cannotWire(type: Class, reason: string, advice: string): PicoError {
  const name = nameOf(type);
  return new PicoError('PICO_AUTOWIRE', `${name} cannot be autowired: ${reason}.`, {
    path: [{ name }],
    advice,
  });
}

/** The parameters that `new type(...)` fills, with those of superclasses where arguments are passed on. */
export function parametersOf(type: Class): Formal[] {
  const formals: Formal[] = [];
  const modern = sourceOf(type).startsWith('class');
  let filled = 0;
  for (const owner of lineage(type)) {
    const source = sourceOf(owner);
    if (/\{\s*\[native code\]\s*\}$/.test(source)) {
      if (owner !== type || type.length === 0) break;
      throw cannotWire(type, 'it is built in or a proxy, and has no source', 'Write its dependency list.');
    }
    const root = parse(owner, source);
    const node = constructorIn(root);
    if (node === undefined) continue;
    const of = { owner, source, root, node };
    // Old-style bases such as EventEmitter declare parameters that they do not need.
    const lenient = modern && root.type !== 'ClassExpression';
    const passing = passesOn(node);
    const own = passing === undefined ? node.params : node.params.filter((p) => p.type !== 'RestElement');
    own.forEach((param, index) => {
      if (index < filled && param.type !== 'RestElement') return;
      const hasDefault = param.type === 'AssignmentPattern';
      formals.push({ of, index, pattern: hasDefault ? param.left : param, optional: hasDefault || lenient });
    });
    if (passing === undefined) break;
    filled = passing + Math.max(0, filled - own.length);
  }
  return formals;
}

function parse(owner: Class, source: string): AnyNode {
  try {
    return parseExpressionAt(source, 0, OUT_OF_CONTEXT);
  } catch (error) {
    throw cannotWire(owner, `its source cannot be parsed (${String(error)})`, 'Write its dependency list.');
  }
}

function constructorIn(root: AnyNode): FunctionNode | undefined {
  if (root.type !== 'ClassExpression') return root as FunctionNode;
  for (const member of root.body.body) {
    if (member.type === 'MethodDefinition' && member.kind === 'constructor') return member.value;
  }
}

/**
 * Where a constructor passes its further arguments on, how many of the superclass's parameters it fills first.
 * Compilers write such a constructor for a subclass that only has fields.
 */
function passesOn({ params, body }: FunctionNode): number | undefined {
  const last = params.at(-1);
  const rest =
    last?.type === 'RestElement' && last.argument.type === 'Identifier' ? last.argument.name : undefined;
  const is = (node: AnyNode | undefined, name: string | undefined): boolean =>
    node?.type === 'Identifier' && node.name === name;
  for (const node of nodesIn(body, (inner) => !/^(Function|Class)/.test(inner.type))) {
    if (node.type !== 'CallExpression') continue;
    const { callee, arguments: args } = node;
    const final = args.at(-1);
    if (callee.type === 'Super' && final?.type === 'SpreadElement') {
      if (is(final.argument, rest)) return args.length - 1;
      if (is(final.argument, 'arguments')) return args.length - 1 + params.length;
    }
    const applies = callee.type === 'MemberExpression' && is(callee.property, 'apply');
    if (applies && args[0]?.type === 'ThisExpression' && is(final, 'arguments')) return params.length;
  }
}

export function* nodesIn(root: AnyNode, enters: (node: AnyNode) => boolean = () => true): Generator<AnyNode> {
  const left = [root];
  for (let node = left.pop(); node !== undefined; node = left.pop()) {
    yield node;
    for (const child of Object.values(node).flat() as (AnyNode | null | undefined)[]) {
      if (typeof child?.type === 'string' && enters(child)) left.push(child);
    }
  }
}
