import { Literal } from '../settings/literal.js';
import { UnclearSetting } from '../settings/settings.js';

/** A value, and its name as the file, the environment or the command line spells it. */
export interface Entry {
  readonly name: string;
  readonly value: unknown;
}

/** The names and values of one source. */
export interface Table {
  /** With `asList`, numbered names such as `HOSTS_0` and `hosts.0` make a list, as `hosts[0]` always does. */
  find(setting: string, asList?: boolean): Entry | undefined;
  /** What a setting that is missing should be called here, if not by its own name. */
  usualName?(setting: string): string;
}

/** Nested settings. It has no prototype, so `constructor` and `__proto__` are names like any other. */
export type Tree = Record<string, unknown>;

export function emptyTree(): Tree {
  // Object.create(null) takes three times the memory, which counts in a list of a million small sections.
  return Object.setPrototypeOf({}, null) as Tree;
}

/** Whether it is a section or a list. */
export function isBranch(value: unknown): value is Tree {
  return Array.isArray(value) || isSection(value);
}

export function isSection(value: unknown): value is Tree {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === null;
}

/** Picks among entries that spell one name in different ways, which is safe only if they agree. */
export function agreedEntry([first, ...others]: readonly Entry[]): Entry | undefined {
  const textOf = ({ value }: Entry): unknown =>
    value instanceof Literal ? value.text : typeof value === 'object' ? JSON.stringify(value) : value;
  const rival = others.find((other) => textOf(other) !== textOf(first!));
  if (rival === undefined) return first;
  throw new UnclearSetting(
    `It is there as ${first!.name} and as ${rival.name}, with different values: keep one.`,
  );
}
