import type { RecordWithText } from '../coordinator.js';
import type { SessionData } from '../session-store.js';

// Whether what was read of a record can still be trusted, as far as this process's own writes go.

/**
 * A session's record as it was at one moment. It is a class because it leads to its request: V8 soon allocates such a
 * literal as old, and every request then survives a collection.
 */
export class Reading implements RecordWithText {
  readonly record: SessionData | undefined;
  readonly text: string | undefined;
  readonly isNull: boolean | undefined;

  constructor(
    read: RecordWithText,
    /** When the store was asked, and when it answered, by `performance.now()`. */
    readonly asked: number,
    readonly at: number,
    /** How many changes this process had made to records when the store was asked. */
    readonly changes: number,
  ) {
    this.record = read.record;
    this.text = read.text;
    this.isNull = read.isNull;
  }
}

const REMEMBERED = 10_000;

// The whole process's, as two store objects may stand for one database.
const lastChange = new Map<string, number>();
let changes = 0;
let forgottenUpTo = 0;

/** Makes the earlier readings of a record out of date. */
export function noteChange(id: string): void {
  if (lastChange.size >= REMEMBERED) noteChangeOfAll();
  lastChange.set(id, ++changes);
}

export function noteChangeOfAll(): void {
  lastChange.clear();
  forgottenUpTo = ++changes;
}

/** The reading of a session that a plugin has just made. Only its own random ids cannot have been used before. */
export function readingOfNew(id: string): Reading | undefined {
  const isRandom = /^(?=.*[g-z])(?=.*[G-Z])[\w-]{32}$/.test(id) && !lastChange.has(id);
  return isRandom ? new Reading({ record: undefined, text: '' }, Infinity, Infinity, changes) : undefined;
}

export function readingOfWritten(record: SessionData, text: string | undefined): Reading {
  const at = performance.now();
  return new Reading({ record, text }, at, at, changes);
}

/** Gives the function that turns the answer to a read, which is about to be sent, into a reading. */
export function beginReading(): (read: RecordWithText) => Reading {
  const before = changes;
  const asked = performance.now();
  return (read) => new Reading(read, asked, performance.now(), before);
}

export function isCurrent(id: string, reading: Reading | undefined, maxAge: number): reading is Reading {
  if (reading === undefined) return false;
  // The first comparison spares the look-up while no record at all has changed.
  if (changes > reading.changes && (lastChange.get(id) ?? forgottenUpTo) > reading.changes) return false;
  return maxAge === Infinity || performance.now() - reading.at < maxAge;
}
