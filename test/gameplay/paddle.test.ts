import { openHeadlessGame, withGame } from 'kinora/testing';
import { beforeAll, describe, expect, test } from 'vitest';
import { fractionOf, replayInNode, sceneOf, textsOf, useGallery } from '../support/gallery.js';
import { optionsOf } from '../support/games.js';
import { takeTurn } from './paddle-player.js';

const open = useGallery('paddle');
const [GREEN, RED] = [0x5fe39a, 0xff5d73];

const transformOf = async (game, component) => game.get((await game.query(component))[0], 'Transform');

async function begin(options) {
  const game = await open(options);
  expect(await sceneOf(game)).toBe('title');
  await game.click(400, 300);
  await game.step();
  expect(await sceneOf(game)).toBe('play');
  return game;
}

/** The recording of a whole game in Node, and its last hash. */
let victory;
beforeAll(async () => {
  victory = await withGame(openHeadlessGame({ ...optionsOf('paddle'), seed: 1 }), async (game) => {
    await game.click(400, 300);
    await game.step();
    for (let turn = 0; turn < 4000 && (await sceneOf(game)) === 'play'; turn++) await takeTurn(game);
    return { recording: await game.recording(), hash: (await game.state()).hash };
  });
});

describe.each(['canvas2d', 'webgl'])('on %s', (renderer) => {
  test('a real mouse serves and returns the ball, and the same input gives the same world in Node', async () => {
    const game = await begin({ renderer });
    for (let turn = 0; turn < 40; turn++) await takeTurn(game);
    const { lives, score } = await game.single('Progress');
    const returns = (await game.sounds()).filter(({ key }) => key.includes('bounce'));
    expect([lives, score > 0, returns.length > 2]).toEqual([3, true, true]);
    expect(await game.state()).toMatchObject({ hash: await replayInNode(game, 'paddle'), stats: { renderer } });
  });

  test('the moves that win all three levels in Node win them here, and give the same world', async () => {
    const game = await open({ renderer, replay: victory.recording });
    await game.step(victory.recording.ticks);
    const { level, lives, score } = await game.single('Progress');
    expect([await sceneOf(game), level, lives > 0]).toEqual(['won', 2, true]);
    expect(await textsOf(game)).toEqual(expect.arrayContaining(['You win!', `${score} points`, 'A new best score']));
    expect(await fractionOf(await game.screenshot(), GREEN)).toBeGreaterThan(0.002);
    expect(await game.state()).toMatchObject({ hash: victory.hash, stats: { renderer } });
  });

  test('hiding in a corner loses three lives, and a key starts a new game', async () => {
    const game = await begin({ renderer });
    const lives = new Set();
    await game.hold('ArrowLeft');
    for (let turn = 0; turn < 200 && (await sceneOf(game)) === 'play'; turn++) {
      await game.press('Space');
      await game.step(30);
      lives.add((await game.single('Progress')).lives);
    }
    expect([await sceneOf(game), [...lives]]).toEqual(['lost', [3, 2, 1, 0]]);
    const screenshot = await game.screenshot();
    expect(await fractionOf(screenshot, RED)).toBeGreaterThan(0.002);
    expect([await fractionOf(screenshot, GREEN), (await game.state()).stats.renderer]).toEqual([0, renderer]);
    await game.step(60);
    await game.press('Enter');
    await game.step();
    expect([await sceneOf(game), await game.single('Progress')]).toEqual([
      'play',
      { score: 0, lives: 3, level: 0, combo: 0 },
    ]);
  });
});

test('the keys steer at 620 px a second, and the wall stops the paddle', async () => {
  const game = await begin();
  await game.hold('KeyD');
  await game.step(15);
  expect((await transformOf(game, 'Paddle')).x).toBeCloseTo(400 + 155);
  await game.step(60);
  expect((await transformOf(game, 'Paddle')).x).toBe(776 - 55);
});

test('a pause holds the ball until it ends, and can lead back to the title', async () => {
  const game = await begin();
  const pressAndStep = (key, steps) => game.press(key).then(() => game.step(steps));
  await pressAndStep('Space', 10);
  await pressAndStep('KeyP', 1);
  const held = await transformOf(game, 'Ball');
  await game.step(100);
  expect([await sceneOf(game), await transformOf(game, 'Ball')]).toEqual(['paused', held]);
  await pressAndStep('Escape', 2);
  expect((await transformOf(game, 'Ball')).y).toBeLessThan(held.y);
  await pressAndStep('KeyP', 1);
  await pressAndStep('KeyQ', 1);
  expect([await sceneOf(game), await game.query('Brick')]).toEqual(['title', []]);
});

test('on a phone, fingers start, mute, steer, serve and pause', async () => {
  const game = await open({
    viewport: { width: 400, height: 800, hasTouch: true, isMobile: true, deviceScaleFactor: 2 },
  });
  const tapAndStep = (x, y) => game.tap(x, y).then(() => game.step(2));
  const isMuted = async () => {
    const buses = await Promise.all((await game.query('SoundBus')).map((bus) => game.get(bus, 'SoundBus')));
    return buses.find(({ name }) => name === 'master').muted;
  };
  await tapAndStep(400, 300);
  expect(await game.query('Audio')).toHaveLength(1);
  await game.step(60);
  await tapAndStep(716, 30);
  expect([await isMuted(), await game.query('Ball', 'Velocity')]).toEqual([true, []]);
  await tapAndStep(200, 500);
  expect([
    (await transformOf(game, 'Paddle')).x,
    (await game.query('Ball', 'Velocity')).length,
    await isMuted(),
  ]).toEqual([200, 1, true]);
  await tapAndStep(760, 30);
  expect(await sceneOf(game)).toBe('paused');
});
