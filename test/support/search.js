/** How a test of random orders searches. SEED and RUNS in the environment give another search, or a longer one. */
export function search(seed, numRuns) {
  const { SEED = seed, RUNS = numRuns } = process.env;
  // A seed fixes the events and not their timing, so a failure is shown as it happened, without shrinking.
  return { seed: Number(SEED), numRuns: Number(RUNS), endOnFailure: true };
}
