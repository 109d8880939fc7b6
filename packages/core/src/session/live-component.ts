import { PicoError } from '../container/errors.js';
import { type Dep, Parameter } from '../container/parameters.js';
import { isObject } from '../container/stand-in.js';
import { type Entry, isEntry } from './record.js';
import type { OwnState, StateType } from './state-type.js';

type Fields = Record<string | symbol, unknown>;

/** One request's instance of a session component, and what tells its state from its dependencies. */
export class LiveComponent {
  /** The state as last read or stored, encoded. Any other means that the component has changed. */
  baseline: string | undefined;
  /** The state of a component that is new to its session, before any handler has had it. */
  pristine: string | undefined;
  /** Runs the start hook, for a component that is new to its session and has not had it. */
  start: (() => unknown) | undefined;
  readonly #instance: Fields & OwnState;
  readonly #injected = new Set<unknown>();
  /** The fields as the constructor left them. */
  readonly #initial: Fields;

  constructor(
    readonly type: StateType,
    instance: object,
    injected: readonly unknown[],
  ) {
    this.#instance = instance as Fields;
    this.#initial = { ...instance };
    type.registration.adapter.dependencies.forEach((dependency, i) => this.#note(dependency, injected[i]));
  }

  #note(dependency: Dep, value: unknown): void {
    this.#injected.add(value);
    if (!(dependency instanceof Parameter)) return;
    if (dependency.kind === 'all') for (const member of value as unknown[]) this.#injected.add(member);
    for (const [name, inner] of Object.entries(dependency.entries ?? {}))
      this.#note(inner, (value as Fields)[name]);
  }

  /** A primitive counts as injected only in the field that the constructor put it in, and only until it changes. */
  #isWiring(name: string | symbol, value: unknown): boolean {
    if (typeof value === 'function') return true;
    if (!this.#injected.has(value)) return false;
    return isObject(value) || (Object.hasOwn(this.#initial, name) && Object.is(this.#initial[name], value));
  }

  encode(): string {
    const instance = this.#instance;
    if (instance.toSession !== undefined) return this.type.codec.encode(instance.toSession(), instance);
    let state: Fields = { ...instance };
    const names = Reflect.ownKeys(state);
    const kept = names.filter((name) => !this.#isWiring(name, state[name]));
    if (kept.length < names.length) state = Object.fromEntries(kept.map((name) => [name, state[name]]));
    return this.type.codec.encode(state, instance);
  }

  toEntry(): Entry {
    return { version: this.type.version, state: this.encode() };
  }

  /** Whether it differs from what was last read or stored. State that cannot be encoded was never stored. */
  get changed(): boolean {
    try {
      return this.baseline !== undefined && this.encode() !== this.baseline;
    } catch {
      return true;
    }
  }

  /** Takes on stored state, or throws why it is unreadable. */
  restore(entry: unknown): void {
    const { codec, version, migrate } = this.type;
    const instance = this.#instance;
    if (!isEntry(entry)) throw new TypeError('its entry has no version or no state');
    let state = codec.decode(entry.state, instance);
    if (entry.version < version && migrate !== undefined) state = migrate(state, entry.version);
    if (instance.fromSession !== undefined) instance.fromSession(state);
    else this.#assign(state);
    this.start = undefined;
  }

  #assign(state: unknown): void {
    if (!isObject(state) || Array.isArray(state)) throw new TypeError('its state is not an object of fields');
    const instance = this.#instance;
    const initial = this.#initial;
    // An instance that is brought up to date sheds the fields that another request has taken out of the state.
    for (const name of Object.keys(instance)) {
      if (Object.hasOwn(state, name) || this.#isWiring(name, instance[name])) continue;
      if (!Object.hasOwn(initial, name)) delete instance[name];
      else if (this.#injected.has(initial[name])) instance[name] = initial[name];
    }
    for (const [name, value] of Object.entries(state)) {
      // What was a field in an earlier deploy may be a method or an accessor now.
      const isField = Object.hasOwn(instance, name)
        ? typeof instance[name] !== 'function'
        : !(name in instance);
      if (isField) instance[name] = value;
    }
  }
}

export function checkNotNewer(type: StateType, entry: unknown): void {
  const stored = (entry as Partial<Entry> | null | undefined)?.version;
  if (typeof stored !== 'number' || stored <= type.version) return;
  const { registration } = type;
  throw new PicoError(
    'PICO_SESSION_NEWER',
    `${registration.name} is stored in version ${stored}, and this process knows version ${type.version}.`,
    {
      path: [registration],
      advice: 'Send the request to a process with the newer code. The state is left as it is.',
    },
  );
}
