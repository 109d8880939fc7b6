// A second record beside a session. Format 1 kept the state there, and is read for good.
import type * as Crypto from 'node:crypto';
import type { PicoError } from '../base/errors.js';
import { type Entries, FORMAT, NO_ENTRIES, checkFormat, stateOf, toEntries, unreadable } from './record.js';
import { type SessionData, type SessionStore, orMissing } from './session-store.js';
import { ask } from './store-call.js';
import type { Watchdog } from './watchdog.js';

/** memcached reads a longer lifetime as a date. */
const LONGEST_LIFE = 30 * 24 * 60 * 60 * 1000;

/** Loaded at first use: an app without a coordinator seldom needs it, and it takes a tenth of the import's time. */
let crypto: typeof Crypto | undefined;

/** The record's id, which also names the session's lock: 36 characters, as some SQL stores have room for no more. */
export function sideKey(webappName: string, id: string): string {
  crypto ??= process.getBuiltinModule('node:crypto');
  return `pico-${crypto.hash('sha256', webappName === '' ? id : `${webappName}:${id}`, 'base64url').slice(0, 31)}`;
}

export function isSideKey(id: string): boolean {
  return id.length === 36 && id.startsWith('pico-');
}

/** The key that format 1 set in a session with state. Overlapping requests could erase it. */
export function format1Key(webappName: string): string {
  return webappName === '' ? '__pico' : `__pico_${webappName}`;
}

/** Whether a session may have state in format 1. Its key can be newer than format 2, during a roll-out. */
export function mayHaveFormat1(record: SessionData, field: string, oldKey: string): boolean {
  const state = stateOf(record);
  if (state === undefined) return true;
  if (state.format !== FORMAT) return false;
  if (record[oldKey]) return !toEntries(state[field])?.size;
  return state.upgraded === true && state[field] === undefined;
}

export interface SideContents {
  /** 2 says that the state has moved into the session, and then the entries are what it was at the time. */
  readonly format: 1 | 2;
  readonly entries: Entries;
  /** A copy for end hooks, where the coordinator cannot keep one. */
  readonly lastState?: string | undefined;
}

export class SideRecord {
  constructor(
    private readonly store: SessionStore,
    private readonly key: string,
    private readonly owner: { readonly watchdog: Watchdog; readonly onError: (error: unknown) => void },
  ) {}

  async read(): Promise<SideContents | undefined> {
    let cause: unknown;
    try {
      const record = await this.owner.watchdog.call(() =>
        ask((done) => this.store.get(this.key, orMissing(done))),
      );
      if (!record) return undefined;
      const { format, ended, components, lastState } = (record as { pico?: SessionData }).pico ?? {};
      checkFormat(format);
      if (format === FORMAT)
        return {
          format,
          entries: toEntries(components) ?? NO_ENTRIES,
          lastState: lastState as string | undefined,
        };
      const entries = ended === true ? NO_ENTRIES : toEntries(components);
      if (format === 1 && entries !== undefined) return { format, entries };
    } catch (error) {
      // A store that cannot parse what it holds fails with a SyntaxError.
      cause = (error as PicoError).cause;
      if ((cause as Error | undefined)?.name !== 'SyntaxError') throw error;
    }
    this.owner.onError(unreadable("A session's record", cause));
    return { format: 1, entries: NO_ENTRIES };
  }

  /** Leaves a notice of format 2, for which a process that knows only format 1 answers 503. */
  async write(
    until: number | undefined,
    contents: { lastState: string } | { components: object },
  ): Promise<void> {
    const now = Date.now();
    const maxAge = until === undefined ? null : Math.min(Math.max(until - now, 1000), LONGEST_LIFE);
    const cookie = { originalMaxAge: maxAge, maxAge, expires: maxAge && new Date(now + maxAge) };
    const record = { cookie, pico: { format: FORMAT, ...contents } };
    await this.owner.watchdog.call(() => ask((done) => this.store.set(this.key, record, done)));
  }

  async remove(): Promise<void> {
    await this.owner.watchdog.call(() => ask((done) => this.store.destroy(this.key, done)));
  }
}
