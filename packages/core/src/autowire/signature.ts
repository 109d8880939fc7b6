import {
  type AnyNode,
  type ClassExpression,
  type Function as FunctionNode,
  type MethodDefinition,
  type Pattern,
  parseExpressionAt,
} from 'acorn';
import { PicoError } from '../base/errors.js';
import { type Class, OUT_OF_CONTEXT, isClass, lineage, nameOf, sourceOf } from '../base/keys.js';

/** A class or a factory. */
export type Maker = Class | ((...args: never) => unknown);

/** A constructor or a factory, as its source has it. */
export interface Signature {
  readonly owner: Maker;
  readonly source: string;
  /** The whole class, or else the function. */
  readonly root: AnyNode;
  /** The function that declares the parameters. */
  readonly node: FunctionNode;
}

export interface DeclaredParameter {
  readonly of: Signature;
  readonly index: number;
  /** The parameter without its default value. */
  readonly pattern: Pattern;
  readonly optional: boolean;
}

export function cannotWire(type: Maker, reason: string, advice: string): PicoError {
  const name = isClass(type) ? nameOf(type) : type.name || 'A factory';
  return new PicoError('PICO_AUTOWIRE', `${name} cannot be autowired: ${reason}.`, {
    path: [{ name }],
    advice,
  });
}

/** The parameters of a factory or a constructor, with those of superclasses where arguments are passed on. */
export function parametersOf(type: Maker): DeclaredParameter[] {
  const parameters: DeclaredParameter[] = [];
  const modern = sourceOf(type as Class).startsWith('class');
  let filled = 0;
  for (const owner of isClass(type) ? lineage(type) : [type]) {
    const source = sourceOf(owner as Class);
    if (/\{\s*\[native code\]\s*\}$/.test(source)) {
      if (owner !== type || type.length === 0) break;
      throw cannotWire(
        type,
        'it is bound, built in or a proxy, and has no source',
        'Write its dependency list.',
      );
    }
    const root = parse(owner, source);
    const node =
      root.type === 'ClassExpression' ? constructorIn(root) : beforeCompiling(root as FunctionNode);
    if (node === undefined) continue;
    const of = { owner, source, root, node };
    // Old-style bases such as EventEmitter declare parameters that they do not need.
    const lenient = modern && root.type !== 'ClassExpression';
    const passing = isClass(owner) ? passesOn(node) : undefined;
    const own = passing === undefined ? node.params : node.params.filter((p) => p.type !== 'RestElement');
    own.forEach((param, index) => {
      if (index < filled && param.type !== 'RestElement') return;
      const hasDefault = param.type === 'AssignmentPattern';
      parameters.push({
        of,
        index,
        pattern: hasDefault ? param.left : param,
        optional: hasDefault || lenient,
      });
    });
    if (passing === undefined) break;
    filled = passing + Math.max(0, filled - own.length);
  }
  return parameters;
}

function parse(owner: Maker, source: string): AnyNode {
  // A method's source, as in `open({ db }) {}`, is no expression by itself.
  const isMethod = !isClass(owner) && !/^(async\b\s*)?(function\b|\(|[\p{ID_Continue}$]*\s*=>)/u.test(source);
  try {
    if (!isMethod) return parseExpressionAt(source, 0, OUT_OF_CONTEXT);
    const { body } = parseExpressionAt(`class {${source}}`, 0, OUT_OF_CONTEXT) as ClassExpression;
    return (body.body[0] as MethodDefinition).value;
  } catch (error) {
    throw cannotWire(owner, `its source cannot be parsed (${String(error)})`, 'Write its dependency list.');
  }
}

function constructorIn({ body }: ClassExpression): FunctionNode | undefined {
  for (const member of body.body) {
    if (member.type === 'MethodDefinition' && member.kind === 'constructor') return member.value;
  }
}

/** For ES2016, tsc and esbuild turn `async ({ db }) => {}` into `(_a) => __awaiter(..., function* ({ db }) {})`. */
function beforeCompiling(node: FunctionNode): FunctionNode {
  const { body } = node;
  const only = body.type === 'BlockStatement' && body.body.length === 1 ? body.body[0]! : body;
  const call = only.type === 'ReturnStatement' ? only.argument : only;
  if (call?.type !== 'CallExpression') return node;
  const inner = call.arguments.at(-1);
  const isCompiled = call.arguments.length >= 3 && inner?.type === 'FunctionExpression' && inner.generator;
  return isCompiled && inner.params.length > 0 ? inner : node;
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
