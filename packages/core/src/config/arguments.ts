import { PicoError } from '../base/errors.js';
import type { ConfigSource } from '../contracts/settings.js';
import { FLAG_OFF, FLAG_ON } from '../settings/literal.js';
import { findAmong } from './flat-names.js';
import { sourceOf } from './source.js';
import { wordsOf } from './spelling.js';

interface Option {
  readonly name: string;
  readonly value: string | undefined;
  /** Whether it may switch off the setting whose name follows `no-`. */
  readonly negates: boolean;
}

/**
 * Settings from the command line: `--db.file=x`, `--db-file x`, `--verbose` and `--no-verbose`.
 *
 * @example
 * container.addConfigSource(fromEnv()).addConfigSource(fromArgs());
 */
export function fromArgs(args: readonly string[] = process.argv.slice(2)): ConfigSource {
  if (!Array.isArray(args) || !args.every((arg) => typeof arg === 'string')) {
    throw new PicoError('PICO_INVALID_ARGUMENT', 'The argument of fromArgs() must be an array of strings.');
  }
  const options = optionsIn(args);
  const names = new Set(
    options.flatMap(({ name, negates }) => (negates ? [name, name.replace(/^no-/, '')] : name)),
  );
  const entries = [...names].map((name) => ({ name: `--${name}`, value: valueOf(name, options) }));
  const usualName = (setting: string): string => `--${dashed(setting)}`;
  return sourceOf('the command line', {
    find: (setting, asList = false) =>
      entries.find(({ name }) => name === usualName(setting)) ?? findAmong(entries, '--', setting, asList),
    usualName,
  });
}

function valueOf(wanted: string, options: readonly Option[]): unknown {
  const values = options.flatMap(({ name, value, negates }): (string | symbol)[] => {
    if (name === wanted) return [value ?? FLAG_ON];
    // A negation takes no value, so a word after it is an operand.
    return negates && name === `no-${wanted}` ? [FLAG_OFF] : [];
  });
  // A repeated option is a list. Among flags, the last one counts.
  return values.length > 1 && values.some((value) => typeof value === 'string') ? values : values.at(-1);
}

function dashed(name: string): string {
  return wordsOf(name).join('-');
}

/** `util.parseArgs` cannot do this: it must be told beforehand which options take a value. */
function optionsIn(args: readonly string[]): Option[] {
  const options: Option[] = [];
  for (const [i, arg] of args.entries()) {
    if (arg === '--') break;
    const [, name, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
    if (name === undefined) continue;
    const next = args[i + 1];
    const value = attached ?? (next !== undefined && /^-[^\d.]/.test(next) ? undefined : next);
    // In --no-cache=false, the name is that of a setting of its own.
    options.push({ name: dashed(name), value, negates: attached === undefined });
  }
  return options;
}
