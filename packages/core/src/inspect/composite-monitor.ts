import { invalidArgument } from '../base/errors.js';
import { type ComponentMonitor, notify } from '../contracts/monitor.js';
import { monitorOf } from './events.js';

/**
 * Tells each of the monitors in turn. One that fails keeps nothing from the others, and `undefined` is skipped.
 *
 * @example
 * container.changeMonitor(compositeMonitor(container.currentMonitor(), consoleMonitor()));
 */
export function compositeMonitor(...monitors: (ComponentMonitor | undefined)[]): ComponentMonitor {
  const members = monitors.filter((monitor) => monitor !== undefined);
  for (const member of members) {
    if (typeof member !== 'object' || member === null || Array.isArray(member))
      throw invalidArgument('Each argument of compositeMonitor()', 'a monitor', member);
  }
  return monitorOf((name) => (event) => {
    for (const member of members) notify(member, name, event);
  });
}
