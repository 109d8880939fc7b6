import type { Plan } from '../adapters/adapter.js';
import { detached } from '../container/detached.js';
import { PicoError, label, messageOf } from '../container/errors.js';
import { within } from '../container/limits.js';
import { linked } from '../container/lookup.js';
import { Pending } from '../container/pending.js';
import type { Registration } from '../container/registration.js';
import type { Built, ScopeTemplate } from '../container/registry.js';
import { RequestTemplate } from '../web/request-template.js';
import type { Runtime } from '../web/runtime.js';
import type { Scope } from '../web/scope.js';
import { Expiry } from './expiry.js';
import type { SessionData } from './host-session.js';
import { LiveSet } from './live-set.js';
import { type SessionOptions, type SessionSettings, withDefaults } from './options.js';
import { type Entries, recordKeys } from './record.js';
import type { SessionStore } from './session-store.js';
import { Sibling } from './sibling.js';
import { StateType } from './state-type.js';
import { type Departure, type StoreListener, tap } from './store-tap.js';
import { concerns, leave } from './succession.js';
import { perform } from './task.js';
import { Visit } from './visit.js';
import { Watchdog } from './watchdog.js';

/** Keeps session components in the request's table too, and has the open session give them their state. */
class SessionTemplate extends RequestTemplate implements ScopeTemplate {
  constructor(private readonly typeOf: (registration: Registration) => StateType) {
    super();
  }

  override keep(registration: Registration, build: Plan): Plan {
    return super.keep(registration, (store) => {
      liveSetOf(store as Scope, registration);
      return build(store);
    });
  }

  revive(built: Built): unknown {
    return liveSetOf(built.store as Scope, built.registration).revive(this.typeOf(built.registration), built);
  }
}

function liveSetOf(scope: Scope, registration: Registration): LiveSet {
  const components = scope.extras?.components;
  if (components?.access !== undefined) return components;
  throw new PicoError(
    'PICO_ASYNC',
    `${label(registration)} needs the session, which is not open in this scope.`,
    {
      path: [registration],
      advice: `Use await req.pico.resolve(${registration.name}), or make the route's handler with inject().`,
    },
  );
}

/** The session scope of one webapp: its kinds of state, the stores that it has seen, and the ending of sessions. */
export class Sessions implements StoreListener {
  readonly options: SessionSettings;
  readonly template: ScopeTemplate = new SessionTemplate((registration) => this.#typeOf(registration));
  readonly expiry = new Expiry(this);
  /** The one key that the host's session holds: it says that there may be a record. */
  readonly marker: string;
  readonly watchdog: Watchdog;
  readonly keyOf: (sessionId: string) => string;
  /** Each store that is tapped, with the function that stops listening. */
  readonly stores = new Map<SessionStore, () => void>();
  /** Whether there are session components. If not, sessions are left alone. */
  used = false;
  readonly #types = new Map<Registration, StateType>();

  constructor(
    readonly runtime: Runtime,
    options: SessionOptions,
  ) {
    this.options = withDefaults(options);
    this.marker = this.options.name === '' ? '__pico' : `__pico_${this.options.name}`;
    this.keyOf = recordKeys(this.options.name);
    this.watchdog = new Watchdog(this.options.lockTimeout);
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
    this.used = types.some(({ registration }) => !this.runtime.request.registrations.has(registration.key));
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
    if (this.used && !this.stores.has(store)) this.stores.set(store, tap(store, this));
  }

  visit(scope: Scope): Visit {
    const extras = scope.more();
    const session = extras.session ?? scope.exchange?.sessionFor(this);
    if (session === undefined) {
      throw new PicoError(
        'PICO_SESSION_SETUP',
        'This scope has no session, as it does not serve an HTTP request.',
        {
          advice: 'Name one: runInScope(fn, { session: { store, id } }).',
        },
      );
    }
    for (const other of scope.exchange?.scopes ?? []) {
      if (other === scope || !this.#sharesLockWith(other)) continue;
      throw new PicoError(
        'PICO_SESSION_SETUP',
        'Two webapps use the session in one request, and each would wait for the other.',
        {
          advice: "Keep their state apart with the option session: { name: '...' }.",
        },
      );
    }
    return new Visit(this, scope, session(), (extras.components = new LiveSet(this, scope)));
  }

  #sharesLockWith({ extras, runtime }: Scope): boolean {
    return extras?.visit !== undefined && runtime.sessions.marker === this.marker;
  }

  extending(store: SessionStore, id: string, session: SessionData): void {
    this.expiry.extending(store, id, session);
  }

  async ending(store: SessionStore, id: string, departure: Departure): Promise<void> {
    const scope = this.runtime.among(departure.scope);
    const visit = scope?.ended === false && scope.extras?.session ? visitIfAny(scope) : undefined;
    if (visit && concerns(visit, id, departure)) return leave(visit, store, id, departure.replaces);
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
    (scope.more().components = new LiveSet(this, scope)).open(entries, 'end');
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
function visitIfAny(scope: Scope): Visit | undefined {
  try {
    return scope.visit();
  } catch {
    return undefined;
  }
}
