import type { ComponentMonitor, MonitorEvents } from '../contracts/monitor.js';

export type EventName = keyof MonitorEvents;

// Written as an object so that the compiler notices an event that is missing here.
export const EVENT_NAMES = Object.keys({
  instantiating: true,
  instantiated: true,
  instantiationFailed: true,
  invoking: true,
  invoked: true,
  invocationFailed: true,
  lifecycleInvocationFailed: true,
  noComponentFound: true,
  scopeOpened: true,
  scopeClosed: true,
  sessionLocked: true,
  sessionLoaded: true,
  sessionSaved: true,
  transactionBegun: true,
  transactionCommitted: true,
  transactionRolledBack: true,
} satisfies Record<EventName, true>) as readonly EventName[];

/** A monitor with the method that `listenerFor` makes for each of the events. */
export function monitorOf(
  listenerFor: <Name extends EventName>(name: Name) => (event: MonitorEvents[Name]) => unknown,
  names = EVENT_NAMES,
): ComponentMonitor {
  return Object.fromEntries(names.map((name) => [name, listenerFor(name)]));
}
