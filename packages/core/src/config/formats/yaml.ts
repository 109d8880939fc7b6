import type * as Yaml from 'js-yaml';
import { Literal } from '../../settings/literal.js';
import { type Tree, emptyTree, isBranch } from '../tree.js';
import { Malformed, lineAt } from './malformed.js';
import parsers from './parsers.cjs';

/** Twice the largest file, in characters, so that only aliases can reach it. */
const LARGEST_EXPANSION = 20 * 2 ** 20;
const NO_BREAK = 'a name has a no-break space beside it';
const DEEPEST = 200;
const QUOTE_IT = 'Put quotes round a value that begins with one of ! & * { [ @ % or has ": " in it.';

/** Reads YAML 1.2 with merge keys. Numbers and booleans keep their spelling. */
export function parseYaml(text: string): unknown {
  const yaml = parsers.yaml() as typeof Yaml;
  let documents: unknown[];
  try {
    const events = yaml.parseEvents(text, {});
    for (const event of events) {
      // `password: &x7` is an anchor and no value, which would leave a default in force.
      if (event.type !== yaml.EVENT_ID.SCALAR || event.valueEnd > event.valueStart) continue;
      const mark = Math.max(event.anchorStart, event.tagStart);
      if (mark >= 0) throw new Malformed('an anchor or a tag has no value', QUOTE_IT, lineAt(text, mark));
    }
    documents = yaml.constructFromEvents(events, { source: text, schema: schemaOf(yaml) });
  } catch (error) {
    if (!(error instanceof yaml.YAMLException)) throw error;
    const line = error.mark && error.mark.line + 1;
    if (error.reason.startsWith('duplicated')) throw new Malformed('a name is repeated', 'Keep one.', line);
    if (error.reason === NO_BREAK) throw new Malformed(NO_BREAK, 'Type a plain space.', line);
    if (error.reason.includes('maxTotalMergeKeys')) throw explosion();
    throw new Malformed(
      'it is not valid YAML',
      `Check the indentation, which takes no tabs. ${QUOTE_IT}`,
      line,
    );
  }
  const [root, ...more] = documents.filter((document) => document !== null);
  if (more.length > 0) throw new Malformed('it has several documents', 'Give each a file of its own.');
  expandedSize(root, new Map(), 0);
  return root;
}

function schemaOf(yaml: typeof Yaml): Yaml.Schema {
  // The parser compares keys by identity when a mapping overrides what it merges.
  const literals = new Map<string, Literal>();
  const spelt = [yaml.boolCoreTag, yaml.intCoreTag, yaml.floatCoreTag].map((tag) =>
    yaml.defineScalarTag(tag.tagName, {
      ...tag,
      resolve(source, isExplicit, name) {
        const value = tag.resolve(source, isExplicit, name);
        if (value === yaml.NOT_RESOLVED) return value;
        if (!literals.has(source)) literals.set(source, new Literal(source, value));
        return literals.get(source);
      },
    }),
  );
  const nameOf = (key: unknown): string =>
    key instanceof Literal ? key.text : isBranch(key) ? '' : String(key);
  const mapping = yaml.defineMappingTag<Tree>(yaml.mapTag.tagName, {
    create: emptyTree,
    addPair(tree, key, value) {
      // This is what an unfilled {{ placeholder }} comes to.
      if (isBranch(key)) return 'a key is not a scalar';
      // YAML takes a no-break space as part of the name, which then matches no setting.
      if (/^\u00A0|\u00A0$/.test(nameOf(key))) return NO_BREAK;
      tree[nameOf(key)] = value;
      return '';
    },
    has: (tree, key) => nameOf(key) in tree,
    keys: (tree) => Object.keys(tree).map((name) => literals.get(name) ?? name),
    get: (tree, key) => tree[nameOf(key)],
    identify: () => false,
  });
  return yaml.CORE_SCHEMA.withTags(spelt, mapping, yaml.mergeTag);
}

/** Aliases share their target, so each is measured once. One that contains itself is too deep. */
function expandedSize(node: unknown, sizes: Map<object, number>, depth: number): number {
  if (!isBranch(node)) return String(node instanceof Literal ? node.text : node).length + 1;
  let size = sizes.get(node);
  if (size !== undefined) return size;
  if (depth > DEEPEST) throw explosion();
  size = 1;
  for (const [key, child] of Object.entries(node)) {
    size += (Array.isArray(node) ? 0 : key.length) + expandedSize(child, sizes, depth + 1);
  }
  if (size > LARGEST_EXPANSION) throw explosion();
  sizes.set(node, size);
  return size;
}

function explosion(): Malformed {
  return new Malformed('its aliases expand too far', 'Use fewer aliases, and none inside its own anchor.');
}
