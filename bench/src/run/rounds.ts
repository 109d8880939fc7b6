export interface Pace {
  /** How many processes each contender gets, one after another. */
  readonly processes: number;
  /** For each process. */
  readonly rounds: number;
  /** The length of a round, and the least of each contender's warm-up, in milliseconds. */
  readonly roundMs: number;
  readonly warmUpMs: number;
}

/** For each contender, its cost in each round. Less is better. */
export type Samples = ReadonlyMap<string, readonly number[]>;

/**
 * Measures each contender once a round, one at a time. The order turns about, so that drift in the machine's speed
 * favours nobody.
 */
export async function interleave(
  rounds: number,
  contenders: ReadonlyMap<string, () => Promise<number>>,
): Promise<Samples> {
  const order = [...contenders];
  const samples = new Map(order.map(([name]) => [name, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, measure] of order) samples.get(name)!.push(await measure());
    order.reverse();
    if (round % 2 === 1) order.push(order.shift()!);
  }
  return samples;
}

/**
 * Pools the rounds of several sets of processes. V8 compiles one program differently from process to process, and no
 * number of rounds in one of them evens that out.
 */
export async function pool(sets: number, measureSet: (set: number) => Promise<Samples>): Promise<Samples> {
  const pooled = new Map<string, number[]>();
  for (let set = 1; set <= sets; set++) {
    for (const [name, costs] of await measureSet(set))
      pooled.set(name, [...(pooled.get(name) ?? []), ...costs]);
  }
  return pooled;
}

export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const position = (sorted.length - 1) * share;
  const below = sorted[Math.floor(position)]!;
  return below + (sorted[Math.ceil(position)]! - below) * (position % 1);
}

export function median(values: readonly number[]): number {
  return quantile(values, 0.5);
}

/** Round by round, how many times as fast `subject` was as `other`. Undefined if either was left out. */
export function speedRatios(samples: Samples, other: string, subject = 'picoweb'): number[] | undefined {
  const costs = samples.get(subject);
  return costs && samples.get(other)?.map((cost, round) => cost / costs[round]!);
}

/** The one that picoweb does worst against, round by round. Medians of times would not allow for the machine's drift. */
export function fastest(samples: Samples, names: readonly string[]): string | undefined {
  const cost = (name: string): number => median(speedRatios(samples, name) ?? samples.get(name)!);
  return names.filter((name) => samples.has(name)).sort((a, b) => cost(a) - cost(b))[0];
}
