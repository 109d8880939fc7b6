import { isPromise } from '../base/built-ins.js';
import { PicoError, invalidArgument } from '../base/errors.js';
import { type Maybe, after, attempt, toPromise } from '../base/pending.js';
import { isObject, standInFor, unwrap } from '../base/stand-in.js';
import type { Plan, Wiring } from '../contracts/adapter.js';
import type { Failure } from '../hooks/stages.js';
import type { Store } from '../hooks/store.js';
import type { Item, Pool } from './pool.js';

/** One lending of one item. It never refers to the borrower's handle, so that the handle can be collected. */
class Loan {
  over = false;
  /** The stop or the return that is under way. */
  #work: Maybe<void> = undefined;

  constructor(
    private readonly wiring: Wiring,
    private readonly pool: Pool,
    private readonly item: Item,
  ) {}

  /** Has the instance stop and start with its borrower, and go back at the borrower's end. */
  follow(borrower: Store): Maybe<void> {
    return this.wiring.manage(borrower, {
      start: () => (this.over ? undefined : this.pool.start(this.item)),
      stop: () => this.#stop(undefined),
      fail: (error) => this.#stop({ error }),
      dispose: () => this.end(),
    });
  }

  /** A failure goes to the borrower as that of a component of its own would: it may be a lost commit. */
  #stop(failure: Failure | undefined): Maybe<void> {
    if (this.over) return;
    const errors: PicoError[] = [];
    this.#work = this.pool.stop(this.item, failure, (error) => errors.push(error));
    return after(this.#work, () => {
      for (const error of errors.slice(1)) this.wiring.report(error);
      if (errors.length > 0) throw errors[0]!.cause;
    });
  }

  end(): Maybe<void> {
    if (this.over) return this.#work;
    this.over = true;
    forgotten.unregister(this);
    return (this.#work = after(this.#work, () => this.pool.giveBack(this.item)));
  }
}

const loans = new WeakMap<object, Loan>();
const forgotten = new FinalizationRegistry<Loan>((loan) => loan.end());
/** Keeps a handle alive while a call on it is under way, even if the caller has let go of it. */
const callsUnderWay = new WeakMap<Promise<unknown>, object>();

/** The plan of a pooled component. */
export function lending(wiring: Wiring, pool: Pool): Plan {
  // One loan for each borrower: a request that took two could wait for itself for ever.
  const borrowed = new WeakMap<Store, Maybe<object>>();
  return (borrower) => {
    const known = borrowed.get(borrower);
    if (known !== undefined && loans.get(known)?.over !== true) return known;
    const lend = (item: Item): Maybe<object> =>
      after(hold(wiring, borrower, new Loan(wiring, pool, item), item), (handle) => {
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
  return after(loan.follow(borrower), () => handleFor(wiring.name, loan, instance));
}

function handleFor(name: string, loan: Loan, instance: object): object {
  const checkLent = (): void => {
    if (!loan.over) return;
    const summary = `This ${name} has gone back to its pool, and someone else may have it.`;
    throw new PicoError('PICO_RELEASED', summary, {
      path: [{ name }],
      advice: 'Borrow again, or keep the request scope open with scope.waitUntil(promise).',
    });
  };
  const handle = standInFor(instance, {
    guard: (_, writes) => writes && checkLent(),
    call(target, _, method, args) {
      checkLent();
      const result = Reflect.apply(method, target, args);
      if (isPromise(result)) callsUnderWay.set(result, handle);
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
