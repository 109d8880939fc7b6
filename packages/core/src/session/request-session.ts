import { Pending } from '../base/pending.js';
import type { ScopeSession, SessionAccess } from '../scope/scope-session.js';
import type { Scope } from '../scope/scope.js';
import { isStranded, strandedChange } from './cookie-check.js';
import { announce, clock } from './events.js';
import { endedWhileWaiting } from './lock-queue.js';
import { type PluginSession, sessionEnded } from './plugin-session.js';
import { type Entries, checkSize } from './record.js';
import { Sections } from './sections.js';
import { type Predecessor, renew, settlePredecessor } from './session-change.js';
import type { SessionComponents } from './session-components.js';
import type { Sessions } from './sessions.js';
import { Sibling } from './sibling.js';
import { destroyingAs } from './store-watch.js';
import { TaskQueue } from './task-queue.js';
import { type Task, awaiting } from './task.js';

/** One scope's dealings with its session: it opens and commits, in tasks that take turns. `session-change.ts` adds more. */
export class RequestSession implements ScopeSession {
  sibling: Sibling | undefined = undefined;
  predecessor: Predecessor | undefined = undefined;
  private inSection = false;
  private committed = false;
  /** Whether a task is waiting for start hooks, whose own look-ups must not wait for that task. */
  private starting = false;
  /** Whether the marker is in the plugin's session object and not yet in its store. */
  unsavedMarker = false;
  /** Set if this request is the first to use components in its session. `late` is after the response began. */
  private firstUse: 'in time' | 'late' | undefined = undefined;
  private stranded: Promise<boolean> | undefined = undefined;
  private sections: Sections | undefined = undefined;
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

  private get readRoute(): boolean {
    const { rareData, opener } = this.scope;
    return rareData?.readStep !== undefined && rareData.readStep === opener?.step;
  }

  get writing(): boolean {
    return this.components.access === 'write';
  }

  /** Makes session components available. It locks, unless the route only reads or has answered. */
  open(access?: SessionAccess): Promise<void> | undefined {
    const { busy } = this.tasks;
    if (access === 'read' && !this.inSection && !this.readRoute)
      return this.tasks.run(this.loadToRead()) as Promise<void> | undefined;
    if ((!busy || this.starting) && !this.mustLoad) return undefined;
    const task = busy || this.predecessor !== undefined ? this.bringUp() : this.load(this.mayWrite);
    return this.tasks.run(task) as Promise<void> | undefined;
  }

  private *loadToRead(): Task {
    if (this.predecessor !== undefined) yield settlePredecessor(this);
    if (this.components.access === undefined) yield* this.load(false);
  }

  discardChanges(): void {
    this.components.forget();
  }

  private get mayWrite(): boolean {
    return this.inSection || !(this.readRoute || this.responded);
  }

  private get mustLoad(): boolean {
    return (
      this.components.access === undefined ||
      this.predecessor !== undefined ||
      (!this.writing && this.mayWrite)
    );
  }

  private *bringUp(): Task {
    if (this.predecessor !== undefined) yield settlePredecessor(this);
    if (this.mustLoad) yield* this.load(this.mayWrite);
  }

  *load(writes: boolean): Task {
    const { plugin, sessions, scope } = this;
    const began = clock(this.scope);
    if (plugin.id === undefined) throw sessionEnded();
    const sibling = new Sibling(sessions, plugin.store, plugin.id);
    if (plugin.load !== undefined) yield sibling.bounded(plugin.load());
    if (writes)
      yield* sibling.lockAndRead({ maxWaiters: sessions.options.maxWaiters, signal: () => scope.signal });
    else yield* sibling.read();

    if (scope.ended || (writes && sibling.hasEndedSince(this.sibling))) {
      sibling.release();
      if (scope.ended || this.responded || plugin.regenerate === undefined) throw sessionEnded();
      this.sibling = undefined;
      this.components.orphan();
      if (sibling.waited) {
        // That may have been a login, whose cookie the client has just been sent. Any other would replace it.
        yield destroyingAs({ scope, by: sessions }, () => plugin.destroy());
        throw endedWhileWaiting();
      }
      // The plugin has brought an ended session back. The request gets a new one.
      yield this.regenerateInPlugin();
      return yield* this.load(true);
    }
    this.sibling = sibling;
    if (writes) this.mark();
    announce(this.scope, 'sessionLoaded', sibling.contents.entries, began);
    this.starting = true;
    try {
      const starting = this.components.open(sibling.contents.entries, writes ? 'write' : 'read');
      if (starting instanceof Pending) yield starting.box;
    } catch (error) {
      this.unlock();
      throw error;
    } finally {
      this.starting = false;
    }
  }

  /** The marker also makes the plugin set its cookie, which it does only for a session that has changed. */
  private mark(): void {
    const { data } = this.plugin;
    this.scope.opener?.holdResponse();
    if (data === undefined || data[this.sessions.marker]) return;
    data[this.sessions.marker] = true;
    this.unsavedMarker = true;
    this.firstUse = this.scope.opener?.begun ? 'late' : 'in time';
  }

  regenerateInPlugin(): Promise<unknown> {
    return destroyingAs({ scope: this.scope, by: this.sessions }, () => this.plugin.regenerate!());
  }

  /** Whether a commit would have anything to do. */
  get unsettled(): boolean {
    return this.tasks.busy || this.writing || this.predecessor !== undefined;
  }

  /** Stores what has changed and unlocks. The response has begun, or the scope is closing. */
  commit(closing: boolean): Promise<void> | undefined {
    this.committed = true;
    return this.tasks.run(this.store(closing)) as Promise<void> | undefined;
  }

  private *store(mustUnlock: boolean): Task {
    const unlock = mustUnlock || !this.inSection;
    try {
      if (this.predecessor !== undefined) yield settlePredecessor(this, unlock);
      if (!this.writing) return;
      const sibling = this.sibling!;
      const { entries, changed, edited } = this.components.snapshot();
      const { response } = this.plugin;
      if (response && this.firstUse && (this.firstUse === 'late' || response.bypassedSession)) {
        if ((yield (this.stranded ??= isStranded(response, sibling))) && edited) throw strandedChange();
      }
      const { expires } = this.plugin;
      const stale =
        changed ||
        (sibling.contents.status === 'live' && !this.sessions.expiry.covers(sibling.sessionId, expires));
      if (stale) yield* this.write(sibling, entries, expires, unlock);
    } finally {
      if (unlock) this.unlock();
    }
  }

  *write(sibling: Sibling, entries: Entries, expires: number | undefined, last: boolean): Task {
    const { plugin, sessions } = this;
    const began = clock(this.scope);
    checkSize(entries, sibling.contents.entries, sessions.options.maxBytes);
    const savesSession = this.unsavedMarker && plugin.savesLate;
    yield* sessions.expiry.write(sibling, entries, expires, last && !savesSession);
    if (this.writing) this.components.stored(entries);
    // A record whose session is not in the store could never be reached.
    if (savesSession) yield sibling.bounded(Promise.resolve(plugin.save()));
    this.unsavedMarker = false;
    announce(this.scope, 'sessionSaved', entries, began);
  }

  private unlock(): void {
    this.sibling?.release();
    if (this.writing) this.components.access = 'read';
  }

  /** Runs `work` under the lock, and commits after it unless the response will. */
  section<T>(work: () => T): Promise<Awaited<T>> {
    return (this.sections ??= new Sections()).run(work, async (inside): Promise<Awaited<T>> => {
      await this.tasks.drained();
      const heldByRequest = this.writing;
      this.inSection = true;
      try {
        await this.open();
        return await inside();
      } finally {
        this.inSection = false;
        if (!heldByRequest || this.responded) await this.tasks.run(this.store(true));
      }
    });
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

  /** The scope has closed. */
  finish(): void {
    this.components.reportLostChanges(this.scope.rareData?.readStep !== undefined);
    // A hook of the closing scope may have begun another task.
    if (this.unsettled) this.commit(true)?.catch(this.sessions.onError);
  }
}
