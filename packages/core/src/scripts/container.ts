import { invalidArgument } from '../base/errors.js';
import { type ContainerOptions, PicoContainer } from '../container/pico-container.js';
import { Script } from './script.js';

/**
 * Makes a container and has a script, `(container, context) => void`, fill it. It is not started.
 *
 * @example
 * const plugins = await buildContainer('plugins/wiring.js', { parent: container });
 */
export async function buildContainer(
  path: string | URL,
  options: ContainerOptions & {
    /** The script's second argument. */
    readonly context?: unknown;
  } = {},
): Promise<PicoContainer> {
  if (typeof options !== 'object' || options === null || options instanceof PicoContainer) {
    throw invalidArgument('The options of buildContainer()', 'like { parent }', options);
  }
  const { context, ...containerOptions } = options;
  const script = new Script(path);
  const container = new PicoContainer(containerOptions);
  try {
    await script.run(container, context);
  } catch (error) {
    // Nobody else will get the container, and the script may have built components in it.
    await container.dispose().catch(PicoContainer.registryOf(container).onError);
    throw error;
  }
  return container;
}
