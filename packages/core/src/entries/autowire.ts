export { byName } from '../autowire/by-name.js';
export { byType } from '../autowire/by-type.js';
