// What becomes of a visit's components when its session is destroyed, or gets a new id.
import { type SessionData, cannotRenew, sessionEnded } from './host-session.js';
import type { Entries } from './record.js';
import type { SessionStore } from './session-store.js';
import { Sibling } from './sibling.js';
import type { Departure } from './store-tap.js';
import { perform } from './task.js';
import type { Visit } from './visit.js';

/** A session that has been regenerated. Only later does it show whether its components are to follow. */
export interface Predecessor {
  readonly sibling: Sibling;
  readonly lastState: Entries;
}

export function renew(visit: Visit): Promise<void> {
  const { host, sessions } = visit;
  return visit.inTurn(async () => {
    if (host.regenerate === undefined || visit.responded) throw cannotRenew();
    if (visit.predecessor !== undefined) await settlePredecessor(visit);
    if (host.id === undefined) throw sessionEnded();
    if (sessions.used && !visit.writing) await perform(visit.load(true));
    const old = visit.sibling;
    // Not a spread: @fastify/session keeps the id under a symbol.
    const data = Object.fromEntries(Object.entries(host.data ?? {}));
    try {
      await visit.regenerateHost();
    } finally {
      // Both hosts take a new id even if the store fails, and then the commit moves the components.
      Object.assign(host.data ?? {}, data, old && { [sessions.marker]: true });
      if (old !== undefined && host.id !== old.sessionId)
        visit.predecessor = { sibling: old, lastState: old.contents.entries };
    }
    if (visit.predecessor !== undefined) await settlePredecessor(visit);
  });
}

/** Whether it is this visit's session that is being destroyed, and not some other that an administrator ends. */
export function concerns({ sibling, host }: Visit, id: string, departure: Departure): boolean {
  return (
    departure.replaces !== undefined || id === sibling?.sessionId || id === host.id || host.id === undefined
  );
}

/** The host is destroying the session. `replaced` is its data, if another takes its place. */
export function leave(
  visit: Visit,
  store: SessionStore,
  id: string,
  replaced: SessionData | undefined,
): Promise<void> {
  visit.scope.exchange?.guardResponse();
  return visit.inTurn(async () => {
    if (visit.predecessor !== undefined) await settlePredecessor(visit);
    const held = visit.writing && visit.sibling!.sessionId === id;
    const sibling = held ? visit.sibling! : new Sibling(visit.sessions, store, id);
    if (!held) await perform(sibling.lockAndRead({ force: true }));
    const leaving = { sibling, lastState: held ? lastState(visit, sibling) : sibling.contents.entries };
    if (replaced === undefined || (leaving.lastState.size === 0 && !held)) return end(visit, leaving);
    // If the caller copies the old data across, as passport's keepSessionInfo does, the marker goes with it.
    replaced[visit.sessions.marker] = true;
    visit.predecessor = leaving;
  });
}

function lastState({ components, sessions }: Visit, sibling: Sibling): Entries {
  try {
    return components.snapshot().entries;
  } catch (error) {
    sessions.onError(error);
    return sibling.contents.entries;
  }
}

export async function settlePredecessor(visit: Visit, lastChance = false): Promise<void> {
  const predecessor = visit.predecessor!;
  const { id, data } = visit.host;
  visit.predecessor = undefined;
  const follows =
    id !== undefined && id !== predecessor.sibling.sessionId && Boolean(data?.[visit.sessions.marker]);
  await (follows ? move(visit, predecessor, lastChance) : end(visit, predecessor));
}

function end(visit: Visit, { sibling, lastState }: Predecessor): Promise<void> {
  if (visit.sibling?.sessionId === sibling.sessionId) {
    visit.sibling = undefined;
    visit.components.orphan();
  }
  return visit.sessions.end(sibling, lastState);
}

/** Carries the components over to the host's new id. They are written there before the old record is buried. */
async function move(visit: Visit, predecessor: Predecessor, lastChance: boolean): Promise<void> {
  const { host, sessions } = visit;
  const old = predecessor.sibling;
  const heir = new Sibling(sessions, old.store, host.id!);
  try {
    await perform(heir.lockAndRead({}));
    visit.unsavedMarker = true;
    // What this request has changed is left to its commit, which may yet refuse it.
    const { entries } = old.contents;
    if (entries.size > 0) await perform(visit.write(heir, entries, host.expires, false));
    await sessions.expiry.bury(old);
    if (visit.sibling !== undefined) visit.sibling = heir;
    if (!visit.writing) heir.release();
  } catch (error) {
    // The heir's end will run the hooks, so no sweep may run them for the old record too.
    if (heir.contents.status === 'live') sessions.expiry.disown(old);
    heir.release();
    // The old session is gone for good, so the commit tries again, and fails the response if it cannot.
    if (!lastChance) visit.predecessor = predecessor;
    throw error;
  } finally {
    if (visit.predecessor === undefined) old.release();
  }
}
