import { expect } from 'vitest';
import { IS_FULL } from './length.js';

/** A short run ends while its code is still being compiled. */
const HEAP_KB = IS_FULL ? 256 : 1024;

/**
 * Fails if a measure's lowest reading in the last quarter is over its highest in the first half, by more than it is allowed.
 * Caches fill and code is compiled in the first half, and what only comes and goes has a low reading in any quarter.
 */
export function expectFlat(title, readings, caches = {}) {
  const allowed = { heapKb: HEAP_KB, ...caches };
  const grown = [];
  const lines = [title];
  for (const measure of Object.keys(readings[0])) {
    const series = readings.map((reading) => reading[measure]);
    const growth = Math.min(...series.slice(-series.length / 4)) - Math.max(...series.slice(0, series.length / 2));
    lines.push(`  ${measure}: ${series.join(' ')}`);
    if (!(growth <= (allowed[measure] ?? 0))) grown.push(`${measure} grew by ${growth}`);
  }
  if (IS_FULL) console.log(lines.join('\n'));
  expect(grown, lines.join('\n')).toEqual([]);
}
