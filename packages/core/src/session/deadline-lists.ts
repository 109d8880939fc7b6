// Where deadlines and last states are kept when there is no built-in coordinator to keep them.
import type { DeadlineList, LastState, SessionCoordinator } from './coordinator.js';
import type { GuardUser, StoreGuard } from './guard/store-guard.js';
import { SideRecord, sideKey } from './side-record.js';

const DAY = 24 * 60 * 60 * 1000;

/** Webapps that share a store and a name share these too, or each would run the hooks. */
const listsInMemory = new WeakMap<StoreGuard, Map<string, DeadlineList>>();

export function listInMemory(guard: StoreGuard, name: string): DeadlineList {
  let lists = listsInMemory.get(guard);
  if (lists === undefined) listsInMemory.set(guard, (lists = new Map<string, DeadlineList>()));
  if (!lists.has(name)) lists.set(name, newListInMemory());
  return lists.get(name)!;
}

function newListInMemory(): DeadlineList {
  const kept = new Map<string, LastState>();
  return {
    keep: (lastState) => void kept.set(lastState.sessionId, lastState),
    take(_, sessionId) {
      const state = kept.get(sessionId)?.state;
      kept.delete(sessionId);
      return state;
    },
    setDeadline(_, sessionId, deadline) {
      if (deadline === undefined) kept.delete(sessionId);
      else if (kept.has(sessionId)) kept.set(sessionId, { ...kept.get(sessionId)!, deadline });
    },
    due(_, time, limit) {
      const due: string[] = [];
      for (const [id, { deadline }] of kept) if (deadline <= time && due.push(id) === limit) break;
      return due;
    },
  };
}

/** A coordinator of the app's own keeps only deadlines, so the last state goes into the store, for a day longer. */
export function listBesideStore(
  coordinator: SessionCoordinator,
  guard: StoreGuard,
  sessions: GuardUser,
): DeadlineList {
  const recordOf = (index: string, id: string): SideRecord =>
    new SideRecord(guard.store, sideKey(index, id), sessions);
  return {
    setDeadline: (...args) => coordinator.setDeadline(...args),
    due: (...args) => coordinator.due(...args),
    async keep({ index, sessionId, deadline, state }) {
      await coordinator.setDeadline(index, sessionId, deadline);
      await recordOf(index, sessionId).write(deadline + DAY, { lastState: state });
    },
    async take(index, sessionId) {
      const record = recordOf(index, sessionId);
      const state = (await record.read())?.lastState;
      if (state !== undefined) await record.remove();
      await coordinator.setDeadline(index, sessionId, undefined);
      return state;
    },
  };
}
