import type { Plan } from '../adapters/adapter.js';
import { detached } from '../container/detached.js';
import { PicoError, label } from '../container/errors.js';
import { type Maybe, Pending, after, attempt, inTurn } from '../container/pending.js';
import type { Registration } from '../container/registration.js';
import { NO_EDGES, postorder } from '../container/walk.js';
import type { Failure, Stage } from './stages.js';
import type { Reporter } from './members.js';
import { Store, endedMeanwhile } from './store.js';

let creations = 0;

/** A long-lived component's place in its container: its instance, its stage, and the store that cleans up. */
export class Cell {
  /** Whether `value` can be handed out with no more ado. */
  ready = false;
  value: unknown = undefined;
  stage: Stage = 'stopped';
  /** Orders components by creation; 0 until this one is built. */
  created = 0;
  store = new Store(false);
  /** Unset where the adapter keeps the instances itself. */
  build: Plan | undefined = undefined;
  /** What the adapter wants done when the container starts. */
  onStart: (() => unknown)[] | undefined = undefined;
  /** Whether `onStart` has been done since the last stop. */
  prepared = false;
  /** What brought it down. Components that failed together share one. */
  failure: Failure | undefined = undefined;
  #obtaining: Pending | undefined = undefined;
  #stopping: Pending<void> | undefined = undefined;
  #starting: Pending<void> | undefined = undefined;
  #turn = 0;
  #busy = false;

  constructor(private readonly owner: Registration) {}

  get underWay(): boolean {
    return this.ready || this.#obtaining !== undefined;
  }

  /** Builds the component unless that is done, and starts it if the container runs. A failure is not kept. */
  obtain(): unknown {
    if (this.ready) return this.value;
    if (this.#obtaining !== undefined) return this.#obtaining;
    if (this.owner.registry.host.state === 'disposed') throw endedMeanwhile(this.owner);
    if (this.#busy) throw neededByItself(this.owner);
    this.#busy = true;
    try {
      const result = detached(() => this.#make());
      if (!(result instanceof Pending)) return result;
      const over = (): void => (this.#obtaining = undefined);
      result.box.then(over, over);
      return (this.#obtaining = result);
    } finally {
      this.#busy = false;
    }
  }

  #make(): unknown {
    const { host } = this.owner.registry;
    const startNeeds = (): Maybe<void> => (host.running ? startDependencies(this.owner) : undefined);
    const built = after(startNeeds(), () => this.#fill());
    // The container may have started, or a dependency been stopped, while a factory was awaited.
    return after(built instanceof Pending ? after(built, startNeeds) : built, () =>
      after(host.running ? this.start() : undefined, () => {
        if (this.store.ended) throw endedMeanwhile(this.owner);
        this.ready = true;
        return this.value;
      }),
    );
  }

  #fill(): Maybe<void> {
    const { build, store, owner } = this;
    if (this.created !== 0) return;
    const keep = (value: unknown): void => {
      store.building = undefined;
      this.value = value;
      this.created = ++creations;
    };
    if (build === undefined) return keep(undefined);
    store.building = owner;
    store.running = owner.registry.host.running;
    const cleanUp = (error: unknown): void => {
      if (store.ended) return;
      this.store = new Store(false);
      store.dispose({ error });
    };
    return after(
      attempt(() => build(store), cleanUp),
      keep,
    );
  }

  start(): Maybe<void> {
    if (this.#stopping !== undefined) return after(this.#stopping, () => this.start());
    if (this.stage === 'started' || this.stage === 'disposed') return;
    if (this.stage === 'starting') return this.#starting;
    const { store } = this;
    const turn = ++this.#turn;
    // Most components have no hooks, and are spared the closures and the change of context.
    if (store.members === undefined) {
      store.start();
      this.#starting = this.failure = undefined;
      this.stage = 'started';
      return;
    }
    const end = (stage: Stage): void => {
      // It may have been stopped or disposed meanwhile, and even been started again.
      if (turn !== this.#turn) return;
      this.#starting = undefined;
      if (store.running) this.stage = stage;
    };
    this.stage = 'starting';
    this.#starting = this.failure = undefined;
    const result = detached(() =>
      after(
        attempt(
          () => store.start(),
          () => end('failed'),
        ),
        () => end('started'),
      ),
    );
    if (result instanceof Pending) this.#starting = result;
    return result;
  }

  stop(report: Reporter, failure?: Failure): Maybe<void> {
    if (this.#stopping !== undefined) return after(this.#stopping, () => this.stop(report, failure));
    if (this.stage === 'disposed') return;
    const hadFailed = this.stage === 'failed';
    if (!hadFailed) this.failure = failure;
    this.prepared = false;
    this.stage = failure ? 'failing' : 'stopping';
    const result = after(
      detached(() => this.store.stop(failure, report)),
      () => {
        this.#stopping = undefined;
        if (!this.store.ended) this.stage = failure !== undefined || hadFailed ? 'failed' : 'stopped';
      },
    );
    if (result instanceof Pending) this.#stopping = result;
    return result;
  }

  dispose(report: Reporter): Maybe<void> {
    return after(this.store.dispose(undefined, report), () => {
      this.stage = 'disposed';
      this.ready = false;
      this.value = undefined;
    });
  }
}

/** Starts what was built before the container ran, or was stopped by key, before a dependant is given it. */
function startDependencies(owner: Registration): Maybe<void> {
  const isDormant = ({ cell, registry }: Registration): boolean =>
    cell === undefined || (cell.ready && cell.stage !== 'started' && registry.host.running);
  if (!owner.needs.some(isDormant)) return;
  const order = postorder([owner], (node) => (node === owner || isDormant(node) ? node.needs : NO_EDGES));
  return inTurn(order.filter(isDormant), ({ cell }) => cell?.start());
}

export function neededByItself(owner: Registration): PicoError {
  return new PicoError('PICO_CYCLE', `${label(owner)} was asked for while it was being built.`, {
    path: [owner, owner],
    advice:
      'Use a provider, a scoped or a hidden dependency in methods, and not in a constructor or a start hook.',
  });
}
