import { PicoError, invalidArgument } from '../base/errors.js';
import { checkOptions } from '../base/limits.js';
import type { ConfigSource } from '../contracts/settings.js';
import { findAmong } from './flat-names.js';
import { sourceOf } from './source.js';
import { variableOf } from './spelling.js';
import type { Entry, Table } from './table.js';

type Variables = Readonly<Record<string, string | undefined>>;

/** The options of `fromEnv`. */
export interface EnvOptions {
  /** With `SHOP`, `db.file` is read from `SHOP_DB_FILE`. */
  readonly prefix?: string | undefined;
  /** The variables, in place of `process.env`. */
  readonly env?: Variables | undefined;
}

/**
 * Settings from environment variables: `DB_FILE` answers `db.file`.
 *
 * @example
 * container.addConfigSource(fromEnv({ prefix: 'SHOP' }));
 */
export function fromEnv(options: EnvOptions = {}): ConfigSource {
  checkOptions('fromEnv()', options, ['prefix', 'env']);
  const { env = process.env, prefix } = options;
  if (typeof env !== 'object' || env === null) {
    throw new PicoError('PICO_INVALID_ARGUMENT', 'The env of fromEnv() must be an object like process.env.');
  }
  return sourceOf('the environment', variableTable(env, checkedPrefix(prefix)));
}

export function checkedPrefix(prefix: unknown = ''): string {
  if (typeof prefix !== 'string') throw invalidArgument('The prefix', 'a string', prefix);
  return prefix === '' || prefix.endsWith('_') ? prefix : `${prefix}_`;
}

/** The system sets these, so a setting such as `host_name` or `tmp-dir` must not find them by a loose spelling. */
const SYSTEM_VARIABLES =
  /^(APPDATA|(COMPUTER|HOST|LOG|SESSION|USER)NAME|HOMEPATH|TMPDIR|USER(DOMAIN|PROFILE))$/;

export function variableTable(values: Readonly<Record<string, unknown>>, prefix: string): Table {
  const isSet = (name: string): boolean => Object.hasOwn(values, name) && values[name] !== undefined;
  const candidates = (): Entry[] =>
    Object.keys(values)
      .filter((name) => isSet(name) && !SYSTEM_VARIABLES.test(name))
      .map((name) => ({ name, value: values[name] }));
  return {
    find(setting, asList = false) {
      const name = [setting, variableOf(setting), variableOf(setting.toLowerCase())]
        .map((spelling) => prefix + spelling)
        .find(isSet);
      if (name !== undefined) return { name, value: values[name] };
      return findAmong(candidates(), prefix, setting, asList);
    },
    usualName: (setting) => prefix + variableOf(setting),
  };
}
