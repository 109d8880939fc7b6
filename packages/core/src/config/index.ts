export { fromArgs } from './arguments.js';
export { type EnvOptions, fromEnv } from './environment.js';
export { type FileOptions, fromFile } from './file.js';
