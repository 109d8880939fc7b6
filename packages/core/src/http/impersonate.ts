/** Gives a wrapper the name and length of what it wraps. Frameworks and tracers tell handlers apart by them. */
export function impersonate<F extends object>(wrapper: F, original: { name: string; length: number }): F {
  return Object.defineProperties(wrapper, {
    name: { value: original.name },
    length: { value: original.length },
  });
}
