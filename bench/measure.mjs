const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];

/** In frames. The first ones after a change of tab pay for that, and are `dropped`. */
const USUAL_PACE = { warmUp: 40, dropped: 2, timed: 12 };
/** Code that runs once a frame is still being compiled, onto the heap, for several hundred frames. */
const HEAP_WARM_UP_FRAMES = 700;
const GARBAGE_FRAMES = 100;
export const HEAP_FRAMES = 1000;

async function open({ browser, url }, contestant, count) {
  const page = await browser.newPage();
  const failure = new Promise((_, reject) => page.on('pageerror', reject));
  await page.setViewport({ width: 800, height: 600 });
  await Promise.race([failure, page.goto(`${url}${contestant.engine}${contestant.isDropIn ? '-drop-in' : ''}.html`)]);
  const harness = await page.evaluateHandle(
    (...given) => window.enter(...given),
    contestant.variant,
    count,
    contestant.workload,
  );
  const call = async (method, frames) => {
    await page.bringToFront();
    return Promise.race([failure, harness.evaluate((own, name, given) => own[name](given), method, frames)]);
  };
  return { page, call };
}

/** Throws unless a contestant drew the scene, and drew it the way that its row says. */
function checkDrawing({ name, kind }, drawn) {
  if (drawn.kind !== kind) throw new Error(`${name} drew on ${drawn.kind}, not on ${kind}`);
  if (drawn.right < drawn.wrong) return;
  const [right, wrong] = [drawn.right.toFixed(2), drawn.wrong.toFixed(2)];
  throw new Error(`${name} did not do the work: it is ${right} from the right result and ${wrong} from a wrong one`);
}

/** Contestants take turns, so that a slow spell of the machine's falls on all of them. */
export async function race(venue, contestants, { count, turns, progress, timer = 'time', pace = USUAL_PACE }) {
  const entries = [];
  for (const contestant of contestants) {
    progress(`warming up ${contestant.name}`);
    const entry = { ...(await open(venue, contestant, count)), contestant, samples: [] };
    await entry.call(timer, pace.warmUp);
    entries.push(entry);
  }
  for (let turn = 1; turn <= turns; turn++) {
    progress(`turn ${turn} of ${turns}`);
    for (const { call, samples } of entries)
      samples.push(...(await call(timer, pace.dropped + pace.timed)).slice(pace.dropped));
  }
  const results = [];
  for (const { page, call, contestant, samples } of entries) {
    const drawn = await call('verify');
    checkDrawing(contestant, drawn);
    const [main, done] = ['main', 'done'].map((time) => median(samples.map((sample) => sample[time])));
    results.push({ ...contestant, ...drawn, main, done, frames: samples.length });
    await page.close();
  }
  return results;
}

/** The bytes of JavaScript heap in use after a full collection, before and after a steady run. */
export async function weighHeap(venue, contestant, count) {
  const { page, call } = await open(venue, contestant, count);
  const session = await page.createCDPSession();
  const weigh = async () => {
    await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize;
  };
  await call('run', HEAP_WARM_UP_FRAMES);
  const before = await weigh();
  await call('run', HEAP_FRAMES);
  const after = await weigh();
  // The profiler keeps things alive itself, so garbage is counted in a run of its own.
  await session.send('HeapProfiler.startSampling', {
    samplingInterval: 256,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await call('run', GARBAGE_FRAMES);
  const { profile } = await session.send('HeapProfiler.stopSampling');
  const total = (node) => node.children.reduce((sum, child) => sum + total(child), node.selfSize);
  await page.close();
  return { name: contestant.name, before, after, garbagePerFrame: total(profile.head) / GARBAGE_FRAMES };
}
