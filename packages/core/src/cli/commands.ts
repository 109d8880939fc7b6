import { inspect } from 'node:util';
import { PicoError } from '../base/errors.js';
import { toPromise } from '../base/pending.js';
import { toDot } from '../inspect/dot.js';
import { toJSON } from '../inspect/graph.js';
import { toMermaid } from '../inspect/mermaid.js';
import { Webapp } from '../webapp/webapp.js';
import type { Format, Job } from './arguments.js';
import { doubtsAbout } from './doubts.js';
import type { Subject } from './subject.js';

export interface Outcome {
  readonly code: 0 | 1 | 2;
  readonly stdout?: string;
  readonly stderr?: string;
}

const WRITERS: Record<Format, (subject: Subject) => string | Promise<string>> = {
  mermaid: toMermaid,
  dot: toDot,
  json: (subject) => `${JSON.stringify(toJSON(subject), undefined, 2)}\n`,
  html: async (subject) => (await import('../inspect/standalone.js')).toHtml(toJSON(subject)),
};

export async function perform({ command, module, format }: Job, subject: Subject): Promise<Outcome> {
  try {
    if (subject instanceof Webapp) await toPromise(subject.compose());
  } catch (error) {
    return { code: 1, stderr: `The composer of ${module} failed.\n\n${explain(error)}\n` };
  }

  const problems = await problemsIn(subject);
  // The message of the one error stops at 50 problems, so each is printed by itself.
  const stderr = listed(module, 'problem', problems.map(explain));
  if (command === 'graph') return { code: 0, stdout: await WRITERS[format](subject), stderr };
  const doubts = doubtsAbout(subject instanceof Webapp ? subject.containers.application : subject);
  const report = [stderr, listed(module, 'warning', doubts)].filter(Boolean).join('\n');
  if (problems.length > 0) return { code: 1, stderr: report };

  const { scopes } = toJSON(subject);
  const total = scopes.reduce((sum, { components }) => sum + components.length, 0);
  const shares = scopes.map(({ name, components }) => `${components.length} ${name}`).join(', ');
  const detail = scopes.length > 1 ? ` (${shares})` : '';
  const stdout = `${module} has no problems in ${counted(total, 'component')}${detail}.\n`;
  return { code: 0, stdout, stderr: report };
}

function listed(module: string, noun: string, items: readonly string[]): string {
  if (items.length === 0) return '';
  return `${[`${module} has ${counted(items.length, noun)}.`, ...items].join('\n\n')}\n`;
}

async function problemsIn(subject: Subject): Promise<readonly unknown[]> {
  try {
    await subject.verify();
    return [];
  } catch (error) {
    return error instanceof PicoError && error.code === 'PICO_INVALID_GRAPH' ? error.errors : [error];
  }
}

/** picoweb's own errors say where and why. For any other, only the stack does. */
export function explain(error: unknown): string {
  if (!(error instanceof PicoError)) return inspect(error);
  return error.cause === undefined ? error.message : `${error.message}\n${explain(error.cause)}`;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
