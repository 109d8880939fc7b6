import { Literal } from '../settings/literal.js';
import { GET_LIST, type ListSource } from '../settings/settings.js';
import type { Table } from './table.js';

/** A source that answers from a table. `finish` sees each value on its way out. */
export function sourceOf(
  name: string,
  table: Table,
  finish: (value: unknown, setting: string) => unknown = (value) => value,
): ListSource {
  const read = (setting: string, asList: boolean): unknown => {
    const value = finish(table.find(setting, asList)?.value, setting);
    return value instanceof Literal ? value.text : value;
  };
  return {
    name,
    get: (setting) => read(setting, false),
    [GET_LIST]: (setting) => read(setting, true),
    spell: (setting) => table.find(setting)?.name ?? table.usualName?.(setting) ?? setting,
  };
}
