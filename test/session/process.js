// One of several servers on a shared Redis. The test that forks it gets its URL, and its hooks' events.
import { FRAMEWORKS } from '../support/frameworks.js';
import { serveCounter } from './app.js';
import { inFiles, onRedis } from './stores.js';

const { framework, url, redis, files, options, session } = JSON.parse(process.argv[2]);
const shared = await onRedis(url, redis);
const server = await serveCounter(
  FRAMEWORKS.find(({ name }) => name === framework),
  {
    hooks: true,
    log: (event) => process.send({ event }),
    session: { ...session, store: files ? inFiles(files).store : shared.store },
    options: { ...shared.options, ...options },
  },
);
server.brake.on('reached', () => process.send({ event: 'held' }));
process.on('message', () => server.brake.release());
process.on('disconnect', () => process.exit());
process.send({ url: server.url });
