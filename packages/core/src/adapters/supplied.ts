import { PicoError } from '../base/errors.js';
import type { ComponentAdapter, Plan, Wiring } from '../contracts/adapter.js';

/** Stands for a value that each request scope is given by `supply`. Its plan runs only if nobody did. */
export class SuppliedAdapter implements ComponentAdapter {
  readonly kind = 'supplied';
  readonly dependencies = [];

  compile({ name }: Wiring): Plan {
    return () => {
      throw new PicoError('PICO_NOT_SUPPLIED', `Nobody has supplied ${name} to this request scope.`, {
        path: [{ name }],
        advice: `Call scope.supply(${name}, value) first, in a middleware or hook, or depend on optional(${name}).`,
      });
    };
  }
}
