// The states that an HTTP request goes through on the way to its scope's close. docs/architecture.md draws them.

const EVENTS = [
  /** A middleware, hook or handler is called. */
  'stepBegins',
  /** The latest step calls `next` or `done`. */
  'stepPassesOn',
  /** The framework is given an answer, or the latest step is known to have finished without one. */
  'stepAnswers',
  /** The response's `end` is called, or whatever was writing it is known to have stopped. */
  'writerEnds',
  /** The connection becomes a WebSocket. */
  'upgrades',
  /** The response closes, complete. */
  'isSent',
  /** The response closes, unfinished. */
  'clientLeaves',
  /** No promise, callback or stream that picoweb can see is outstanding. */
  'fallsIdle',
] as const;

type RequestEvent = (typeof EVENTS)[number];

type StateName =
  /** The framework is between two steps. */
  | 'routing'
  /** A step is to answer or pass the request on. */
  | 'handling'
  /** The framework has an answer, and its hooks or an error handler may still work on it. */
  | 'answered'
  /** `end` has been called, and middleware such as express-session is putting it off. */
  | 'ending'
  | 'upgraded'
  // The first three again, after the client has left. The framework does not stop for that.
  | 'abortedRouting'
  | 'abortedHandling'
  | 'abortedAnswered'
  /** The response is over and nothing more will be written. Work may still be running. */
  | 'over'
  | 'closed';

const WHILE_OPEN = { writerEnds: 'ending', upgrades: 'upgraded', isSent: 'over' } as const;
const AFTER_ABORT = { writerEnds: 'over', upgrades: 'over' } as const;

/** An event that a row leaves out changes nothing. */
const TRANSITIONS: Record<StateName, Partial<Record<RequestEvent, StateName>>> = {
  routing: { stepBegins: 'handling', stepAnswers: 'answered', clientLeaves: 'abortedRouting', ...WHILE_OPEN },
  handling: {
    stepPassesOn: 'routing',
    stepAnswers: 'answered',
    clientLeaves: 'abortedHandling',
    ...WHILE_OPEN,
  },
  answered: {
    stepBegins: 'handling',
    stepPassesOn: 'routing',
    clientLeaves: 'abortedAnswered',
    ...WHILE_OPEN,
  },
  ending: { isSent: 'over', clientLeaves: 'over' },
  upgraded: { isSent: 'over', clientLeaves: 'over' },
  abortedRouting: { stepBegins: 'abortedHandling', stepAnswers: 'abortedAnswered', ...AFTER_ABORT },
  abortedHandling: { stepPassesOn: 'abortedRouting', stepAnswers: 'abortedAnswered', ...AFTER_ABORT },
  abortedAnswered: {
    stepBegins: 'abortedHandling',
    stepPassesOn: 'abortedRouting',
    fallsIdle: 'closed',
    ...AFTER_ABORT,
  },
  over: { fallsIdle: 'closed' },
  closed: {},
};

/** A row of the table, linked to the others, so that an event costs one read: `state = state.stepBegins`. */
export type RequestState = { readonly [Event in RequestEvent]: RequestState };

function link(): Record<StateName, RequestState> {
  const names = Object.keys(TRANSITIONS) as StateName[];
  const states = Object.fromEntries(names.map((name) => [name, {}])) as Record<StateName, RequestState>;
  for (const name of names)
    for (const event of EVENTS) Reflect.set(states[name], event, states[TRANSITIONS[name][event] ?? name]);
  return states;
}

export const STATES: Readonly<Record<StateName, RequestState>> = link();
