const { PROPERTY_RUNS } = process.env;

/** fast-check's options for the same `count` cases on every run, or for `PROPERTY_RUNS` new ones if that is set. */
export const runs = (count) => (PROPERTY_RUNS ? { numRuns: Number(PROPERTY_RUNS) } : { numRuns: count, seed: 1 });
