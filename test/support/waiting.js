import { setTimeout as sleep } from 'node:timers/promises';

/** A promise that a test settles from outside, with `open(value)`. */
export function gate() {
  let open;
  const promise = new Promise((resolve) => (open = resolve));
  return Object.assign(promise, { open });
}

/** Waits for a condition that no event announces. */
export async function until(condition, timeout = 10_000) {
  const deadline = Date.now() + timeout;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Still false after ${timeout} ms: ${condition}`);
    await sleep(2);
  }
}

/** Lets everything that is already due happen, to show that something does not. */
export async function turns(count = 10) {
  for (let i = 0; i < count; i++) await new Promise(setImmediate);
}

/** What a function throws, or a promise rejects with. Fails if there is nothing. */
export async function failureOf(work) {
  try {
    await (typeof work === 'function' ? work() : work);
  } catch (error) {
    return error;
  }
  throw new Error('Expected a failure, and there was none.');
}

/** Collects garbage until the references are dead. */
export function collected(...references) {
  return until(async () => {
    await turns(2);
    globalThis.gc();
    return references.every((reference) => reference.deref() === undefined);
  }, 3000);
}
