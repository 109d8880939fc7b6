// Decides whether overlapping requests, which all came with one session's cookie, behaved as if they had run in turn.
//
// A request is { kind, set, remove, amount, began, ended, status, count, fresh }. `count` is what an increment
// answered, and `fresh` is the state that its new cookie reaches, if it was given one.
import { isDeepStrictEqual as same } from 'node:util';

const EMPTY = { keys: {}, count: 0 };
const isEmpty = (fresh) => fresh === undefined || same(fresh, EMPTY);

function withKeys(state, { set, remove = [] }) {
  const keys = { ...state.keys, ...set };
  for (const key of remove) delete keys[key];
  return { ...state, keys };
}

/** What a request does to a session that is there. Each gives the next state, or false if it answered otherwise. */
const WHILE_ALIVE = {
  keys: (state, request) => !request.fresh && withKeys(state, request),
  add: (state, { fresh, amount, count }) => !fresh && count === state.count + amount && { ...state, count },
  login: (state, request) => same(request.fresh, withKeys(state, request)) && { ...EMPTY, gone: true },
  logout: ({ count }, { fresh }) => isEmpty(fresh) && { ...EMPTY, gone: true, stopped: count },
};

/** Whether a request behaved as one may whose session has gone. None of them brings it back. */
function fitsAfterTheEnd(request) {
  const { kind, status, fresh, amount = 0, count = 0 } = request;
  if (status !== 200) return status === 503 && kind !== 'keys' && isEmpty(fresh);
  // It had loaded the session already, and its copy was dropped.
  if (kind === 'keys' && !fresh) return true;
  // It began a session of its own, which has nothing of the old one.
  return count === amount && same(fresh ?? EMPTY, { ...withKeys(EMPTY, request), count });
}

/** The writes of the requests, each with the time in which it has to take effect. */
function writesOf(requests) {
  // The commit of components and the plugin's save of keys are two writes, and others may come between them.
  const writes = requests.flatMap((request) =>
    request.kind === 'add' && request.set && request.status === 200 && !request.fresh
      ? [
          { ...request, set: undefined },
          { ...request, kind: 'keys', amount: undefined, count: undefined },
        ]
      : [request],
  );
  // Keys take no lock, so one that is written during a login may count as written after it, to the old session.
  const logins = requests.filter(({ kind }) => kind === 'login');
  return writes.map((write) => {
    const during = write.kind === 'keys' ? logins.filter(({ began }) => began < write.ended) : [];
    return { ...write, ended: Math.max(write.ended, ...during.map(({ ended }) => ended)) };
  });
}

/**
 * Looks for an order of the requests that explains every answer, the `final` state behind the old cookie, and the
 * counts that `stops` hooks saw. A request that ended before another began has to come before it.
 */
export function hasSerialOrder({ initial, requests, final, stops }) {
  function search(state, rest) {
    if (state.gone || rest.length === 0) {
      const { keys, count, stopped } = state;
      return (
        same(final, { keys, count }) && same(stops, stopped ? [stopped] : []) && rest.every(fitsAfterTheEnd)
      );
    }
    return rest.some((write) => {
      if (write.status !== 200 || rest.some(({ ended }) => ended < write.began)) return false;
      const next = WHILE_ALIVE[write.kind](state, write);
      const others = rest.filter((other) => other !== write);
      return next && search(next, others);
    });
  }
  return search(initial, writesOf(requests));
}
