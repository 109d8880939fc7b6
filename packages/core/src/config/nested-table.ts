import { UnclearSetting } from '../settings/settings.js';
import { type LongerEntry, numberedList } from './numbered-list.js';
import { looseName, partsOf } from './spelling.js';
import { type Table, type Tree, agreedEntry, isBranch } from './table.js';

/** Answers dotted names from nested sections and lists, whose own keys may have dots too. */
export function nestedTable(root: Tree): Table {
  return {
    find(setting, asList = false) {
      const [value, ...others] = valuesAt(root, setting);
      if (others.length > 0) throw new UnclearSetting('It is there both nested and with dots: keep one.');
      if (value !== undefined) return { name: setting, value };

      const similar = similarEntries(root, looseName(setting), '');
      const entry =
        agreedEntry(similar.filter(({ rest }) => rest.length === 0)) ?? numberedList(similar, asList);
      if (entry !== undefined || !isRunTogether(root, setting)) return entry;
      throw new UnclearSetting(
        'Its section is one piece of text: put a colon and a plain space after the name.',
      );
    },
  };
}

function valuesAt(node: unknown, path: string): unknown[] {
  if (!isBranch(node)) return [];
  const child = (key: string): unknown[] =>
    Object.prototype.propertyIsEnumerable.call(node, key) ? [node[key]] : [];
  const below = [...path.matchAll(/\./g)].flatMap(({ index }) =>
    child(path.slice(0, index)).flatMap((next) => valuesAt(next, path.slice(index + 1))),
  );
  return [...child(path), ...below];
}

/** The entries whose loose name is `path`, or begins with it. `above` is the name of `node`, with a dot. */
function similarEntries(node: unknown, path: string, above: string): LongerEntry[] {
  if (!isBranch(node)) return [];
  const parts = path.split('.');
  return keysBeginningWith(node, parts[0]!).flatMap((key) => {
    const [name, value, loose] = [above + key, node[key], looseName(key)];
    if (path.startsWith(`${loose}.`)) return similarEntries(value, path.slice(loose.length + 1), `${name}.`);
    return `${loose}.`.startsWith(`${path}.`)
      ? [{ name, value, rest: partsOf(key).slice(parts.length) }]
      : [];
  });
}

const looseKeysOf = new WeakMap<Tree, string[]>();

function keysBeginningWith(node: Tree, part: string): string[] {
  if (Array.isArray(node)) return /^\d+$/.test(part) && part in node ? [part] : [];
  const keys = Object.keys(node);
  if (!looseKeysOf.has(node)) looseKeysOf.set(node, keys.map(looseName));
  const looseKeys = looseKeysOf.get(node)!;
  return keys.filter((_, i) => looseKeys[i]!.startsWith(part));
}

/** Under `db:`, YAML takes `file:shop.db` for the value of `db`, which would leave the default of `db.file` in force. */
function isRunTogether(root: Tree, setting: string): boolean {
  const dot = setting.lastIndexOf('.');
  if (dot < 0) return false;
  const name = looseName(setting.slice(dot + 1));
  const namesIt = (word: string): boolean =>
    /[:=]/.test(word) && looseName(word.split(/[:=]/, 1)[0]!) === name;
  return similarEntries(root, looseName(setting.slice(0, dot)), '').some(
    ({ value, rest }) => rest.length === 0 && typeof value === 'string' && value.split(/\s/).some(namesIt),
  );
}
