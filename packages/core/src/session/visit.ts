import { Pending } from '../container/pending.js';
import type { Scope } from '../web/scope.js';
import { isStranded, strandedChange } from './cookie-check.js';
import { announce, clock } from './events.js';
import { type HostSession, sessionEnded } from './host-session.js';
import type { LiveSet } from './live-set.js';
import { type Entries, checkSize } from './record.js';
import { Sections } from './sections.js';
import type { Sessions } from './sessions.js';
import { Sibling } from './sibling.js';
import { StepQueue } from './step-queue.js';
import { departing } from './store-tap.js';
import { type Predecessor, settlePredecessor } from './succession.js';
import { type Task, awaiting } from './task.js';
import { endedWhileWaiting } from './turnstile.js';

/** One scope's dealings with its session: it opens and commits, in steps that take turns. `succession.ts` adds more. */
export class Visit {
  sibling: Sibling | undefined = undefined;
  predecessor: Predecessor | undefined = undefined;
  private inSection = false;
  private committed = false;
  /** Whether a step is waiting for start hooks, whose own look-ups must not wait for that step. */
  private starting = false;
  /** Whether the marker is in the host's session object and not yet in its store. */
  unsavedMarker = false;
  /** Set if this request is the first to use components in its session. `late` is after the response began. */
  private firstUse: 'in time' | 'late' | undefined = undefined;
  private stranded: Promise<boolean> | undefined = undefined;
  private sections: Sections | undefined = undefined;
  private readonly steps = new StepQueue();

  constructor(
    readonly sessions: Sessions,
    readonly scope: Scope,
    readonly host: HostSession,
    readonly components: LiveSet,
  ) {}

  get responded(): boolean {
    return this.committed || this.scope.ended || this.scope.exchange?.begun === true;
  }

  private get readRoute(): boolean {
    const { extras, exchange } = this.scope;
    return extras?.readStep !== undefined && extras.readStep === exchange?.step;
  }

  get writing(): boolean {
    return this.components.access === 'write';
  }

  /** Makes session components available. It locks, unless the route only reads or has answered. */
  open(): Promise<void> | undefined {
    const { busy } = this.steps;
    if ((!busy || this.starting) && !this.mustLoad) return undefined;
    const step = busy || this.predecessor !== undefined ? this.bringUp() : this.load(this.mayWrite);
    return this.steps.run(step) as Promise<void> | undefined;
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
    const { host, sessions, scope } = this;
    const began = clock(this.scope);
    if (host.id === undefined) throw sessionEnded();
    const sibling = new Sibling(sessions, host.store, host.id);
    if (host.load !== undefined) yield sibling.bounded(host.load());
    if (writes)
      yield* sibling.lockAndRead({ maxWaiters: sessions.options.maxWaiters, signal: () => scope.signal });
    else yield* sibling.read();

    if (scope.ended || (writes && sibling.hasEndedSince(this.sibling))) {
      sibling.release();
      if (scope.ended || this.responded || host.regenerate === undefined) throw sessionEnded();
      this.sibling = undefined;
      this.components.orphan();
      if (sibling.waited) {
        // That may have been a login, whose cookie the client has just been sent. Any other would replace it.
        yield departing({ scope, by: sessions }, () => host.destroy());
        throw endedWhileWaiting();
      }
      // The host has brought an ended session back. The request gets a new one.
      yield this.regenerateHost();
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

  /** The marker also makes the host set its cookie, which it does only for a session that has changed. */
  private mark(): void {
    const { data } = this.host;
    this.scope.exchange?.guardResponse();
    if (data === undefined || data[this.sessions.marker]) return;
    data[this.sessions.marker] = true;
    this.unsavedMarker = true;
    this.firstUse = this.scope.exchange?.begun ? 'late' : 'in time';
  }

  regenerateHost(): Promise<unknown> {
    return departing({ scope: this.scope, by: this.sessions }, () => this.host.regenerate!());
  }

  /** Whether a commit would have anything to do. */
  get unsettled(): boolean {
    return this.steps.busy || this.writing || this.predecessor !== undefined;
  }

  /** Stores what has changed and unlocks. The response has begun, or the scope is closing. */
  commit(closing: boolean): Promise<void> | undefined {
    this.committed = true;
    return this.steps.run(this.store(closing)) as Promise<void> | undefined;
  }

  private *store(mustUnlock: boolean): Task {
    const unlock = mustUnlock || !this.inSection;
    try {
      if (this.predecessor !== undefined) yield settlePredecessor(this, unlock);
      if (!this.writing) return;
      const sibling = this.sibling!;
      const { entries, changed, edited } = this.components.snapshot();
      const { exchange } = this.scope;
      if (exchange && this.firstUse && (this.firstUse === 'late' || exchange.bypassedSession)) {
        if ((yield (this.stranded ??= isStranded(exchange, sibling))) && edited) throw strandedChange();
      }
      const { expires } = this.host;
      const stale =
        changed ||
        (sibling.contents.status === 'live' && !this.sessions.expiry.covers(sibling.sessionId, expires));
      if (stale) yield* this.write(sibling, entries, expires, unlock);
    } finally {
      if (unlock) this.unlock();
    }
  }

  *write(sibling: Sibling, entries: Entries, expires: number | undefined, last: boolean): Task {
    const { host, sessions } = this;
    const began = clock(this.scope);
    checkSize(entries, sibling.contents.entries, sessions.options.maxBytes);
    const savesHost = this.unsavedMarker && host.savesLate;
    yield* sessions.expiry.write(sibling, entries, expires, last && !savesHost);
    if (this.writing) this.components.stored(entries);
    // A record whose session is not in the store could never be reached.
    if (savesHost) yield sibling.bounded(Promise.resolve(host.save()));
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
      await this.steps.drained();
      const heldByRequest = this.writing;
      this.inSection = true;
      try {
        await this.open();
        return await inside();
      } finally {
        this.inSection = false;
        if (!heldByRequest || this.responded) await this.steps.run(this.store(true));
      }
    });
  }

  /** Runs a step of a change of id. */
  async inTurn(step: () => Promise<void>): Promise<void> {
    await this.steps.run(awaiting(step));
  }

  async invalidate(): Promise<void> {
    if (this.host.id !== undefined) await departing({ scope: this.scope }, () => this.host.destroy());
  }

  /** The scope has closed. */
  finish(): void {
    this.components.reportLostChanges(this.scope.extras?.readStep !== undefined);
    // A hook of the closing scope may have begun another step.
    if (this.unsettled) this.commit(true)?.catch(this.sessions.onError);
  }
}
