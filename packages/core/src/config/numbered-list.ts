import { UnclearSetting } from '../settings/settings.js';
import { type Entry, agreedEntry, emptyTree } from './table.js';

/** An entry whose name goes on after a setting's: for the setting `hosts`, `hosts[0].port` has `[0]` and `port` left. */
export interface LongerEntry extends Entry {
  readonly rest: readonly string[];
}

const DEEPEST = 100;
const NUMBER = /^\[?(\d+)\]?$/;

/**
 * Puts `hosts[0]`, `hosts[1]` together as a list. Numbers with no brackets count only where a list is asked for, and
 * only if they begin like one: `PORT_8080` and `WORKER_1` may well be settings of their own.
 */
export function numberedList(entries: readonly LongerEntry[], asList: boolean): Entry | undefined {
  const items = entries.filter(({ rest }) => NUMBER.test(rest[0]!));
  const telling = items.find(({ rest }) => rest[0]!.startsWith('[') || (asList && Number(rest[0]) <= 1));
  return telling && { name: telling.name, value: assemble(items, 0) };
}

function assemble(entries: readonly LongerEntry[], depth: number): unknown {
  const ending = entries.filter(({ rest }) => rest.length === depth);
  if (ending.length === entries.length) return agreedEntry(ending)!.value;
  if (ending.length > 0) throw new UnclearSetting(`${ending[0]!.name} has both a value and parts: keep one.`);
  if (depth >= DEEPEST)
    throw new UnclearSetting(`Its names have more than ${DEEPEST} parts, which is the limit.`);

  const isList = entries.every(({ rest }) => NUMBER.test(rest[depth]!));
  const groups = new Map<string | number, LongerEntry[]>();
  for (const entry of entries) {
    const part = entry.rest[depth]!.replace(/[[\]]/g, '');
    const key = isList ? Number(part) : part;
    if (groups.has(key)) groups.get(key)!.push(entry);
    else groups.set(key, [entry]);
  }
  if (!isList) {
    const section = emptyTree();
    for (const [key, group] of groups) section[key] = assemble(group, depth + 1);
    return section;
  }
  return Array.from({ length: groups.size }, (_, index) => {
    const group = groups.get(index);
    if (group !== undefined) return assemble(group, depth + 1);
    throw new UnclearSetting(`Its list has no item ${index}: number the items from 0, with no gap.`);
  });
}
