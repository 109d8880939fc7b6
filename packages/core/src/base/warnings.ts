export type WarningCode =
  | 'PICO_COMPOSER_METHOD'
  | 'PICO_COMPOSER_OPTION'
  | 'PICO_CONFIG_ENCODING'
  | 'PICO_CONFIG_UNEXPANDED'
  | 'PICO_HIDDEN_ROUTE'
  | 'PICO_SESSION_NO_COORDINATOR'
  | 'PICO_UNDEFINED_INSTANCE'
  | 'PICO_UNUSED_BEHAVIOR';

const given = new Set<string>();

/** Tells of a likely mistake that a released program may contain, and so cannot be refused. Each text is shown once. */
export function warnOnce(code: WarningCode, summary: string, advice: string): void {
  const message = `${summary} ${advice}`;
  if (given.has(message)) return;
  given.add(message);
  process.emitWarning(message, { type: 'PicoWarning', code });
}
