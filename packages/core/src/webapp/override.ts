import { PicoError } from '../base/errors.js';
import { type Maybe, after, settled } from '../base/pending.js';
import type { PicoContainer } from '../container/pico-container.js';
import type { Registry } from '../graph/registry.js';
import type { AllContainers } from './composer.js';

/** Runs a test's `override`, whose registrations replace those that are there. */
export function runOverride(
  override: (containers: AllContainers) => unknown,
  containers: AllContainers,
  levels: readonly Registry[],
): Maybe<void> {
  const composed = levels.map((level) => new Set(level.registrations.keys()));
  for (const container of Object.values(containers) as PicoContainer[]) container.change();
  for (const level of levels) level.mode = 'replace';
  return after(settled(override(containers)), () =>
    levels.forEach((level, i) => {
      for (const added of level.registrations.values()) {
        // A fake in too long a scope would be shadowed, and the test would run against the real thing.
        const real = levels
          .slice(i + 1)
          .find((shorter, j) => composed[i + 1 + j]!.has(added.key) && shorter.registrations.has(added.key));
        if (real === undefined || composed[i]!.has(added.key)) continue;
        const summary = `The override of ${added.name} in ${level.describe()} would be shadowed by ${real.describe()}.`;
        throw new PicoError('PICO_INCOMPATIBLE', summary, {
          path: [added],
          advice: `Register it on containers.${real.name}.`,
        });
      }
    }),
  );
}
