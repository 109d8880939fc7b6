import { detached } from '../base/detached.js';
import { PicoError } from '../base/errors.js';
import { ignore } from '../base/pending.js';
import { type SessionData, isAlive } from './plugin-session.js';
import { type Entries, expiryOf } from './record.js';
import type { SessionStore } from './session-store.js';
import type { Sessions } from './sessions.js';
import { Sibling } from './sibling.js';
import { type Task, perform } from './task.js';

/** How long a record outlasts its deadline where end hooks need it, in case no process is up to sweep. */
const RETENTION = 24 * 60 * 60 * 1000;
/** How long a tombstone stays, to turn away requests that were in flight when the session ended. */
const TOMBSTONE_LIFE = 5 * 60 * 1000;
/** A record without a date lasts as long as the store says, from its last write. It is rewritten this often at most. */
const UNDATED_REFRESH = 250;
const REMEMBERED = 10_000;
const BATCH = 500;

interface Memory {
  /** The record's expiry; in a webapp that sweeps, the session's deadline. */
  until: number | undefined;
  /** When a record without a date was written. */
  at: number;
}

/**
 * Makes a record live as long as its session: it is rewritten as the session is extended. Without end hooks the
 * store then drops it. With them, a sweep looks at each deadline whether the session is still there.
 */
export class Expiry {
  /** What this process has lately done for each session, which saves doing it on every request. */
  readonly #memory = new Map<string, Memory>();
  /** The sessions whose records are being refreshed, each with the expiry that the plugin gave last. */
  readonly #refreshing = new Map<string, number | undefined>();
  readonly #work = new Set<Promise<void>>();
  #timer: NodeJS.Timeout | undefined;
  #sweeps = false;
  #closed = false;

  constructor(private readonly sessions: Sessions) {}

  enableSweep(): void {
    if (this.#sweeps) return;
    this.#sweeps = true;
    this.#memory.clear();
    detached(() => this.#scheduleSweep());
  }

  /** Whether the record is known to last as long as a session that expires then. */
  covers(id: string, sessionExpires: number | undefined): boolean {
    const memory = this.#memory.get(id);
    if (memory === undefined) return false;
    if (this.#sweeps)
      return Math.abs(memory.until! - this.#deadline(sessionExpires)) <= this.sessions.options.sweepInterval;
    if (sessionExpires === undefined)
      return memory.until === undefined && Date.now() - memory.at < UNDATED_REFRESH;
    return memory.until !== undefined && memory.until >= sessionExpires;
  }

  /** Writes a locked record, to last as long as its session. */
  *write(sibling: Sibling, entries: Entries, sessionExpires: number | undefined, last: boolean): Task {
    const { sessionId, contents } = sibling;
    const until = this.#until(sessionExpires);
    if (!this.#sweeps) {
      yield* sibling.write(entries, until && Math.max(until, contents.expires ?? 0), last);
      return this.#remember(sessionId, until);
    }
    // The deadline comes first, so that no record is ever without one.
    const enrols = contents.status !== 'live' || !this.covers(sessionId, sessionExpires);
    if (enrols) yield this.#setDeadline(sessionId, until);
    yield* sibling.write(entries, until! + RETENTION, last);
    if (enrols) this.#remember(sessionId, until);
  }

  async bury(sibling: Sibling): Promise<void> {
    const until = Date.now() + TOMBSTONE_LIFE;
    await perform(sibling.write(undefined, until, false));
    this.#memory.delete(sibling.sessionId);
    if (this.#sweeps) this.inBackground(() => this.#setDeadline(sibling.sessionId, until));
  }

  /** Takes a record off the sweep's list, for one whose components live on elsewhere. */
  disown({ sessionId }: Sibling): void {
    this.#memory.delete(sessionId);
    if (this.#sweeps) this.inBackground(() => this.#setDeadline(sessionId, undefined));
  }

  /** The plugin is extending a session: have its record follow, without holding up the response. */
  extending(store: SessionStore, id: string, session: SessionData): void {
    const { marker } = this.sessions;
    if (this.#closed || !(session[marker] || this.#memory.has(id))) return;
    // A request that began before the marker was set would erase it.
    session[marker] = true;
    const expires = expiryOf(session);
    const underWay = this.#refreshing.has(id);
    if (!underWay && this.covers(id, expires)) return;
    this.#refreshing.set(id, expires);
    if (!underWay) this.inBackground(() => this.#follow(store, id));
  }

  /** The expiry may change again during a refresh, as when a visitor asks to be remembered. */
  async #follow(store: SessionStore, id: string): Promise<void> {
    try {
      let expires;
      do {
        expires = this.#refreshing.get(id);
        await this.#refresh(store, id, expires);
      } while (this.#refreshing.get(id) !== expires && !this.covers(id, this.#refreshing.get(id)));
    } finally {
      this.#refreshing.delete(id);
    }
  }

  /** Reads and writes under the lock. `touch` would not do: some stores have none, and in others it rewrites old state. */
  async #refresh(store: SessionStore, id: string, expires: number | undefined): Promise<void> {
    const sibling = new Sibling(this.sessions, store, id);
    await perform(sibling.lockAndRead({ stillNeeded: () => !this.covers(id, expires) }));
    if (!sibling.locked) return;
    try {
      const { status, entries } = sibling.contents;
      if (status === 'live') await perform(this.write(sibling, entries, expires, true));
      else this.#remember(id, this.#until(expires));
    } finally {
      sibling.release();
    }
  }

  #deadline(sessionExpires: number | undefined): number {
    const { sweepInterval } = this.sessions.options;
    return sessionExpires === undefined
      ? Date.now() + sweepInterval * 10
      : Math.max(sessionExpires, Date.now() + 1);
  }

  #until(sessionExpires: number | undefined): number | undefined {
    if (this.#sweeps) return this.#deadline(sessionExpires);
    return sessionExpires && sessionExpires + this.sessions.options.sweepInterval;
  }

  #setDeadline(id: string, time: number | undefined): Promise<void> {
    const { coordinator, name } = this.sessions.options;
    return this.#ask(() => coordinator.setDeadline(name, id, time));
  }

  async #ask<T>(question: () => T | Promise<T>): Promise<T> {
    const answer = question();
    return answer instanceof Promise ? this.sessions.watchdog.bound(answer) : answer;
  }

  #remember(id: string, until: number | undefined): void {
    const memory = this.#memory;
    const at = until === undefined ? Date.now() : 0;
    const known = memory.get(id);
    if (known !== undefined) {
      known.until = until;
      known.at = at;
      return;
    }
    // Emptied whole, as forgetting costs only one more refresh for each session.
    if (memory.size >= REMEMBERED) memory.clear();
    memory.set(id, { until, at });
  }

  #scheduleSweep(): void {
    if (this.#closed) return;
    const sweep = (): void => this.inBackground(() => this.#sweep().finally(() => this.#scheduleSweep()));
    this.#timer = setTimeout(sweep, this.sessions.options.sweepInterval).unref();
  }

  async #sweep(): Promise<void> {
    const { options, stores, runtime } = this.sessions;
    if (stores.size === 0 || runtime.application.state !== 'started') return;
    const began = Date.now();
    for (let more = true; more && !this.#closed;) {
      const due = await this.#ask(() => options.coordinator.due(options.name, began, BATCH));
      more = due.length === BATCH;
      for (const id of due) {
        if (this.#closed) return;
        await this.#review(id).catch(async (error: unknown) => {
          // Put it off, so that one bad session holds up no others. If the store is down, this ends the sweep.
          await this.#setDeadline(id, Date.now() + options.sweepInterval);
          if ((error as PicoError).code === 'PICO_SESSION_STORE') throw error;
          this.#report(error);
        });
      }
    }
  }

  async #review(id: string): Promise<void> {
    const stores = [...this.sessions.stores.keys()];
    for (const store of stores) {
      const sibling = new Sibling(this.sessions, store, id);
      await perform(sibling.lockAndRead({}));
      try {
        if (sibling.contents.status !== 'absent' || store === stores.at(-1))
          return await this.#decide(sibling);
      } finally {
        sibling.release();
      }
    }
  }

  async #decide(sibling: Sibling): Promise<void> {
    const { store, sessionId: id, contents } = sibling;
    if (contents.status === 'ended' && contents.expires! > Date.now())
      return this.#setDeadline(id, contents.expires);
    if (contents.status === 'live') {
      const session = await sibling.readSession();
      if (isAlive(store, session)) {
        const expires = expiryOf(session);
        await this.#setDeadline(id, this.#deadline(expires));
        const runsOut = (contents.expires ?? 0) < this.#deadline(expires) + RETENTION / 2;
        return runsOut ? perform(this.write(sibling, contents.entries, expires, false)) : undefined;
      }
      // The write is fenced, so of two processes that get here only one runs the hooks.
      await perform(sibling.write(undefined, Date.now() + TOMBSTONE_LIFE, false));
      await this.sessions.runEndHooks(contents.entries);
    }
    if (contents.status !== 'absent') await sibling.remove();
    this.#memory.delete(id);
    await this.#setDeadline(id, undefined);
  }

  inBackground(work: () => Promise<void>): void {
    const running = detached(work).catch((error: unknown) => this.#report(error));
    this.#work.add(running);
    void running.then(() => this.#work.delete(running));
  }

  /** Whoever keeps a session busy also keeps it alive, so housekeeping that had to give way has lost nothing. */
  #report(error: unknown): void {
    if (!(error instanceof PicoError && error.code === 'PICO_SESSION_BUSY')) this.sessions.onError(error);
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#timer);
    await Promise.all(this.#work).catch(ignore);
  }
}
