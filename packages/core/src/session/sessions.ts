import type { Cluster } from 'node:cluster';
import { PicoError } from '../base/errors.js';
import { ignore } from '../base/pending.js';
import { warnOnce } from '../base/warnings.js';
import type { Registration } from '../graph/registration.js';
import type { Runtime } from '../scope/runtime.js';
import type { Scope } from '../scope/scope.js';
import { powersOf } from './coordinator.js';
import { Deadlines } from './deadlines.js';
import { type Destroyer, type GuardUser, StoreGuard } from './guard/store-guard.js';
import { Lock, LockKind, heldTooLong } from './lock.js';
import {
  type SessionSetup,
  type SessionSettings,
  resolveKeys,
  problemsOfKeys,
  withDefaults,
} from './options.js';
import type { SessionHandle } from './plugin-session.js';
import { type Entries, fieldOf } from './record.js';
import { RequestSession } from './request-session.js';
import { concerns, leave } from './session-change.js';
import type { SessionData, SessionStore } from './session-store.js';
import { SessionTemplate, attachedTo, runEndHooks } from './session-template.js';
import { format1Key } from './side-record.js';
import { SessionComponents } from './state/session-components.js';
import { StateType } from './state/state-type.js';
import { StoredState } from './stored-state.js';
import { Watchdog } from './watchdog.js';

/** By the webapps' names. They are the whole process's, as webapps may share a store. */
const componentLocks = new Map<string, LockKind>();
const byRuntime = new WeakMap<Runtime, Sessions>();

/** The session scope of one webapp: its kinds of state, the stores that it has seen, and the ending of sessions. */
export class Sessions implements GuardUser {
  readonly options: SessionSettings;
  readonly deadlines = new Deadlines(this);
  /** Where a record's state has this webapp's entries. */
  readonly field: string;
  /** The key by which format 1 marked a session that had state. */
  readonly format1Key: string;
  readonly locks: LockKind;
  /** For the coordinator's calls. */
  readonly watchdog: Watchdog;
  readonly guards = new Map<SessionStore, StoreGuard>();
  /** Whether requests' sessions are put under the guard. It is known once the webapp has started. */
  guardsStores = false;
  /** Set until the keys among the options have been resolved. A start hook's job may need them before `connect`. */
  resolving: (() => Promise<void>) | undefined;
  readonly #types = new Map<Registration, StateType>();
  #byName = new Map<string, StateType>();

  constructor(
    readonly runtime: Runtime,
    options: SessionSetup,
  ) {
    byRuntime.set(runtime, this);
    runtime.session.template = new SessionTemplate((registration) => this.#typeOf(registration));
    this.options = withDefaults(options);
    const { name, keys } = this.options;
    this.field = fieldOf(name);
    this.format1Key = format1Key(name);
    this.locks = componentLocks.get(name) ?? new LockKind(name, heldTooLong);
    componentLocks.set(name, this.locks);
    let resolved: Promise<void> | undefined;
    const resolveOnce = (): Promise<void> => (resolved ??= this.#resolveKeys());
    if (keys.size > 0) this.resolving = resolveOnce;
    this.watchdog = new Watchdog(this.options.lockTimeout);
  }

  /** The sessions of the webapp that opened the scope. */
  static of({ runtime }: Scope): Sessions {
    return byRuntime.get(runtime)!;
  }

  readonly onError = (error: unknown): void => this.runtime.onError(error);

  #typeOf(registration: Registration): StateType {
    let type = this.#types.get(registration);
    if (type === undefined)
      this.#types.set(registration, (type = new StateType(registration, this.options.maxBytes)));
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
    problems.push(...problemsOfKeys(this.options, this.runtime.application));
    const byName = (this.#byName = new Map<string, StateType>());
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
    const { store, coordinator, keys } = this.options;
    const types = this.#allTypes();
    this.guardsStores = this.runtime.usesSessions || store !== undefined || keys.has('store');
    if (store !== undefined) this.guard(store);
    if (types.some(({ hasEndHooks }) => hasEndHooks)) this.deadlines.enableSweep();
    if (this.runtime.usesSessions && !coordinator && !keys.has('coordinator') && isOneOfManyProcesses()) {
      warnOnce(
        'PICO_SESSION_NO_COORDINATOR',
        'This process is a cluster worker or a pm2 instance, and its session components have no coordinator.',
        'If other processes serve the same sessions, give session.coordinator a redisCoordinator or a postgresCoordinator.',
      );
    }
    for (const { name } of types.filter(({ looksMinified }) => looksMinified)) {
      const advice = 'Name it and its classes in persistent(), or the next build may not find its state.';
      process.emitWarning(`The session component "${name}" seems to be minified. ${advice}`, 'PicoWarning');
    }
  }

  async #resolveKeys(): Promise<void> {
    await resolveKeys(this.options, this.runtime.application);
    this.resolving = undefined;
    for (const guard of this.guards.values()) guard.join(this);
    if (this.options.store !== undefined) this.guard(this.options.store);
  }

  /** Proves the set-up, once the application's components have started. A store that is merely down is tried again later. */
  async connect(): Promise<void> {
    await this.resolving?.();
    const { store, coordinator } = this.options;
    const powers = powersOf(coordinator);
    if (!this.guardsStores || powers === undefined) return;
    try {
      await (store ? this.guard(store).records.connect() : this.watchdog.call(() => powers.prove()));
    } catch (error) {
      if ((error as PicoError).code === 'PICO_SESSION_SETUP') throw error;
      this.onError(error);
    }
  }

  /** The store's guard, which is on from the first call until the webapp closes. */
  guard(store: SessionStore): StoreGuard {
    let guard = this.guards.get(store);
    if (guard !== undefined) return guard;
    this.guards.set(store, (guard = StoreGuard.of(store)));
    guard.join(this);
    return guard;
  }

  /** Makes the session of a scope, whose components are kept with the plugin's session. */
  attach(scope: Scope, plugin: SessionHandle): RequestSession {
    for (const other of scope.opener?.scopes ?? []) {
      if (other === scope || attachedTo(other)?.sessions.field !== this.field) continue;
      const summary = 'Two webapps use the session in one request, and each would wait for the other.';
      throw new PicoError('PICO_SESSION_SETUP', summary, {
        advice: "Keep their state apart with the option session: { name: '...' }.",
      });
    }
    return new RequestSession(this, scope, plugin, new SessionComponents(this, scope));
  }

  serves(scope: Scope | undefined): boolean {
    return this.runtime.among(scope) !== undefined;
  }

  awaitUndo(id: string): Promise<void> | undefined {
    if (!this.locks.holderOf(id)?.aboutToWrite?.()) return undefined;
    const lock = new Lock(this.locks, id);
    return lock.take(this.watchdog)?.then(() => lock.release(), ignore);
  }

  extended(guard: StoreGuard, id: string, record: SessionData): void {
    if (this.runtime.usesSessions) this.deadlines.follow(guard, id, record);
  }

  async ending(
    guard: StoreGuard,
    id: string,
    destroyer: Destroyer,
    remove: () => Promise<boolean>,
  ): Promise<void> {
    if (!this.runtime.usesSessions) return;
    if (this.resolving !== undefined) await this.resolving();
    const scope = this.runtime.among(destroyer.scope);
    const own = scope?.ended === false && scope.extras?.makeSession ? sessionIfAny(scope) : undefined;
    const stored = new StoredState(this, guard, id, destroyer.session);
    if (own && concerns(own, id, destroyer)) return leave(own, stored, destroyer, remove);
    await this.lockForEnding(stored);
    if (await remove()) await this.end(stored, true);
    else stored.release();
  }

  /** An ending takes the lock by force in the end, and goes on without it if the coordinator is down or full. */
  async lockForEnding(stored: StoredState): Promise<void> {
    const reading = await stored
      .takeLock({ force: true })
      ?.catch((error) => (stored.release(), this.onError(error)));
    try {
      await stored.read(reading ?? undefined);
    } catch (error) {
      stored.release();
      throw error;
    }
  }

  /** Ends the components of a session, and unlocks it. Their state goes first, so the hooks run at most once. */
  async end(stored: StoredState, removed: boolean, lastState?: Entries): Promise<void> {
    let entries: Entries;
    try {
      // Without the lock another process may be ending it too, so the hooks are left to a sweep.
      if (removed && !stored.lock.held && this.options.coordinator) return;
      const kept = await stored.retire();
      if (!removed) await stored.clear();
      entries = lastState ?? kept;
    } catch (error) {
      if (removed) return this.onError(error);
      throw error;
    } finally {
      stored.release();
    }
    const types = this.#allTypes().filter((type) => entries.has(type.name) && type.hasEndHooks !== false);
    if (types.length > 0) await runEndHooks(this, types, entries);
  }

  /** Whether a session with these entries, or with unknown ones, may have a component with `stop` or `dispose`. */
  mayHaveEndHooks(entries: Entries | undefined): boolean {
    return this.#allTypes().some(
      ({ name, hasEndHooks }) => hasEndHooks !== false && entries?.has(name) !== false,
    );
  }

  hasEndHooks(entries: Entries): boolean {
    for (const name of entries.keys()) if (this.#byName.get(name)?.hasEndHooks) return true;
    return false;
  }

  async close(): Promise<void> {
    await this.deadlines.close();
    for (const guard of this.guards.values()) guard.leave(this);
    this.guards.clear();
  }
}

function isOneOfManyProcesses(): boolean {
  if (process.env.pm_id !== undefined) return true;
  // Only a child process can be a worker, so others are spared loading the module.
  return (
    process.send !== undefined && (process.getBuiltinModule('node:cluster') as unknown as Cluster).isWorker
  );
}

/** A request without a usable session can still destroy another session by its id. */
function sessionIfAny(scope: Scope): RequestSession | undefined {
  try {
    return scope.session() as RequestSession;
  } catch {
    return undefined;
  }
}
