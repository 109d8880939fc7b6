import { getHeapStatistics } from 'node:v8';
import { Malformed } from './malformed.js';

/** What js-yaml holds for one item of a list until the whole file is read, with room to spare. */
const BYTES_PER_VALUE = 300;
const MARKS = /[,[\]{}]|---|[-?:](?![^\s,[\]{}])|(?<=["'\]}]):/g;

/**
 * Refuses a text with more values than the heap has room for. Running out of memory ends the process, and cannot be
 * caught, so this estimates their number from the punctuation before the parser runs.
 */
export function checkFitsHeap(text: string): void {
  const heap = getHeapStatistics().heap_size_limit;
  const most = Math.floor(heap / BYTES_PER_VALUE / 1e4) * 1e4;
  if (3 * text.length <= most) return;

  const open: string[] = [];
  let values = 0;
  for (const [mark] of text.matchAll(MARKS)) {
    if (mark === ']' || mark === '}') open.pop();
    else if (mark === '[' || mark === '{') open.push(mark);
    if ((values += weightOf(mark, open.at(-1))) <= most) continue;
    throw new Malformed(
      `it has more than about ${most.toLocaleString('en')} values, the limit for YAML in a heap of this size`,
      'Write it as JSON, which takes less memory, or give Node more with --max-old-space-size.',
    );
  }
}

/** A pair is a name and a value. A list or a section costs as much as two values more. */
function weightOf(mark: string, innermostBracket: string | undefined): number {
  if (mark === ']' || mark === '}') return 0;
  if (mark === '-') return 1;
  if (mark === ',') return innermostBracket === '{' ? 2 : 1;
  if (mark === ':' || mark === '?') return innermostBracket === '{' ? 0 : 2;
  return 2;
}
