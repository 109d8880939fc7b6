import { writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { HELP, UsageError, readArguments } from './arguments.js';
import { type Outcome, explain, perform } from './commands.js';
import { exportsOf, locate, subjectAmong } from './subject.js';

// This runs as CommonJS, from dist/cli/main.js.
const MANIFEST = '../../package.json';

/** Runs the `picoweb` command and ends the process, whatever the user's module has left open. */
export async function main(args: string[]): Promise<void> {
  const other = installedFor(args);
  if (other !== undefined) return ((await import(other)) as { main: typeof main }).main(args);

  // What the module prints must not end up in the graph.
  const { stdout, stderr } = process;
  const print = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  // A reader such as `head` may leave early.
  stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });

  process.on('exit', unfinished);
  const outcome = await run(args);
  await new Promise((resolve) => print(outcome.stdout ?? '', resolve));
  await new Promise((resolve) => stderr.write(outcome.stderr ?? '', resolve));
  process.off('exit', unfinished).exit(outcome.code);
}

async function run(args: string[]): Promise<Outcome> {
  const require = createRequire(__filename);
  try {
    const job = readArguments(args);
    if (job === 'help') return { code: 0, stdout: HELP };
    if (job === 'version')
      return { code: 0, stdout: `${(require(MANIFEST) as { version: string }).version}\n` };

    const file = locate(job.module);
    return await perform(job, subjectAmong(await exportsOf(file), file, job.exportName));
  } catch (error) {
    return failure(error);
  }
}

function failure(error: unknown): Outcome {
  if (!(error instanceof UsageError)) return { code: 2, stderr: `picoweb: ${explain(error)}\n` };
  const cause = 'cause' in error ? `\n${explain(error.cause)}\n` : '';
  return { code: 2, stderr: `picoweb: ${error.message}\n${cause}` };
}

/** Without this, a module that calls `process.exit(0)` would pass `verify` unchecked. */
function unfinished(): void {
  writeSync(2, 'picoweb: The module ended the process, or waits for something that cannot happen.\n');
  process.exitCode = 2;
}

/** The command of the module's own copy of core, if that is another. One copy does not know another's tokens. */
function installedFor(args: string[]): string | undefined {
  try {
    const job = readArguments(args);
    if (typeof job === 'string') return undefined;
    const theirs = createRequire(locate(job.module)).resolve('@picoweb/core/package.json');
    const ours = createRequire(__filename).resolve(MANIFEST);
    return theirs === ours ? undefined : new URL('dist/cli/main.js', pathToFileURL(theirs)).href;
  } catch {
    // The module needs no core of its own, and `run` reports wrong arguments.
    return undefined;
  }
}
