import { whenStarted } from '../adapters/build.js';
import { SHALLOW } from '../behaviors/cached.js';
import { Pending, after, ignore } from '../container/pending.js';
import type { Reach, Registration } from '../container/registration.js';
import { endedMeanwhile } from '../lifecycle/store.js';
import { HostToken } from './host-token.js';
import { keepOnArrival, slotOf } from './request-template.js';
import type { Drafter, ScopeTable } from './scope-table.js';
import type { Scope } from './scope.js';
import { BUILDING, EMPTY } from './slots.js';
import { type Layout, SUPPLIED, type Step, isPlain, layOut } from './steps.js';

/** Builds a component in a scope: by its plan the first time, and under a monitor; otherwise by a schedule. */
export function build(root: Registration, reach: Reach, scope: Scope): unknown {
  const { shortcut } = reach;
  if (shortcut && root.registry.monitor === undefined) return shortcut.run(scope);
  const result = root.plan(scope);
  if (shortcut === undefined) scheduleAfter(result, root, reach, scope);
  return result;
}

/** Waits for the first build, after which lazy singletons are there and classes have shown their hooks. */
function scheduleAfter(result: unknown, root: Registration, reach: Reach, scope: Scope): void {
  const schedule = (): void => {
    if (reach.shortcut !== undefined || reach !== root.reach) return;
    reach.shortcut =
      root.depth > 1 && root.depth <= SHALLOW && isPlain(root)
        ? new Schedule(root, layOut(root, scope))
        : null;
  };
  if (result instanceof Pending) result.box.then(schedule, ignore);
  else schedule();
}

/**
 * Runs a request graph's steps. It builds what the plans would, in the same order.
 * In a scope that has built nothing yet it does so at half the cost, in a draft: a plain array that is copied into
 * the scope's table only if something else looks there. From then on each step is left to its plan.
 */
class Schedule implements Drafter {
  private readonly first: Step;
  private readonly seed: readonly unknown[];

  constructor(
    private readonly root: Registration,
    { first, seed }: Layout,
  ) {
    this.first = first;
    this.seed = seed;
  }

  run(scope: Scope): unknown {
    const frame = this.seed.slice();
    if (!scope.beginDraft(this, frame) && (scope.ended || scope.read(slotOf(this.root)) !== EMPTY))
      return this.root.plan(scope);
    return this.from(this.first, scope, frame);
  }

  private from(first: Step, scope: Scope, frame: unknown[]): unknown {
    let value: unknown;
    for (let step: Step | undefined = first; step !== undefined; step = step.next) {
      const { at } = step;
      if (step.arity < 0 || scope.draft !== frame) {
        scope.drafting = -1;
        const supplied = step.arity === SUPPLIED;
        value = frame[at] = supplied ? suppliedTo(scope, step.registration) : step.registration.plan(scope);
        if (!supplied && value instanceof Pending) return this.wait(step, value, scope, frame);
        continue;
      }
      scope.drafting = at;
      let starting;
      try {
        value = construct(step, frame);
        if (step.hooks !== undefined) starting = scope.adopt(step.registration, value, step.hooks);
      } catch (error) {
        keep(scope, step, EMPTY);
        throw error;
      }
      if (starting !== undefined) return this.awaitStart(step, whenStarted(starting, value), scope, frame);
      frame[at] = value;
      if (scope.draft !== frame) keep(scope, step, value);
    }
    scope.drafting = -1;
    return value;
  }

  fileDraft(frame: readonly unknown[], scope: ScopeTable): void {
    for (let step: Step | undefined = this.first; step !== undefined; step = step.next) {
      const value = step.at === scope.drafting ? BUILDING : frame[step.at];
      if (step.arity >= 0 && value !== EMPTY) scope.write(slotOf(step.registration), value);
    }
  }

  private awaitStart(step: Step, result: Pending, scope: Scope, frame: unknown[]): unknown {
    keep(scope, step, result);
    keepOnArrival(scope, slotOf(step.registration), result);
    return this.wait(step, result, scope, frame);
  }

  private wait({ at, next, othersMayWait }: Step, result: Pending, scope: Scope, frame: unknown[]): unknown {
    if (othersMayWait) return this.root.plan(scope);
    if (next === undefined) return result;
    return after(result, (value) => {
      if (scope.ended) throw endedMeanwhile(this.root);
      frame[at] = value;
      return this.from(next, scope, frame);
    });
  }
}

/** Ends a step whose outcome the draft cannot hold, or holds no longer. */
function keep(scope: Scope, { registration }: Step, value: unknown): void {
  scope.drafting = -1;
  scope.write(slotOf(registration), value);
}

function suppliedTo(scope: Scope, registration: Registration): unknown {
  const value = scope.supplied(slotOf(registration));
  if (value !== EMPTY) return value;
  return registration.key instanceof HostToken ? registration.key.plan(scope) : registration.plan(scope);
}

function construct(step: Step, frame: unknown[]): unknown {
  const Type = step.type!;
  switch (step.arity) {
    case 2:
      return new Type(frame[step.a], frame[step.b]);
    case 1:
      return new Type(frame[step.a]);
    case 3:
      return new Type(frame[step.a], frame[step.b], frame[step.c]);
    case 4:
      return new Type(frame[step.a], frame[step.b], frame[step.c], frame[step.d]);
    case 0:
      return new Type();
    default:
      return new Type(...pick(step.inputs, frame));
  }
}

function pick(at: readonly number[], frame: unknown[]): unknown[] {
  return at.map((index) => frame[index]);
}
