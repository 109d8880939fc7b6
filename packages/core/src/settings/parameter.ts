import { invalidArgument } from '../base/errors.js';
import { checkOptions } from '../base/limits.js';
import type { Plan } from '../contracts/adapter.js';
import { type Linking, Parameter } from '../contracts/parameter.js';
import type { ConfigSource } from '../contracts/settings.js';
import { type ConfigTypes, type Converter, conversionBy } from './converters.js';
import { UnclearSetting, listGetters } from './settings.js';

/**
 * Injects a setting, converted. One that is missing or does not convert fails `verify()`.
 *
 * @example
 * container.addComponent(Server, [config('host'), config('port', 'integer', { default: 3000 })]);
 */
export function config<Type extends keyof ConfigTypes = 'string', Default = never>(
  name: string,
  type?: Type,
  options?: {
    /** Injected when no source has the setting, or the winning one has `null`. */
    readonly default?: Default;
  },
): Parameter<ConfigTypes[NoInfer<Type>] | NoInfer<Default>>;
/** Injects a setting, as a function of your own converts it. The function throws to refuse a value. */
export function config<T, Default = never>(
  name: string,
  converter: Converter<T>,
  options?: {
    /** Injected when no source has the setting, or the winning one has `null`. */
    readonly default?: Default;
  },
): Parameter<T | NoInfer<Default>>;
export function config(name: string, type: string | Converter = 'string', options: object = {}): Parameter {
  if (typeof name !== 'string' || name === '') throw invalidArgument("A setting's name", 'a string', name);
  if (typeof type !== 'string' && typeof type !== 'function') {
    throw invalidArgument(`The type of the setting "${name}"`, 'a name or a converter', type);
  }
  checkOptions('config()', options, ['default']);
  return new Parameter('config', name, (linker) => link(linker, name, type, options));
}

function link(linker: Linking, name: string, type: string | Converter, options: { default?: unknown }): Plan {
  const { settings } = linker;
  const conversion = typeof type === 'string' ? settings.conversion(type) : conversionBy(type, type.name);
  const at = { name };
  if (conversion === undefined) {
    const summary = `The setting "${name}" has the unknown type "${String(type)}".`;
    return linker.fault(
      'PICO_CONFIG_INVALID',
      summary,
      'Add a converter of that name with addConverter.',
      at,
    );
  }

  const sources = settings.sources();
  for (const source of sources) {
    let raw: unknown;
    try {
      // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only a key here
      const getList = type === 'list' ? listGetters.get(source.get) : undefined;
      raw = getList ? getList(name) : source.get(name);
    } catch (error) {
      // The error of a user's own source is left out: it may quote a value.
      const advice =
        error instanceof UnclearSetting ? error.message : 'Its get method threw: call that to see why.';
      return linker.fault(
        'PICO_CONFIG_SOURCE',
        `The setting "${name}" cannot be read from ${source.name}.`,
        advice,
        at,
      );
    }
    if (raw === undefined) continue;
    try {
      const value = raw === null ? defaultOrThrow(options) : conversion.convert(raw);
      // Each instance gets a URL or a list of its own, or one request's change to it would reach the next.
      const mutable = raw !== null && (type === 'url' || type === 'list');
      return mutable ? () => conversion.convert(raw) : () => value;
    } catch {
      // The converter's error is left out: it may quote the value, and the value may be a secret.
      const summary = `The setting "${name}" from ${placeIn(source, name)} must be ${conversion.expected}.`;
      return linker.fault('PICO_CONFIG_INVALID', summary, `Correct it in ${source.name}.`, at);
    }
  }
  if ('default' in options) return () => options.default;

  const asked = [...new Set(sources.map((source) => placeIn(source, name)))].join(', ');
  const summary = `The setting "${name}" is missing${asked && ` from ${asked}`}.`;
  return linker.fault(
    'PICO_CONFIG_MISSING',
    summary,
    'Set it with addConfig or in a source, such as addConfigSource(fromEnv()), or give a default.',
    at,
  );
}

function placeIn(source: ConfigSource, setting: string): string {
  const spelling = source.spell?.(setting) ?? setting;
  return spelling === setting ? source.name : `${source.name} (${spelling})`;
}

/** `null` is a source's way to say "no value", which only a setting with a default can take. */
function defaultOrThrow(options: { default?: unknown }): unknown {
  if ('default' in options) return options.default;
  throw new TypeError('The setting has no value.');
}
