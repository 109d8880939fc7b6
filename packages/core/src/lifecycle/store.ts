import { PicoError, label, messageOf } from '../container/errors.js';
import { observe } from '../container/monitor.js';
import { type Maybe, Pending, after, attempt, inTurn, pending, settled } from '../container/pending.js';
import type { Registration } from '../container/registration.js';
import type { Hooks } from './hooks.js';
import type { Failure, Phase } from './stages.js';

/** An instance with lifecycle hooks. */
export interface Member {
  readonly owner: Registration;
  readonly instance: unknown;
  readonly hooks: Hooks;
  started: boolean;
  starting: Pending<void> | undefined;
  /** Its start failed as it was built, so nobody was given it. It only waits to be disposed. */
  unclaimed: boolean;
  /** Why its store ended while it was starting. The store itself may let go of that. */
  failure: Failure | undefined;
}

/** Takes the failure of a stop, fail or dispose hook. Without one, the container's `onError` does. */
export type Reporter = (error: PicoError, phase: Phase) => void;

/**
 * Holds instances that have lifecycle hooks, in order of creation, which puts dependencies first.
 * A request scope is a store; so is each long-lived component, with the transients that it was given.
 */
export class Store {
  /** @internal Whether a new member starts at once. */
  running: boolean;
  /** @internal */
  ended = false;
  /** @internal The component that is being built here. Its cell starts it, and keeps it if that fails. */
  building: Registration | undefined = undefined;
  /** @internal */
  failure: Failure | undefined = undefined;
  /** @internal */
  members: Member[] | undefined = undefined;

  /** @internal */
  constructor(running: boolean) {
    this.running = running;
  }

  /** Aborts when the client of a request scope leaves. Other stores have none. */
  get signal(): AbortSignal | undefined {
    return undefined;
  }

  /** The `id` of a request scope. Other stores have none. */
  get id(): number | undefined {
    return undefined;
  }

  /** @internal */
  adopt(owner: Registration, instance: unknown, hooks: Hooks): Maybe<void> {
    const starts = this.running && this.building !== owner;
    const member: Member = {
      owner,
      instance,
      hooks,
      started: false,
      starting: undefined,
      unclaimed: starts,
      failure: undefined,
    };
    if (this.ended) return this.#turnAway(member);
    if (this.members === undefined) this.members = [member];
    else this.members.push(member);
    if (starts) return this.#start(member);
  }

  /** Starts what it holds, in order, and from then on whatever is built in it. */
  start(): Maybe<void> {
    this.running = true;
    this.failure = undefined;
    if (this.members === undefined) return;
    return inTurn(this.members, (member) =>
      // A stop may come while an earlier member is starting.
      this.running && (!member.unclaimed || isStarting(member)) ? this.#start(member) : undefined,
    );
  }

  /** Stops what has started, in reverse, past failures. Given a `failure`, it calls `fail` where there is one. */
  stop(failure?: Failure, report?: Reporter): Maybe<void> {
    this.running = false;
    this.failure = failure;
    return this.#unwind(this.members ?? [], false, report);
  }

  /** Stops and then disposes what it holds, in reverse, past failures. */
  dispose(failure?: Failure, report?: Reporter): Maybe<void> {
    if (this.ended) return;
    const { members } = this;
    this.ended = true;
    this.running = false;
    this.failure = failure;
    this.members = undefined;
    if (members === undefined) return;
    if (!members.some(isStarting)) return this.#retire(members, report);
    // A member whose start is under way cleans up when that ends: waiting for it could take for ever.
    for (const member of members) member.failure = failure;
    return this.#retire(
      members.filter((member) => !isStarting(member)),
      report,
    );
  }

  #retire(members: readonly Member[], report?: Reporter): Maybe<void> {
    const stopping = this.#unwind(members, false, report);
    if (stopping === undefined) return this.#unwind(members, true, report);
    return after(stopping, () => this.#unwind(members, true, report));
  }

  #unwind(
    members: readonly Member[],
    disposes: boolean,
    report?: Reporter,
    from = members.length - 1,
  ): Maybe<void> {
    for (let i = from; i >= 0; i--) {
      const member = members[i]!;
      let phase: Phase = 'dispose';
      if (!disposes) {
        if (!member.started) continue;
        member.started = false;
        phase =
          (member.failure ?? this.failure) !== undefined && member.hooks.fail !== undefined ? 'fail' : 'stop';
      }
      const result = this.#callPastFailure(member, phase, report);
      if (result !== undefined) return after(result, () => this.#unwind(members, disposes, report, i - 1));
    }
  }

  #start(member: Member): Maybe<void> {
    if (member.started || member.starting !== undefined) return member.starting;
    const result = this.#call(member, 'start');
    if (!(result instanceof Pending)) {
      member.started = true;
      member.unclaimed = false;
      return;
    }
    const arrived = (): Maybe<void> => {
      member.starting = undefined;
      member.started = true;
      member.unclaimed = false;
      if (this.ended) return this.#turnAway(member);
      if (!this.running) return this.#unwind([member], false);
    };
    const failed = (): void => {
      member.starting = undefined;
      if (this.ended) this.#retire([member]);
    };
    result.source = member.owner;
    return (member.starting = after(
      attempt(() => result, failed),
      arrived,
    ) as Pending<void>);
  }

  /** Cleans up an instance that was ready only after the store had ended. */
  #turnAway(member: Member): Maybe<never> {
    return after(this.#retire([member]), () => {
      throw endedMeanwhile(member.owner);
    });
  }

  #call({ owner, instance, hooks, failure }: Member, phase: Phase): Maybe<void> {
    // Named reads, as one read by a varying key would be megamorphic.
    const hook =
      phase === 'start'
        ? hooks.start
        : phase === 'stop'
          ? hooks.stop
          : phase === 'fail'
            ? hooks.fail
            : hooks.dispose;
    if (hook === undefined) return;
    const error = (failure ?? this.failure)?.error;
    const { monitor } = owner.registry;
    // An adapter's own hooks have no instance, and are not the component's: a monitor is not told of them.
    if (monitor === undefined || instance === undefined) return settled(hook(instance, error));
    return observe(monitor, 'lifecycle', { ...owner.event(this), method: phase }, () =>
      settled(hook(instance, error)),
    );
  }

  #callPastFailure(member: Member, phase: Phase, report?: Reporter): Maybe<void> {
    try {
      const result = this.#call(member, phase);
      if (!(result instanceof Pending)) return;
      return pending(
        result.box.then(
          () => undefined,
          (error) => hookFailed(member, phase, error, report),
        ),
      );
    } catch (error) {
      hookFailed(member, phase, error, report);
    }
  }
}

export function isStarting(member: Member): boolean {
  return member.starting !== undefined;
}

function hookFailed({ owner }: Member, phase: Phase, cause: unknown, report?: Reporter): undefined {
  const summary = `The ${phase} hook of ${label(owner)} failed: ${messageOf(cause)}`;
  const error = new PicoError('PICO_STOP_FAILED', summary, { path: [owner], cause });
  if (report) report(error, phase);
  else owner.registry.onError(error);
}

export function endedMeanwhile(owner: Registration): PicoError {
  return new PicoError(
    'PICO_DISPOSED',
    `${label(owner)} cannot be given out: its scope or container has ended.`,
    {
      path: [owner],
      advice: 'Await the look-up before the scope closes, or keep it open with scope.waitUntil(promise).',
    },
  );
}
