import { Template } from '../references.js';
import { Malformed, lineAt } from './malformed.js';

const NAME = /(?:export[^\S\n]+)?([\w.-]+(?:\[\d+\][\w.-]*)?)[^\S\n]*(?:=|:(?=\s|$))([^\S\n]*)/y;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r' };

/**
 * Reads a .env file. The usual parsers, dotenv and `util.parseEnv`, pass over lines that they do not
 * understand, take an unclosed quote as part of the value, and cut a password at its `#`.
 */
export function parseEnv(text: string): Record<string, string | Template> {
  const values = Object.create(null) as Record<string, string | Template>;
  for (let at = 0; at < text.length; at = endOfLine(text, at) + 1) {
    const line = text.slice(at, endOfLine(text, at));
    if (isBlank(line)) continue;
    const start = at + line.search(/\S/);
    const malformed = (problem: string, advice: string): Malformed =>
      new Malformed(problem, advice, lineAt(text, start));

    NAME.lastIndex = start;
    const [, name, gap] = NAME.exec(text) ?? [];
    if (name === undefined) throw malformed('expected NAME=value', 'Correct the line, or put # before it.');
    at = NAME.lastIndex;
    const quote = text.charAt(at);
    if (/[“”„‘’]/.test(quote)) throw malformed('a value begins with a curly quote', 'Use straight quotes.');
    if (!/["'`]/.test(quote)) {
      values[name] = (gap + text.slice(at, endOfLine(text, at))).split(/\s#/, 1)[0]!.trim();
      continue;
    }

    const close = closingQuote(text, at);
    if (close < 0 || !isBlank(text.slice(close + 1, endOfLine(text, close)))) {
      throw malformed(
        'a quote is not closed, or text follows it',
        'Close the quote. Put a value that has quotes in it between quotes of another kind.',
      );
    }
    values[name] = unquote(text.slice(at + 1, close), quote);
    at = close;
  }
  return values;
}

/** As in a shell, a dollar sign in single quotes or after a backslash begins no reference. */
function unquote(inner: string, quote: string): string | Template {
  const read = (dollar: string): string => {
    if (quote === "'") return inner.replaceAll('$', () => dollar);
    if (quote === '`') return inner;
    return inner.replace(/\\([nr"\\$])/g, (_, c: string) => (c === '$' ? dollar : (ESCAPES[c] ?? c)));
  };
  return inner.includes('$') ? new Template(read('$'), read('$$')) : read('$');
}

function isBlank(line: string): boolean {
  return /^\s*(#|$)/.test(line);
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

function closingQuote(text: string, open: number): number {
  const quote = text[open];
  for (let i = open + 1; i < text.length; i++) {
    if (text[i] === quote) return i;
    if (text[i] === '\\' && quote === '"') i++;
  }
  return -1;
}
