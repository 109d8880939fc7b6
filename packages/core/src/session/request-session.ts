import { Pending } from '../base/pending.js';
import { notify } from '../contracts/monitor.js';
import type { ScopeSession, SessionAccess } from '../scope/scope-session.js';
import type { Scope } from '../scope/scope.js';
import { SessionCopy } from './guard/session-copy.js';
import { destroyingAs } from './guard/store-guard.js';
import { type PluginSession, cookieCannotBeSent, endedWhileWaiting, sessionEnded } from './plugin-session.js';
import { type Entries, checkSize, sizeOf } from './record.js';
import { type Predecessor, renew, settlePredecessor } from './session-change.js';
import type { Sessions } from './sessions.js';
import type { SessionComponents } from './state/session-components.js';
import { StoredState } from './stored-state.js';
import { type Task, TaskQueue, awaiting } from './task.js';
import { WithSessionCalls } from './with-session-calls.js';

/** One scope's dealings with its session: it opens and commits, in tasks that take turns. `session-change.ts` adds more. */
export class RequestSession implements ScopeSession {
  stored: StoredState | undefined = undefined;
  predecessor: Predecessor | undefined = undefined;
  /** The id of a session that this very scope has destroyed. */
  destroyed: string | undefined = undefined;
  private inWithSession = false;
  private committed = false;
  private onlyRead = false;
  /** Whether a task is waiting for start hooks, whose own look-ups must not wait for that task. */
  private starting = false;
  /** Set if the session was not in the store when it was first locked. `late` is after the response began. */
  private begun: 'in time' | 'late' | undefined = undefined;
  private withSessionCalls: WithSessionCalls | undefined = undefined;
  private readonly tasks = new TaskQueue();

  constructor(
    readonly sessions: Sessions,
    readonly scope: Scope,
    readonly plugin: PluginSession,
    readonly components: SessionComponents,
  ) {}

  get responded(): boolean {
    return this.committed || this.scope.ended || this.scope.opener?.begun === true;
  }

  get writing(): boolean {
    return this.components.access === 'write';
  }

  open(access?: SessionAccess): Promise<void> | undefined {
    const { rareData, opener } = this.scope;
    const reads =
      access === 'read' || (rareData?.readStep !== undefined && rareData.readStep === opener?.step);
    this.onlyRead ||= reads;
    if ((!this.tasks.busy || this.starting) && !this.mustLoad(reads)) return undefined;
    return this.tasks.run(this.bringUp(reads)) as Promise<void> | undefined;
  }

  private mayWrite(reads: boolean): boolean {
    return this.inWithSession || !(reads || this.responded);
  }

  private mustLoad(reads: boolean): boolean {
    if (this.components.access === undefined || this.predecessor !== undefined) return true;
    return !this.writing && this.mayWrite(reads);
  }

  private *bringUp(reads: boolean): Task {
    if (this.predecessor !== undefined) yield settlePredecessor(this);
    if (this.mustLoad(reads)) yield* this.load(this.mayWrite(reads));
  }

  *load(writes: boolean): Task {
    const { plugin, sessions, scope } = this;
    const { id, data } = plugin;
    if (id === undefined) throw sessionEnded();
    // Without session components there is nothing to lock or read, and the store may be one to leave alone.
    if (!sessions.runtime.usesSessions) return;
    const stored = new StoredState(sessions, sessions.guard(plugin.store), id, data);
    let began = this.clock();
    const loaded = stored.reading;
    let reading = this.responded ? undefined : loaded;
    if (writes) {
      reading = yield* stored.lock({ maxWaiters: sessions.options.maxWaiters, signal: () => scope.signal });
      began = this.announce('sessionLocked', began);
    }
    yield* stored.read(reading);
    if (scope.ended || (stored.ended && (writes || data === undefined))) {
      stored.release();
      return yield* this.refuseEnded(id);
    }
    this.stored = stored;
    if (writes) this.prepareResponse(stored);
    // If the plugin's read has served, the time that the store took is that one's.
    if (began !== undefined && stored.reading === loaded) began -= loaded!.at - loaded!.asked || 0;
    this.announce('sessionLoaded', began, stored.entries);
    this.starting = true;
    try {
      const starting = this.components.open(stored.entries, writes ? 'write' : 'read');
      if (starting instanceof Pending) yield starting.box;
    } catch (error) {
      this.unlock();
      throw error;
    } finally {
      this.starting = false;
    }
  }

  private *refuseEnded(id: string): Task {
    const { plugin, scope } = this;
    if (this.responded || plugin.regenerate === undefined) throw sessionEnded();
    this.stored = undefined;
    this.components.orphan();
    if (this.destroyed === id) {
      yield destroyingAs({ scope, by: this.sessions }, () => plugin.regenerate!());
      return yield* this.load(true);
    }
    // A login may just have sent the client a new cookie, which the plugin must not replace. Nor is anything removed
    // from the store, which may only have failed to find the session.
    plugin.abandon!();
    throw endedWhileWaiting();
  }

  private prepareResponse({ id, record, entries }: StoredState): void {
    const { opener } = this.scope;
    const { data } = this.plugin;
    opener?.holdResponse();
    if (entries.size > 0 || data === undefined) return;
    if (record === undefined) this.begun ??= opener?.begun ? 'late' : 'in time';
    // A plugin sets the cookie of a new session only if that has changed, and the headers may go before the commit.
    SessionCopy.of(id, data).markChanged(data);
  }

  get unsettled(): boolean {
    return this.tasks.busy || this.writing || this.predecessor !== undefined;
  }

  discardChanges(): void {
    this.components.discard();
  }

  commit(closing: boolean): Promise<void> | undefined {
    this.committed = true;
    return this.tasks.run(this.store(closing)) as Promise<void> | undefined;
  }

  private *store(mustUnlock: boolean): Task {
    const unlock = mustUnlock || !this.inWithSession;
    try {
      if (this.predecessor !== undefined) yield settlePredecessor(this, unlock);
      if (!this.writing) return;
      const stored = this.stored!;
      const { entries, changed, edited } = this.components.snapshot();
      const { response, data } = this.plugin;
      // The app has unset a new session, which then never begins.
      if (stored.record === undefined && data === undefined) return;
      const missedCookie = this.begun === 'late' || (this.begun !== undefined && response!.bypassedSession);
      if (missedCookie && stored.record === undefined && !response!.setsCookieWith(stored.id)) {
        if (edited) throw cookieCannotBeSent();
      } else if (changed || stored.mustWrite) yield* this.write(stored, entries, unlock);
    } finally {
      if (unlock) this.unlock();
    }
  }

  *write(stored: StoredState, entries: Entries, last: boolean): Task {
    const { plugin } = this;
    const began = this.clock();
    checkSize(entries, stored.entries, this.sessions.options.maxBytes);
    plugin.touch?.();
    yield* stored.write(entries, plugin.id === stored.id ? plugin.data : undefined, last);
    if (this.writing) this.components.stored(entries);
    this.announce('sessionSaved', began, entries);
  }

  private unlock(): void {
    this.stored?.release();
    if (this.writing) this.components.access = 'read';
  }

  section<T>(work: () => T): Promise<Awaited<T>> {
    return (this.withSessionCalls ??= new WithSessionCalls()).run(
      work,
      async (inside): Promise<Awaited<T>> => {
        await this.tasks.drained();
        const heldByRequest = this.writing;
        this.inWithSession = true;
        try {
          await this.open();
          return await inside();
        } finally {
          this.inWithSession = false;
          if (!heldByRequest || this.responded) await this.tasks.run(this.store(true));
        }
      },
    );
  }

  /** Runs a task of a change of id. */
  async inTurn(task: () => Promise<void>): Promise<void> {
    await this.tasks.run(awaiting(task));
  }

  renew(): Promise<void> {
    return renew(this);
  }

  async invalidate(): Promise<void> {
    if (this.plugin.id !== undefined) await destroyingAs({ scope: this.scope }, () => this.plugin.destroy());
  }

  finish(): void {
    this.components.reportLostChanges(this.onlyRead);
    // A hook of the closing scope may have begun another task.
    if (this.unsettled) this.commit(true)?.catch(this.sessions.onError);
  }

  /** The time, if a monitor is there to be told a duration. */
  private clock(): number | undefined {
    return this.scope.runtime.session.monitor && performance.now();
  }

  /** Tells the monitor, and gives the time from which to measure what comes next. */
  private announce(
    name: `session${'Locked' | 'Loaded' | 'Saved'}`,
    began?: number,
    entries?: Entries,
  ): number | undefined {
    if (began === undefined) return undefined;
    const { id, rareData, runtime } = this.scope;
    const event = { scope: id, label: rareData?.label, duration: performance.now() - began };
    notify(runtime.session.monitor!, name, entries ? { ...event, bytes: sizeOf(entries) } : event);
    return this.clock();
  }
}
