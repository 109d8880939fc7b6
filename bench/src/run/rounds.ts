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

export function fastest(samples: Samples, names: readonly string[]): string | undefined {
  const cost = (name: string): number => median(samples.get(name)!);
  return names.filter((name) => samples.has(name)).sort((a, b) => cost(a) - cost(b))[0];
}
