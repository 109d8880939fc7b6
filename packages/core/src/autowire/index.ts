export { byName } from './by-name.js';
export { byType } from './by-type.js';
