import { Pending } from '../container/pending.js';
import type { Scope } from '../web/scope.js';
import { isStranded, strandedChange } from './cookie-check.js';
import { announce, clock } from './events.js';
import { type HostSession, type SessionData, cannotRenew, sessionEnded } from './host-session.js';
import type { LiveSet } from './live-set.js';
import { type Entries, checkSize } from './record.js';
import { Sections } from './sections.js';
import type { SessionStore } from './session-store.js';
import type { Sessions } from './sessions.js';
import { Sibling } from './sibling.js';
import { StepQueue } from './step-queue.js';
import { type Departure, departing } from './store-tap.js';
import { type Task, awaiting, perform } from './task.js';
import { endedWhileWaiting } from './turnstile.js';

/** A session that has been regenerated. Only later does it show whether its components are to follow. */
interface Predecessor {
  readonly sibling: Sibling;
  readonly lastState: Entries;
}

/** One scope's dealings with its session: open, commit, and what happens when the id changes. Steps take turns. */
export class Visit {
  private sibling: Sibling | undefined = undefined;
  private predecessor: Predecessor | undefined = undefined;
  private inSection = false;
  private committed = false;
  /** Whether a step is waiting for start hooks, whose own look-ups must not wait for that step. */
  private starting = false;
  /** Whether the marker is in the host's session object and not yet in its store. */
  private unsavedMarker = false;
  /** Set if this request is the first to use components in its session. `late` is after the response began. */
  private firstUse: 'in time' | 'late' | undefined = undefined;
  private stranded: Promise<boolean> | undefined = undefined;
  private sections: Sections | undefined = undefined;
  private readonly steps = new StepQueue();

  constructor(
    private readonly sessions: Sessions,
    private readonly scope: Scope,
    private readonly host: HostSession,
    private readonly components: LiveSet,
  ) {}

  private get responded(): boolean {
    return this.committed || this.scope.ended || this.scope.exchange?.begun === true;
  }

  private get readRoute(): boolean {
    const { extras, exchange } = this.scope;
    return extras?.readStep !== undefined && extras.readStep === exchange?.step;
  }

  private get writing(): boolean {
    return this.components.access === 'write';
  }

  /** Makes session components available. It locks, unless the route only reads or has answered. */
  open(): Promise<void> | undefined {
    if ((!this.steps.busy || this.starting) && !this.mustLoad) return undefined;
    return this.steps.run(this.bringUp()) as Promise<void> | undefined;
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
    if (this.predecessor !== undefined) yield this.settlePredecessor();
    if (this.mustLoad) yield* this.load(this.mayWrite);
  }

  private *load(writes: boolean): Task {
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

  private regenerateHost(): Promise<unknown> {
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
      if (this.predecessor !== undefined) yield this.settlePredecessor(unlock);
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

  private *write(sibling: Sibling, entries: Entries, expires: number | undefined, last: boolean): Task {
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

  private async inTurn(step: () => Promise<void>): Promise<void> {
    await this.steps.run(awaiting(step));
  }

  renew(): Promise<void> {
    const { host } = this;
    return this.inTurn(async () => {
      if (host.regenerate === undefined || this.responded) throw cannotRenew();
      if (this.predecessor !== undefined) await this.settlePredecessor();
      if (host.id === undefined) throw sessionEnded();
      if (this.sessions.used && !this.writing) await perform(this.load(true));
      const old = this.sibling;
      // Not a spread: @fastify/session keeps the id under a symbol.
      const data = Object.fromEntries(Object.entries(host.data ?? {}));
      try {
        await this.regenerateHost();
      } finally {
        // Both hosts take a new id even if the store fails, and then the commit moves the components.
        Object.assign(host.data ?? {}, data, old && { [this.sessions.marker]: true });
        if (old !== undefined && host.id !== old.sessionId)
          this.predecessor = { sibling: old, lastState: old.contents.entries };
      }
      if (this.predecessor !== undefined) await this.settlePredecessor();
    });
  }

  async invalidate(): Promise<void> {
    if (this.host.id !== undefined) await departing({ scope: this.scope }, () => this.host.destroy());
  }

  /** Whether it is this visit's session that is being destroyed, and not some other that an administrator ends. */
  concerns(id: string, departure: Departure): boolean {
    return (
      departure.replaces !== undefined ||
      id === this.sibling?.sessionId ||
      id === this.host.id ||
      this.host.id === undefined
    );
  }

  /** The host is destroying the session. `replaced` is its data, if another takes its place. */
  leave(store: SessionStore, id: string, replaced: SessionData | undefined): Promise<void> {
    this.scope.exchange?.guardResponse();
    return this.inTurn(async () => {
      if (this.predecessor !== undefined) await this.settlePredecessor();
      const held = this.writing && this.sibling!.sessionId === id;
      const sibling = held ? this.sibling! : new Sibling(this.sessions, store, id);
      if (!held) await perform(sibling.lockAndRead({ force: true }));
      const leaving = { sibling, lastState: held ? this.lastState(sibling) : sibling.contents.entries };
      if (replaced === undefined || (leaving.lastState.size === 0 && !held)) return this.end(leaving);
      // If the caller copies the old data across, as passport's keepSessionInfo does, the marker goes with it.
      replaced[this.sessions.marker] = true;
      this.predecessor = leaving;
    });
  }

  private lastState(sibling: Sibling): Entries {
    try {
      return this.components.snapshot().entries;
    } catch (error) {
      this.sessions.onError(error);
      return sibling.contents.entries;
    }
  }

  private async settlePredecessor(lastChance = false): Promise<void> {
    const predecessor = this.predecessor!;
    const { id, data } = this.host;
    this.predecessor = undefined;
    const follows =
      id !== undefined && id !== predecessor.sibling.sessionId && Boolean(data?.[this.sessions.marker]);
    await (follows ? this.move(predecessor, lastChance) : this.end(predecessor));
  }

  private end({ sibling, lastState }: Predecessor): Promise<void> {
    if (this.sibling?.sessionId === sibling.sessionId) {
      this.sibling = undefined;
      this.components.orphan();
    }
    return this.sessions.end(sibling, lastState);
  }

  /** Carries the components over to the host's new id. They are written there before the old record is buried. */
  private async move(predecessor: Predecessor, lastChance: boolean): Promise<void> {
    const old = predecessor.sibling;
    const heir = new Sibling(this.sessions, old.store, this.host.id!);
    try {
      await perform(heir.lockAndRead({}));
      this.unsavedMarker = true;
      // What this request has changed is left to its commit, which may yet refuse it.
      const { entries } = old.contents;
      if (entries.size > 0) await perform(this.write(heir, entries, this.host.expires, false));
      await this.sessions.expiry.bury(old);
      if (this.sibling !== undefined) this.sibling = heir;
      if (!this.writing) heir.release();
    } catch (error) {
      // The heir's end will run the hooks, so no sweep may run them for the old record too.
      if (heir.contents.status === 'live') this.sessions.expiry.disown(old);
      heir.release();
      // The old session is gone for good, so the commit tries again, and fails the response if it cannot.
      if (!lastChance) this.predecessor = predecessor;
      throw error;
    } finally {
      if (this.predecessor === undefined) old.release();
    }
  }

  /** The scope has closed. */
  finish(): void {
    this.components.reportLostChanges(this.scope.extras?.readStep !== undefined);
    // A hook of the closing scope may have begun another step.
    if (this.unsettled) this.commit(true)?.catch(this.sessions.onError);
  }
}
