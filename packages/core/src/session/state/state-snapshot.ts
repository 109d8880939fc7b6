type Fields = Record<string, unknown>;

/** For each object in some state: the object, how many parts it has, and those parts. */
export type StateSnapshot = readonly unknown[];

/**
 * Notes what a component's fields hold, so that seeing later that nothing has changed needs no second encoding.
 * There is none for state with anything but plain objects, arrays, maps, sets and dates in it, or with more than
 * `mostParts`, as any with a cycle has.
 */
export function snapshotOf(
  instance: object,
  isState: (name: string, value: unknown) => boolean,
  mostParts: number,
): StateSnapshot | undefined {
  const fields = fieldsOf(instance);
  const snapshot = [instance, fields.length, ...fields];
  const inner: object[] = [];
  for (let i = 0; i < fields.length; i += 2) {
    const value = fields[i + 1];
    if (typeof value === 'object' && value !== null && isState(fields[i] as string, value)) inner.push(value);
  }
  for (let next = inner.pop(); next !== undefined; next = inner.pop()) {
    const parts = partsOf(next);
    if (parts === undefined || snapshot.push(next, parts.length) + parts.length > mostParts) return undefined;
    for (const part of parts) {
      snapshot.push(part);
      if (typeof part === 'object' && part !== null) inner.push(part);
    }
  }
  return snapshot;
}

/** Whether every object still has the very same parts. If not, the state may yet be equal. */
export function stillFits(snapshot: StateSnapshot): boolean {
  for (let at = 0; at < snapshot.length;) {
    const object = snapshot[at] as object;
    const parts = at === 0 ? fieldsOf(object) : partsOf(object);
    if (parts === undefined || parts.length !== snapshot[at + 1]) return false;
    at += 2;
    for (const part of parts) if (!Object.is(part, snapshot[at++])) return false;
  }
  return true;
}

function partsOf(object: object): readonly unknown[] | undefined {
  switch (Object.getPrototypeOf(object)) {
    case Object.prototype:
      return fieldsOf(object);
    case Array.prototype:
      // A hole reads as `undefined`, and is stored otherwise.
      return (object as unknown[]).includes(undefined) ? undefined : (object as unknown[]);
    case Map.prototype:
      return [...(object as Map<unknown, unknown>).keys(), ...(object as Map<unknown, unknown>).values()];
    case Set.prototype:
      return [...(object as Set<unknown>)];
    case Date.prototype:
      return [(object as Date).getTime()];
  }
}

/** Own names and values in turn. A prototype may have enumerable getters, which are no state and may throw. */
function fieldsOf(object: object): unknown[] {
  const fields: unknown[] = [];
  for (const name in object)
    if (Object.prototype.hasOwnProperty.call(object, name)) fields.push(name, (object as Fields)[name]);
  return fields;
}
