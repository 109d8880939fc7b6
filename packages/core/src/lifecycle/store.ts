import { PicoError, label } from '../container/errors.js';
import { type Maybe, Pending, after, attempt, inTurn } from '../container/pending.js';
import type { Registration } from '../container/registration.js';
import type { Hooks } from './hooks.js';
import { type Member, type Reporter, callHook, disposeMembers, isStarting, stopMembers } from './members.js';
import type { Failure } from './stages.js';

/**
 * Holds instances that have lifecycle hooks, in order of creation, which puts dependencies first.
 * A request scope is a store; so is each long-lived component, with the transients that it was given.
 * It has no #private methods, which would have V8 brand each instance.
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
  /** @internal Whether any member's start has had to be awaited. */
  startsSlowly = false;
  /** @internal Whether any member has a `stop` or a `fail` hook. */
  private stops = false;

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
    const mustStart = starts && hooks.start !== undefined;
    const member: Member = {
      owner,
      instance,
      hooks,
      started: starts && !mustStart,
      starting: undefined,
      unclaimed: mustStart,
      failure: undefined,
    };
    if (hooks.stop !== undefined || hooks.fail !== undefined) this.stops = true;
    if (this.ended) return this.turnAway(member);
    if (this.members === undefined) this.members = [member];
    else this.members.push(member);
    if (mustStart) return this.startMember(member);
  }

  /** Starts what it holds, in order, and from then on whatever is built in it. */
  start(): Maybe<void> {
    this.running = true;
    this.failure = undefined;
    if (this.members !== undefined) return this.startAll(this.members);
  }

  /** @internal */
  private startAll(members: readonly Member[]): Maybe<void> {
    return inTurn(members, (member) =>
      // A stop may come while an earlier member is starting.
      this.running && (!member.unclaimed || isStarting(member)) ? this.startMember(member) : undefined,
    );
  }

  /** Stops what has started, in reverse, past failures. Given a `failure`, it calls `fail` where there is one. */
  stop(failure?: Failure, report?: Reporter): Maybe<void> {
    this.running = false;
    this.failure = failure;
    return stopMembers(this, this.members ?? [], report);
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
    if (!this.startsSlowly || !members.some(isStarting)) return this.retire(members, report);
    // A member whose start is under way cleans up when that ends: waiting for it could take for ever.
    for (const member of members) member.failure = failure;
    return this.retire(
      members.filter((member) => !isStarting(member)),
      report,
    );
  }

  /** @internal */
  private retire(members: readonly Member[], report?: Reporter): Maybe<void> {
    const stopping = this.stops ? stopMembers(this, members, report) : undefined;
    return stopping === undefined
      ? disposeMembers(this, members, report)
      : this.disposeAfter(stopping, members, report);
  }

  /** @internal */
  private disposeAfter(stopping: Pending<void>, members: readonly Member[], report?: Reporter): Maybe<void> {
    return after(stopping, () => disposeMembers(this, members, report));
  }

  /** @internal */
  private startMember(member: Member): Maybe<void> {
    if (member.started || member.starting !== undefined) return member.starting;
    const result = callHook(this, member, 'start', member.hooks.start);
    if (!(result instanceof Pending)) {
      member.started = true;
      member.unclaimed = false;
      return;
    }
    const arrived = (): Maybe<void> => {
      member.starting = undefined;
      member.started = true;
      member.unclaimed = false;
      if (this.ended) return this.turnAway(member);
      if (!this.running) return stopMembers(this, [member]);
    };
    const failed = (): void => {
      member.starting = undefined;
      if (this.ended) this.retire([member]);
    };
    result.source = member.owner;
    this.startsSlowly = true;
    return (member.starting = after(
      attempt(() => result, failed),
      arrived,
    ) as Pending<void>);
  }

  /** @internal Cleans up an instance that was ready only after the store had ended. */
  private turnAway(member: Member): Maybe<never> {
    return after(this.retire([member]), () => {
      throw endedMeanwhile(member.owner);
    });
  }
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
