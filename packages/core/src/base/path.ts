import { fileURLToPath } from 'node:url';
import { isUrl } from './built-ins.js';
import { invalidArgument } from './errors.js';

/** Takes a path or a file URL, which `import.meta.resolve` gives as a string. */
export function pathOf(what: string, given: unknown): string {
  const text = isUrl(given) && given.protocol === 'file:' ? given.href : given;
  if (typeof text !== 'string' || text === '') throw invalidArgument(what, 'a path or a file URL', given);
  return text.startsWith('file://') ? fileURLToPath(text) : text;
}
