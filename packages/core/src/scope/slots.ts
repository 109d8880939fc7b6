/**
 * A request scope's instances: a small open-addressed table of [slot, value] pairs in one array.
 * Its size follows the graph that is resolved, where an array by slot would follow all that is registered.
 */
export type Slots = unknown[];

/** The value of a slot that has none. */
export const EMPTY = Symbol('empty');
/** The value of a slot whose component is being built. */
export const BUILDING = Symbol('building');

/** Shared by the scopes that have stored nothing, and never written to. */
export const NO_SLOTS: Slots = [undefined, undefined];

/** The index of the slot's pair, or of the free pair that it would take. */
export function indexOf(slots: Slots, slot: number): number {
  const mask = slots.length - 1;
  let index = (slot << 1) & mask;
  for (let found = slots[index]; found !== undefined && found !== slot; found = slots[index])
    index = (index + 2) & mask;
  return index;
}

export function valueIn(slots: Slots | undefined, slot: number): unknown {
  if (slots === undefined) return EMPTY;
  const index = indexOf(slots, slot);
  return slots[index] === undefined ? EMPTY : slots[index + 1];
}

export function enlarged(slots: Slots, pairs: number): Slots {
  const larger: Slots = new Array<unknown>(pairs * 2);
  for (let from = 0; from < slots.length; from += 2) {
    const slot = slots[from] as number | undefined;
    if (slot === undefined) continue;
    const to = indexOf(larger, slot);
    larger[to] = slot;
    larger[to + 1] = slots[from + 1];
  }
  return larger;
}
