import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLoader } from 'kinora/node';
import { createNamedFiles, INPUTS } from './reading-inputs.mjs';

/** The size of the largest file in the corpus of real exports. */
const SMALL_BYTES = 1_157_421;
const GROWTH = 10;
/**
 * A larger heap costs more to collect and misses the cache more. Quadratic time would cost ten times as much per byte.
 */
const MAX_PER_BYTE = 2;
const TURNS = 3;

/** Creates an input of about this size. */
function makeInput(make, bytes) {
  const sizeOf = (count) => Buffer.byteLength(make(count));
  return Buffer.from(make(Math.ceil((bytes * 2000) / sizeOf(2000))));
}

/** Returns the shortest time, because a garbage collection or another process can only add time. */
async function timeLoading(base, name, contents) {
  await writeFile(join(base, name), contents);
  let shortest = Infinity;
  for (let turn = 0; turn < TURNS; turn++) {
    const start = performance.now();
    await createLoader({ base }).load(name);
    shortest = Math.min(shortest, performance.now() - start);
  }
  return shortest;
}

/** Checks how each reader's time grows with the size of its file. */
export async function judgeReading(progress = () => {}) {
  const base = await mkdtemp(join(tmpdir(), 'kinora-bench-'));
  const verdicts = [];
  try {
    for (const [name, contents] of Object.entries(createNamedFiles())) await writeFile(join(base, name), contents);
    for (const [name, [title, make]] of Object.entries(INPUTS)) {
      progress(`reading ${title}`);
      const [small, large] = [SMALL_BYTES, SMALL_BYTES * GROWTH].map((bytes) => makeInput(make, bytes));
      const [short, long] = [await timeLoading(base, name, small), await timeLoading(base, name, large)];
      const perByte = long / large.length / (short / small.length);
      const show = (time, { length }) => `${Math.round(time)} ms for ${(length / 1e6).toFixed(1)} MB`;
      verdicts.push({
        title: `Reading ${title}`,
        wanted: `under ${MAX_PER_BYTE}x a byte at ${GROWTH}x the size`,
        measured: `${perByte.toFixed(2)}x: ${show(short, small)}, ${show(long, large)}`,
        met: perByte < MAX_PER_BYTE,
      });
    }
  } finally {
    await rm(base, { recursive: true, force: true });
  }
  return verdicts;
}
