// What becomes of a session's components when its session is destroyed, or gets a new id.
import { type SessionData, cannotRenew, sessionEnded } from './plugin-session.js';
import type { Entries } from './record.js';
import type { RequestSession } from './request-session.js';
import type { SessionStore } from './session-store.js';
import { Sibling } from './sibling.js';
import type { Destroyer } from './store-watch.js';
import { perform } from './task.js';

/** A session that has been regenerated. Only later does it show whether its components are to follow. */
export interface Predecessor {
  readonly sibling: Sibling;
  readonly lastState: Entries;
}

export function renew(session: RequestSession): Promise<void> {
  const { plugin, sessions } = session;
  return session.inTurn(async () => {
    if (plugin.regenerate === undefined || session.responded) throw cannotRenew();
    if (session.predecessor !== undefined) await settlePredecessor(session);
    if (plugin.id === undefined) throw sessionEnded();
    if (sessions.runtime.usesSessions && !session.writing) await perform(session.load(true));
    const old = session.sibling;
    // Not a spread: @fastify/session keeps the id under a symbol.
    const data = Object.fromEntries(Object.entries(plugin.data ?? {}));
    try {
      await session.regenerateInPlugin();
    } finally {
      // Both hosts take a new id even if the store fails, and then the commit moves the components.
      Object.assign(plugin.data ?? {}, data, old && { [sessions.marker]: true });
      if (old !== undefined && plugin.id !== old.sessionId)
        session.predecessor = { sibling: old, lastState: old.contents.entries };
    }
    if (session.predecessor !== undefined) await settlePredecessor(session);
  });
}

/** Whether it is this session's session that is being destroyed, and not some other that an administrator ends. */
export function concerns({ sibling, plugin }: RequestSession, id: string, destroyer: Destroyer): boolean {
  return (
    destroyer.replaces !== undefined ||
    id === sibling?.sessionId ||
    id === plugin.id ||
    plugin.id === undefined
  );
}

/** The plugin is destroying the session. `replaced` is its data, if another takes its place. */
export function leave(
  session: RequestSession,
  store: SessionStore,
  id: string,
  replaced: SessionData | undefined,
): Promise<void> {
  session.scope.opener?.holdResponse();
  return session.inTurn(async () => {
    if (session.predecessor !== undefined) await settlePredecessor(session);
    const held = session.writing && session.sibling!.sessionId === id;
    const sibling = held ? session.sibling! : new Sibling(session.sessions, store, id);
    if (!held) await perform(sibling.lockAndRead({ force: true }));
    const leaving = { sibling, lastState: held ? lastState(session, sibling) : sibling.contents.entries };
    if (replaced === undefined || (leaving.lastState.size === 0 && !held)) return end(session, leaving);
    // If the caller copies the old data across, as passport's keepSessionInfo does, the marker goes with it.
    replaced[session.sessions.marker] = true;
    session.predecessor = leaving;
  });
}

function lastState({ components, sessions }: RequestSession, sibling: Sibling): Entries {
  try {
    return components.snapshot().entries;
  } catch (error) {
    sessions.onError(error);
    return sibling.contents.entries;
  }
}

export async function settlePredecessor(session: RequestSession, lastChance = false): Promise<void> {
  const predecessor = session.predecessor!;
  const { id, data } = session.plugin;
  session.predecessor = undefined;
  const follows =
    id !== undefined && id !== predecessor.sibling.sessionId && Boolean(data?.[session.sessions.marker]);
  await (follows ? move(session, predecessor, lastChance) : end(session, predecessor));
}

function end(session: RequestSession, { sibling, lastState }: Predecessor): Promise<void> {
  if (session.sibling?.sessionId === sibling.sessionId) {
    session.sibling = undefined;
    session.components.orphan();
  }
  return session.sessions.end(sibling, lastState);
}

/** Carries the components over to the plugin's new id. They are written there before the old record is buried. */
async function move(session: RequestSession, predecessor: Predecessor, lastChance: boolean): Promise<void> {
  const { plugin, sessions } = session;
  const old = predecessor.sibling;
  const heir = new Sibling(sessions, old.store, plugin.id!);
  try {
    await perform(heir.lockAndRead({}));
    session.unsavedMarker = true;
    // What this request has changed is left to its commit, which may yet refuse it.
    const { entries } = old.contents;
    if (entries.size > 0) await perform(session.write(heir, entries, plugin.expires, false));
    await sessions.expiry.bury(old);
    if (session.sibling !== undefined) session.sibling = heir;
    if (!session.writing) heir.release();
  } catch (error) {
    // The heir's end will run the hooks, so no sweep may run them for the old record too.
    if (heir.contents.status === 'live') sessions.expiry.disown(old);
    heir.release();
    // The old session is gone for good, so the commit tries again, and fails the response if it cannot.
    if (!lastChance) session.predecessor = predecessor;
    throw error;
  } finally {
    if (session.predecessor === undefined) old.release();
  }
}
