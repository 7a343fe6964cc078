import { existsSync, readdirSync } from 'node:fs';
import { createHeadlessGame } from 'kinora/node';
import { launchBrowser, openGame } from 'kinora/testing';
import { launch } from 'puppeteer-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { fromRoot } from '../support/files.js';
import { GAMES, optionsOf } from '../support/games.js';

/** The path of a Firefox to replay in, which `npm run test:firefox` sets. */
const IN_FIREFOX = process.env.REPLAY_IN_FIREFOX;
const [TURNS, STEPS] = IN_FIREFOX ? [60, 60] : [6, 25];
const KEYS = ['ArrowRight', 'Space', 'KeyE', 'ArrowLeft', 'KeyC', 'Digit1', 'ArrowUp'];
let chromium;
let replayer;

beforeAll(async () => {
  chromium = await launchBrowser();
  replayer = IN_FIREFOX
    ? await launch({ browser: 'firefox', executablePath: IN_FIREFOX, defaultViewport: null })
    : chromium;
  expect(await replayer.version()).toMatch(IN_FIREFOX ? /firefox/i : /chrom/i);
});
afterAll(() => Promise.all([...new Set([chromium, replayer])].map((browser) => browser?.close())));

/** Real keys and a real mouse, with a spell by the real clock. */
async function record(name) {
  // Keys that a game does not use would scroll a page that does not fit.
  const viewport = { width: 500, height: name === 'sprites' ? 1000 : 400 };
  const game = await openGame(fromRoot('dist/site', name), {
    browser: chromium,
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
    const placeAt = (turn) => ({
      x: width * (0.2 + ((0.37 * turn) % 0.6)),
      y: height * (0.75 - ((0.23 * turn) % 0.5)),
    });
    for (let turn = 0; turn < TURNS; turn++) {
      await game.step(2);
      await game.hold(KEYS[turn % KEYS.length]);
      await (turn % 2 ? game.click(placeAt(turn)) : game.drag(placeAt(turn), placeAt(turn + 1), { steps: 2 }));
      await game.step(STEPS);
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

/** Runs in the page. Its frames come at anything from 12 to 144 a second. */
async function playUntil(game, tick, mostFrames) {
  for (let frame = 0; game.world.tick < tick - 5 && frame < mostFrames; frame++) {
    game.advance(1 / [144, 144, 60, 24, 12, 12, 12][frame % 7]);
    await game.ready();
  }
  while (game.world.tick < tick) if (game.step(tick - game.world.tick) === 0) await game.ready();
  game.render();
  return game.stats.renderer;
}

test('this file knows every game in the gallery', () => {
  expect([...GAMES, 'classic'].sort()).toEqual(
    readdirSync(fromRoot('games')).filter((name) => existsSync(fromRoot('games', name, 'main.ts'))),
  );
});

test.each(GAMES)(
  '%s, recorded in Chromium, replays in Node, and in a browser at another size and frame rate',
  { timeout: 240_000 },
  async (name) => {
    const [replay, hash] = await record(name);
    const { ticks, inputs } = JSON.parse(replay);
    expect(inputs.length).toBeGreaterThan(TURNS);

    const inNode = await createHeadlessGame({ ...optionsOf(name), replay });
    onTestFinished(() => inNode.destroy());
    expect([inNode.step(ticks), inNode.world.hash()]).toEqual([ticks, hash]);

    // Firefox 140 lacks a command that Puppeteer sends with a viewport.
    const viewport = IN_FIREFOX ? null : { width: 360, height: 300 };
    const game = await openGame(fromRoot('dist/site', name), {
      browser: replayer,
      viewport,
      replay,
      renderer: 'canvas2d',
    });
    onTestFinished(() => game.close());
    expect(await game.evaluate(playUntil, ticks >> 1, 100)).toBe('canvas2d');
    // With no screen, Firefox has no WebGL.
    const second = IN_FIREFOX ? 'canvas2d' : 'webgl';
    await game.evaluate((own, renderer) => own.setRenderer(renderer), second);
    expect(await game.evaluate(playUntil, ticks, 14)).toBe(second);
    expect(await game.state()).toMatchObject({ tick: ticks, hash });
  },
);
