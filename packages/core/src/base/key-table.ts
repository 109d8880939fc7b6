import type { Key } from './keys.js';

const MOST_LISTED = 6;

/** Shared by the tables that are empty, as those of most child containers and tenants stay. Never written to. */
const NONE = new Map<Key, never>();

interface Entry<V> {
  readonly key: Key;
  readonly value: V;
  readonly next: Entry<V> | undefined;
}

/**
 * A map from keys, for look-ups that are made again and again. While it has only a few classes and tokens they are also
 * in a list, as comparing them all costs less than one hash look-up.
 */
export class KeyTable<V> {
  private all: Map<Key, V> = NONE;
  private list: Entry<V> | undefined = undefined;

  get(key: Key): V | undefined {
    let entry = this.list;
    // Strings stay out, or V8 could no longer compare by address.
    if (entry === undefined || typeof key === 'string') return this.all.get(key);
    do if (entry.key === key) return entry.value;
    while ((entry = entry.next) !== undefined);
    return this.all.get(key);
  }

  /** The first value for a key stays until `clear`. */
  add(key: Key, value: V): void {
    if (this.all.has(key)) return;
    if (this.all === NONE) this.all = new Map();
    this.all.set(key, value);
    if (this.all.size > MOST_LISTED) this.list = undefined;
    else if (typeof key !== 'string') this.list = { key, value, next: this.list };
  }

  clear(): void {
    this.all = NONE;
    this.list = undefined;
  }
}
