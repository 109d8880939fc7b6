import { invalidArgument } from '../base/errors.js';
import { checkOptions, count, duration } from '../base/limits.js';
import { type Behavior, wrapAdapter } from '../contracts/adapter.js';
import { lendingPlan } from './loan.js';
import { Pool } from './pool.js';

/** The options of `pooled()`. `T` is the type of the instances. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a behaviour is made before its key is known
export interface PoolOptions<T = any> {
  /** The most instances at one time; 8 unless given. */
  readonly max?: number;
  /** When all are lent: `fail` at once (the default), `block`, or wait this many milliseconds. */
  readonly wait?: 'fail' | 'block' | number;
  /** Readies a returned instance for the next borrower. If it returns `false` or throws, the instance is disposed. */
  readonly reset?: (instance: T) => unknown;
}

/**
 * Lends instances from a bounded pool. A request borrows one for all its components, until its scope closes.
 *
 * @example
 * container.as(pooled({ max: 4, wait: 2000 })).addComponent(Connection, [config('db.url')]);
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as for PoolOptions
export function pooled<T = any>(options: PoolOptions<T> = {}): Behavior {
  checkOptions('pooled()', options, ['max', 'wait', 'reset']);
  const { wait = 'fail', reset } = options;
  if (reset !== undefined && typeof reset !== 'function') throw invalidArgument('reset', 'a function', reset);
  const rules = {
    max: count('max', options.max, 8),
    wait:
      wait === 'block'
        ? undefined
        : wait === 'fail'
          ? 0
          : duration("wait, unless 'fail' or 'block',", wait, 0),
    reset,
  };
  return (adapter) => {
    let current: Pool | undefined;
    return wrapAdapter(adapter, {
      kind: 'pooled',
      lifetime: 'shared',
      lends: true,
      get size() {
        return current?.size ?? 0;
      },
      get idle() {
        return current?.idle.length ?? 0;
      },
      compile(wiring) {
        const pool = (current = new Pool(wiring, adapter.compile(wiring), rules));
        wiring.onStart(() => pool.buildFirst());
        wiring.manage(wiring.home, { dispose: () => pool.dispose() });
        return lendingPlan(wiring, pool);
      },
    });
  };
}
