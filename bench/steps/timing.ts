export const median = (times: number[]): number => times.sort((one, other) => one - other)[times.length >> 1];

export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * Runs the functions in alternating short batches, so that a slow period on the machine affects all of them. Returns
 * each function's median milliseconds per call.
 */
export function timeInTurns(works: readonly (() => unknown)[], batches: number, calls: number): number[] {
  const times = works.map((): number[] => []);
  for (let batch = 0; batch < batches; batch++) {
    for (const [index, work] of works.entries()) {
      const took = timed(() => {
        for (let call = 0; call < calls; call++) work();
      });
      times[index].push(took / calls);
    }
  }
  return times.map(median);
}
