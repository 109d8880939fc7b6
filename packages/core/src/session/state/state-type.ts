import { PicoError } from '../../base/errors.js';
import { type Class, isClass, lineage, nameOf, sourceOf } from '../../base/keys.js';
import { type PersistentOptions, persistenceOf } from '../../behaviors/persistent.js';
import type { Registration } from '../../graph/registration.js';
import { hasMarks } from '../../hooks/decorators.js';
import { type Hooks, hookNames, hooksOf } from '../../hooks/hooks.js';
import { Codec } from './codec.js';
import { hasPrivateFields } from './private-fields.js';

export interface OwnState {
  toSession?(): unknown;
  fromSession?(state: unknown): unknown;
}

/** How one session component is stored. */
export class StateType {
  readonly name: string;
  readonly version: number;
  readonly migrate: PersistentOptions['migrate'];
  readonly codec: Codec;
  /** Whether it has `stop` or `dispose`. A factory, or a class without such methods, tells only once it is built. */
  hasEndHooks: boolean | undefined;
  #classHooks: { readonly hooks: Hooks | undefined } | undefined;
  readonly #classes: [string, Class][];
  readonly #checked = new Map<unknown, Promise<void> | true>();

  constructor(
    readonly registration: Registration,
    maxBytes: number,
  ) {
    const {
      name = registration.name,
      version = 1,
      migrate,
      classes = [],
    } = persistenceOf(registration.adapter);
    this.name = name;
    this.version = version;
    this.migrate = migrate;
    this.#classes = Array.isArray(classes)
      ? classes.map((type: Class) => [type.name, type])
      : Object.entries(classes);
    this.codec = new Codec(registration.name, new Map(this.#classes), maxBytes);
    const prototype = (this.#type()?.prototype ?? {}) as object;
    const named = hookNames(prototype, registration.hookRules, ['stop', 'dispose']).length > 0;
    this.hasEndHooks = named || hasMarks(prototype) || undefined;
  }

  #type(): Class | undefined {
    const { adapter, key } = this.registration;
    return adapter.implementation ?? (isClass(key) ? key : undefined);
  }

  hooksOf(instance: object): Hooks | undefined {
    if (this.#classHooks !== undefined) return this.#classHooks.hooks;
    const hooks = hooksOf(instance, this.registration.hookRules);
    const ends = (hooks?.stop ?? hooks?.dispose) !== undefined;
    if (this.registration.adapter.implementation !== undefined) this.#classHooks = { hooks };
    if (ends || this.#classHooks !== undefined) this.hasEndHooks = ends;
    return hooks;
  }

  /** Whether its stored names come from classes that a minifier seems to have renamed. */
  get looksMinified(): boolean {
    const { name, classes } = persistenceOf(this.registration.adapter);
    const derived = Array.isArray(classes) ? this.#classes.map(([className]) => className) : [];
    if (name === undefined && isClass(this.registration.key)) derived.push(this.name);
    return derived.some((short) => /^[a-z$_]$|^[a-zA-Z$_][a-zA-Z$_\d]$/.test(short));
  }

  /** What would keep the state from coming back whole. */
  async problems(): Promise<PicoError[]> {
    const problems: PicoError[] = [];
    const { implementation } = this.registration.adapter;
    if (this.name === '(anonymous)')
      problems.push(this.refusal('it has no name', 'Give it one with persistent({ name }).'));
    if (implementation)
      await this.#check(implementation.prototype as object).catch((error: PicoError) => problems.push(error));
    if (new Map(this.#classes).size < this.#classes.length) {
      problems.push(
        this.refusal(
          'two of its classes have one name',
          'Name them, as in classes: { first: A, second: B }.',
        ),
      );
    }
    for (const [, type] of this.#classes) {
      const why = await hiddenState(type);
      if (why)
        problems.push(
          this.refusal(`the nested class ${nameOf(type)} ${why}`, 'Turn it into plain data in toSession().'),
        );
    }
    return problems;
  }

  /** Checks what a factory has made, which could not be done at start. Each class is checked once. */
  checkInstance(instance: object): Promise<void> | undefined {
    const prototype = Reflect.getPrototypeOf(instance);
    if (
      this.registration.adapter.implementation !== undefined ||
      prototype === null ||
      prototype === Object.prototype
    )
      return;
    const known = this.#checked.get(prototype);
    if (known !== undefined) return known === true ? undefined : known;
    const checking = this.#check(prototype).then(() => void this.#checked.set(prototype, true));
    this.#checked.set(prototype, checking);
    return checking;
  }

  async #check(prototype: OwnState): Promise<void> {
    const advice = 'Give it both toSession() and fromSession(state).';
    if (typeof prototype.toSession !== typeof prototype.fromSession)
      throw this.refusal('it has only one of toSession and fromSession', advice);
    const why = prototype.toSession === undefined && (await hiddenState(prototype.constructor as Class));
    if (why) throw this.refusal(`it ${why}`, advice);
  }

  refusal(why: string, advice: string): PicoError {
    const { registration } = this;
    return new PicoError(
      'PICO_SESSION_UNSTORABLE',
      `${registration.name} cannot be stored in the session: ${why}.`,
      { path: [registration], advice },
    );
  }
}

/** Built-in classes whose contents are not in their fields. */
const OPAQUE = ['Array', 'Map', 'Set', 'Date', 'RegExp', 'WeakMap', 'WeakSet', 'Promise', 'Error'];

/** By name, as each realm has its own. */
function isOpaque(type: Class): boolean {
  if (type === URL || type === URLSearchParams) return true;
  return OPAQUE.includes(type.name) && sourceOf(type).includes('[native code]');
}

async function hiddenState(type: Class): Promise<string | undefined> {
  const opaque = lineage(type).find(isOpaque);
  if (opaque) return `is a ${opaque.name}, whose contents are not in its fields`;
  return (await hasPrivateFields(type)) ? 'has #private fields' : undefined;
}
