import type * as Yaml from 'js-yaml';
import { Literal } from '../../settings/literal.js';
import { type Tree, emptyTree, isBranch } from '../table.js';
import { Malformed, lineAt, notValid, tooDeep } from './malformed.js';
import parsers from './parsers.cjs';
import { checkFitsHeap } from './yaml-size.js';

/** Twice the largest file, in characters, so that only aliases can reach it. */
const LARGEST_EXPANSION = 20 * 2 ** 20;
const NO_BREAK = 'a name has a no-break space beside it';
const DEEPEST = 100;
const DEEPEST_WITH_ALIASES = 200;
const MOST_MERGED = 10_000;
const QUOTE_IT = 'Put quotes round a value that begins with one of ! & * { [ @ % or has ": " in it.';

/** Reads the documents of YAML 1.2, with merge keys. Numbers and booleans keep their spelling. */
export function parseYaml(text: string): unknown[] {
  checkFitsHeap(text);
  const yaml = parsers.yaml() as typeof Yaml;
  let documents: unknown[];
  try {
    // The parser counts a level for the innermost value, and one more while it tries the outermost as a key.
    const events = yaml.parseEvents(text, { maxDepth: DEEPEST + 2 });
    for (const event of events) {
      // `password: &x7` is an anchor and no value, which would leave a default in force.
      if (event.type !== yaml.EVENT_ID.SCALAR || event.valueEnd > event.valueStart) continue;
      if (event.style !== yaml.SCALAR_STYLE.PLAIN) continue;
      const mark = Math.max(event.anchorStart, event.tagStart);
      if (mark >= 0) throw new Malformed('an anchor or a tag has no value', QUOTE_IT, lineAt(text, mark));
    }
    documents = yaml.constructFromEvents(events, {
      source: text,
      schema: schemaOf(yaml),
      maxTotalMergeKeys: MOST_MERGED,
    });
  } catch (error) {
    if (!(error instanceof yaml.YAMLException)) throw error;
    const line = error.mark && error.mark.line + 1;
    if (error.reason.startsWith('duplicated')) throw new Malformed('a name is repeated', 'Keep one.', line);
    if (error.reason === NO_BREAK) throw new Malformed(NO_BREAK, 'Type a plain space.', line);
    if (error.reason.includes('maxDepth')) throw tooDeep(DEEPEST, line);
    if (error.reason.includes('maxTotalMergeKeys')) throw aliasesBeyond(`${MOST_MERGED} merged names`);
    throw notValid('YAML', `Check the indentation, which takes no tabs. ${QUOTE_IT}`, text, line);
  }
  documents = documents.filter((document) => document !== null);
  expandedSize(documents, new Map(), -1);
  return documents;
}

function schemaOf(yaml: typeof Yaml): Yaml.Schema {
  // The parser compares keys by identity when a mapping overrides what it merges.
  const literals = new Map<string, Literal>();
  const keepingSpelling = [yaml.boolCoreTag, yaml.intCoreTag, yaml.floatCoreTag].map((tag) =>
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
      // YAML reads a template's unfilled {{ placeholder }} as a mapping whose key is a mapping.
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
  return yaml.CORE_SCHEMA.withTags(keepingSpelling, mapping, yaml.mergeTag);
}

/** Aliases share their target, so each is measured once. One that contains itself is too deep. */
function expandedSize(node: unknown, sizes: Map<object, number>, depth: number): number {
  if (!isBranch(node)) return String(node instanceof Literal ? node.text : node).length + 1;
  let size = sizes.get(node);
  if (size !== undefined) return size;
  if (depth > DEEPEST_WITH_ALIASES) throw aliasesBeyond(`${DEEPEST_WITH_ALIASES} levels`);
  size = 1;
  if (Array.isArray(node)) for (const item of node) size += expandedSize(item, sizes, depth + 1);
  else for (const key in node) size += key.length + expandedSize(node[key], sizes, depth + 1);
  if (size > LARGEST_EXPANSION) throw aliasesBeyond('20 MB');
  sizes.set(node, size);
  return size;
}

function aliasesBeyond(limit: string): Malformed {
  const advice = 'Use fewer aliases, and none inside its own anchor.';
  return new Malformed(`its aliases expand too far, beyond the limit of ${limit}`, advice);
}
