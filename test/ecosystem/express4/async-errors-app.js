// In a process of its own, as express-async-errors patches Express for good.
import 'express-async-errors';
import { once } from 'node:events';
import { inject, pico } from '@picoweb/express';
import express from 'express';

const log = [];

class Orders {
  stop = () => log.push('stop');
  fail = (error) => log.push(`fail: ${error.message}`);
}

async function refuse() {
  await null;
  throw Object.assign(new Error('No such product'), { status: 422 });
}

const web = pico({ composeRequest: (c) => c.addComponent(Orders, []) });
const app = express().use(web);
app.get('/plain', (req) => (req.pico.getComponent(Orders), refuse()));
app.get('/inject', inject([Orders], refuse));
app.use(async (error, req, res, next) => {
  log.push('error handler');
  await new Promise(setImmediate);
  if (res.headersSent) return next(error);
  res.status(error.status).json({ message: error.message });
});

await web.ready(app);
const server = app.listen(0, '127.0.0.1');
await once(server, 'listening');

const outcomes = {};
for (const path of ['/plain', '/inject']) {
  const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`);
  const text = await response.text();
  while (web.webapp.openScopes > 0) await new Promise(setImmediate);
  outcomes[path] = { status: response.status, text, log: log.splice(0) };
}
console.log(JSON.stringify(outcomes));
server.close().closeAllConnections();
await web.close();
