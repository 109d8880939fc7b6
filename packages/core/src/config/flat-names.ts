import { type LongerEntry, numberedList } from './numbered-list.js';
import { looseName } from './spelling.js';
import { type Entry, agreedEntry } from './table.js';

/**
 * Finds a setting among variables or options, where `_` and `-` may stand for its dots. So `db.maxIdle` is found
 * as `db_max_idle` or `DB__MAXIDLE`, but `host.name` is not `HOSTNAME`.
 */
export function findAmong(
  entries: readonly Entry[],
  prefix: string,
  setting: string,
  asList: boolean,
): Entry | undefined {
  const pattern = new RegExp(`^${escaped(prefix)}${patternOf(setting)}(?:(\\[\\d+\\])|[._-]+(\\d+))?$`, 'iu');
  const similar = entries.flatMap((entry): LongerEntry[] => {
    const [found, bracketed, number = bracketed] = pattern.exec(entry.name) ?? [];
    return found === undefined ? [] : [{ ...entry, rest: number === undefined ? [] : [number] }];
  });
  return agreedEntry(similar.filter(({ rest }) => rest.length === 0)) ?? numberedList(similar, asList);
}

/** Allows `-` and `_` beside each letter, and takes `.`, `_`, `-` or brackets for a dot. */
function patternOf(setting: string): string {
  const parts = looseName(setting)
    .split('.')
    .map((part) => escaped(part).replace(/(?<=\p{L})(?=.)|(?<=\d)(?=\p{L})/gu, '[-_]*'));
  return parts.map((part) => `${part}\\]?`).join('[._[-]+');
}

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}
