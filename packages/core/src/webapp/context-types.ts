import type { PicoContainer } from '../container/pico-container.js';
import type { WebappSetup } from './options.js';

interface Taking<Context> {
  composeApplication?: (container: PicoContainer, context: Context) => unknown;
  composeTenant?: (container: PicoContainer, context: Context) => unknown;
  composeSession?: (container: PicoContainer, context: Context) => unknown;
  composeRequest?: (container: PicoContainer, context: Context) => unknown;
}

type OneTaking<Context> = Taking<Context> | (new () => Taking<Context>);

/** Three levels of lists are spelt out, as TypeScript 7 infers nothing through the recursion. */
type AllTaking<Context> =
  | OneTaking<Context>
  | readonly (OneTaking<Context> | readonly (OneTaking<Context> | readonly AllTaking<Context>[])[])[];

/**
 * Has the compiler infer `Context` from the composers that are passed, and refuses none. It infers from both branches
 * of a conditional type, and then takes the first. Of unrelated contexts in one list, it finds only one.
 */
export type InfersContext<Context> = [Context] extends [unknown] ? unknown : AllTaking<Context>;

/** `WebappSetup` whose `context`, of the type `Given`, must be a `Context`, unless nothing is known of it. */
export interface CheckedOptions<Context, Given> extends WebappSetup {
  /** Handed to the composer's methods. */
  readonly context?: (Given & NoInfer<unknown extends Given ? unknown : Context>) | undefined;
}
