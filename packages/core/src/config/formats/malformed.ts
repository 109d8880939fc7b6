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

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}
