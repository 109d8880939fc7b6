import { hash } from 'node:crypto';
import { PicoError } from '../base/errors.js';

const FORMAT = 1;
const PREFIX = 'pico-';

/** One component's stored state. Entries that this process does not know are carried along as they are. */
export interface Entry {
  readonly version: number;
  /** Encoded by devalue. */
  readonly state: string;
}

export type Entries = ReadonlyMap<string, unknown>;

/** What a session's sibling record says. */
export interface Contents {
  readonly status: 'absent' | 'live' | 'ended';
  readonly entries: Entries;
  /** When the store may drop the record; `undefined` leaves that to the store. */
  readonly expires: number | undefined;
}

export const ABSENT: Contents = { status: 'absent', entries: new Map(), expires: undefined };

const REMEMBERED_KEYS = 1000;

/**
 * Makes the function that gives a session's record key: 36 characters that are safe in a file name, as some SQL
 * stores have no room for more. It remembers recent ones, since a hash costs more than a memory store's whole read.
 */
export function recordKeys(name: string): (sessionId: string) => string {
  const known = new Map<string, string>();
  return (sessionId) => {
    let key = known.get(sessionId);
    if (key !== undefined) return key;
    key = PREFIX + hash('sha256', name === '' ? sessionId : `${name}:${sessionId}`, 'base64url').slice(0, 31);
    if (known.size >= REMEMBERED_KEYS) known.clear();
    known.set(sessionId, key);
    return key;
  };
}

export function isRecordKey(id: unknown): boolean {
  return typeof id === 'string' && id.length === 36 && id.startsWith(PREFIX);
}

/** The record to store: a tombstone if there are no entries. */
export function toRecord(entries: Entries | undefined, expires: number | undefined): object {
  const now = Date.now();
  const maxAge = expires === undefined ? null : Math.max(expires - now, 1000);
  return {
    // Stores take a record's lifetime from its cookie, and differ in which field they read.
    cookie: {
      originalMaxAge: maxAge,
      maxAge,
      expires: maxAge === null ? null : new Date(now + maxAge),
    },
    pico:
      entries === undefined
        ? { format: FORMAT, ended: true }
        : { format: FORMAT, components: toObject(entries) },
  };
}

/** `Object.fromEntries`, at a fraction of its cost. */
function toObject(entries: Entries): object {
  if (entries.has('__proto__')) return Object.fromEntries(entries);
  const object: Record<string, unknown> = {};
  for (const [name, entry] of entries) object[name] = entry;
  return object;
}

/** Throws a `SyntaxError` if what is stored is no record. */
export function fromRecord(stored: unknown): Contents {
  if (stored === undefined) return ABSENT;
  const { format, ended, components } = (stored as { pico?: Record<string, unknown> }).pico ?? {};
  if (typeof format === 'number' && format > FORMAT) {
    const summary = `The session's record has format ${format}, and this release reads up to ${FORMAT}.`;
    throw new PicoError('PICO_SESSION_NEWER', summary, {
      advice: 'Upgrade picoweb in this process. The record is left as it is.',
    });
  }
  const expires = expiryOf(stored);
  if (format === FORMAT && ended === true) return { ...ABSENT, status: 'ended', expires };
  if (
    format !== FORMAT ||
    typeof components !== 'object' ||
    components === null ||
    Array.isArray(components)
  ) {
    throw new SyntaxError('It is not a record of session components.');
  }
  const entries = new Map<string, unknown>();
  for (const name of Object.keys(components))
    entries.set(name, (components as Record<string, unknown>)[name]);
  return { status: 'live', entries, expires };
}

export function isEntry(value: unknown): value is Entry {
  const entry = value as Partial<Entry> | null | undefined;
  return typeof entry?.version === 'number' && typeof entry.state === 'string';
}

export function sizeOf(entries: Entries): number {
  let bytes = 0;
  for (const entry of entries.values())
    bytes += Buffer.byteLength(isEntry(entry) ? entry.state : JSON.stringify(entry));
  return bytes;
}

export function checkSize(entries: Entries, stored: Entries, maxBytes: number): void {
  const bytes = sizeOf(entries);
  // State that a lower limit has overtaken may still shrink.
  if (bytes <= maxBytes || bytes <= sizeOf(stored)) return;
  throw new PicoError(
    'PICO_SESSION_TOO_LARGE',
    `The session's state would take ${bytes} bytes, and the limit is ${maxBytes}. The old state stays.`,
    { advice: 'Keep large data in a database and its key in the session, or raise session.maxBytes.' },
  );
}

/** When a stored session or record says that it expires. */
export function expiryOf(session: unknown): number | undefined {
  const expires = (session as { cookie?: { expires?: Date | string | null } } | undefined)?.cookie?.expires;
  return (expires && (expires instanceof Date ? expires : new Date(expires)).getTime()) || undefined;
}
