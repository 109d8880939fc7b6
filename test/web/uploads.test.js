import { PassThrough } from 'node:stream';
import multipart from '@fastify/multipart';
import { expect } from 'chai';
import multer from 'multer';
import { EXPRESSES, FASTIFY, FRAMEWORKS } from '../support/frameworks.js';
import { COMMITTED, ROLLED_BACK, connect, serveProbe } from '../support/probe.js';
import { gate, turns } from '../support/waiting.js';

const HALF_AN_UPLOAD = [
  'POST / HTTP/1.1',
  'Host: test',
  'Content-Type: multipart/form-data; boundary=x',
  'Content-Length: 9999',
  '',
  '--x',
  'Content-Disposition: form-data; name="file"; filename="a.txt"',
  '',
  'the first part',
].join('\r\n');

/** Sends half an upload, and leaves once the scope is open. */
async function abandonUpload({ port, reached, abort }) {
  const line = await connect(port);
  line.write(HALF_AN_UPLOAD);
  await reached();
  await turns();
  await abort(line);
}

for (const framework of FRAMEWORKS) {
  const serve = (read) =>
    serveProbe(
      framework,
      (app) => {
        app.addContentTypeParser?.('multipart/form-data', (request, body, done) => done());
        app.post('/', (req, res) => void read(req.raw ?? req, res));
      },
      { eager: true },
    );
  const readers = {
    'listens only for the end': (body, res) => body.on('data', () => {}).on('end', () => res.send('ok')),
    'pipes the body': (body, res) => body.pipe(new PassThrough().resume()).on('finish', () => res.send('ok')),
  };

  describe(`${framework.name}: an upload that is aborted`, () => {
    for (const [what, read] of Object.entries(readers)) {
      it(`fails the scope of a handler that ${what}`, async () => {
        const server = await serve(read);
        await abandonUpload(server);
        await server.closed([ROLLED_BACK]);
        expect(server.made[0].error.code).to.equal('PICO_ABORTED');
      });
    }

    it('leaves the scope open while a handler that listens for the error deals with it', async () => {
      const go = gate();
      const server = await serve((body, res) =>
        body.on('data', () => {}).on('error', () => go.then(() => res.send('kept what came'))),
      );
      await abandonUpload(server);
      await server.stillOpen();
      go.open();
      await server.closed([COMMITTED]);
    });
  });
}

for (const framework of EXPRESSES) {
  describe(`${framework.name}: an upload through multer`, () => {
    const routes = (app) => app.post('/', multer().single('file'), (req, res) => res.end());

    it('fails the scope when it is aborted', async () => {
      const server = await serveProbe(framework, routes, { eager: true });
      await abandonUpload(server);
      await server.closed([ROLLED_BACK]);
    });

    it('fails the scope when it was aborted while an earlier step ran', async () => {
      const go = gate();
      const slow = (app) => routes(app.use((req, res, next) => void go.then(next)));
      const server = await serveProbe(framework, slow, { eager: true });
      await abandonUpload(server);
      await server.stillOpen();
      go.open();
      await server.closed([ROLLED_BACK]);
    });
  });
}

describe('Fastify 5: an upload through @fastify/multipart', () => {
  it('fails the scope when it is aborted', async () => {
    const server = await serveProbe(FASTIFY, async (app, Tx) => {
      await app.register(multipart);
      app.post(
        '/',
        FASTIFY.inject([Tx], async (tx, request) => (await request.file()).toBuffer()),
      );
    });
    await abandonUpload(server);
    await server.closed([ROLLED_BACK]);
  });
});
