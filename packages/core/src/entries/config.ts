export { fromArgs } from '../config/arguments.js';
export { type EnvOptions, fromEnv } from '../config/environment.js';
export { type FileOptions, type FileSetup, fromFile } from '../config/file.js';
