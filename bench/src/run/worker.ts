import { type ChildProcess, fork } from 'node:child_process';
import type { Answer, Methods } from './serve.js';

const CALL_TIMEOUT = 120_000;
const EXIT_TIMEOUT = 20_000;

const running = new Set<Worker<Methods>>();

export interface WorkerOptions {
  readonly nodeFlags?: readonly string[];
  /** The folder of built sources to run from, if it is not this one. */
  readonly root?: URL | undefined;
  /** Outlives `endWorkers`, as a database does that many suites use. */
  readonly lasting?: boolean;
}

/** A process on the runner's own Node binary, whose module calls `serve`. It takes one call at a time. */
export class Worker<M extends Methods> {
  readonly #label: string;
  readonly #child: ChildProcess;
  readonly #exited: Promise<void>;
  #answer: ((answer: Answer) => void) | undefined;

  /** `module` is a path from the root of the sources, without its extension. */
  constructor(module: string, label: string, options: WorkerOptions = {}) {
    const { nodeFlags = [], root = new URL('..', import.meta.url), lasting = false } = options;
    this.#label = label;
    this.#child = fork(new URL(`${module}.js`, root), {
      execArgv: ['--expose-gc', ...process.execArgv, ...nodeFlags],
      stdio: ['ignore', 2, 2, 'ipc'],
    });
    if (!lasting) running.add(this);
    this.#child.on('message', (answer: Answer) => this.#answer?.(answer));
    this.#child.on('error', (error) => this.#answer?.({ error: error.message }));
    this.#exited = new Promise((resolve) => {
      this.#child.once('exit', (code, signal) => {
        running.delete(this);
        this.#answer?.({ error: `the process ended with ${signal ?? code}` });
        resolve();
      });
    });
  }

  get pid(): number {
    return this.#child.pid!;
  }

  get ended(): boolean {
    return !this.#child.connected;
  }

  call<K extends keyof M & string>(method: K, ...args: Parameters<M[K]>): Promise<Awaited<ReturnType<M[K]>>> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.#answer?.({ error: `${method} gave no answer` }), CALL_TIMEOUT);
      this.#answer = (answer) => {
        clearTimeout(timer);
        this.#answer = undefined;
        if ('error' in answer) reject(new Error(`${this.#label}: ${answer.error}`));
        else resolve(answer.value as Awaited<ReturnType<M[K]>>);
      };
      this.#child.send({ method, args });
    });
  }

  /** Ends the process as a crash would, with no chance to clean up. */
  kill(): Promise<void> {
    this.#child.kill('SIGKILL');
    return this.#exited;
  }

  async end(): Promise<void> {
    if (this.#child.connected) this.#child.disconnect();
    const timer = setTimeout(() => this.#child.kill('SIGKILL'), EXIT_TIMEOUT);
    await this.#exited;
    clearTimeout(timer);
  }
}

export async function endWorkers(): Promise<void> {
  await Promise.all([...running].map((worker) => worker.end()));
}
