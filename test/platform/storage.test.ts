import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';

const site = useBrowser({
  source: `import { defineSave, string, u32 } from 'kinora';
    export const Records = defineSave('hopper', 'records', { best: u32(), name: string() });`,
});

test("a second tab's best score reaches the first tab as input, and survives a reload", async () => {
  const [one, other] = [await site.open(), await site.open()];
  await one.evaluate(async () => {
    await start({ setup: (world) => K.writeSave(world, Records, { best: 5 }) });
    game.step();
    window.changed = once(window, 'storage');
  });
  await other.evaluate(async () => K.writeSave((await start()).world, Records, { best: 90 }));
  const seen = await one.evaluate(async () => {
    await changed;
    const types = [];
    game.on('input', ({ input }) => types.push(input.type));
    const before = K.readSave(world, Records).best;
    game.step();
    return [before, K.readSave(world, Records).best, types.includes('stored')];
  });
  expect(seen).toEqual([5, 90, true]);
  await other.reload();
  expect(await other.evaluate(async () => K.readSave((await start()).world, Records).best)).toBe(90);
});

test('a game keeps running when localStorage is full, and in a sandbox that blocks it', async () => {
  const page = await site.open();
  const play = async (length) => {
    await start({ assets: {}, setup: (world) => K.writeSave(world, Records, { name: 'x'.repeat(length) }) });
    game.step();
    return [K.readSave(world, Records).name.length, warnings];
  };
  expect(await page.evaluate(play, 6e6)).toEqual([6e6, [expect.stringContaining('storage is full')]]);
  await page.evaluate(() => {
    document.body.innerHTML = '<iframe sandbox="allow-scripts" src="index.html"></iframe>';
    return once(document.querySelector('iframe'), 'load');
  });
  const frame = await (await page.$('iframe')).contentFrame();
  expect(await frame.evaluate(play, 3)).toEqual([3, [expect.stringContaining('storage is blocked')]]);
});
