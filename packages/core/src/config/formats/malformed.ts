/** What is wrong with a file. It never quotes the file, nor keeps a parser's error, which would. */
export class Malformed extends Error {
  constructor(
    problem: string,
    readonly advice: string,
    readonly line?: number,
  ) {
    super(problem);
  }
}

/** Slips that come with pasted text, by what the line looks like. A parser often stops one line after the slip. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/^```/m, 'Take away the ``` lines: they are Markdown.'],
  [/^ *\u00A0|:\u00A0/m, 'It has a no-break space there or just before: type a plain space.'],
  [/(^|:) *[“”]/m, 'It has a curly quote there or just before: use straight quotes.'],
  [/":\s*-?(NaN|Infinity)\b/, 'JSON has no NaN or Infinity: write a number, or null.'],
];

export function notValid(format: string, advice: string, text: string, line: number | undefined): Malformed {
  const nearby = line === undefined ? '' : text.split('\n', line).slice(-2).join('\n');
  const slip = SLIPS.find(([pattern]) => pattern.test(nearby))?.[1];
  return new Malformed(`it is not valid ${format}`, slip ? `${slip} ${advice}` : advice, line);
}

export function tooDeep(limit: number, line: number | undefined): Malformed {
  const advice = 'Look for a bracket that is not closed, or nest less.';
  return new Malformed(`it is nested deeper than the limit of ${limit} levels`, advice, line);
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}
