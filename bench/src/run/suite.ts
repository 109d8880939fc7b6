import { type Pace, type Samples, median, speedRatios } from './rounds.js';
import { times } from './report.js';

/** What the command line asks of one suite. */
export interface Run {
  readonly smoke: boolean;
  /** The suite's contenders that are to run. */
  readonly chosen: readonly string[];
  pace(usual: Pace): Pace;
  nodeFlags(contender: string): string[];
}

/** A row of the table of targets. */
export interface Verdict {
  readonly work: string;
  readonly figure: string;
  readonly ratio: string;
  readonly target: string;
  /** Undefined if the suite had to be skipped. */
  readonly met: boolean | undefined;
  /** Set where the verdict does not depend on the machine. Missing such a target fails the run. */
  readonly exact?: boolean;
}

export interface Suite {
  readonly name: string;
  readonly contenders: readonly string[];
  /** Prints the suite's own tables. The runner ends its workers. */
  run(run: Run): Promise<Verdict[]>;
}

/** A second process that runs picoweb. Its ratio shows how much of any other is noise. */
export const CONTROL = 'control';

export function subjectOf(contender: string): string {
  return contender === CONTROL ? 'picoweb' : contender;
}

export interface SpeedTarget {
  /** Undefined if no contender of the kind has run. */
  readonly against: string | undefined;
  readonly atLeast: number;
  readonly whom: string;
}

export function speedVerdicts(
  work: string,
  samples: Samples,
  show: (cost: number) => string,
  targets: readonly SpeedTarget[],
): Verdict[] {
  return targets.flatMap(({ against, atLeast, whom }) => {
    const ratios = against === undefined ? undefined : speedRatios(samples, against);
    if (ratios === undefined) return [];
    return {
      work,
      figure: show(median(samples.get('picoweb')!)),
      ratio: `${times(median(ratios))} ${against}`,
      target: `at least ${atLeast}x ${whom}`,
      met: median(ratios) >= atLeast,
    };
  });
}
