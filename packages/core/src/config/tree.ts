import type { ConfigSource } from '../contracts/settings.js';
import { Literal } from '../settings/literal.js';
import { Unanswerable } from '../settings/settings.js';

/** Nested settings. It has no prototype, so `constructor` and `__proto__` are names like any other. */
export type Tree = Record<string, unknown>;

export function emptyTree(): Tree {
  return Object.create(null) as Tree;
}

export function isBranch(value: unknown): value is Tree {
  return typeof value === 'object' && value !== null && !(value instanceof Literal);
}

/** Answers dotted names from nested objects and arrays, whose own keys may have dots too. */
export function nested(name: string, root: Tree): ConfigSource {
  return {
    name,
    get(setting) {
      const [value, ...others] = valuesAt(root, setting);
      if (others.length > 0) throw new Unanswerable('It is there both nested and with dots: keep one.');
      if (value === undefined && isRunTogether(root, setting)) {
        throw new Unanswerable(
          'Its section is one piece of text: put a colon and a plain space after the name.',
        );
      }
      return value instanceof Literal ? value.text : value;
    },
  };
}

/** Under `db:`, YAML takes `file:shop.db` for the value of `db`, which would leave the default of `db.file` in force. */
function isRunTogether(root: Tree, setting: string): boolean {
  const dot = setting.lastIndexOf('.');
  const name = setting.slice(dot + 1);
  const [section] = dot < 0 ? [] : valuesAt(root, setting.slice(0, dot));
  return (
    typeof section === 'string' &&
    section.split(/\s/).some((word) => word.startsWith(`${name}:`) || word.startsWith(`${name}=`))
  );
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
