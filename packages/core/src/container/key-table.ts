import type { Key } from './keys.js';

const SCANNED = 8;

/**
 * A map from keys, for look-ups that are made again and again. The first few classes and tokens are also kept in a
 * list: comparing them all costs less than one hash look-up, and adds little to it where they do not match.
 */
export class KeyTable<V> {
  private readonly all = new Map<Key, V>();
  private keys: Key[] = [];
  private values: V[] = [];

  get(key: Key): V | undefined {
    // Strings stay out, or V8 could no longer compare by address.
    if (typeof key !== 'string') {
      const { keys } = this;
      for (let i = 0; i < keys.length; i++) if (keys[i] === key) return this.values[i];
    }
    return this.all.get(key);
  }

  /** The first value for a key stays until `clear`. */
  add(key: Key, value: V): void {
    if (this.all.has(key)) return;
    this.all.set(key, value);
    if (typeof key === 'string' || this.keys.length === SCANNED) return;
    this.keys.push(key);
    this.values.push(value);
  }

  clear(): void {
    this.all.clear();
    this.keys = [];
    this.values = [];
  }
}
