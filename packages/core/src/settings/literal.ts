/** A number or boolean in a file, with its spelling: `1.10` is a version as often as it is a number. */
export class Literal {
  constructor(
    readonly text: string,
    private readonly value: number | boolean,
  ) {}

  /** Inside a structure that goes to a converter it is a number, unless that would lose digits. */
  toJSON(): unknown {
    const { text, value } = this;
    const loses = typeof value === 'number' && !(Math.abs(value) <= Number.MAX_SAFE_INTEGER);
    return loses || /^[+-]?0\d/.test(text) ? text : value;
  }
}

/** A command-line option without a value. Only a boolean takes it, so that a forgotten value is not "true". */
export const FLAG_ON = Symbol('--flag');
export const FLAG_OFF = Symbol('--no-flag');
