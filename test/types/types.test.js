import { expect } from 'chai';
import { FILES, errorsIn } from './compiler.js';

describe('the published types', function () {
  this.timeout(180_000);

  it('accept and reject what the files in this folder say', () => {
    expect(errorsIn(FILES)).to.eql([]);
  });

  it('take WebSocket handlers, and beside @fastify/websocket still take what the release took', () => {
    expect(errorsIn(['websocket/sockets.ts', 'released.ts'])).to.eql([]);
  });
});
