import { notify } from '../contracts/monitor.js';
import type { Scope } from '../scope/scope.js';
import type { Reading } from './guard/readings.js';
import { destroyingAs } from './guard/store-guard.js';
import { endedWhileWaiting, sessionEnded } from './plugin-session.js';
import { type Entries, sizeOf } from './record.js';
import type { RequestSession } from './request-session.js';
import { carryIfMoved } from './second-login.js';
import { StoredState } from './stored-state.js';
import { andThen } from './steps.js';

/** Opens the session's components, under the lock if it `writes`. `renews` says that it is about to get a new id. */
export function load(session: RequestSession, writes: boolean, renews = false): Promise<void> | undefined {
  const { plugin, sessions, scope } = session;
  const { id, data } = plugin;
  if (id === undefined) throw sessionEnded();
  // Without session components there is nothing to lock or read, and the store may be one to leave alone.
  if (!sessions.runtime.usesSessions) return;
  const stored = new StoredState(sessions, sessions.guard(plugin.store), id, data);
  let began = clock(scope);
  const loaded = stored.copy.reading;
  const { maxWaiters } = sessions.options;
  const read = (reading?: Reading | void): Promise<void> | undefined => {
    if (writes) began = announce(scope, 'sessionLocked', began);
    return andThen(stored.read(reading ?? (writes || session.responded ? undefined : loaded)), judge);
  };
  const judge = (): Promise<void> | undefined => {
    if (!stored.ended || !(writes || data === undefined)) return open(true);
    return andThen(renews ? carryIfMoved(session, stored) : undefined, open);
  };
  const open = (isThere?: boolean): Promise<void> | undefined => {
    if (!isThere || scope.ended) return refuseEnded(session, stored);
    // If the plugin's read has served, the time that the store took is that one's.
    if (began !== undefined && stored.copy.reading === loaded) began -= loaded!.at - loaded!.asked;
    announce(scope, 'sessionLoaded', began, stored.entries);
    return session.openComponents(stored, writes);
  };
  const failed = (error: unknown): never => {
    stored.release();
    if (session.stored === stored) session.unlock();
    throw error;
  };
  try {
    return andThen(
      writes ? stored.takeLock({ maxWaiters, signal: () => scope.signal }) : undefined,
      read,
    )?.catch(failed);
  } catch (error) {
    failed(error);
  }
}

async function refuseEnded(session: RequestSession, stored: StoredState): Promise<void> {
  const { plugin, scope } = session;
  stored.release();
  if (session.responded || plugin.regenerate === undefined) throw sessionEnded();
  session.stored = undefined;
  session.components.orphan();
  if (session.destroyed === stored.id) {
    await destroyingAs({ scope, by: session.sessions }, () => plugin.regenerate!());
    return load(session, true);
  }
  // A login may just have sent the client a new cookie, which the plugin must not replace. Nor is anything removed
  // from the store, which may only have failed to find the session.
  plugin.abandon!();
  throw endedWhileWaiting();
}

/** The time, if a monitor is there to be told a duration. */
export function clock({ runtime }: Scope): number | undefined {
  return runtime.session.monitor && performance.now();
}

/** Tells the monitor, and gives the time from which to measure what comes next. */
export function announce(
  scope: Scope,
  name: `session${'Locked' | 'Loaded' | 'Saved'}`,
  began?: number,
  entries?: Entries,
): number | undefined {
  if (began === undefined) return undefined;
  const event = { scope: scope.id, label: scope.extras?.label, duration: performance.now() - began };
  notify(scope.runtime.session.monitor!, name, entries ? { ...event, bytes: sizeOf(entries) } : event);
  return clock(scope);
}
