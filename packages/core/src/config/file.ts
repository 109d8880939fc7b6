import { closeSync, openSync, readSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { PicoError, invalidArgument } from '../base/errors.js';
import { checkOptions } from '../base/limits.js';
import { pathOf } from '../base/path.js';
import type { ConfigSource } from '../contracts/settings.js';
import { checkedPrefix, variableTable } from './environment.js';
import { fileSource } from './file-source.js';
import { decode } from './formats/decoding.js';
import { parseEnv } from './formats/env.js';
import { parseJson } from './formats/json.js';
import { Malformed } from './formats/malformed.js';
import { parseProperties } from './formats/properties.js';
import { parseYaml } from './formats/yaml.js';
import { nestedTable } from './nested-table.js';
import { checkedProfiles, hasProfile, profileTable } from './profiles.js';
import { type Table, type Tree, emptyTree, isSection } from './table.js';

/** Options for `fromFile`. `FileSetup` is all that it takes. */
export interface FileOptions {
  /** For a file whose name does not tell. */
  readonly format?: 'env' | 'json' | 'properties' | 'yaml' | undefined;
  /** Whether a file that is not there counts as empty. */
  readonly optional?: boolean | undefined;
  /** For a file that is neither UTF-8 nor UTF-16: a name that `TextDecoder` knows. */
  readonly encoding?: string | undefined;
  /** For a .env file, as in `fromEnv`. */
  readonly prefix?: string | undefined;
  /**
   * With `true`, references such as `${HOST}` and `${PORT:-5432}` are filled in from the environment and the file.
   * With `false` they stay as text. Left out, they stay too, and a warning says so.
   */
  readonly expand?: boolean | undefined;
  /**
   * For a .properties or YAML file: the profile, or profiles, whose documents are read along with those that are
   * for all. A document names its own in `spring.config.activate.on-profile`. `[]` means none.
   */
  readonly profile?: string | readonly string[] | undefined;
}

/** What `fromFile` takes: `FileOptions`, whose `expand` may also be `'container'`. */
export interface FileSetup extends Omit<FileOptions, 'expand'> {
  /**
   * With `true`, references such as `${HOST}` and `${PORT:-5432}` are filled in from the environment and the file.
   * With `'container'` the container's own settings come before those two, whichever source they are from.
   * With `false` they stay as text. Left out, they stay too, and a warning says so.
   */
  readonly expand?: boolean | 'container' | undefined;
}

type Format = NonNullable<FileOptions['format']>;

const LARGEST = 10 * 2 ** 20;
const FORMATS: readonly string[] = ['env', 'json', 'properties', 'yaml'] satisfies Format[];

/**
 * Settings from a .env, .json, .properties or .yaml file, which is read at once.
 *
 * @example
 * container.addConfigSource(fromFile('shop.yaml')).addConfigSource(fromFile('.env', { optional: true }));
 */
export function fromFile(path: string | URL, options: FileSetup = {}): ConfigSource {
  const name = pathOf('The path of fromFile()', path);
  checkOptions('fromFile()', options, ['format', 'optional', 'encoding', 'prefix', 'expand', 'profile']);
  const { format = formatOf(name), optional = false, encoding, expand } = options;
  const prefix = checkedPrefix(options.prefix);
  const profiles = checkedProfiles(options.profile);
  if (!FORMATS.includes(format)) throw invalidArgument('format', 'env, json, properties or yaml', format);
  if (typeof optional !== 'boolean') throw invalidArgument('optional', 'true or false', optional);
  if (expand !== undefined && typeof expand !== 'boolean' && expand !== 'container')
    throw invalidArgument('expand', "true, false or 'container'", expand);
  if (prefix !== '' && format !== 'env') throw invalidArgument('With a prefix, the format', 'env', format);
  if (profiles && format !== 'properties' && format !== 'yaml')
    throw invalidArgument('With a profile, the format', 'properties or yaml', format);
  if (encoding !== undefined) checkEncoding(encoding);

  try {
    const text = decode(name, bytesOf(name, optional), encoding, format === 'properties');
    if (format === 'env') {
      const values = parseEnv(text);
      const settings = variableTable(values, prefix);
      return fileSource({ name, settings, references: variableTable(values, ''), prefix }, expand);
    }
    const table = tableOf(format, text, profiles);
    return fileSource({ name, settings: table, references: table, prefix }, expand);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const place = error.line === undefined ? name : `${name}, line ${error.line}`;
    throw new PicoError('PICO_CONFIG_SOURCE', `Cannot read ${place}: ${error.message}.`, {
      advice: error.advice,
    });
  }
}

function tableOf(
  format: Exclude<Format, 'env'>,
  text: string,
  profiles: readonly string[] | undefined,
): Table {
  const documents = { json: parseJson, properties: parseProperties, yaml: parseYaml }[format](text);
  if (!documents.every(isSection))
    throw new Malformed('it holds a list or a single value', 'Give each setting a name at the top level.');
  if (profiles !== undefined) return profileTable(documents, profiles);
  if (documents.length <= 1) return nestedTable(documents[0] ?? emptyTree());

  if (documents.slice(format === 'yaml' ? 0 : 1).some(hasProfile)) {
    throw new Malformed(
      'it has several documents, and one says which profile it is for',
      "Choose with the profile option, as in { profile: 'production' }, or give { profile: [] } for none.",
    );
  }
  // With no profile after it, a #--- is only a comment.
  if (format === 'properties') return nestedTable(Object.assign(emptyTree(), ...documents) as Tree);
  throw new Malformed(
    'it has several documents',
    'Give each a file of its own, or pass { profile: [] } to read them all, later ones winning.',
  );
}

function formatOf(path: string): Format {
  // The format is not always the last part of the name, as in .env.production and shop.yaml.example.
  for (const part of basename(path).toLowerCase().split('.').slice(1).reverse()) {
    const format = part === 'yml' ? 'yaml' : part === 'jsonc' ? 'json' : part;
    if (FORMATS.includes(format)) return format as Format;
  }
  throw new PicoError('PICO_CONFIG_SOURCE', `The name ${path} does not tell the file's format.`, {
    advice: "End it in .env, .json, .properties or .yaml, or pass one of these as in { format: 'env' }.",
  });
}

function checkEncoding(encoding: string): void {
  try {
    new TextDecoder(encoding);
  } catch {
    throw invalidArgument('encoding', 'a name such as windows-1252', encoding);
  }
}

/** Checks the size as it reads, since a pipe such as /dev/stdin has none that could be asked for beforehand. */
function bytesOf(path: string, optional: boolean): Buffer {
  const buffer = Buffer.allocUnsafe(LARGEST + 1);
  let file: number | undefined;
  let size = 0;
  try {
    file = openSync(path, 'r');
    for (let read = 1; read > 0 && size <= LARGEST; size += read) {
      read = readSync(file, buffer, size, buffer.length - size, null);
    }
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT' && optional) return Buffer.alloc(0);
    throw new PicoError('PICO_CONFIG_SOURCE', `Cannot read ${resolve(path)}: ${code}.`, {
      advice:
        code === 'ENOENT'
          ? 'There is no such file. Correct the path, or pass { optional: true }.'
          : 'Check that it is a file, and that this process may read it.',
      cause,
    });
  } finally {
    if (file !== undefined) closeSync(file);
  }
  if (size > LARGEST) throw new Malformed('it is larger than 10 MB', 'Check that it is the right file.');
  return buffer.subarray(0, size);
}
