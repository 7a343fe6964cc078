import { createHeadlessGame } from 'kinora/node';
import { expect, test } from 'vitest';
import { clickButton, fractionOf, replayInNode, sceneOf, useGallery } from '../../support/gallery.js';
import { finishJourney, movesOf, OPTIONS } from './foxglow.js';
import { ROUTES } from './routes.js';

const open = useGallery('platformer');
const viewport = { width: 768, height: 432 };
const COAT = 0xf58f3c;
const SOILS = [0x734234, 0x463b73, 0x4d527d];

const foxOf = async (game, component) => game.get((await game.single('Stage')).fox, component);

async function play(game, script) {
  const held = new Set();
  for (const { keys, steps } of movesOf(script)) {
    for (const [key, isDown] of keys) {
      if (isDown === held.has(key)) continue;
      held[isDown ? 'add' : 'delete'](key);
      await game[isDown ? 'hold' : 'release'](key);
    }
    await game.step(steps);
  }
}

test('the keys that finish every level in Node finish them in Chromium, in the same time', async () => {
  const game = await open({ viewport, renderer: 'canvas2d' });
  await game.press('Enter');
  await game.step();
  for (const [level, route] of ROUTES.entries()) {
    await play(game, `${route} -1`);
    expect([(await game.single('Journey')).level, (await foxOf(game, 'Fox')).state]).toEqual([level, 'home']);
    expect(await fractionOf(await game.screenshot(), SOILS[level])).toBeGreaterThan(0.05);
    await game.evaluate((own) => {
      const { world } = own;
      const fox = world.handle(world.query(world.registry.byName.get('Fox'))[0]);
      while (fox.entity) own.step();
    });
  }
  const inNode = await createHeadlessGame(OPTIONS);
  finishJourney(inNode);
  const journey = await game.single('Journey');
  expect(journey).toEqual({ ...inNode.world.single(inNode.world.registry.byName.get('Journey')) });
  expect(await game.state()).toMatchObject({
    scene: 'ending',
    hash: await replayInNode(game, 'platformer'),
  });
  const saved = await game.page.evaluate(() => JSON.parse(localStorage['kinora:foxglow:records']));
  expect(saved.values.bestTime).toBe(journey.ticks / 60);
});

test('on WebGL, the fox and the ground are in view, and a pause can lead back to the title', async () => {
  const game = await open({ viewport, renderer: 'webgl' });
  await game.click(100, 100);
  await game.step(40);
  const screenshot = await game.screenshot();
  expect([(await fractionOf(screenshot, COAT)) > 0.0003, (await fractionOf(screenshot, SOILS[0])) > 0.05]).toEqual([
    true,
    true,
  ]);
  await clickButton(game, 'Pause');
  expect(await sceneOf(game)).toBe('paused');
  await clickButton(game, 'Give up - Q');
  expect(await game.state()).toMatchObject({ scene: 'title', stats: { renderer: 'webgl' } });
});

test('on a phone, one thumb runs and slides to turn while the other jumps, and the speaker mutes', async () => {
  const game = await open({ viewport: { ...viewport, hasTouch: true, isMobile: true } });
  const { touchscreen } = game.page;
  await game.tap(370, 12);
  await game.step(2);
  expect([await sceneOf(game), (await game.get((await game.query('SoundBus'))[0], 'SoundBus')).muted]).toEqual([
    'title',
    true,
  ]);
  await game.tap(192, 112);
  await game.step(5);
  const thumb = await touchscreen.touchStart(156, 376);
  await game.step(20);
  const other = await touchscreen.touchStart(690, 376);
  await game.step(10);
  const velocity = await foxOf(game, 'Velocity');
  expect([velocity.x, velocity.y < -100]).toEqual([120, true]);
  await other.end();
  await thumb.move(50, 376);
  await game.step(22);
  expect((await foxOf(game, 'Velocity')).x).toBe(-120);
  await thumb.end();
  await game.step(20);
  expect((await foxOf(game, 'Velocity')).x).toBe(0);
});
