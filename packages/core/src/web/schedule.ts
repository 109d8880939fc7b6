import type { ClassBuilder } from '../adapters/build.js';
import { InstanceAdapter } from '../adapters/instance.js';
import { SHALLOW } from '../behaviors/cached.js';
import { Parameter } from '../container/parameters.js';
import { Pending, after, ignore } from '../container/pending.js';
import type { Reach, Registration } from '../container/registration.js';
import { NO_EDGES, postorder } from '../container/walk.js';
import { endedMeanwhile } from '../lifecycle/store.js';
import { HostToken } from './host-token.js';
import { keepOnArrival, slotOf } from './request-template.js';
import type { Scope } from './scope.js';
import { BUILDING, EMPTY } from './slots.js';
import type { Drafter, ScopeTable } from './scope-table.js';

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
      root.depth > 1 && root.depth <= SHALLOW && isPlain(root) ? new Schedule(root, scope) : null;
  };
  if (result instanceof Pending) result.box.then(schedule, ignore);
  else schedule();
}

/** Obtains one component, whose value goes into the frame at the step's own index. */
interface Step {
  readonly registration: Registration;
  /** Set for a class that the schedule can construct itself. */
  readonly type: ClassBuilder['type'] | undefined;
  readonly hasHooks: boolean;
  readonly mayStart: boolean;
  /** Where in the frame the constructor's arguments are. */
  readonly inputs: readonly number[];
  /** The same again, as fields are quicker to read than an array. */
  readonly arity: number;
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly supplied: boolean;
  /** Whether a later step may have to wait too, and should do so beside this one. */
  readonly othersMayWait: boolean;
}

/**
 * A request graph laid out as a list, dependencies first. It builds what the plans would, in the same order.
 * In a scope that has built nothing yet it does so at half the cost, in a draft: a plain array that is copied into
 * the scope's table only if something else looks there. From then on each step is left to its plan.
 */
class Schedule implements Drafter {
  private readonly steps: Step[];
  /** A run's first frame: a place for each step's value, and then the singletons and constants. */
  private readonly seed: unknown[];

  constructor(
    private readonly root: Registration,
    scope: Scope,
  ) {
    const order = postorder([root], (node) => (isPlain(node) ? node.needs : NO_EDGES)).filter(
      (node) => node === root || !isFixed(node),
    );
    const places = new Map(order.map((node, i) => [node, i]));
    const seed = (this.seed = order.map((): unknown => EMPTY));
    const lastToWait = order.findLastIndex(mayWait);
    const inputsOf = ({ adapter, arguments: plans, needs }: Registration): number[] => {
      let next = 0;
      return adapter.dependencies.map(
        (entry, i) =>
          (entry instanceof Parameter ? undefined : places.get(needs[next++]!)) ??
          seed.push(plans[i]!(scope)) - 1,
      );
    };
    this.steps = order.map((registration, i) => {
      const plain = isPlain(registration);
      const inputs = plain ? inputsOf(registration) : [];
      const [a = 0, b = 0, c = 0, d = 0] = inputs;
      const builder = plain ? registration.builder : undefined;
      return {
        registration,
        type: builder?.type,
        hasHooks: builder?.mayHaveHooks === true,
        mayStart: builder?.mayStart === true,
        inputs,
        arity: inputs.length,
        a,
        b,
        c,
        d,
        supplied: registration.adapter.kind === 'supplied',
        othersMayWait: i < lastToWait,
      };
    });
  }

  run(scope: Scope): unknown {
    const frame = this.seed.slice();
    if (scope.beginDraft(this, frame)) return this.from(0, scope, frame);
    return scope.ended || scope.read(slotOf(this.root)) !== EMPTY
      ? this.root.plan(scope)
      : this.from(0, scope, frame);
  }

  private from(first: number, scope: Scope, frame: unknown[]): unknown {
    const { steps } = this;
    let value: unknown;
    for (let at = first; at < steps.length; at++) {
      const step = steps[at]!;
      const { type } = step;
      if (type === undefined || scope.draft !== frame) {
        scope.drafting = -1;
        value = frame[at] = step.supplied
          ? suppliedTo(scope, step.registration)
          : step.registration.plan(scope);
        if (step.supplied || !(value instanceof Pending)) continue;
        return this.wait(at, value, scope, frame);
      }
      scope.drafting = at;
      try {
        value = construct(type, step, frame);
        if (step.hasHooks) value = step.registration.builder!.adopt(scope, value);
      } catch (error) {
        keep(scope, step, EMPTY);
        throw error;
      }
      frame[at] = value;
      // Looking for `Pending` walks the prototypes, and only a start hook can have made one.
      if (step.mayStart && value instanceof Pending) {
        keep(scope, step, value);
        return this.wait(at, value, scope, frame);
      }
      if (scope.draft !== frame) keep(scope, step, value);
    }
    scope.drafting = -1;
    return value;
  }

  fileDraft(frame: readonly unknown[], scope: ScopeTable): void {
    this.steps.forEach(({ type, registration }, i) => {
      const value = i === scope.drafting ? BUILDING : frame[i];
      if (type !== undefined && value !== EMPTY) scope.write(slotOf(registration), value);
    });
  }

  private wait(at: number, result: Pending, scope: Scope, frame: unknown[]): unknown {
    if (this.steps[at]!.othersMayWait) return this.root.plan(scope);
    if (at === this.steps.length - 1) return result;
    return after(result, (value) => {
      if (scope.ended) throw endedMeanwhile(this.root);
      frame[at] = value;
      return this.from(at + 1, scope, frame);
    });
  }
}

/** Ends a step whose outcome the draft cannot hold, or holds no longer. */
function keep(scope: Scope, { registration }: Step, value: unknown): void {
  scope.drafting = -1;
  scope.write(slotOf(registration), value);
  if (value instanceof Pending) keepOnArrival(scope, slotOf(registration), value);
}

function suppliedTo(scope: Scope, registration: Registration): unknown {
  const value = scope.supplied(slotOf(registration));
  if (value !== EMPTY) return value;
  return registration.key instanceof HostToken ? registration.key.plan(scope) : registration.plan(scope);
}

function construct(Type: ClassBuilder['type'], step: Step, frame: unknown[]): unknown {
  switch (step.arity) {
    case 0:
      return new Type();
    case 1:
      return new Type(frame[step.a]);
    case 2:
      return new Type(frame[step.a], frame[step.b]);
    case 3:
      return new Type(frame[step.a], frame[step.b], frame[step.c]);
    case 4:
      return new Type(frame[step.a], frame[step.b], frame[step.c], frame[step.d]);
    default:
      return new Type(...pick(step.inputs, frame));
  }
}

function pick(at: readonly number[], frame: unknown[]): unknown[] {
  return at.map((index) => frame[index]);
}

/** A request class with no behaviour around it, whose arguments are the same however often they are asked for. */
function isPlain(node: Registration): boolean {
  const { builder, registry, adapter, needs } = node;
  return (
    builder !== undefined &&
    node.perScope &&
    registry.template!.revive === undefined &&
    adapter.dependencies.every(
      (entry) => !(entry instanceof Parameter) || entry.kind === 'constant' || entry.kind === 'config',
    ) &&
    needs.every((need) => need.lifetime === 'cached' || isFixed(need))
  );
}

/** A singleton that has been built, or a ready-made value. */
function isFixed({ cell, lifetime, adapter }: Registration): boolean {
  return cell?.ready === true && (lifetime === 'cached' || adapter instanceof InstanceAdapter);
}

function mayWait(node: Registration): boolean {
  return isPlain(node) ? node.builder!.mayStart : node.adapter.kind !== 'supplied';
}
