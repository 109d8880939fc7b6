import { parseArgs } from 'node:util';
import { messageOf } from '../base/errors.js';

const FORMATS = ['mermaid', 'dot', 'json', 'html'] as const;

export type Format = (typeof FORMATS)[number];

export const HELP = `Usage: picoweb verify <module> [--export <name>]
       picoweb graph <module> [--export <name>] [--format ${FORMATS.join('|')}]

Commands
  verify  Check the wiring and list every problem, and warn of likely mistakes.
          Nothing is built or started.
  graph   Print the wiring, grouped by scope. Faults are drawn too.

<module> is the path of an ES or CommonJS module. It exports a composer, a composer's
class, an array of those, a webapp or a container.

Options
  -e, --export <name>    The export to use. By default: the default export, else the only one that fits.
  -f, --format <format>  What graph prints. By default: mermaid.
  -h, --help             Show this text.
  -v, --version          Show the version.

Exit codes
  0  Done, with or without warnings.
  1  verify found problems, or the composer threw.
  2  The arguments are wrong, or the module cannot be used.
`;

/** The command cannot get as far as the wiring. */
export class UsageError extends Error {}

export interface Job {
  readonly command: 'verify' | 'graph';
  readonly module: string;
  readonly exportName: string | undefined;
  readonly format: Format;
}

export function readArguments(args: string[]): Job | 'help' | 'version' {
  const { values, positionals } = parse(args);
  const [command, module, ...rest] = positionals;
  if (values.help || command === 'help') return 'help';
  if (values.version) return 'version';
  if (command === undefined) throw misuse('Give a command: verify or graph.');
  if (command !== 'verify' && command !== 'graph')
    throw misuse(`The command must be verify or graph, not "${command}".`);
  if (module === undefined) throw misuse(`Give a module, as in: picoweb ${command} dist/composer.js`);
  if (rest.length > 0) throw misuse(`${command} takes one module, and "${rest[0]}" is a second.`);
  if (command === 'verify' && values.format !== undefined) throw misuse('Only graph takes --format.');
  const format = FORMATS.find((known) => known === (values.format ?? 'mermaid'));
  if (format === undefined)
    throw misuse(`The format must be one of ${FORMATS.join(', ')}, not "${values.format}".`);
  return { command, module, exportName: values.export, format };
}

function parse(args: string[]) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        export: { type: 'string', short: 'e' },
        format: { type: 'string', short: 'f' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    });
  } catch (error) {
    // Node's second sentence is about positional arguments that begin with a dash, which misleads here.
    throw misuse(messageOf(error).replace(/(?<=\.) To specify.*/s, ''));
  }
}

function misuse(summary: string): UsageError {
  return new UsageError(`${summary}\nSee picoweb --help.`);
}
