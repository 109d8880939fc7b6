import { DevalueError, parse, stringify } from 'devalue';
import { PicoError } from '../base/errors.js';
import type { Class } from '../base/keys.js';

type Handlers = Record<string, (value: unknown) => unknown>;

/** NewInstance-in classes whose contents are not in their fields. A subclass of one would come back as its base. */
export const OPAQUE: readonly Class[] = [
  Array,
  Map,
  Set,
  Date,
  RegExp,
  WeakMap,
  WeakSet,
  Promise,
  Error,
  URL,
  URLSearchParams,
];

/** devalue names the field only in errors of its own, so a value that it would degrade is swapped for one that it refuses. */
function refusal(): () => void {
  return () => undefined;
}

/** Turns one component's state into text and back. */
export class Codec {
  readonly #reducers: Handlers;
  readonly #revivers: Handlers;
  /** The component whose state is being handled, for state that points back to it. */
  #self: object | undefined;
  #refused: unknown;

  constructor(
    private readonly name: string,
    classes: ReadonlyMap<string, Class>,
  ) {
    this.#reducers = {
      Self: (value) => value === this.#self,
      // devalue would store the whole pool that a small Buffer is a slice of, other people's data included.
      Buffer: (value) => Buffer.isBuffer(value) && [value.toString('base64')],
    };
    this.#revivers = {
      Self: () => this.#self,
      Buffer: (value) => Buffer.from((value as [string])[0], 'base64'),
    };
    for (const [className, type] of classes) {
      const prototype = type.prototype as object;
      const tag = `class:${encodeURIComponent(className)}`;
      this.#reducers[tag] = (value) => isInstance(value, prototype) && { ...value };
      // In place, so that a cycle through the object keeps its identity.
      this.#revivers[tag] = (fields) => Object.setPrototypeOf(fields, prototype) as unknown;
    }
    this.#reducers.Refused = (value) => {
      if (!isDegraded(value)) return false;
      this.#refused = value;
      return refusal();
    };
  }

  encode(state: unknown, self: object): string {
    this.#self = self;
    try {
      // `toSession` may return the component itself only if something says what its state is.
      return stringify(state === self ? { ...self } : state, this.#reducers);
    } catch (cause) {
      throw cause instanceof DevalueError ? this.#unstorable(cause) : cause;
    } finally {
      this.#self = this.#refused = undefined;
    }
  }

  decode(text: string, self: object): unknown {
    this.#self = self;
    try {
      return parse(text, this.#revivers) as unknown;
    } finally {
      this.#self = undefined;
    }
  }

  #unstorable(cause: DevalueError): PicoError {
    const value: unknown = this.#refused ?? cause.value;
    const type =
      typeof value === 'object' ? (Object.getPrototypeOf(value) as object | null)?.constructor : undefined;
    const isInstanceOfClass = type !== undefined && type !== Object;
    const what = isInstanceOfClass
      ? `it is an instance of ${type.name}`
      : cause.message.replace('Cannot stringify', 'state cannot hold');
    const summary = `${this.name}${cause.path} cannot be stored in the session: ${what}.`;
    return new PicoError('PICO_SESSION_UNSTORABLE', summary, {
      path: [{ name: this.name }],
      advice: `${isInstanceOfClass ? 'List its class in persistent({ classes }), or keep' : 'Keep'} it out of the state with toSession() and fromSession().`,
    });
  }
}

function isInstance(value: unknown, prototype: object): value is object {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === prototype;
}

const KEPT_WHOLE = new Set<unknown>([
  Object.prototype,
  null,
  ...OPAQUE.map((type) => type.prototype as object),
]);

function isDegraded(value: unknown): boolean {
  if (typeof value !== 'object' || value === null || KEPT_WHOLE.has(Object.getPrototypeOf(value)))
    return false;
  return OPAQUE.some((type) => value instanceof type);
}
