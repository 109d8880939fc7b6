/**
 * Reads a property of a request or a response. Express gives each of them hidden classes of its own, so a plain read
 * always misses V8's inline cache, at about half a microsecond. `Reflect.get` does not use the cache.
 */
export const peek: <T extends object, K extends keyof T>(owner: T, name: K) => T[K] = Reflect.get;
