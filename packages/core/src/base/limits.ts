import { PicoError, invalidArgument } from './errors.js';

/** Node runs a timer with a longer delay than this at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Checks an option that is a number of milliseconds. `Infinity` becomes the longest delay that a timer takes. */
export function duration(name: string, value: unknown, fallback: number): number {
  if (value === undefined) return fallback;
  if (typeof value !== 'number' || !(value >= 0))
    throw invalidArgument(name, 'a number of milliseconds', value);
  return Math.min(value, LONGEST_DELAY);
}

/** Checks an option that is a whole number or `Infinity`. */
export function count(name: string, value: unknown, fallback: number, least = 1): number {
  if (value === undefined) return fallback;
  if (typeof value !== 'number' || value < least || Math.floor(value) !== value) {
    throw invalidArgument(name, `a whole number of ${least} or more`, value);
  }
  return value;
}

/** Refuses a misspelt option, which would otherwise leave the default in force without a word. */
export function checkOptions(what: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw invalidArgument(`The options of ${what}`, 'an object', options);
  }
  if ('compile' in options && 'kind' in options) {
    throw new PicoError('PICO_INVALID_ARGUMENT', `${what} makes a behaviour, and is not one itself.`, {
      advice: `Call it, as in as(${what}).`,
    });
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw invalidArgument(`An option of ${what}`, `one of ${known.join(', ')}`, unknown);
}

/** Settles as `work` does, or rejects with `timedOut()` after `ms`. The work itself goes on. */
export function within<T>(ms: number, work: Promise<T>, timedOut: () => Error): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(timedOut()), ms);
    const stop = (): void => clearTimeout(timer);
    work.then(stop, stop);
    work.then(resolve, reject);
  });
}
