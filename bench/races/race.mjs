// A page host opens contestants' pages: tabs for the runner, and iframes in the gallery. Its `open(page, screen,
// given)` returns `call`, `close`, and `measureHeap` if it can force a garbage collection. Its `capacity` is how many
// pages may be open at once.
import { pageOf } from './contestants.mjs';

/** `warmUp` and `turn` are sampling periods, as defined in page/sampling.ts. */
const USUAL_PACE = { warmUp: { frames: 40 }, turn: { frames: 14 } };
const USUAL_TURNS = 5;
/** The first frames of a turn run with cold caches. They are dropped if the turn has enough frames. */
const DROPPED = 2;

export const percentile = (values, fraction) =>
  values.toSorted((one, other) => one - other)[Math.min(values.length - 1, Math.floor(fraction * values.length))];
export const median = (values) => percentile(values, 0.5);

export function enterRace(host, contestant, { count, workload }) {
  const changes = { ...workload, ...contestant.workload };
  const { width = 800, height = 600, pixelRatio = 1 } = changes;
  const given = [contestant.variant, Math.ceil(count * (contestant.fraction ?? 1)), changes];
  return host.open(pageOf(contestant), { width, height, pixelRatio }, given);
}

/**
 * Throws unless a contestant drew the scene, with the context and rendering path that its row states. The result must
 * be `margin` times as close to the correct one as to any wrong one.
 */
function checkDrawing({ kind }, { right, wrong, flaw = 'wrong', ...drawn }, { margin = 1 }) {
  if (kind && drawn.kind !== kind) throw new Error(`the contestant drew on ${drawn.kind}, not on ${kind}`);
  if (!(margin * right < wrong))
    throw new Error(
      `the result differs by ${right.toFixed(2)} from the correct one, and by ${wrong.toFixed(2)} from one that is ${flaw}`,
    );
}

function summarise(samples) {
  const [mains, dones] = ['main', 'done'].map((time) => samples.map((sample) => sample[time]));
  const worst = { main99: percentile(mains, 0.99), done99: percentile(dones, 0.99) };
  return { main: median(mains), done: median(dones), ...worst, frames: samples.length };
}

async function runBatch(host, race, contestants, { turns, isQuick, progress, signal }) {
  const { timer = 'time', pace = USUAL_PACE } = race;
  const entries = contestants.map((contestant) => ({ contestant, samples: [], result: { ...contestant } }));
  const lastTurn = isQuick ? 1 : (turns ?? pace.turns ?? USUAL_TURNS);
  let calls = 0;
  // A contestant's failure is reported in its own row, so the other contestants' times are kept.
  const forEach = async (doing, work) => {
    for (const entry of entries.filter(({ result }) => !result.fault)) {
      progress(`${entry.contestant.name}: ${doing}`, calls++ / (entries.length * (lastTurn + 2)));
      await work(entry).catch((error) => Object.assign(entry.result, { fault: error?.message || String(error) }));
      signal?.throwIfAborted();
    }
  };
  try {
    await forEach('warming up', async (entry) => {
      entry.page = await enterRace(host, entry.contestant, race);
      await entry.page.call(timer, isQuick ? pace.warmUp : { ...pace.warmUp, ...entry.contestant.warmUp });
      if (!isQuick) entry.heap = await entry.page.measureHeap?.();
    });
    for (let turn = 1; turn <= lastTurn; turn++) {
      await forEach(`turn ${turn} of ${lastTurn}`, async ({ page, samples }) => {
        const taken = await page.call(timer, pace.turn);
        samples.push(...taken.slice(taken.length > 3 * DROPPED ? DROPPED : 0));
      });
    }
    await forEach('checking', async ({ page, contestant, samples, heap, result }) => {
      const heapGrowth = heap && (await page.measureHeap()) - heap;
      const drawn = await page.call('verify');
      checkDrawing(contestant, drawn, race);
      Object.assign(result, drawn, summarise(samples), { heapGrowth });
    });
  } finally {
    for (const { page } of entries) await page?.close();
  }
  return entries.map(({ result }) => result);
}

export const titleOf = ({ count, title }) => `${count.toLocaleString('en')} ${title}`;

/**
 * Contestants take turns, so that a slow period on the machine affects all of them. `progress` is called with the
 * current activity and the fraction of the race that is complete.
 */
export async function runRace(host, race, settings) {
  const { contestants, count, columns } = race;
  const batches = Math.ceil(contestants.length / (host.capacity ?? contestants.length));
  const size = Math.ceil(contestants.length / batches);
  const results = [];
  for (let batch = 0; batch < batches; batch++) {
    const progress = (doing, fraction) => settings.progress?.(doing, (batch + fraction) / batches);
    const entered = contestants.slice(batch * size, (batch + 1) * size);
    results.push(...(await runBatch(host, race, entered, { ...settings, progress })));
  }
  return { title: titleOf(race), count, columns, results };
}
