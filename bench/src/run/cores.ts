// On a shared machine one core may run at half the speed of the next for seconds on end, so rounds compare only if
// they ran on the same one. Only main threads are pinned: V8's collector and compiler keep the use of every core.
import { spawnSync } from 'node:child_process';

/** Gives `taskset`'s answer, which ends in a list of cores, or `undefined` where it is missing or not allowed. */
function taskset(pid: number, cores?: string): string | undefined {
  const args = ['--cpu-list', '--pid', ...(cores === undefined ? [] : [cores]), String(pid)];
  const { status, stdout } = spawnSync('taskset', args, { encoding: 'utf8' });
  return status === 0 ? stdout.trim().split(' ').at(-1) : undefined;
}

const allowed = taskset(process.pid);
const [first, ...others] = allowed?.split(/[,-]/) ?? [];
const last = others.at(-1);

export const PINS = last !== undefined;

/** Runs `measure` with these processes on one core and the runner on another, where that can be done. */
export async function onOneCore<T>(
  processes: Iterable<{ readonly pid: number }>,
  measure: () => Promise<T>,
): Promise<T> {
  if (!PINS) return measure();
  for (const { pid } of processes) taskset(pid, last);
  taskset(process.pid, first);
  try {
    return await measure();
  } finally {
    // Processes that are started later inherit this.
    taskset(process.pid, allowed);
  }
}
