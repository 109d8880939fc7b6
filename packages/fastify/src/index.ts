export type { InjectOptions } from '@picoweb/core/host';
export { REPLY, REQUEST } from './fastify.js';
export { inject } from './inject.js';
export { type InspectorOptions, inspector } from './inspector.js';
export { type PicoOptions, type PicoSetup, pico } from './plugin.js';
