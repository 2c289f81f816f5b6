/** Options for fast-check: the same few cases in every run, or as `FUZZ_RUNS` and `FUZZ_SEED` ask. */
export function fuzzing(usualRuns) {
  // In a browser, the runner's page carries the two variables.
  const { FUZZ_RUNS = usualRuns, FUZZ_SEED = 1 } = globalThis.fuzzSettings ?? process.env;
  return { numRuns: Number(FUZZ_RUNS), seed: Number(FUZZ_SEED), includeErrorInReport: true };
}
