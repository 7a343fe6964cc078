import { expect } from 'vitest';
import { IS_FULL, SOAK } from './length.js';
import { SETTLING_STEPS } from './soak-player.js';

/** A short soak ends while V8 is still optimising the code, and V8 keeps its notes on that code in the heap. */
const HEAP_ALLOWANCE_KB = IS_FULL ? 256 : 1024;

/**
 * Returns the growth of each measure that grew by more than its allowance, which is zero unless one is given.
 * Growth is the lowest reading in the last quarter minus the highest reading in the first half. Caches fill during the
 * first half, and memory that is only in use for a while has a low reading in every quarter.
 */
export function findGrowth(readings, allowances = {}) {
  const allowed = { heapKb: HEAP_ALLOWANCE_KB, ...allowances };
  const growths = Object.keys(readings[0]).map((measure) => {
    const series = readings.map((reading) => reading[measure]);
    return [measure, Math.min(...series.slice(-series.length / 4)) - Math.max(...series.slice(0, series.length / 2))];
  });
  // The comparison is negated so that NaN, from a broken probe, counts as growth.
  return Object.fromEntries(growths.filter(([measure, growth]) => !(growth <= (allowed[measure] ?? 0))));
}

export function expectFlat(title, readings, allowances) {
  const rows = Object.keys(readings[0]).map((name) => `  ${name}: ${readings.map((row) => row[name]).join(' ')}`);
  const table = [title, ...rows].join('\n');
  if (IS_FULL) console.log(table);
  expect(findGrowth(readings, allowances), table).toEqual({});
}

/** Checks what `SoakPlayer.playRound` returned for each measured round. Flat memory means little if the load varied. */
export function expectEqualLoads(loads) {
  expect(loads).toEqual(Array(SOAK.rounds).fill({ ...loads[0], steps: SOAK.steps + SETTLING_STEPS }));
  expect(loads[0].entitySteps).toBeGreaterThan(SOAK.steps);
}
