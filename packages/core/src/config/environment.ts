import { PicoError, invalidArgument } from '../base/errors.js';
import { checkOptions } from '../base/limits.js';
import type { ConfigSource } from '../contracts/settings.js';
import { variableOf } from './spelling.js';

type Variables = Readonly<Record<string, string | undefined>>;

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
  return variables('the environment', env, checkedPrefix(prefix));
}

export function checkedPrefix(prefix: unknown = ''): string {
  if (typeof prefix !== 'string') throw invalidArgument('The prefix', 'a string', prefix);
  return prefix === '' || prefix.endsWith('_') ? prefix : `${prefix}_`;
}

export function variables(name: string, values: Variables, prefix: string): ConfigSource {
  const present = (setting: string): string | undefined =>
    [setting, variableOf(setting), variableOf(setting.toLowerCase())]
      .map((spelling) => prefix + spelling)
      .find((variable) => Object.hasOwn(values, variable) && values[variable] !== undefined);
  return {
    name,
    get(setting) {
      const variable = present(setting);
      return variable === undefined ? undefined : values[variable];
    },
    spell: (setting) => present(setting) ?? prefix + variableOf(setting),
  };
}
