import { PicoError } from '../base/errors.js';
import type { Key } from '../base/keys.js';
import { postorder } from '../base/walk.js';
import { notFound, toError } from '../graph/faults.js';
import { linked, search } from '../graph/lookup.js';
import type { Registration } from '../graph/registration.js';
import type { Singleton } from '../graph/singleton.js';
import type { Stage } from '../hooks/stages.js';
import { type ContainerLifecycle, stopAll } from './container-lifecycle.js';
import { dependenciesFirst, withDependants } from './ordering.js';
import { StartRun } from './start-run.js';

const isNotStopped = ({ stage }: Singleton): boolean => stage !== 'stopped';

/** Starts and stops the component of one key, in turn with the other calls on its container. */
export class ComponentLifecycle {
  constructor(
    private readonly container: ContainerLifecycle,
    private readonly key: Key,
  ) {}

  get stage(): Stage {
    return this.#find().singleton!.stage;
  }

  start(): Promise<void> {
    return this.container.enqueue(() => this.#startAll([this.#find()]));
  }

  stop(): Promise<void> {
    return this.container.collectingFailures((report) =>
      stopAll(this.#withDependants(this.#find(), isNotStopped), report),
    );
  }

  /** Stopped dependants fail too, unless they have never run. */
  fail(error: unknown): Promise<void> {
    return this.container.collectingFailures((report) =>
      stopAll(
        this.#withDependants(this.#find(), ({ hasRun }) => hasRun),
        report,
        { error },
      ),
    );
  }

  restart(): Promise<void> {
    return this.container.collectingFailures(async (report) => {
      const component = this.#find();
      const affected = this.#withDependants(component, isNotStopped);
      const { failure } = component.singleton!;
      const wasRunning = (dependant: Singleton): boolean =>
        dependant.stage !== 'failed' ||
        (failure !== undefined && dependant.failure === failure && !dependant.failedWhileStopped);
      const returning = affected.filter((node) => node === component || wasRunning(node.singleton!));
      await stopAll(affected, report);
      await this.#startAll(returning);
    });
  }

  async #startAll(components: Registration[]): Promise<void> {
    const { registry, startTimeout } = this.container;
    registry.checkLive();
    for (const component of components) component.registry.refresh();
    const run = new StartRun(startTimeout);
    try {
      // `held` leaves out what it reaches only through provider() or scoped().
      await run.start(dependenciesFirst(postorder(components.map(linked), (node) => node.held)));
    } catch (error) {
      await stopAll(run.begun, registry.onError);
      throw error;
    }
  }

  /** The component, and those of its long-lived dependants that `accepts` is true of. */
  #withDependants(component: Registration, accepts: (dependant: Singleton) => boolean): Registration[] {
    // An ancestor's component has dependants in every container from here up to its own, and in their children.
    let { registry } = this.container;
    const registries = new Set(this.container.tree());
    while (registry !== component.registry) {
      registry = registry.parent!;
      for (const other of registry.lifecycle.tree()) registries.add(other);
    }
    return withDependants(
      component,
      [...registries].flatMap((other) => other.own()),
    ).filter((node) => node === component || (node.singleton !== undefined && accepts(node.singleton)));
  }

  #find(): Registration {
    const { registry } = this.container;
    const component = search(registry, this.key);
    if (component === undefined) throw toError(notFound(registry, this.key));
    if (component.singleton !== undefined) return component;
    const summary = `${component.name} has many instances, so it has no one stage.`;
    throw new PicoError('PICO_INCOMPATIBLE', summary, {
      path: [component],
      advice: 'Only a component that the container keeps can be started and stopped by its key.',
    });
  }
}
