import { expect, test } from 'vitest';
import { GAMES } from '../support/games.js';
import { expectEqualLoads, expectFlat, findGrowth } from './growth.js';
import { IS_FULL, SHORT_SOAK, SOAK, SOAK_TIMEOUT } from './length.js';
import { measureHeap } from './measure-heap.js';
import { useSite } from './site.js';

const open = useSite();
const RENDERERS = ['canvas2d', 'webgl'];
/** The compositor compacts its copies of images only now and then, and a sound keeps up to five spare voices. */
const CACHE_ALLOWANCES = { kernelKb: 4096, gains: 5 };

async function measure(page) {
  const session = await page.createCDPSession();
  await page.evaluate(() => probes.waitForSilence());
  for (let pass = 0; pass < 2; pass++) await session.send('HeapProfiler.collectGarbage');
  const { heapKb, bufferBytes } = await measureHeap(session);
  const { nodes, jsEventListeners: listeners } = await session.send('Memory.getDOMCounters');
  await session.detach();
  const alive = await page.evaluate(() => probes.countAlive());
  const others = { bufferBytes: bufferBytes - 1024 * alive.kernelKb, otherNodes: nodes - alive.canvases };
  return { heapKb, ...others, listeners, ...alive };
}

/** Plays a warm-up round, then the measured rounds. Returns the result of each of those, and the reading after it. */
async function soak(page, rounds, playRound) {
  await page.evaluate(() => probes.freezeClock());
  await playRound();
  const [loads, readings] = [[], []];
  for (let round = 0; round < rounds; round++) {
    loads.push(await playRound());
    readings.push(await measure(page));
  }
  return { loads, readings };
}

const playSoakRound = (page, steps) =>
  page.evaluate((options) => probes.playSoakRound(options), { steps, turnsPerDraw: IS_FULL ? 100 : 10 });

/** Creates each game in turn and plays it briefly. A planted leak keeps the last game, where others destroy it. */
async function createAndDestroy(page, games, { leaksLastGame = false } = {}) {
  for (const entry of games) {
    const keep = leaksLastGame && entry === games.at(-1);
    await page.evaluate((options) => probes.playBriefly(options), { ...entry, keep });
  }
}

const EVERY_PAIR = GAMES.flatMap((name) => RENDERERS.map((renderer) => ({ name, renderer })));

test.each(EVERY_PAIR)(
  'in a page, $name on $renderer does not grow as the same play is repeated',
  SOAK_TIMEOUT,
  async ({ name, renderer }) => {
    const page = await open(name, { renderer });
    const { loads, readings } = await soak(page, SOAK.rounds, () => playSoakRound(page, SOAK.steps));
    if (renderer === 'canvas2d') expect(readings.at(-1).kernels, 'the probe sees the kernel').toBeGreaterThan(0);
    expectFlat(`${name} on ${renderer}`, readings, CACHE_ALLOWANCES);
    expectEqualLoads(loads);
  },
);

test('games that are created and destroyed on one page leave nothing behind', SOAK_TIMEOUT, async () => {
  const alternating = GAMES.map((name, index) => ({ name, renderer: RENDERERS[index % 2] }));
  const games = IS_FULL ? EVERY_PAIR : alternating;
  const page = await open('all');
  const { readings } = await soak(page, SOAK.rounds, () => createAndDestroy(page, games));
  expect(await page.evaluate(() => probes.sound.started)).toBeGreaterThan(0);
  expectFlat(`${games.length * SOAK.rounds} games`, readings);
});

test('the page soak finds a planted leak in everything that it measures', SOAK_TIMEOUT, async () => {
  const page = await open('paddle');
  const { readings } = await soak(page, SHORT_SOAK.rounds, async () => {
    await playSoakRound(page, SHORT_SOAK.steps);
    await page.evaluate(() => probes.leakEverything());
  });
  const growth = findGrowth(readings, CACHE_ALLOWANCES);
  expect(Object.keys(growth)).toEqual(Object.keys(readings[0]));
  // Growth is measured over two rounds. Exact figures show that each measure saw its own leak, and not another one.
  for (const count of ['otherNodes', 'listeners', 'canvases', 'bitmaps', 'textures', 'sources', 'sounds', 'kernels'])
    expect(growth[count], count).toBe(2);
});

test('the page soak finds a game that is never destroyed', SOAK_TIMEOUT, async () => {
  const page = await open('all');
  const games = [{ name: 'eases', renderer: 'canvas2d' }];
  const { readings } = await soak(page, SHORT_SOAK.rounds, () =>
    createAndDestroy(page, games, { leaksLastGame: true }),
  );
  expect(Object.keys(findGrowth(readings))).toEqual(expect.arrayContaining(['bufferBytes', 'canvases', 'listeners']));
});
