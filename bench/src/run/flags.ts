export function wholeNumber(flag: string, text: string | undefined, least = 1): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`--${flag} takes a whole number of ${least} or more, not "${text}".`);
}

export function checkNames(what: string, given: readonly string[], known: readonly string[]): void {
  const unknown = given.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new Error(`There is no ${what} "${unknown}". Choose from ${known.join(', ')}.`);
}

/** Reads the command line, and ends the process with the reason if it is wrong. */
export function orUsage<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    console.error(`${(error as Error).message}\nbench/README.md lists the flags.`);
    process.exit(2);
  }
}

/**
 * A whole name selects that one alone, and anything else those that have all of its words. No names select all.
 * A `headline` has that word too.
 */
export function selectByName<T extends { readonly name: string; readonly headline?: boolean }>(
  what: string,
  names: readonly string[],
  all: readonly T[],
): T[] {
  const selected = names.flatMap((given) => {
    const matching = all.filter(({ name, headline }) =>
      given.split('-').every((word) => (word === 'headline' ? headline : name.split('-').includes(word))),
    );
    if (matching.length === 0)
      checkNames(
        what,
        [given],
        all.map(({ name }) => name),
      );
    return matching.find(({ name }) => name === given) ?? matching;
  });
  return all.filter((one) => names.length === 0 || selected.includes(one));
}
