import { type Behavior, type Plan, type Wiring, wrapAdapter } from '../adapters/adapter.js';
import { PicoError, invalidArgument } from '../container/errors.js';
import { checkOptions, count, duration } from '../container/limits.js';
import { type Maybe, after, attempt, toPromise } from '../container/pending.js';
import { isObject, standInFor, unwrap } from '../container/stand-in.js';
import type { Failure } from '../lifecycle/stages.js';
import type { Store } from '../lifecycle/store.js';
import { type Item, Pool } from './pool.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a behaviour is made before its key is known
export interface PoolOptions<T = any> {
  /** The most instances at one time; 8 unless given. */
  readonly max?: number;
  /** When all are lent: `fail` at once (the default), `block`, or wait this many milliseconds. */
  readonly wait?: 'fail' | 'block' | number;
  /** Readies a returned instance for the next borrower. If it returns `false` or throws, the instance is disposed. */
  readonly reset?: (instance: T) => unknown;
}

/** One lending of one item. It never refers to the borrower's handle, so that the handle can be collected. */
class Loan {
  over = false;
  #returning: Maybe<void> = undefined;

  constructor(
    private readonly pool: Pool,
    private readonly item: Item,
  ) {}

  end(failure?: Failure): Maybe<void> {
    if (this.over) return this.#returning;
    this.over = true;
    forgotten.unregister(this);
    return (this.#returning = this.pool.giveBack(this.item, failure));
  }
}

const loans = new WeakMap<object, Loan>();
const forgotten = new FinalizationRegistry<Loan>((loan) => loan.end());
/** Keeps a handle alive while a call on it is under way, even if the caller has let go of it. */
const callsUnderWay = new WeakMap<Promise<unknown>, object>();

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
        wiring.onStart(() => pool.readyOne());
        wiring.manage(wiring.home, { dispose: () => pool.dispose() });
        return lending(wiring, pool);
      },
    });
  };
}

function lending(wiring: Wiring, pool: Pool): Plan {
  // One loan for each borrower: a request that took two could wait for itself for ever.
  const borrowed = new WeakMap<Store, Maybe<object>>();
  return (borrower) => {
    const known = borrowed.get(borrower);
    if (known !== undefined && loans.get(known)?.over !== true) return known;
    const lend = (item: Item): Maybe<object> =>
      after(hold(wiring, borrower, new Loan(pool, item), item), (handle) => {
        borrowed.set(borrower, handle);
        return handle;
      });
    const result = attempt(
      () =>
        after(
          pool.take(() => borrower.signal),
          lend,
        ),
      () => borrowed.delete(borrower),
    );
    borrowed.set(borrower, result);
    return result;
  };
}

/** Ties a loan to its borrower's end, and makes the handle through which the instance is used. */
function hold(wiring: Wiring, borrower: Store, loan: Loan, { instance }: Item): Maybe<object> {
  if (!isObject(instance)) {
    loan.end();
    throw invalidArgument(`The pooled ${wiring.name}`, 'an object', typeof instance);
  }
  return after(wiring.manage(borrower, returning(loan)), () => handleFor(wiring.name, loan, instance));
}

function returning(loan: Loan): Parameters<Wiring['manage']>[1] {
  let failure: Failure | undefined;
  return { fail: (error) => void (failure = { error }), dispose: () => loan.end(failure) };
}

function handleFor(name: string, loan: Loan, instance: object): object {
  const checkLent = (): void => {
    if (!loan.over) return;
    throw new PicoError(
      'PICO_RELEASED',
      `This ${name} has gone back to its pool, and someone else may have it.`,
      {
        path: [{ name }],
        advice: 'Borrow again, or keep the request scope open with scope.waitUntil(promise).',
      },
    );
  };
  const handle = standInFor(instance, {
    guard: (_, writes) => writes && checkLent(),
    call(target, _, method, args) {
      checkLent();
      const result = Reflect.apply(method, target, args);
      if (result instanceof Promise) callsUnderWay.set(result, handle);
      return result;
    },
  });
  loans.set(handle, loan);
  forgotten.register(handle, loan, loan);
  return handle;
}

/** Gives a pooled instance back now. Doing so twice is harmless. */
export function release(instance: object): Promise<void> {
  const loan = unwrap(loans, instance);
  if (loan === undefined) throw invalidArgument('What is released', 'an instance from a pool', instance);
  return toPromise(loan.end());
}
