// The counter of the session tests, with routes that change the session's own keys, and the session plugin's options
// left to the test.
import { setTimeout as sleep } from 'node:timers/promises';
import fastifyCookie from '@fastify/cookie';
import fastifySession from '@fastify/session';
import expressSession from 'express-session';
import { Counter, callSession, serveCounter } from '../session/app.js';
import { EXPRESSES, FASTIFY } from '../support/frameworks.js';
import { gate } from '../support/waiting.js';

/** The cookies in the fixtures are signed with it. */
const SECRET = 'the secret of the store tests, long enough';
/** The keys that tests write. Plugins and stores add others. */
const OWN_KEY = /^(user|[a-z]\d*)$/;

/** Each framework, with the options under which its plugin writes a session the least, or the most. */
export const QUIET = [...EXPRESSES, FASTIFY].map((framework) => ({
  framework,
  title: framework.name,
  plugin: {},
}));
export const EAGER = [
  ...EXPRESSES.map((framework) => ({
    framework,
    title: `${framework.name} with resave`,
    plugin: { resave: true, rolling: true },
  })),
  { framework: FASTIFY, title: `${FASTIFY.name} with rolling`, plugin: { rolling: true } },
];

/** Places where handlers wait for the test, by name. */
class Holds {
  #holds = new Map();

  #named(name) {
    if (!this.#holds.has(name)) this.#holds.set(name, { reached: gate(), released: gate() });
    return this.#holds.get(name);
  }
  wait(name) {
    this.#named(name).reached.open();
    return this.#named(name).released;
  }
  reached = (name) => this.#named(name).reached;
  release = (name) => this.#named(name).released.open();
}

function addPlugin(framework, app, { maxAge, ...plugin }) {
  const options = {
    secret: SECRET,
    rolling: false,
    saveUninitialized: false,
    cookie: { secure: false, ...(maxAge && { maxAge }) },
    ...plugin,
  };
  return framework.kind === 'express'
    ? app.use(expressSession({ resave: false, ...options }))
    : app.register(fastifyCookie).register(fastifySession, options);
}

const keysOf = ({ session }) =>
  Object.fromEntries(Object.entries(session).filter(([key]) => OWN_KEY.test(key)));

/**
 * `POST /keys` reaches no component, and `POST /add` adds `amount` to the counter. Both first wait, for `pause`
 * milliseconds or at the `hold` of that name. Then they `call` a way to end or renew the session, `set` and `remove`
 * keys, and `push` onto the arrays in keys. `GET /state` gives the keys and the count.
 */
export async function serveSite(framework, { store, plugin, routes, ...rest } = {}) {
  const { inject, plain } = framework;
  const holds = new Holds();
  store ??= new expressSession.MemoryStore();

  async function act(request) {
    const { pause, hold, call, set = {}, remove = [], push = {} } = request.body;
    if (pause) await sleep(pause);
    if (hold) await holds.wait(hold);
    if (call) await (call in request.pico ? request.pico[call]() : callSession(request, call));
    for (const [key, value] of Object.entries(set)) request.session[key] = value;
    for (const key of remove) delete request.session[key];
    for (const [key, value] of Object.entries(push)) request.session[key].push(value);
    return { id: request.sessionID ?? request.session?.sessionId };
  }

  const server = await serveCounter(framework, {
    ...rest,
    session: null,
    before: (app) => void addPlugin(framework, app, { store, ...plugin }),
    async routes(app) {
      // Express 4 does not look at a handler's promise.
      app.post('/keys', (request, reply, next) =>
        next ? plain(act)(request, reply).catch(next) : act(request),
      );
      app.post(
        '/add',
        inject([Counter], async (counter, request) => {
          const { count } = counter;
          await act(request);
          return { count: (counter.count = count + (request.body.amount ?? 1)) };
        }),
      );
      app.get(
        '/state',
        inject([Counter], ({ count }, request) => ({ keys: keysOf(request), count }), { session: 'read' }),
      );
      await routes?.(app, holds);
    },
  });
  return { ...server, store, reached: holds.reached, release: holds.release };
}

let slowRequests = 0;

/** Starts a request, and waits until its handler runs. Gives the function that lets it finish, and gives its answer. */
export async function begin(site, visitor, path, body) {
  const hold = `slow ${++slowRequests}`;
  const answer = visitor.twin(site.url).post(path, { ...body, hold });
  const early = answer.then(({ status, text }) => `${status} ${text}`, String);
  const failure = await Promise.race([site.reached(hold), early]);
  if (failure) throw new Error(`${path} did not reach its handler: ${failure}`);
  return async () => {
    await site.release(hold);
    return answer;
  };
}

/** The body of an answer that has to be a 200. */
export async function ok(answer) {
  const { status, text, body } = await answer;
  if (status !== 200) throw new Error(`Expected a 200, and got ${status}: ${text}`);
  return body;
}

/** What the visitor's cookie reaches. It leaves the cookie as it is. */
export const stateOf = (visitor) => ok(visitor.twin().get('/state'));

export const EMPTY = { keys: {}, count: 0 };

/** A new visitor with the given keys and count, and its session's `id`. */
export async function visitorWith(site, keys, count = 0) {
  const visitor = site.visitor();
  const { id } = await ok(visitor.post('/keys', { set: keys }));
  if (count > 0) await ok(visitor.post('/add', { amount: count }));
  return Object.assign(visitor, { id });
}
