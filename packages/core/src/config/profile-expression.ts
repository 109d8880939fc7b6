import { Malformed } from './formats/malformed.js';

const NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.+@-]*$/u;
const MOST_TOKENS = 1000;

/** Whether Spring's `dev, test` or `production & !(eu | us)` holds for the active profiles. */
export function matchesProfiles(expression: string, active: readonly string[]): boolean {
  const tokens: string[] = expression.match(/[!&|(),]|[^\s!&|(),]+/g) ?? [];
  const invalid = (): Malformed =>
    new Malformed(
      "a document's profile is not understood",
      'Write names with commas between them, or with !, & and |. To mix & and |, use parentheses.',
    );
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;

  function operand(): boolean {
    if (take('!')) return !operand();
    if (take('(')) {
      const holds = combination();
      if (!take(')')) throw invalid();
      return holds;
    }
    const name = tokens.shift() ?? '';
    if (!NAME.test(name)) throw invalid();
    return active.includes(name);
  }

  function combination(): boolean {
    const operands = [operand()];
    const operator = tokens[0] === '&' ? '&' : '|';
    while (take(operator)) operands.push(operand());
    return operator === '&' ? operands.every(Boolean) : operands.some(Boolean);
  }

  if (tokens.length > MOST_TOKENS) throw invalid();
  const alternatives = [combination()];
  while (take(',')) alternatives.push(combination());
  if (tokens.length > 0) throw invalid();
  return alternatives.some(Boolean);
}
