import { PassThrough, Readable, pipeline } from 'node:stream';
import { currentScope } from '@picoweb/core/web';
import { expect } from 'chai';
import { FASTIFY, FRAMEWORKS } from '../support/frameworks.js';
import { COMMITTED, ROLLED_BACK, serveProbe } from '../support/probe.js';
import { failureOf, gate, turns } from '../support/waiting.js';

const boom = new Error('boom');

for (const framework of FRAMEWORKS) {
  const serve = (handler) =>
    serveProbe(framework, (app, Tx) => app.get('/', framework.inject([Tx], handler)));

  describe(`${framework.name}: a generator that feeds the response`, () => {
    const ways = {
      'a returned Readable': (rows) => Readable.from(rows),
      'a returned ReadableStream': (rows) => ReadableStream.from(rows),
      'a returned Response': (rows) => new Response(ReadableStream.from(rows)),
      pipeline: (rows, res) => void pipeline(Readable.from(rows), framework.raw(res), () => {}),
    };
    for (const [way, send] of Object.entries(ways)) {
      it(`has its components until it has finished, if the client leaves while it awaits (${way})`, async () => {
        const go = gate();
        async function* rows(tx) {
          try {
            yield Buffer.from('first');
            await go;
            tx.events.push('query');
            yield Buffer.from('second');
          } finally {
            await turns(3);
            tx.events.push(currentScope().closed ? 'too late' : 'finally');
          }
        }
        const { client, abort, stillOpen, closed } = await serve((tx, req, res) => send(rows(tx), res));
        const request = client.get('/');
        await request.started;
        await abort(request);
        await stillOpen();
        go.open();
        await closed([['start', 'query', 'finally', 'stop', 'dispose']]);
      });
    }
  });

  describe(`${framework.name}: what inject returns`, () => {
    it('gives a 500 and fail for a stream that is destroyed with no error before its first byte', async () => {
      const { client, closed, made } = await serve(() => new PassThrough().destroy());
      expect((await client.get('/')).status).to.equal(500);
      await closed([ROLLED_BACK]);
      expect(made[0].error.code).to.equal('ERR_STREAM_PREMATURE_CLOSE');
    });

    it('cuts the connection and gives fail for a stream that is destroyed with no error half-way', async () => {
      const source = new PassThrough();
      const { client, closed } = await serve(() => source);
      const request = client.get('/');
      source.write('some');
      await request.started;
      source.destroy();
      await failureOf(request);
      await closed([ROLLED_BACK]);
    });

    it('gives a 500 and fail for a stream of objects', async () => {
      const source = Readable.from([{ id: 1 }, { id: 2 }]);
      const { client, closed } = await serve(() => source);
      expect((await client.get('/')).status).to.equal(500);
      await closed([ROLLED_BACK]);
      expect(source.destroyed).to.equal(true);
    });

    it('sends a stream of strings, and a ReadableStream', async () => {
      for (const { from } of [Readable, ReadableStream]) {
        const { client, closed } = await serve(() => from(['a', 'b']));
        expect((await client.get('/')).text).to.equal('ab');
        await closed([COMMITTED]);
      }
    });

    it('gives a 500 and fail for a ReadableStream that breaks before its first byte', async () => {
      const { client, closed, made } = await serve(() => new ReadableStream({ pull: (c) => c.error(boom) }));
      expect((await client.get('/')).status).to.equal(500);
      await closed([ROLLED_BACK]);
      expect(made[0].error).to.equal(boom);
    });

    it('sends the status, headers and body of a Response, beside cookies that were set before', async () => {
      const { client, closed } = await serve((tx, req, res) => {
        res.header('set-cookie', 'a=1');
        const headers = [
          ['set-cookie', 'b=2'],
          ['set-cookie', 'c=3'],
          ['connection', 'upgrade'],
        ];
        return Response.json({ made: true }, { status: 201, headers });
      });
      const { status, headers, body } = await client.get('/');
      expect([status, body, headers['set-cookie']]).to.eql([201, { made: true }, ['a=1', 'b=2', 'c=3']]);
      expect(headers.connection).to.not.equal('upgrade');
      await closed([COMMITTED]);
    });

    it('sends a Response that has no body', async () => {
      const { client } = await serve(() => Response.redirect('http://shop.test/cart', 303));
      const { status, headers, text } = await client.get('/');
      expect([status, headers.location, text]).to.eql([303, 'http://shop.test/cart', '']);
    });
  });
}

describe('Fastify 5: a generator whose response has no body', () => {
  it('is stopped, and finishes before its components do', async () => {
    async function* rows(tx) {
      try {
        for (;;) yield turns(1).then(() => 'row');
      } finally {
        tx.events.push('finally');
      }
    }
    const { client, closed } = await serveProbe(FASTIFY, (app, Tx) =>
      app.get(
        '/',
        FASTIFY.inject([Tx], (tx) => Readable.from(rows(tx))),
      ),
    );
    await client.send('HEAD', '/');
    await closed([['start', 'finally', 'stop', 'dispose']]);
  });
});
