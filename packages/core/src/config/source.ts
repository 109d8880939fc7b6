import type { ConfigSource } from '../contracts/settings.js';
import { Literal } from '../settings/literal.js';
import { listGetters } from '../settings/settings.js';
import type { Table } from './table.js';

/** A source that answers from a table. `finish` sees each value on its way out. */
export function sourceOf(
  name: string,
  table: Table,
  finish: (value: unknown, setting: string) => unknown = (value) => value,
): ConfigSource {
  const read = (setting: string, asList: boolean): unknown => {
    const value = finish(table.find(setting, asList)?.value, setting);
    return value instanceof Literal ? value.text : value;
  };
  const get = (setting: string): unknown => read(setting, false);
  listGetters.set(get, (setting) => read(setting, true));
  return {
    name,
    get,
    spell: (setting) => table.find(setting)?.name ?? table.usualName?.(setting) ?? setting,
  };
}
