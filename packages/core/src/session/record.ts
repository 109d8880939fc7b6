import { hash } from 'node:crypto';
import { PicoError } from '../container/errors.js';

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

/** 36 characters that are safe in a file name: some SQL stores have no room for more. */
export function recordKey(name: string, sessionId: string): string {
  return PREFIX + hash('sha256', name === '' ? sessionId : `${name}:${sessionId}`, 'base64url').slice(0, 31);
}

export function isRecordKey(id: unknown): boolean {
  return typeof id === 'string' && id.length === 36 && id.startsWith(PREFIX);
}

/** The record to store: a tombstone if there are no entries. */
export function toRecord(entries: Entries | undefined, expires: number | undefined): object {
  const maxAge = expires === undefined ? null : Math.max(expires - Date.now(), 1000);
  return {
    // Stores take a record's lifetime from its cookie, and differ in which field they read.
    cookie: {
      originalMaxAge: maxAge,
      maxAge,
      expires: maxAge === null ? null : new Date(Date.now() + maxAge),
    },
    pico:
      entries === undefined
        ? { format: FORMAT, ended: true }
        : { format: FORMAT, components: Object.fromEntries(entries) },
  };
}

/** Throws a `SyntaxError` if what is stored is no record. */
export function fromRecord(stored: unknown): Contents {
  if (stored === undefined) return ABSENT;
  const { format, ended, components } = (stored as { pico?: Record<string, unknown> }).pico ?? {};
  if (typeof format === 'number' && format > FORMAT) {
    throw new PicoError(
      'PICO_SESSION_NEWER',
      `The session's record has format ${format}, and this release reads up to ${FORMAT}.`,
      {
        advice: 'Upgrade picoweb in this process. The record is left as it is.',
      },
    );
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
  return { status: 'live', entries: new Map(Object.entries(components)), expires };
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
  return (expires && new Date(expires).getTime()) || undefined;
}
