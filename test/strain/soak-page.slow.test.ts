import { expect, test } from 'vitest';
import { MAX_IDLE_RASTERS } from '../../renderers/flattening/raster-cache.js';
import { GAMES } from '../support/games.js';
import { expectFlat } from './expect-flat.js';
import { IS_FULL, ROUNDS, STEPS } from './length.js';
import { weighHeap } from './measure-heap.js';
import { useSite } from './site.js';

const open = useSite();
/** What the caches may hold if they are slow to fill: idle rasters, their copies, and the five spare voices of a sound. */
const CACHES = { canvases: MAX_IDLE_RASTERS, textures: MAX_IDLE_RASTERS, kernelKb: 4096, gains: 5 };

async function measure(page) {
  const session = await page.createCDPSession();
  await page.evaluate(() => probes.silence());
  for (let time = 0; time < 2; time++) await session.send('HeapProfiler.collectGarbage');
  const { heapKb, buffersKb } = await weighHeap(session);
  const { nodes, jsEventListeners: listeners } = await session.send('Memory.getDOMCounters');
  await session.detach();
  const made = await page.evaluate(() => probes.count());
  return { heapKb, buffersKb: buffersKb - made.kernelKb, otherNodes: nodes - made.canvases, listeners, ...made };
}

const onBoth = GAMES.flatMap((name) => ['canvas2d', 'webgl'].map((renderer) => [name, renderer]));

test.each(IS_FULL ? onBoth : [['paddle', 'canvas2d']])(
  'the page of %s on %s does not grow through long play and changes of scene',
  { timeout: 0 },
  async (name, renderer) => {
    const page = await open(name, { renderer });
    const readings = [];
    for (let seed = 1; seed <= ROUNDS; seed++) {
      await page.evaluate((options) => probes.soak(options), { seed, steps: STEPS, turnsToADraw: IS_FULL ? 100 : 10 });
      readings.push(await measure(page));
    }
    expect(await page.evaluate(() => game.world.tick)).toBe(ROUNDS * STEPS);
    if (renderer === 'canvas2d') expect(readings.at(-1).kernels, 'the kernel is watched').toBeGreaterThan(0);
    expectFlat(`${name} on ${renderer}`, readings, CACHES);
  },
);

test('games that come and go on one page leave nothing behind', { timeout: 0 }, async () => {
  const [names, rounds] = IS_FULL ? [GAMES, 20] : [['jukebox', 'word-game'], 4];
  const page = await open('all');
  const readings = [];
  for (let seed = 1; seed <= rounds; seed++) {
    for (const [index, name] of names.entries()) {
      const renderer = (seed + index) % 2 ? 'canvas2d' : 'webgl';
      await page.evaluate(
        async (which, options) => {
          game[which] ??= game.optionsOf(which);
          const own = await game.createGame({ ...game[which], ...options, pixelRatio: 0.25, autoStart: false });
          probes.runByHand(own);
          for (const name of ['Enter', 'KeyM']) own.input.send({ type: 'button', name, down: true });
          await probes.playRandomly(own, { seed: options.seed, steps: 30, turnsToADraw: 3 });
          own.destroy();
        },
        name,
        { seed, renderer },
      );
    }
    readings.push(await measure(page));
  }
  expect(await page.evaluate(() => probes.sound.started)).toBeGreaterThan(0);
  expectFlat(`${names.length * rounds} games`, readings);
});
