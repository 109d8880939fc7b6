import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import asyncHandler from 'express-async-handler';
import { EXPRESSES } from '../support/frameworks.js';
import { COMMITTED, ROLLED_BACK, serveProbe } from '../support/probe.js';
import { printedBy } from '../support/scratch.js';
import { gate } from '../support/waiting.js';

describe('Express 4 with express-async-errors', () => {
  it("hands a handler's rejection to the error handler once, and keeps its answer", async () => {
    const outcomes = await printedBy([
      fileURLToPath(new URL('express4/async-errors-app.js', import.meta.url)),
    ]);
    const outcome = {
      status: 422,
      text: '{"message":"No such product"}',
      log: ['error handler', 'fail: No such product'],
    };
    expect(outcomes).to.eql({ '/plain': outcome, '/inject': outcome });
  });
});

for (const framework of EXPRESSES) {
  const serve = (handler) =>
    serveProbe(framework, (app, Tx) => app.get('/', asyncHandler(framework.inject([Tx], handler))));

  describe(`${framework.name} with express-async-handler around inject`, () => {
    it('answers a rejection once, and gives the components fail', async () => {
      const { client, closed } = await serve(() => Promise.reject({ statusCode: 422 }));
      expect((await client.get('/')).status).to.equal(422);
      await closed([ROLLED_BACK]);
    });

    it('takes a handler that declares next for done when it gives up on an abort', async () => {
      const go = gate();
      const { client, reached, abort, closed } = await serve(async (tx, req, res, next) => {
        await go;
        if (!req.pico.signal.aborted) next();
      });
      const request = client.get('/');
      await reached();
      await abort(request);
      go.open();
      await closed([COMMITTED]);
    });
  });
}
