import { bodiesInBox, viewOf } from 'kinora';
import { createHeadlessGame } from 'kinora/node';
import { expect, onTestFinished, test } from 'vitest';
import { LAYERS, Run, Stick, subOf } from '../../../games/swarm/components.js';
import { WAVES } from '../../../games/swarm/waves.js';
import { clickButton, fractionOf, replayInNode, sceneOf, useGallery } from '../../support/gallery.js';
import { optionsOf } from '../../support/games.js';
import { playSwarm } from './player.js';

const open = useGallery('swarm');
const MITE = 0xff4f8e;

/** Plays in Node until the fifth wave begins. Returns the input and the game's state. */
async function playFourWaves() {
  const game = await createHeadlessGame({ ...optionsOf('swarm'), seed: 1 });
  onTestFinished(() => game.destroy());
  const { world } = game;
  const inputs = [];
  game.on('input', (stamped) => inputs.push(stamped));
  const seconds = () => (subOf(world) ? world.get(subOf(world), Run).seconds : 0);
  await playSwarm(game, { isOver: () => seconds() >= WAVES[4].at });
  expect(seconds()).toBeGreaterThanOrEqual(WAVES[4].at);
  const foesInView = bodiesInBox(world, { ...viewOf(world), mask: LAYERS.foe }).length;
  return { inputs, early: { tick: world.tick, hash: world.hash(), foesInView } };
}

test('a run on a gamepad has the same world in Chromium after its first four waves, and the swarm is drawn', async () => {
  const { inputs, early } = await playFourWaves();
  const game = await open();
  await game.evaluate(
    async (own, recorded, end) => {
      const stepTo = async (tick) => {
        while (own.world.tick < tick) await own.ready().then(() => own.step(tick - own.world.tick));
      };
      for (const { tick, input } of recorded) {
        await stepTo(tick);
        own.input.send(input);
      }
      await stepTo(end);
    },
    inputs.filter(({ tick }) => tick >= 0 && tick < early.tick),
    early.tick,
  );
  expect(await fractionOf(await game.screenshot(), MITE)).toBeGreaterThan(0);
  const { hash, stats } = await game.state();
  expect([hash, stats.quads > early.foesInView, early.foesInView > 50]).toEqual([early.hash, true, true]);
});

test('on a phone, one finger steers while another dashes, and taps work the menus', async () => {
  const viewport = { width: 400, height: 800, hasTouch: true, isMobile: true };
  const game = await open({ viewport });
  await game.step(30);
  await game.tap(200, 436);
  await game.step(2);
  const [sub] = await game.query('Sub');
  const thumb = await game.page.touchscreen.touchStart(150, 500);
  await thumb.move(50, 500);
  await game.page.evaluate(() => new Promise(requestAnimationFrame));
  await game.step(30);
  expect(await game.get(sub, 'Velocity')).toMatchObject({ x: expect.closeTo(-140, 0), y: 0 });
  await (await game.page.touchscreen.touchStart(348, 723)).end();
  await game.step(2);
  expect((await game.get(sub, 'Velocity')).x).toBeCloseTo(-620, 0);
  await thumb.end();
  await game.step();
  expect((await game.get((await game.query(Stick))[0], Stick)).across).toBe(0);
  await clickButton(game, 'Pause');
  await game.step(30);
  await clickButton(game, 'Give up');
  expect(await sceneOf(game)).toBe('title');
  expect((await game.state()).hash).toBe(await replayInNode(game, 'swarm'));
});
