import { ignore, isPending } from '../base/pending.js';
import type { Commit } from '../commit/commit.js';
import type { SessionParticipant } from '../commit/participants.js';
import type { ScopeSession, SessionAccess } from '../scope/scope-session.js';
import type { Failure } from '../hooks/stages.js';
import type { Scope } from '../scope/scope.js';
import { SessionCopy } from './guard/session-copy.js';
import { destroyingAs } from './guard/store-guard.js';
import { announce, clock, load } from './load.js';
import { leaseLost } from './lock.js';
import { type SessionHandle, cookieCannotBeSent } from './plugin-session.js';
import { type Entries, checkSize } from './record.js';
import { type Predecessor, componentsFollow, renew, settlePredecessor } from './session-change.js';
import { decideChange } from './second-login.js';
import type { Sessions } from './sessions.js';
import type { SessionComponents, Snapshot } from './state/session-components.js';
import type { StoredState } from './stored-state.js';
import { type Step, TaskQueue, andFinally, andThen } from './steps.js';
import { WithSessionCalls } from './with-session-calls.js';

/** One scope's dealings with its session: it opens, stores and changes it, in tasks that take turns. */
export class RequestSession implements ScopeSession, SessionParticipant {
  stored: StoredState | undefined = undefined;
  predecessor: Predecessor | undefined = undefined;
  /** A session whose components have moved to a new id. It stays locked until the commit, which may put it back. */
  undoable: Predecessor | undefined = undefined;
  /** The id of a session that this very scope has destroyed. */
  destroyed: string | undefined = undefined;
  inWithSession = false;
  /** What the commit is to store. */
  private sealed: Snapshot | undefined = undefined;
  /** Set once a commit has taken the request's changes back. */
  private dropped: Failure | undefined = undefined;
  private readonly commit: Commit;
  private onlyRead = false;
  /** Whether a task is waiting for start hooks, whose own look-ups must not wait for that task. */
  private starting = false;
  /** Set if the session was not in the store when it was first locked. `late` is after the response began. */
  private begun: 'in time' | 'late' | undefined = undefined;
  private withSessionCalls: WithSessionCalls | undefined = undefined;
  readonly tasks = new TaskQueue();

  constructor(
    readonly sessions: Sessions,
    readonly scope: Scope,
    readonly plugin: SessionHandle,
    readonly components: SessionComponents,
  ) {
    (this.commit = scope.joinCommit()).sessions.push(this);
  }

  get responded(): boolean {
    return !this.scope.takesWork;
  }

  get writing(): boolean {
    return this.components.access === 'write';
  }

  open(access?: SessionAccess): Promise<void> | undefined {
    const { extras, opener } = this.scope;
    const reads = access === 'read' || (extras?.readStep !== undefined && extras.readStep === opener?.step);
    this.onlyRead ||= reads;
    if ((!this.tasks.busy || this.starting) && !this.mustLoad(reads)) return undefined;
    return this.tasks.run(this.bringUp.bind(this, reads));
  }

  private mayWrite(reads: boolean): boolean {
    return this.inWithSession || !(reads || this.responded);
  }

  private mustLoad(reads: boolean): boolean {
    if (this.components.access === undefined || this.predecessor !== undefined) return true;
    return !this.writing && this.mayWrite(reads);
  }

  private bringUp(reads: boolean): Promise<void> | undefined {
    const waiting = this.sessions.resolving?.() ?? (this.predecessor && settlePredecessor(this));
    if (waiting !== undefined) return waiting.then(this.bringUp.bind(this, reads));
    return this.mustLoad(reads) ? load(this, this.mayWrite(reads)) : undefined;
  }

  openComponents(stored: StoredState, writes: boolean): Promise<void> | undefined {
    this.stored = stored;
    this.sealed = undefined;
    if (writes) this.prepareResponse(stored);
    let starting;
    this.starting = true;
    try {
      starting = this.components.open(stored.entries, writes ? 'write' : 'read');
    } finally {
      this.starting = isPending(starting);
    }
    if (isPending(starting)) return starting.box.then(ignore).finally(() => (this.starting = false));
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

  get hasWorkLeft(): boolean {
    return this.tasks.busy || this.writing || (this.predecessor ?? this.undoable) !== undefined;
  }

  get hasHiddenChanges(): boolean {
    return this.writing && this.components.differsFromStored;
  }

  /** Behind a task, such as a login that nobody awaits, the state is not known yet. It is then taken as it is stored. */
  seal(): void {
    if (!this.writing || this.tasks.busy) return;
    if (this.predecessor === undefined || componentsFollow(this)) this.sealed = this.checkedSnapshot();
  }

  private checkedSnapshot(): Snapshot {
    const stored = this.stored!;
    const snapshot = this.components.snapshot();
    if (!snapshot.changed) return snapshot;
    if (this.missedCookie && snapshot.edited) throw cookieCannotBeSent();
    checkSize(snapshot.entries, stored.entries, this.sessions.options.maxBytes);
    stored.checkLocked();
    return snapshot;
  }

  /** Whether the session is new, and the response has gone without its cookie. */
  private get missedCookie(): boolean {
    const { response, data } = this.plugin;
    if (this.begun === undefined || data === undefined || this.stored!.record !== undefined) return false;
    return (this.begun === 'late' || response!.bypassedSession) && !response!.setsCookieWith(this.stored!.id);
  }

  drop(error: unknown): void {
    this.dropped = { error };
    if (this.stored !== undefined) this.revert();
  }

  private revert(): void {
    this.sealed = { entries: this.components.revert(), changed: false, edited: false };
  }

  store(): Promise<void> | undefined {
    return this.hasWorkLeft ? this.tasks.run(this.writeChanges.bind(this, false)) : undefined;
  }

  /** While the database has not answered, what becomes of the session is left to the commit. */
  storeLateChanges(): Promise<void> | undefined {
    if (!this.hasWorkLeft || this.commit.rows === 'committing') return undefined;
    return this.tasks.run(this.writeChanges.bind(this, true));
  }

  private writeChanges(mustUnlock: boolean): Step {
    const unlock = mustUnlock || !this.inWithSession || this.scope.ended;
    const write = this.writeIfChanged.bind(this, unlock);
    return andFinally(
      () => andThen(this.predecessor && settlePredecessor(this, unlock), write),
      () => {
        this.sealed = undefined;
        const deciding = this.undoable !== undefined && this.responded ? decideChange(this) : undefined;
        return unlock ? andThen(deciding, () => void this.unlock()) : deciding;
      },
    );
  }

  private writeIfChanged(unlock: boolean): Step {
    if (!this.writing) return;
    const stored = this.stored!;
    const { data } = this.plugin;
    // The app has unset a new session, which then never begins.
    if (stored.record === undefined && data === undefined) return void this.components.snapshot();
    const { entries, changed } = this.sealed ?? this.checkedSnapshot();
    // The commit has seen to the keys, unless they were changed in a later `withSession`.
    const hasLateKeys = this.commit.phase === 'over' && data !== undefined && stored.copy.hasChanges(data);
    if ((changed || stored.mustWrite || hasLateKeys) && !this.missedCookie)
      return this.write(stored, entries, unlock && !this.undoable);
  }

  write(stored: StoredState, entries: Entries, last: boolean): Step {
    const { plugin } = this;
    const began = clock(this.scope);
    plugin.touch?.();
    const data = plugin.id === stored.id ? plugin.data : undefined;
    return andThen(stored.write(entries, data, last), (): undefined => {
      if (data !== undefined) SessionCopy.of(stored.id, data).coversNextSave = this.commit.phase !== 'over';
      if (this.writing) this.components.stored(entries);
      announce(this.scope, 'sessionSaved', began, entries);
    });
  }

  unlock(): void {
    this.stored?.release();
    if (this.writing) this.components.access = 'read';
  }

  withLock<T>(work: () => T): Promise<Awaited<T>> {
    return (this.withSessionCalls ??= new WithSessionCalls()).run(work, (inside) => this.runLocked(inside));
  }

  /** It never overlaps the start of the commit's write: `work` runs before the commit, or across it, or after it. */
  private async runLocked<T>(work: () => Promise<T>): Promise<T> {
    if (this.tasks.busy) await this.tasks.run(() => Promise.resolve());
    await this.commit.pending;
    const heldByRequest = this.writing;
    let { dropped } = this;
    let lost: Failure | undefined;
    const storeWork = (): Step => {
      this.inWithSession = false;
      if (this.dropped !== dropped) {
        // A refusal has taken back the first part of the work, so the rest goes too.
        lost = this.dropped;
        this.revert();
      } else if (this.changedUnlocked) lost = { error: leaseLost() };
      return this.sessions.runtime.usesSessions ? this.writeChanges(true) : this.commit.storeLateKeys();
    };
    let result: T;
    this.inWithSession = true;
    try {
      await this.open();
      await this.commit.pending;
      ({ dropped } = this);
      result = await work();
    } finally {
      while (this.commit.pending !== undefined) await this.commit.pending;
      if (heldByRequest && !this.responded) this.inWithSession = false;
      else await this.tasks.run(storeWork);
    }
    if (lost !== undefined) throw lost.error;
    return result;
  }

  /** A scope that is forced shut stores what it has and unlocks, while a `withSession` may go on. */
  private get changedUnlocked(): boolean {
    const { stored, components } = this;
    const { data } = this.plugin;
    if (this.writing || stored === undefined) return false;
    return components.differsFromStored || (data !== undefined && stored.copy.hasChanges(data));
  }

  forgoUndo(): void {
    this.undoable?.stored.release();
    this.undoable = undefined;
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
    this.storeLateChanges()?.catch(this.sessions.onError);
  }
}
