import { closeSync, openSync, readSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { PicoError, invalidArgument } from '../base/errors.js';
import { checkOptions } from '../base/limits.js';
import { pathOf } from '../base/path.js';
import type { ConfigSource } from '../contracts/settings.js';
import { checkedPrefix, variables } from './environment.js';
import { decode } from './formats/decoding.js';
import { parseEnv } from './formats/env.js';
import { parseJson } from './formats/json.js';
import { Malformed } from './formats/malformed.js';
import { parseProperties } from './formats/properties.js';
import { parseYaml } from './formats/yaml.js';
import { emptyTree, isBranch, nested } from './tree.js';

export interface FileOptions {
  /** For a file whose name does not tell. */
  readonly format?: 'env' | 'json' | 'properties' | 'yaml' | undefined;
  /** Whether a file that is not there counts as empty. */
  readonly optional?: boolean | undefined;
  /** For a file that is neither UTF-8 nor UTF-16: a name that `TextDecoder` knows. */
  readonly encoding?: string | undefined;
  /** For a .env file, as in `fromEnv`. */
  readonly prefix?: string | undefined;
}

const LARGEST = 10 * 2 ** 20;
const PARSERS = { env: parseEnv, json: parseJson, properties: parseProperties, yaml: parseYaml };

/**
 * Settings from a .env, .json, .properties or .yaml file, which is read at once.
 *
 * @example
 * container.addConfigSource(fromFile('shop.yaml')).addConfigSource(fromFile('.env', { optional: true }));
 */
export function fromFile(path: string | URL, options: FileOptions = {}): ConfigSource {
  const name = pathOf('The path of fromFile()', path);
  checkOptions('fromFile()', options, ['format', 'optional', 'encoding', 'prefix']);
  const { format = formatOf(name), optional = false, encoding } = options;
  const prefix = checkedPrefix(options.prefix);
  if (!Object.hasOwn(PARSERS, format))
    throw invalidArgument('format', 'env, json, properties or yaml', format);
  if (typeof optional !== 'boolean') throw invalidArgument('optional', 'true or false', optional);
  if (prefix !== '' && format !== 'env') throw invalidArgument('With a prefix, the format', 'env', format);
  if (encoding !== undefined) checkEncoding(encoding);

  try {
    const text = decode(bytesOf(name, optional), encoding, format === 'properties');
    if (format === 'env') return variables(name, parseEnv(text), prefix);
    const root = PARSERS[format](text) ?? emptyTree();
    if (isBranch(root) && !Array.isArray(root)) return nested(name, root);
    throw new Malformed('it holds a list or a single value', 'Give each setting a name at the top level.');
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const place = error.line === undefined ? name : `${name}, line ${error.line}`;
    throw new PicoError('PICO_CONFIG_SOURCE', `Cannot read ${place}: ${error.message}.`, {
      advice: error.advice,
    });
  }
}

function formatOf(path: string): keyof typeof PARSERS {
  // The last part that tells counts: .env.production and shop.yaml.example are usual.
  for (const part of basename(path).toLowerCase().split('.').slice(1).reverse()) {
    const format = part === 'yml' ? 'yaml' : part === 'jsonc' ? 'json' : part;
    if (Object.hasOwn(PARSERS, format)) return format as keyof typeof PARSERS;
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

/** Counts as it reads, since a pipe has no size to ask for. */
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
