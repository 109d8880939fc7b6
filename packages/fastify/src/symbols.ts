/** Finds one of the private keys of Fastify or a plugin, by its description. */
export function symbolOf(owner: object, name: string): symbol | undefined {
  return Object.getOwnPropertySymbols(owner).find(({ description }) => description === name);
}

/** The value under such a key. */
export function privateOf(owner: object, name: string): unknown {
  const key = symbolOf(owner, name);
  return key && Reflect.get(owner, key);
}
