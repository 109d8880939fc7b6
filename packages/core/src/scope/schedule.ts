import { type Pending, ignore, isPending } from '../base/pending.js';
import { whenStarted } from '../graph/builders.js';
import { SHALLOW } from '../graph/cached.js';
import type { Reach } from '../graph/reach.js';
import type { Registration } from '../graph/registration.js';
import { HostToken } from './host-token.js';
import { type Instruction, type Layout, SUPPLIED, isPlain, layOut } from './instructions.js';
import { keepOnArrival, slotOf } from './request-template.js';
import type { Drafter, ScopeTable } from './scope-table.js';
import type { Scope } from './scope.js';
import { BUILDING, EMPTY } from './slots.js';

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
  if (isPending(result)) result.box.then(schedule, ignore);
  else schedule();
}

/**
 * Runs a request graph's instructions. It builds what the plans would, in the same order.
 * In a scope that has built no class yet it does so at half the cost, in a draft: a plain array that is copied into
 * the scope's table only if something else looks for a class there. From then on each instruction is left to its plan.
 * Once something must be awaited the root's plan takes over, as only that orders what follows as the first build did.
 */
class Schedule implements Drafter {
  private readonly first: Instruction;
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
    let value: unknown;
    for (
      let instruction: Instruction | undefined = this.first;
      instruction !== undefined;
      instruction = instruction.next
    ) {
      const { at } = instruction;
      if (instruction.arity < 0 || scope.draft !== frame) {
        scope.drafting = -1;
        const supplied = instruction.arity === SUPPLIED;
        value = frame[at] = supplied
          ? suppliedTo(scope, instruction.registration)
          : instruction.registration.plan(scope);
        if (!supplied && isPending(value)) return this.root.plan(scope);
        continue;
      }
      scope.drafting = at;
      let starting;
      try {
        value = construct(instruction, frame);
        if (instruction.hooks !== undefined)
          starting = scope.adopt(instruction.registration, value, instruction.hooks);
      } catch (error) {
        keep(scope, instruction, EMPTY);
        throw error;
      }
      if (starting !== undefined) return this.awaitStart(instruction, whenStarted(starting, value), scope);
      frame[at] = value;
      if (scope.draft !== frame) keep(scope, instruction, value);
    }
    scope.drafting = -1;
    return value;
  }

  fileDraft(frame: readonly unknown[], scope: ScopeTable): void {
    for (
      let instruction: Instruction | undefined = this.first;
      instruction !== undefined;
      instruction = instruction.next
    ) {
      const value = instruction.at === scope.drafting ? BUILDING : frame[instruction.at];
      if (instruction.arity >= 0 && value !== EMPTY) scope.write(slotOf(instruction.registration), value);
    }
  }

  private awaitStart(instruction: Instruction, result: Pending, scope: Scope): unknown {
    keep(scope, instruction, result);
    keepOnArrival(scope, slotOf(instruction.registration), result);
    return this.root.plan(scope);
  }
}

/** Ends an instruction whose outcome the draft cannot hold, or holds no longer. */
function keep(scope: Scope, { registration }: Instruction, value: unknown): void {
  scope.drafting = -1;
  scope.write(slotOf(registration), value);
}

function suppliedTo(scope: Scope, registration: Registration): unknown {
  const value = scope.peek(slotOf(registration));
  if (value !== EMPTY) return value;
  const { key } = registration;
  return key instanceof HostToken && scope.opener !== undefined ? key.plan(scope) : registration.plan(scope);
}

function construct(instruction: Instruction, frame: unknown[]): unknown {
  const Type = instruction.type!;
  switch (instruction.arity) {
    case 2:
      return new Type(frame[instruction.a], frame[instruction.b]);
    case 1:
      return new Type(frame[instruction.a]);
    case 3:
      return new Type(frame[instruction.a], frame[instruction.b], frame[instruction.c]);
    case 4:
      return new Type(frame[instruction.a], frame[instruction.b], frame[instruction.c], frame[instruction.d]);
    case 0:
      return new Type();
    default:
      return new Type(...pick(instruction.inputs, frame));
  }
}

function pick(at: readonly number[], frame: unknown[]): unknown[] {
  return at.map((index) => frame[index]);
}
