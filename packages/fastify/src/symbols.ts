/** Finds one of the private keys of Fastify or a plugin, by its description. */
export function symbolOf(owner: object | null, name: string): symbol | undefined {
  if (owner === null) return undefined;
  const own = Object.getOwnPropertySymbols(owner).find(({ description }) => description === name);
  return own ?? symbolOf(Reflect.getPrototypeOf(owner), name);
}

/** The value under such a key. */
export function privateOf(owner: object, name: string): unknown {
  const key = symbolOf(owner, name);
  return key && Reflect.get(owner, key);
}
