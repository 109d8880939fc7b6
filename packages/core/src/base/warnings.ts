const given = new Set<string>();

/** Tells of a likely mistake that a released program may contain, and so cannot be refused. Each text is shown once. */
export function warnOnce(code: `PICO_${string}`, summary: string, advice: string): void {
  const message = `${summary} ${advice}`;
  if (given.has(message)) return;
  given.add(message);
  process.emitWarning(message, { type: 'PicoWarning', code });
}
