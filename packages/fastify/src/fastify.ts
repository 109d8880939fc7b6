import type { Token } from '@picoweb/core';
import { type Host, hostToken } from '@picoweb/core/host';
import type { RequestScope, Webapp } from '@picoweb/core/web';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { FASTIFY_SESSION } from './session-plugin.js';

declare module 'fastify' {
  interface FastifyInstance {
    /** The webapp that picoweb was registered with. */
    pico: Webapp;
  }
  interface FastifyRequest {
    /** This request's scope. */
    pico: RequestScope;
  }
}

export const FASTIFY: Host = {
  name: 'Fastify',
  setUp: 'await app.register(pico, { composer })',
  sessionPlugin: FASTIFY_SESSION,
  isTakenOver: (reply) => (reply as FastifyReply).sent,
};

/** The current Fastify request, as a dependency of request components. */
export const REQUEST: Token<FastifyRequest> = hostToken('REQUEST', FASTIFY, 'request');
/** The current Fastify reply, as a dependency of request components. */
export const REPLY: Token<FastifyReply> = hostToken('REPLY', FASTIFY, 'response');
