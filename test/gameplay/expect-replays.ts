import { createHeadlessGame } from 'kinora/node';
import { openGame } from 'kinora/testing';
import { expect, onTestFinished } from 'vitest';
import { fromRoot } from '../support/files.js';
import { optionsOf } from '../support/games.js';

const KEYS = ['ArrowRight', 'Space', 'KeyE', 'ArrowLeft', 'KeyC', 'Digit1', 'ArrowUp'];

/** Plays with real key and mouse events, and ends with a few steps driven by the real clock. */
export async function record(name, browser, turns, steps) {
  // Keys that a game does not use would scroll a page that does not fit.
  const viewport = { width: 500, height: name === 'sprites' ? 1000 : 400 };
  const game = await openGame(fromRoot('dist/site', name), {
    browser,
    viewport,
    seed: 5,
    renderer: 'canvas2d',
  });
  try {
    if (name === 'sprites') {
      await game.page.focus('#size');
      await game.page.keyboard.press('Home');
      await game.evaluate(({ canvas }) => canvas.closest('[data-kinora]').focus());
    }
    await game.step(40);
    await game.press('Enter');
    const { width, height } = await game.evaluate(({ world }) => world.viewport);
    const pointAt = (turn) => ({
      x: width * (0.2 + ((0.37 * turn) % 0.6)),
      y: height * (0.75 - ((0.23 * turn) % 0.5)),
    });
    for (let turn = 0; turn < turns; turn++) {
      await game.step(2);
      await game.hold(KEYS[turn % KEYS.length]);
      await (turn % 2 ? game.click(pointAt(turn)) : game.drag(pointAt(turn), pointAt(turn + 1), { steps: 2 }));
      await game.step(steps);
      await game.release(KEYS[turn % KEYS.length]);
    }
    await game.evaluate(async (own) => {
      own.start();
      for (const { tick } = own.world; own.world.tick < tick + 5; ) await new Promise(requestAnimationFrame);
      own.pause();
    });
    return [JSON.stringify(await game.recording()), (await game.state()).hash];
  } finally {
    await game.close();
  }
}

/** Runs in the page. The frame rate varies between 12 and 144 frames a second. */
export async function playUntil(game, tick, maxFrames) {
  for (let frame = 0; game.world.tick < tick - 5 && frame < maxFrames; frame++) {
    game.advance(1 / [144, 144, 60, 24, 12, 12, 12][frame % 7]);
    await game.ready();
  }
  while (game.world.tick < tick) if (game.step(tick - game.world.tick) === 0) await game.ready();
  game.render();
  return game.stats.renderer;
}

/** Records a game in the browser `recorder`. It must replay to the same hash in Node and in the browser `replayer`. */
export async function expectReplays(name, { recorder, replayer, viewport, turns, steps }) {
  const [replay, hash] = await record(name, recorder, turns, steps);
  const { ticks, inputs } = JSON.parse(replay);
  expect(inputs.length).toBeGreaterThan(turns);

  const inNode = await createHeadlessGame({ ...optionsOf(name), replay });
  onTestFinished(() => inNode.destroy());
  expect([inNode.step(ticks), inNode.world.hash()]).toEqual([ticks, hash]);

  const game = await openGame(fromRoot('dist/site', name), {
    browser: replayer,
    viewport,
    replay,
    renderer: 'canvas2d',
  });
  onTestFinished(() => game.close());
  expect(await game.evaluate(playUntil, ticks >> 1, 100)).toBe('canvas2d');
  await game.evaluate((own) => own.setRenderer('webgl'));
  expect(await game.evaluate(playUntil, ticks, 14)).toBe('webgl');
  expect(await game.state()).toMatchObject({ tick: ticks, hash });
}
