import type { Key } from '../base/keys.js';
import type { ComponentEvent, ComponentMonitor, InvocationEvent } from '../contracts/monitor.js';
import type { RequestReport, TimedWork } from './page/model.js';

const MOST_WORK = 200;
const MOST_OPEN = 1000;
const LONGEST_LABEL = 200;

interface NotedWork extends Omit<TimedWork, 'component'> {
  readonly key?: Key;
  readonly container?: string;
}

interface Entry {
  readonly scope: number;
  readonly label: string;
  readonly openedAt: number;
  readonly steps: NotedWork[];
  built: number;
  omitted: number;
  end?: Pick<RequestReport, 'outcome' | 'duration'>;
}

type Outcome = { readonly scope: number | undefined; readonly duration: number };

/** Remembers what the latest request scopes did. It keeps no errors, as their messages may quote anything. */
export class RequestLog implements ComponentMonitor {
  readonly #open = new Map<number, Entry>();
  readonly #closed: Entry[] = [];
  readonly #noted = new WeakSet<object>();

  constructor(private readonly capacity: number) {}

  scopeOpened({ scope, label = 'a job' }: { scope: number; label: string | undefined }): void {
    // A scope that is never closed would otherwise stay for good.
    if (this.#open.size >= MOST_OPEN) this.#open.delete(this.#open.keys().next().value!);
    const short = String(label).slice(0, LONGEST_LABEL);
    this.#open.set(scope, {
      scope,
      label: short,
      openedAt: performance.now(),
      steps: [],
      built: 0,
      omitted: 0,
    });
  }

  scopeClosed(event: Outcome & { scope: number; failed: boolean; aborted: boolean }): void {
    const entry = this.#open.get(event.scope);
    if (entry === undefined) return;
    this.#open.delete(event.scope);
    const outcome = event.failed ? 'failed' : event.aborted ? 'aborted' : 'done';
    entry.end = { outcome, duration: event.duration };
    if (this.#closed.push(entry) > this.capacity) this.#closed.shift();
  }

  instantiated(event: ComponentEvent & Outcome): void {
    const entry = this.#note(event, `build ${event.component}`);
    if (entry !== undefined) entry.built++;
  }

  instantiationFailed(event: ComponentEvent & Outcome): void {
    this.#note(event, `build ${event.component}`, true);
  }

  invoked(event: InvocationEvent & Outcome): void {
    this.#note(event, `${event.component}.${event.method}()`);
  }

  invocationFailed(event: InvocationEvent & Outcome): void {
    this.#note(event, `${event.component}.${event.method}()`, true);
  }

  lifecycleInvocationFailed(event: InvocationEvent & Outcome): void {
    this.invocationFailed(event);
  }

  transactionBegun(event: ComponentEvent & Outcome): void {
    this.#note(event, `begin ${event.component}`);
  }

  transactionCommitted(event: ComponentEvent & Outcome): void {
    this.#note(event, `commit ${event.component}`);
  }

  transactionRolledBack(event: ComponentEvent & Outcome): void {
    this.#note(event, `roll back ${event.component}`);
  }

  sessionLocked(event: Outcome): void {
    this.#note(event, 'lock the session');
  }

  sessionLoaded(event: Outcome): void {
    this.#note(event, 'load the session');
  }

  sessionSaved(event: Outcome): void {
    this.#note(event, 'save the session');
  }

  #note(event: Outcome & Partial<ComponentEvent>, text: string, failed = false): Entry | undefined {
    const { scope, key, container, duration } = event;
    const entry = scope === undefined ? undefined : this.#open.get(scope);
    // An event comes twice if a monitor of the user's has the log inside it, and the log was then added again.
    if (entry === undefined || this.#noted.has(event)) return undefined;
    this.#noted.add(event);
    const at = Math.max(0, performance.now() - duration - entry.openedAt);
    if (entry.steps.length < MOST_WORK) entry.steps.push({ text, key, container, at, duration, failed });
    else entry.omitted++;
    return entry;
  }

  forget(scope: number): void {
    this.#open.delete(scope);
  }

  /** The open scopes and then the closed ones, each newest first. */
  report(idOf: (container: string, key: Key) => string | undefined): RequestReport[] {
    const entries = [...this.#closed, ...[...this.#open.values()].slice(-this.capacity)].reverse();
    return entries.map(({ openedAt, end, steps, ...entry }) => ({
      ...entry,
      ...(end ?? { outcome: 'open', duration: performance.now() - openedAt }),
      steps: steps.map(({ key, container, ...work }) => ({
        ...work,
        component: key === undefined ? undefined : idOf(container!, key),
      })),
    }));
  }
}
