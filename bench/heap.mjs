import { enterRace } from './races/race.mjs';

/** Code that runs once a frame is still being compiled, onto the heap, for several hundred frames. */
const HEAP_WARM_UP_FRAMES = 700;
const GARBAGE_FRAMES = 100;
const HEAP_FRAMES = 1000;
/** A heap that grows by less than this fraction during the run counts as flat. Compiled code alone adds a little. */
const FLAT = 0.02;

/** Measures the bytes of JavaScript heap in use after a full garbage collection, before and after a steady run. */
export async function measureHeapGrowth(host, contestant, count) {
  const { session, call, close } = await enterRace(host, contestant, { count });
  const measureHeap = async () => {
    await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize;
  };
  await call('run', HEAP_WARM_UP_FRAMES);
  const before = await measureHeap();
  await call('run', HEAP_FRAMES);
  const after = await measureHeap();
  // The profiler itself keeps objects alive, so garbage is counted in a separate run.
  await session.send('HeapProfiler.startSampling', {
    samplingInterval: 256,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await call('run', GARBAGE_FRAMES);
  const { profile } = await session.send('HeapProfiler.stopSampling');
  const total = (node) => node.children.reduce((sum, child) => sum + total(child), node.selfSize);
  await close();
  return { name: contestant.name, before, after, garbagePerFrame: total(profile.head) / GARBAGE_FRAMES };
}

export function judgeHeap({ name, before, after, garbagePerFrame }) {
  const kilobytes = (bytes) => (bytes / 1000).toFixed(1);
  return {
    title: `${name}, heap over ${HEAP_FRAMES} frames`,
    wanted: 'flat',
    measured: `${kilobytes(before)} to ${kilobytes(after)} kB; ${kilobytes(garbagePerFrame)} kB of garbage a frame`,
    met: after - before < before * FLAT,
  };
}

/** The smallest allocation is 12 bytes, so this fails if even one tween in a thousand allocates. */
export function judgeGarbage({ garbagePerFrame }, count) {
  const measured = `${Math.round(garbagePerFrame)} bytes a step for ${count} tweens`;
  return { title: 'Tweens, garbage', wanted: 'none', measured, met: garbagePerFrame < (12 * count) / 1000 };
}

/** Any frame allocates about 2 kB. With 2,500 tiles in view, this fails if one tile in ten allocates. */
export function judgeMapGarbage({ garbagePerFrame }) {
  const measured = `${Math.round(garbagePerFrame)} bytes a frame`;
  return { title: 'A map, garbage', wanted: 'none for a tile', measured, met: garbagePerFrame < 2000 + 12 * 250 };
}
