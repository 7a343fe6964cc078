import * as K from 'kinora';
import { definePlugin } from 'kinora/plugin';
import { openHeadlessGame } from 'kinora/testing';
import { expect, onTestFinished, test } from 'vitest';
import { labelOf, tablesOf } from '../../../platform/browser/inspector/entities/items.js';
import { TreeRows } from '../../../platform/browser/inspector/entities/tree-rows.js';
import { findPointerPositions, findUncoveredPosition } from '../../../platform/testing/in-game/pointer-positions.js';
import { listAvailableInputs } from '../../../platform/testing/in-game/random-play.js';

const wind = definePlugin({ name: 'acme.wind', install: (context) => context.addSystem((world) => world.random()) });
const Sail = K.defineComponent('acme.Sail', { area: K.f32(1) }, { plugin: wind });
const Score = K.defineComponent('Score', { points: K.i32(0) });

/** The plugin starts at tick 10, and the singleton is first used at tick 15. The label changes in every step. */
const scene = K.defineScene({
  name: 'late',
  setup(world) {
    world.spawn(K.Name({ name: 'start' }), K.Transform({ x: 50, y: 50 }), K.Text({ text: 'Go' }), K.Button());
  },
  systems: [
    (world) => {
      world.set(1, K.Text, { text: `Go ${world.tick}` });
      if (world.tick === 10) world.spawn(Sail());
      if (world.tick >= 15) world.single(Score).points++;
    },
  ],
});

/** Plays to tick 20, restores tick 0, and plays again. Returns the hash of every tick, and the recording. */
async function play(lookUp) {
  const game = await openHeadlessGame({ scene, capacity: 64, seed: 1, record: { hashEvery: 1 } });
  onTestFinished(() => game.close());
  const snapshot = await game.evaluate(({ world }) => world.snapshot());
  const hashes = [];
  for (let step = 0; step < 40; step++) {
    if (step === 20) await game.evaluate(({ world }) => world.restore(snapshot));
    await lookUp(game, step);
    await game.step();
    hashes.push((await game.state()).hash);
  }
  return { hashes, recording: await game.recording() };
}

test("a test's lookups by name change no hash and no recording, also of components that a restore has undone", async () => {
  const sails = [];
  const lookUp = async (game, step) => {
    sails.push((await game.query('acme.Sail')).length);
    const button = await game.find('start');
    await game.get(button, 'Text');
    await game.single(Score);
    if (step > 10) await game.single('acme.Sail');
    await game.evaluate(listAvailableInputs);
    const { positions } = await game.evaluate(findPointerPositions, button);
    expect(await game.evaluate(findUncoveredPosition, button, positions)).toEqual(positions[0]);
  };
  expect(await play(lookUp)).toEqual(await play(() => {}));
  expect(sails).toEqual(Array.from({ length: 40 }, (_, step) => Number(step % 20 > 10)));
});

test("the inspector's tree, search and fields change no hash and no recording", async () => {
  const names = new Set();
  const inspect = ({ world }) => {
    const rows = new TreeRows(world);
    for (const words of ['', 'sail', 'score']) {
      rows.search(words);
      rows.update();
      for (const item of rows.items) {
        names.add(labelOf(world, item).name);
        for (const table of tablesOf(world, item)) table.row(Math.max(0, item));
      }
    }
  };
  expect(await play((game) => game.evaluate(inspect))).toEqual(await play(() => {}));
  expect([...names]).toEqual(expect.arrayContaining(['start', 'acme.Sail', 'Score']));
});
