import { describe, expect, test } from 'vitest';
import { clickButton, fractionOf, useGallery } from '../support/gallery.js';

const open = useGallery('banner');
const PANEL = 0xffffff;

const transformOf = async (game, name) => game.get(name, 'Transform');
const shows = (game) =>
  game.evaluate(() => games.map(({ world }) => ({ ...world.single(world.registry.byName.get('Show')) })));

describe.each(['canvas2d', 'webgl'])('on %s', (renderer) => {
  test('the layers come in one after another, and the button plays it again', async () => {
    const game = await open({ renderer });
    expect([(await transformOf(game, 'circle')).scaleX, (await transformOf(game, 'replay')).alpha]).toEqual([0, 0]);
    await game.step(60);
    expect((await transformOf(game, 'circle')).scaleX).toBeGreaterThan(0.9);
    expect([(await transformOf(game, 'panel')).x, await fractionOf(await game.screenshot(), PANEL)]).toEqual([
      750,
      expect.closeTo(0, 1),
    ]);
    await game.step(165);
    expect([(await transformOf(game, 'panel')).x, (await transformOf(game, 'replay')).alpha]).toEqual([384, 1]);
    expect(await fractionOf(await game.screenshot(), PANEL)).toBeGreaterThan(0.2);
    expect([await game.single('Show'), (await game.state()).stats.renderer]).toEqual([
      { plays: 1, finished: true },
      renderer,
    ]);

    await clickButton(game, 'Watch again');
    expect([await game.single('Show'), (await transformOf(game, 'panel')).x]).toEqual([
      { plays: 2, finished: false },
      750,
    ]);
  });
});

test('a click restarts one banner, and leaves the other alone', async () => {
  const game = await open();
  const stepBoth = (steps) => game.evaluate((_, count) => games.map((each) => each.step(count)), steps);
  await stepBoth(240);
  await game.click(100, 100);
  await stepBoth(1);
  expect(await shows(game)).toEqual([
    { plays: 2, finished: false },
    { plays: 1, finished: true },
  ]);
  await game.page.click('#dusk canvas');
  await stepBoth(240);
  expect(await shows(game)).toEqual([
    { plays: 2, finished: true },
    { plays: 2, finished: true },
  ]);
});

test('for someone who wants less motion, it only fades', async () => {
  const prepare = (page) => page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  const game = await open({ prepare });
  expect(await transformOf(game, 'panel')).toMatchObject({ x: 384, alpha: 0 });
  await game.step(240);
  expect(await transformOf(game, 'panel')).toMatchObject({ x: 384, alpha: 1 });
});
