import { detached } from '../base/detached.js';
import { PicoError, label, messageOf } from '../base/errors.js';
import { within } from '../base/limits.js';
import { Pending } from '../base/pending.js';
import type { Plan } from '../contracts/adapter.js';
import { linked } from '../graph/lookup.js';
import type { Registration } from '../graph/registration.js';
import type { NewInstance, ScopeTemplate } from '../graph/registry.js';
import { RequestTemplate } from '../scope/request-template.js';
import type { Runtime } from '../scope/runtime.js';
import type { Scope } from '../scope/scope.js';
import { Expiry } from './expiry.js';
import { type SessionOptions, type SessionSettings, withDefaults } from './options.js';
import type { PluginSession, SessionData } from './plugin-session.js';
import { type Entries, recordKeys } from './record.js';
import { RequestSession } from './request-session.js';
import { concerns, leave } from './session-change.js';
import { SessionComponents } from './session-components.js';
import type { SessionStore } from './session-store.js';
import { Sibling } from './sibling.js';
import { StateType } from './state-type.js';
import { type Destroyer, type StoreListener, watchStore } from './store-watch.js';
import { perform } from './task.js';
import { Watchdog } from './watchdog.js';

/** Keeps session components in the request's table too, and has the open session give them their state. */
class SessionTemplate extends RequestTemplate implements ScopeTemplate {
  constructor(private readonly typeOf: (registration: Registration) => StateType) {
    super();
  }

  override keep(registration: Registration, build: Plan): Plan {
    return super.keep(registration, (store) => {
      componentsOf(store as Scope, registration);
      return build(store);
    });
  }

  revive(built: NewInstance): unknown {
    return componentsOf(built.store as Scope, built.registration).revive(
      this.typeOf(built.registration),
      built,
    );
  }
}

/** The components of scopes that run the end hooks of a session, and so have no session. */
const endingComponents = new WeakMap<Scope, SessionComponents>();

function attachedTo(scope: Scope): RequestSession | undefined {
  return scope.rareData?.session as RequestSession | undefined;
}

function componentsOf(scope: Scope, registration: Registration): SessionComponents {
  const components = attachedTo(scope)?.components ?? endingComponents.get(scope);
  if (components?.access !== undefined) return components;
  const summary = `${label(registration)} needs the session, which is not open in this scope.`;
  throw new PicoError('PICO_ASYNC', summary, {
    path: [registration],
    advice: `Use await req.pico.resolve(${registration.name}), or make the route's handler with inject().`,
  });
}

const byRuntime = new WeakMap<Runtime, Sessions>();

/** The session scope of one webapp: its kinds of state, the stores that it has seen, and the ending of sessions. */
export class Sessions implements StoreListener {
  readonly options: SessionSettings;
  readonly expiry = new Expiry(this);
  /** The one key that the plugin's session holds: it says that there may be a record. */
  readonly marker: string;
  readonly watchdog: Watchdog;
  readonly keyOf: (sessionId: string) => string;
  /** Each store that is tapped, with the function that stops listening. */
  readonly stores = new Map<SessionStore, () => void>();
  readonly #types = new Map<Registration, StateType>();

  constructor(
    readonly runtime: Runtime,
    options: SessionOptions,
  ) {
    byRuntime.set(runtime, this);
    runtime.session.template = new SessionTemplate((registration) => this.#typeOf(registration));
    this.options = withDefaults(options);
    this.marker = this.options.name === '' ? '__pico' : `__pico_${this.options.name}`;
    this.keyOf = recordKeys(this.options.name);
    this.watchdog = new Watchdog(this.options.lockTimeout);
  }

  /** The sessions of the webapp that opened the scope. */
  static of({ runtime }: Scope): Sessions {
    return byRuntime.get(runtime)!;
  }

  readonly onError = (error: unknown): void => this.runtime.onError(error);

  #typeOf(registration: Registration): StateType {
    let type = this.#types.get(registration);
    if (type === undefined) this.#types.set(registration, (type = new StateType(registration)));
    return type;
  }

  #allTypes(): StateType[] {
    return this.runtime.session
      .own()
      .filter(({ perScope }) => perScope)
      .map((registration) => this.#typeOf(registration));
  }

  /** What is wrong with the session components. */
  async inspect(): Promise<PicoError[]> {
    const types = this.#allTypes();
    // A test may have replaced them all with request components.
    this.runtime.usesSessions = types.some(
      ({ registration }) => !this.runtime.request.registrations.has(registration.key),
    );
    const problems = (await Promise.all(types.map((type) => type.problems()))).flat();
    const byName = new Map<string, StateType>();
    for (const type of types) {
      const other = byName.get(type.name)?.registration;
      byName.set(type.name, type);
      if (other === undefined) continue;
      const summary = `${other.name} and ${type.registration.name} would both be stored as "${type.name}".`;
      problems.push(
        new PicoError('PICO_DUPLICATE', summary, {
          path: [type.registration],
          advice: 'Give one of them another name with persistent({ name }).',
        }),
      );
    }
    return problems;
  }

  start(): void {
    const types = this.#allTypes();
    if (this.options.store !== undefined) this.watch(this.options.store);
    if (types.some(({ hasEndHooks }) => hasEndHooks)) this.expiry.enableSweep();
    for (const { name } of types.filter(({ looksMinified }) => looksMinified)) {
      const advice = 'Name it and its classes in persistent(), or the next build may not find its state.';
      process.emitWarning(`The session component "${name}" seems to be minified. ${advice}`, 'PicoWarning');
    }
  }

  watch(store: SessionStore): void {
    if (this.runtime.usesSessions && !this.stores.has(store)) this.stores.set(store, watchStore(store, this));
  }

  /** Makes the session of a scope, whose components are kept with the plugin's session. */
  attach(scope: Scope, plugin: PluginSession): RequestSession {
    for (const other of scope.opener?.scopes ?? []) {
      if (other === scope || attachedTo(other)?.sessions.marker !== this.marker) continue;
      const summary = 'Two webapps use the session in one request, and each would wait for the other.';
      throw new PicoError('PICO_SESSION_SETUP', summary, {
        advice: "Keep their state apart with the option session: { name: '...' }.",
      });
    }
    return new RequestSession(this, scope, plugin, new SessionComponents(this, scope));
  }

  extending(store: SessionStore, id: string, session: SessionData): void {
    this.expiry.extending(store, id, session);
  }

  async ending(store: SessionStore, id: string, destroyer: Destroyer): Promise<void> {
    const scope = this.runtime.among(destroyer.scope);
    const own = scope?.ended === false && scope.rareData?.makeSession ? sessionIfAny(scope) : undefined;
    if (own && concerns(own, id, destroyer)) return leave(own, store, id, destroyer.replaces);
    const sibling = new Sibling(this, store, id);
    await perform(sibling.lockAndRead({ force: true }));
    await this.end(sibling, sibling.contents.entries);
  }

  /** Ends a locked session. The tombstone comes first, so the hooks run at most once. */
  async end(sibling: Sibling, lastState: Entries): Promise<void> {
    try {
      if (sibling.contents.status === 'ended') return;
      await this.expiry.bury(sibling);
    } finally {
      sibling.release();
    }
    await this.runEndHooks(lastState);
  }

  /** Rebuilds the components in a scope of their own, whose closing stops and disposes them. */
  async runEndHooks(entries: Entries): Promise<void> {
    const types = this.#allTypes().filter((type) => entries.has(type.name) && type.hasEndHooks !== false);
    if (types.length === 0) return;
    const scope = this.runtime.open(undefined, 'end of a session');
    const components = new SessionComponents(this, scope);
    endingComponents.set(scope, components);
    components.open(entries, 'end');
    const run = async (): Promise<void> => {
      for (const { registration } of types) {
        try {
          const result = scope.obtain(linked(registration));
          if (result instanceof Pending) await result.box;
        } catch (cause) {
          const summary = `${label(registration)} could not be rebuilt for its end hooks: ${messageOf(cause)}`;
          this.onError(new PicoError('PICO_STOP_FAILED', summary, { path: [registration], cause }));
        }
      }
      await scope.close();
    };
    const late = (): PicoError =>
      new PicoError(
        'PICO_CLOSE_TIMEOUT',
        `A session's end hooks have taken more than ${this.options.lockTimeout} ms, and are no longer waited for.`,
      );
    await within(
      this.options.lockTimeout,
      detached(() => scope.run(run)),
      late,
    ).catch(this.onError);
  }

  async close(): Promise<void> {
    await this.expiry.close();
    for (const stopListening of this.stores.values()) stopListening();
    this.stores.clear();
  }
}

/** A request without a usable session can still destroy another session by its id. */
function sessionIfAny(scope: Scope): RequestSession | undefined {
  try {
    return scope.session() as RequestSession;
  } catch {
    return undefined;
  }
}
