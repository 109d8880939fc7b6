// What the suites of monitors observe, and observe with.
import { afterTest } from '../support/clean-up.js';

/** A monitor of every event. `told()` gives them as short lines, and `of(name)` as they came. */
export function recorder() {
  const events = [];
  const line = ({ name, component, method }) => [name, component, method].filter(Boolean).join(' ');
  return {
    monitor: new Proxy({}, { get: (_, name) => (event) => events.push({ name, ...event }) }),
    told: () => events.map(line),
    of: (wanted) => events.filter(({ name }) => name === wanted),
  };
}

/** Stops the clock, and returns the function that moves it. Durations are then exact. */
export function stoppedClock() {
  let now = 0;
  performance.now = () => now;
  afterTest(() => delete performance.now);
  return (ms) => void (now += ms);
}

/** Collects picoweb's process warnings in place of printing them. */
export function warnings() {
  const seen = [];
  const printers = process.listeners('warning');
  process.removeAllListeners('warning').on('warning', ({ message }) => seen.push(message));
  afterTest(() => {
    process.removeAllListeners('warning');
    for (const printer of printers) process.on('warning', printer);
  });
  return seen;
}

export class Engine {}
export class Car {}
export const boom = new Error('boom');
export const explode = () => {
  throw boom;
};
