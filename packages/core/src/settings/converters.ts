import { isUrl } from '../base/built-ins.js';
import type { Conversion } from '../contracts/settings.js';
import { splitList } from './list.js';
import { FLAG_OFF, FLAG_ON, Literal } from './literal.js';

/** Turns a setting's text into a value, or throws. A value that a source gives as another type is passed as text. */
export type Converter<T = unknown> = (text: string) => T;

/** The named types of `config()`. Augment it for a converter that you add with `addConverter`. */
export interface ConfigTypes {
  /** Any single value, as it is written. */
  string: string;
  /** A decimal number, such as `1.5` or `1e3`. */
  number: number;
  /** A whole number below 2^53. */
  integer: number;
  /** `true`, `yes`, `on`, `1`, or `false`, `no`, `off`, `0`, in any case. */
  boolean: boolean;
  /** A whole number of any size. */
  bigint: bigint;
  /** An absolute URL. */
  url: URL;
  /** A list of single values, or a text such as `a, b` or `["a", "b"]`. */
  list: string[];
}

const BOOLEANS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

function refuse(): never {
  throw new TypeError('The value does not fit the type.');
}

function text(value: unknown): string {
  if (isUrl(value)) return value.href;
  if (value instanceof Literal) return value.text;
  if (typeof value === 'string') return value;
  return typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint'
    ? `${value}`
    : refuse();
}

/** `Number` and `BigInt` alone would take an empty string as 0, and `0x10` as 16. */
function matching(pattern: RegExp, value: unknown): string {
  const trimmed = text(value).trim();
  return pattern.test(trimmed) ? trimmed : refuse();
}

const WHOLE = /^[+-]?\d+$/;
/** Exports write 3000 as 3000.0. More zeros are refused, as 3.000 may mean three thousand. */
const INTEGER = /^[+-]?\d+(\.0)?$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function toNumber(pattern: RegExp, fits: (n: number) => boolean, value: unknown): number {
  const number = Number(matching(pattern, value));
  return fits(number) ? number : refuse();
}

function toBoolean(value: unknown): boolean {
  if (value === FLAG_ON || value === FLAG_OFF) return value === FLAG_ON;
  return BOOLEANS.get(text(value).trim().toLowerCase()) ?? refuse();
}

/** `new URL` alone would accept `localhost:5432`, and take `localhost:` for its scheme. */
function toUrl(value: unknown): URL {
  const written = text(value).trim();
  return /^(?!tel:|sms:)[\w.-]+:\d+(\/|$)/.test(written) ? refuse() : new URL(written);
}

function toList(value: unknown): string[] {
  return Array.isArray(value) ? value.map(text) : (splitList(text(value)) ?? refuse());
}

export const BUILT_IN: ReadonlyMap<string, Conversion> = new Map(
  Object.entries<Conversion>({
    string: { expected: 'a single value', convert: text },
    number: {
      expected: 'a number such as 1.5',
      convert: (value) => toNumber(DECIMAL, Number.isFinite, value),
    },
    integer: {
      expected: 'a whole number below 2^53',
      convert: (value) => toNumber(INTEGER, Number.isSafeInteger, value),
    },
    boolean: {
      expected: 'true, yes, on, 1, false, no, off or 0',
      convert: toBoolean,
    },
    bigint: {
      expected: 'a whole number',
      // A number beyond 2^53 has lost digits before it gets here.
      convert: (value) =>
        typeof value === 'number' && !Number.isSafeInteger(value) ? refuse() : BigInt(matching(WHOLE, value)),
    },
    url: { expected: 'an absolute URL, such as https://example.com', convert: toUrl },
    list: { expected: 'a list of single values, such as a, b or ["a", "b"]', convert: toList },
  }),
);

export function conversionBy(converter: Converter, name: string): Conversion {
  return {
    expected: `what the converter ${name ? `"${name}" ` : ''}accepts`,
    convert: (value) => converter(isStructured(value) ? JSON.stringify(value) : text(value)),
  };
}

function isStructured(value: unknown): boolean {
  return typeof value === 'object' && value !== null && !isUrl(value);
}
