import { expect, test } from 'vitest';
import { fromRoot } from '../support/files.js';
import { replayInNode, useGallery } from '../support/gallery.js';

const open = useGallery('effects');
const textOf = ({ page }, id) => page.$eval(`#${id}`, ({ textContent }) => textContent);

test('the keyboard picks an effect and moves a slider, the code follows, and the recording has it all', async () => {
  const game = await open({ viewport: { width: 1280, height: 800 } });
  await game.page.focus('#pick-glow');
  for (const key of ['ArrowDown', 'ArrowDown']) await game.page.keyboard.press(key);
  await game.page.focus('#set-width');
  await game.page.keyboard.press('End');
  await game.step(2);
  const [balloon] = await game.query('kinora.Outline');
  expect([(await game.get(balloon, 'kinora.Outline')).width, await game.query('kinora.Glow')]).toEqual([16, []]);
  await expect
    .poll(() => textOf(game, 'code'), { timeout: 20_000 })
    .toBe("world.add(balloon, Outline({ color: '#ffffff', width: 16 }));");
  expect(new URL(game.page.url()).hash).toBe('#outline');
  expect(await replayInNode(game, 'effects')).toBe((await game.state()).hash);

  await game.page.click('#reset');
  await game.step(2);
  expect((await game.get((await game.query('kinora.Outline'))[0], 'kinora.Outline')).width).toBe(4);
});

test("the URL's fragment picks an effect, and axe-core finds nothing on a desktop or a phone", async () => {
  const game = await open();
  await game.page.evaluate(() => Object.assign(location, { hash: 'dissolve' }) && 0);
  await expect.poll(() => textOf(game, 'code'), { timeout: 20_000 }).toContain('Dissolve(');
  await game.step(2);
  expect(await game.query('kinora.Dissolve')).toHaveLength(1);
  await game.page.addScriptTag({ path: fromRoot('node_modules/axe-core/axe.min.js') });
  for (const [width, height] of [
    [1280, 800],
    [390, 760],
  ]) {
    await game.page.setViewport({ width, height });
    const { violations } = await game.page.evaluate(() => axe.run());
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  }
});
