import { expect, test } from 'vitest';
import { fractionOf, useGallery } from '../support/gallery.js';

const open = useGallery('sprites');
const viewport = { width: 1280, height: 800 };

test('the slider sets the number of sprites, up and down', async () => {
  const game = await open({ viewport });
  const counts = [(await game.query('Sprite')).length];
  await game.page.focus('#size');
  for (const key of ['ArrowRight', 'Home']) {
    await game.press(key);
    await game.step();
    counts.push((await game.query('Sprite')).length);
  }
  expect([counts, await game.page.$eval('#count', ({ textContent }) => textContent)]).toEqual([
    [10000, 20000, 100],
    '100',
  ]);
});

test('the switch changes renderer without disturbing the sprites', async () => {
  const game = await open({ viewport, renderer: 'canvas2d' });
  const [{ hash }, bare] = [await game.state(), await fractionOf(await game.screenshot(), 0x0c0e26)];
  await game.page.click('label:has([value=webgl])');
  await game.page.waitForFunction(() => window.game.stats.renderer === 'webgl');
  expect((await game.state()).hash).toBe(hash);
  expect(bare).toBeLessThan(0.3);
  expect(await fractionOf(await game.screenshot(), 0x0c0e26)).toBeCloseTo(bare, 2);
});

test('while it runs, the graph and the figures fill in', async () => {
  const game = await open({ viewport });
  await game.evaluate((own) => own.start());
  await game.page.waitForFunction(() => Number(document.querySelector('#fps').textContent) > 0);
  await game.evaluate((own) => own.pause());
  expect(await fractionOf(await (await game.page.$('#graph')).screenshot(), 0x5fe39a)).toBeGreaterThan(0);
});
