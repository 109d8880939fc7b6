import { PicoError, invalidGraph } from '../base/errors.js';
import { ignore, inTurn, toPromise } from '../base/pending.js';
import { postorder } from '../base/walk.js';
import { problemsOf } from '../graph/lookup.js';
import type { Registration } from '../graph/registration.js';
import type { Registry } from '../graph/registry.js';
import type { Reporter } from '../hooks/members.js';
import type { Failure } from '../hooks/stages.js';
import { dependantsFirst, dependenciesFirst } from './ordering.js';
import { StartRun } from './start-run.js';

/** Starts and stops one container's components and its children. Calls that overlap take turns. */
export class ContainerLifecycle {
  #adopted: Set<ContainerLifecycle> | undefined;
  #owner: ContainerLifecycle | undefined;
  #queue: Promise<unknown> | undefined;

  constructor(
    readonly registry: Registry,
    readonly startTimeout: number,
  ) {
    registry.lifecycle = this;
  }

  static of(registry: Registry): ContainerLifecycle {
    return registry.lifecycle as ContainerLifecycle;
  }

  adopt(child: ContainerLifecycle): void {
    this.registry.checkLive();
    child.registry.checkLive();
    if (child.#owner === this) return;
    if (child.#owner !== undefined || child.tree().includes(this.registry)) {
      const summary = 'A container can be the child of only one, and not of itself.';
      throw new PicoError('PICO_INVALID_ARGUMENT', summary, {
        advice: 'Take it from its present owner with removeChildContainer first.',
      });
    }
    child.#owner = this;
    (this.#adopted ??= new Set()).add(child);
  }

  disown(child: ContainerLifecycle): boolean {
    if (child.#owner === this) child.#owner = undefined;
    return this.#adopted?.delete(child) ?? false;
  }

  #children(): ContainerLifecycle[] {
    return [...(this.#adopted ?? [])];
  }

  tree(): Registry[] {
    return [...this.#levels(), ...this.#children().flatMap((child) => child.tree())];
  }

  /** An application container also runs the pools and ready-made values of its session and request templates. */
  #levels(): readonly Registry[] {
    const { registry } = this;
    return registry.scopes?.levels[0] === registry ? registry.scopes.levels : [registry];
  }

  #components(): Registration[] {
    return this.#levels().flatMap((level) => level.own());
  }

  verify(): void {
    const problems = problemsOf(this.tree());
    if (problems.length > 0) throw invalidGraph(problems);
  }

  /** Starts all but those that are left for `startLate`. */
  start(isLate?: (component: Registration) => boolean): Promise<void> {
    return this.enqueue(() => {
      this.registry.checkLive();
      this.verify();
      return this.#start(new StartRun(this.startTimeout), isLate);
    });
  }

  /** Starts components in a container that runs. If that fails, it is for the caller to stop them. */
  startLate(components: readonly Registration[]): Promise<void> {
    const order = dependenciesFirst(postorder(components, (node) => node.needs));
    const own = order.filter((node) => node.registry.runsIn === this.registry);
    return this.enqueue(() => new StartRun(this.startTimeout).start(own));
  }

  async #start(run: StartRun, isLate?: (component: Registration) => boolean): Promise<void> {
    const { registry } = this;
    const wasStarted = registry.state === 'started';
    if (!wasStarted) registry.state = 'starting';
    const wanted = this.#components().filter(
      (node) =>
        node.singleton && (node.adapter.timing !== 'lazy' || node.singleton.created > 0) && !isLate?.(node),
    );
    const needed = postorder(wanted, (node) => node.needs).filter(
      (node) => node.registry.runsIn === registry,
    );
    const children: ContainerLifecycle[] = [];
    try {
      // With no provider or hidden component, the walk above has already put dependencies first.
      await run.start(needed.every((node) => node.needs === node.edges) ? needed : dependenciesFirst(needed));
      for (const child of this.#children()) {
        if (child.registry.state !== 'started') children.push(child);
        await child.enqueue(() =>
          child.registry.state === 'disposed' ? Promise.resolve() : child.#start(run),
        );
      }
      registry.state = 'started';
    } catch (error) {
      const report = registry.onError;
      const ours = (node: Registration): boolean => node.registry.runsIn === registry;
      if (wasStarted) {
        await this.#stopChildren(children, report);
        await stopAll(run.begun.filter(ours), report);
      } else {
        await this.#stop(report, children);
      }
      throw error;
    }
  }

  stop(): Promise<void> {
    return this.collectingFailures((report) => this.#stop(report));
  }

  async #stop(report: Reporter, children = this.#children()): Promise<void> {
    const { registry } = this;
    if (registry.state === 'disposed') return;
    const final = registry.state === 'constructed' ? 'constructed' : 'stopped';
    // The container runs on while its children stop, as their hooks may still need a lazy component of it.
    await this.#stopChildren(children, report);
    registry.state = 'stopping';
    await stopAll(this.#components(), report);
    registry.state = final;
  }

  async #stopChildren(children: ContainerLifecycle[], report: Reporter): Promise<void> {
    for (const child of children.toReversed()) await child.enqueue(() => child.#stop(report));
  }

  dispose(): Promise<void> {
    return this.collectingFailures(async (report) => {
      await this.#stop(report);
      await this.#dispose(report);
    });
  }

  async #dispose(report: Reporter): Promise<void> {
    const { registry } = this;
    if (registry.state === 'disposed') return;
    for (const child of this.#children().reverse()) await child.enqueue(() => child.#dispose(report));
    registry.state = 'disposed';
    for (const level of this.#levels()) level.dropLinks();
    await toPromise(
      inTurn(dependantsFirst(this.#components()), ({ singleton }) => singleton?.dispose(report)),
    );
    if (this.#owner !== undefined) this.#owner.disown(this);
  }

  /** Runs `work` in turn, and then throws one error for all the hooks that it reported as failed. */
  collectingFailures(work: (report: Reporter) => Promise<void>): Promise<void> {
    return this.enqueue(async () => {
      const errors: PicoError[] = [];
      try {
        await work((error) => errors.push(error));
      } catch (error) {
        errors.forEach((earlier) => this.registry.onError(earlier));
        throw error;
      }
      if (errors.length > 0) throw hooksFailed(this.registry, errors);
    });
  }

  /** Runs `work` once the calls before it are over. */
  async enqueue(work: () => Promise<void>): Promise<void> {
    if (this.registry.template !== undefined) {
      const summary = `Only its scopes start and stop what is in ${this.registry.describe()}.`;
      throw new PicoError('PICO_INCOMPATIBLE', summary, { advice: 'Start and close the webapp.' });
    }
    const result = (this.#queue ?? Promise.resolve()).then(work);
    this.#queue = result.catch(ignore);
    await result;
  }
}

export function hooksFailed(registry: Registry, errors: readonly PicoError[]): PicoError {
  const summary = `${errors.length === 1 ? 'One hook' : `${errors.length} hooks`} failed in ${registry.describe()}; the others have run.`;
  return new PicoError('PICO_STOP_FAILED', summary, { errors, cause: errors[0]!.cause });
}

export function stopAll(
  components: readonly Registration[],
  report: Reporter,
  failure?: Failure,
): Promise<void> {
  return toPromise(inTurn(dependantsFirst(components), ({ singleton }) => singleton?.stop(report, failure)));
}
