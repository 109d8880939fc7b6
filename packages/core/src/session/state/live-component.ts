import { PicoError } from '../../base/errors.js';
import { isObject } from '../../base/stand-in.js';
import { type Dep, Parameter } from '../../contracts/parameter.js';
import { Injected } from './codec.js';
import { type Entry, isEntry } from '../record.js';
import { type StateSnapshot, snapshotOf, stillFits } from './state-snapshot.js';
import type { OwnState, StateType } from './state-type.js';

type Fields = Record<string | symbol, unknown>;

/** Each part of some state takes a character of its text at least. The instance's other fields take none. */
const WIRING_PARTS = 1000;

/** One request's instance of a session component, and what tells its state from its dependencies. */
export class LiveComponent {
  /** The state of a component that is new to its session, before any handler has had it. */
  pristine: string | undefined = undefined;
  /** Runs the start hook, for a component that is new to its session and has not had it. */
  start: (() => unknown) | undefined = undefined;
  /** The state as last read or stored, encoded. Any other means that the component has changed. */
  private baseline: string | undefined = undefined;
  private snapshot: StateSnapshot | undefined = undefined;
  /** What it has just been restored from, until the baseline is set or dropped. */
  private restored: { readonly text: string; readonly state: Fields } | undefined = undefined;
  /** The length of the state that it was restored from, which it may keep whatever the limit is now. */
  private storedLength = 0;
  private readonly instance: Fields & OwnState;
  private readonly injected: unknown[] = [];
  /** The fields as the constructor left them. */
  private readonly initial: Fields;

  constructor(
    readonly type: StateType,
    instance: object,
    injected: readonly unknown[],
  ) {
    this.instance = instance as Fields;
    this.initial = { ...instance };
    const { dependencies } = type.registration.adapter;
    for (let i = 0; i < dependencies.length; i++) this.note(dependencies[i]!, injected[i]);
  }

  private note(dependency: Dep, value: unknown): void {
    this.injected.push(value);
    if (!(dependency instanceof Parameter)) return;
    if (dependency.kind === 'all') for (const member of value as unknown[]) this.injected.push(member);
    for (const [name, inner] of Object.entries(dependency.entries ?? {}))
      this.note(inner, (value as Fields)[name]);
  }

  /** A primitive counts as injected only in the field that the constructor put it in, and only until it changes. */
  private isWiring(name: string | symbol, value: unknown): boolean {
    if (typeof value === 'function') return true;
    if (!this.injected.includes(value)) return false;
    return isObject(value) || (Object.hasOwn(this.initial, name) && Object.is(this.initial[name], value));
  }

  encode(): string {
    const instance = this.instance;
    const state = instance.toSession === undefined ? this.state() : instance.toSession();
    return this.type.codec.encode(state, instance, this.storedLength);
  }

  private state(): Fields {
    const instance = this.instance;
    const state: Fields = {};
    for (const name of Object.keys(instance)) this.copyField(name, state);
    for (const name of Object.getOwnPropertySymbols(instance))
      if (Object.prototype.propertyIsEnumerable.call(instance, name)) this.copyField(name, state);
    return state;
  }

  private copyField(name: string | symbol, state: Fields): void {
    let value = this.instance[name];
    if (this.isWiring(name, value)) {
      if (Object.is(value, this.initial[name]) || !this.injected.includes(value)) return;
      value = this.referenceTo(value, name);
    }
    // The codec refuses this name, and an assignment would hide it.
    if (name === '__proto__') Object.defineProperty(state, name, { value, enumerable: true });
    else state[name] = value;
  }

  /** Names an injected object that has been put in the field `name`, by a field that the constructor put it in. */
  private referenceTo(value: unknown, name: string | symbol): Injected {
    const fields = Object.keys(this.initial).filter((field) => this.initial[field] === value);
    const field = fields.find((other) => this.instance[other] === value) ?? fields[0];
    if (field !== undefined) return new Injected(field);
    throw this.type.refusal(
      `its field ${String(name)} has been given an injected object that the constructor put in no field`,
      'Keep that object in a field of its own, or store a name for the choice.',
    );
  }

  /** Encodes the present state, and takes it for the one that later changes are told from. */
  setBaseline(): string {
    const text = this.encode();
    this.watchFrom(text);
    return text;
  }

  /** `setBaseline` for one that has just been built or restored. If it holds what was stored, that text will do. */
  setFirstBaseline(): void {
    const { restored } = this;
    this.watchFrom(restored && sameFields(this.state(), restored.state) ? restored.text : this.encode());
  }

  private watchFrom(baseline: string): void {
    const instance = this.instance;
    this.baseline = baseline;
    this.restored = undefined;
    this.snapshot =
      instance.toSession === undefined
        ? snapshotOf(instance, (name, value) => !this.isWiring(name, value), baseline.length + WIRING_PARTS)
        : undefined;
  }

  dropBaseline(): void {
    this.baseline = this.snapshot = this.restored = undefined;
  }

  /** Whether it differs from what was last read or stored. State that cannot be encoded was never stored. */
  get changed(): boolean {
    try {
      if (this.baseline === undefined || (this.snapshot !== undefined && stillFits(this.snapshot)))
        return false;
      const text = this.encode();
      return text !== this.baseline && text !== this.reencode(this.baseline);
    } catch {
      return true;
    }
  }

  /** Another release may have written the same state in another way. */
  private reencode(text: string): string {
    const { instance, type } = this;
    return type.codec.encode(type.codec.decode(text, instance), instance, text.length);
  }

  /** Takes on stored state, or throws why it is unreadable. */
  restore(entry: unknown): void {
    const { codec, version, migrate } = this.type;
    const instance = this.instance;
    if (!isEntry(entry)) throw new TypeError('its entry has no version or no state');
    this.storedLength = entry.state.length;
    let state = codec.decode(entry.state, instance);
    const migrates = entry.version < version && migrate !== undefined;
    if (migrates) state = migrate(state, entry.version);
    if (instance.fromSession !== undefined) instance.fromSession(state);
    else this.assign(state);
    if (!migrates && (instance.toSession ?? instance.fromSession) === undefined)
      this.restored = { text: entry.state, state: state as Fields };
    this.start = undefined;
  }

  private assign(state: unknown): void {
    if (!isObject(state) || Array.isArray(state)) throw new TypeError('its state is not an object of fields');
    const instance = this.instance;
    const initial = this.initial;
    // An instance that is brought up to date sheds the fields that another request has taken out of the state.
    for (const name of Object.keys(instance)) {
      const isMethod = typeof instance[name] === 'function' && !this.injected.includes(instance[name]);
      if (Object.hasOwn(state, name) || isMethod) continue;
      if (!Object.hasOwn(initial, name)) delete instance[name];
      else if (instance[name] !== initial[name] && this.injected.includes(initial[name]))
        instance[name] = initial[name];
    }
    for (const name of Object.keys(state)) {
      const value = (state as Fields)[name];
      if (value instanceof Injected) {
        // The field that it names may be gone since an earlier deploy, and then this one keeps its initial value.
        if (Object.hasOwn(initial, value.field)) instance[name] = initial[value.field];
        continue;
      }
      // What was a field in an earlier deploy may be a method or an accessor now.
      const isField = Object.hasOwn(instance, name)
        ? typeof instance[name] !== 'function'
        : !(name in instance);
      if (isField) instance[name] = value;
    }
  }
}

function sameFields(one: Fields, other: Fields): boolean {
  const names = Reflect.ownKeys(one);
  const otherNames = Object.keys(other);
  return (
    names.length === otherNames.length &&
    names.every((name, i) => name === otherNames[i] && Object.is(one[name], other[name]))
  );
}

export function checkNotNewer(type: StateType, entry: unknown): void {
  const stored = (entry as Partial<Entry> | null | undefined)?.version;
  if (typeof stored !== 'number' || stored <= type.version) return;
  const { registration } = type;
  const summary = `${registration.name} is stored in version ${stored}, and this process knows version ${type.version}.`;
  throw new PicoError('PICO_SESSION_NEWER', summary, {
    path: [registration],
    advice: 'Send the request to a process with the newer code. The state is left as it is.',
  });
}
