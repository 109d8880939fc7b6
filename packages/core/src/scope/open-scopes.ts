import { type Deferred, deferred } from '../base/pending.js';
import type { Scope } from './scope.js';

/** `end` is replaced at every 256th scope. */
const RENEWAL = 255;

/** A webapp's open scopes, linked through the scopes themselves. */
export class OpenScopes {
  count = 0;
  /** Replaced now and then, so that it stays young: V8 takes note of each pointer from an old object to a new one. */
  private end: { newest: Scope | undefined } = { newest: undefined };
  private empty: Deferred<void> | undefined = undefined;

  add(scope: Scope): void {
    const { newest } = this.end;
    if (newest !== undefined) (newest.next = scope).previous = newest;
    if ((scope.id & RENEWAL) === 0) this.renew();
    this.end.newest = scope;
    this.count++;
  }

  /** The old end lets go, or the collector would keep that scope's components for another round. */
  private renew(): void {
    this.end.newest = undefined;
    this.end = { newest: undefined };
  }

  remove(scope: Scope): void {
    const { previous, next } = scope;
    if (previous !== undefined) previous.next = next;
    if (next !== undefined) next.previous = previous;
    else this.end.newest = previous;
    scope.previous = scope.next = undefined;
    if (--this.count > 0 || this.empty === undefined) return;
    this.empty.resolve();
    this.empty = undefined;
  }

  newestFirst(): Scope[] {
    const scopes: Scope[] = [];
    for (let scope = this.end.newest; scope !== undefined; scope = scope.previous) scopes.push(scope);
    return scopes;
  }

  /** Waits until none is left. */
  async emptied(): Promise<void> {
    while (this.count > 0) await (this.empty ??= deferred()).promise;
  }
}
