export type { InjectOptions } from '@picoweb/core/host';
export { REQUEST, RESPONSE } from './express.js';
export { inject } from './inject.js';
export { type InspectorOptions, inspector } from './inspector.js';
export { type PicoMiddleware, pico } from './middleware.js';
