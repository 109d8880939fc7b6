// What each request of the soak does. It follows from the request's id, so every run sends the same mix.

export const CLIENTS = 32;
export const SESSIONS = 256;
/** A tenth of the requests go to this many of the sessions, so that both processes often want the same lock. */
const BUSY_SESSIONS = 4;

/** `refuse` is an order whose commit Postgres refuses. */
export type Fate = 'answer' | 'throw' | 'abort' | 'refuse';

export interface Plan {
  readonly id: number;
  /** An order writes to the session and inserts a row in a transaction. */
  readonly route: 'read' | 'write' | 'order';
  readonly fate: Fate;
  readonly session: number;
  readonly process: 0 | 1;
  readonly leaving: 'politely' | 'by reset';
}

/** A number from 0 to `below - 1`. Draws for one id with different salts are unrelated. */
function draw(id: number, salt: number, below: number): number {
  let mixed = Math.imul(id, 0x9e3779b1) + Math.imul(salt, 0x7f4a7c15);
  for (const factor of [0x85ebca6b, 0xc2b2ae35]) mixed = Math.imul(mixed ^ (mixed >>> 15), factor);
  return (mixed >>> 8) % below;
}

/** Three in five write, one orders and one reads. Of writes and orders, one in 16 each is aborted, and throws. */
export function planOf(id: number): Plan {
  const route = (['read', 'order'] as const)[draw(id, 1, 5)] ?? 'write';
  const mishaps: Fate[] = { read: [], write: ['abort', 'throw'], order: ['abort', 'throw', 'refuse'] }[
    route
  ] as Fate[];
  return {
    id,
    route,
    fate: mishaps[draw(id, 2, 16)] ?? 'answer',
    session: draw(id, 3, draw(id, 4, 10) === 0 ? BUSY_SESSIONS : SESSIONS),
    process: draw(id, 5, 2) as 0 | 1,
    leaving: draw(id, 6, 2) === 0 ? 'politely' : 'by reset',
  };
}
