import { setImmediate as nextTurn } from 'node:timers/promises';

/** Bytes of heap in use after a full collection. Weak references hold until the turn ends, hence the waits. */
export async function settledHeap(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    await nextTurn();
    globalThis.gc!();
  }
  return process.memoryUsage().heapUsed;
}
