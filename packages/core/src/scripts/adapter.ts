import { isPromise } from '../base/built-ins.js';
import { ignore } from '../base/pending.js';
import type { ComponentAdapter, Plan, Wiring } from '../contracts/adapter.js';
import { type Dep, checkDependencies } from '../contracts/parameter.js';
import { type Main, Script } from './script.js';

/**
 * An adapter for one component, whose module's default export gets the container and returns the instance.
 * What `dependencies` lists is verified, is ready beforehand, and is passed after the container.
 *
 * @example
 * container.addAdapter(PRICING, fromScript('rules/pricing.js'));
 */
export function fromScript<T = never>(
  path: string | URL,
  dependencies: readonly Dep[] = [],
): ComponentAdapter<T> {
  const script = new Script(path);
  checkDependencies(script.file, dependencies);
  return new ScriptAdapter(script, dependencies.slice()) as ComponentAdapter<T>;
}

class ScriptAdapter implements ComponentAdapter {
  readonly kind = 'script';
  readonly dynamic = true;
  readonly #script: Script;
  #main: Main | Promise<Main>;

  constructor(
    script: Script,
    readonly dependencies: readonly Dep[],
  ) {
    this.#script = script;
    // Loading now shows a broken script at start, and not at the first request, and keeps look-ups synchronous.
    this.#main = script.loadNow() ?? script.load();
    if (isPromise(this.#main)) this.#main.then((main) => (this.#main = main), ignore);
  }

  compile(wiring: Wiring): Plan {
    if (isPromise(this.#main)) this.#main.catch((error) => wiring.report(error));
    return wiring.build((...values: unknown[]) => {
      const main = this.#main;
      const args = [wiring.container, ...values];
      return isPromise(main) ? main.then((loaded) => this.#call(loaded, args)) : this.#call(main, args);
    });
  }

  #call(main: Main, args: unknown[]): unknown {
    const failed = (error: unknown): never => {
      throw hasOwnStatus(error) ? error : this.#script.failure(error);
    };
    try {
      const made = main(...args);
      return isPromise(made) ? made.then(present).catch(failed) : present(made);
    } catch (error) {
      return failed(error);
    }
  }
}

function present(instance: unknown): unknown {
  if (instance === undefined) throw new TypeError('It must return the component, and returned nothing.');
  return instance;
}

/** A 401 is an answer for the client and no fault of the script's, so it goes on as it is. */
function hasOwnStatus(error: unknown): boolean {
  const { statusCode, status = statusCode } = Object(error) as { statusCode?: unknown; status?: unknown };
  return typeof status === 'number' && status >= 400 && status !== 500;
}
