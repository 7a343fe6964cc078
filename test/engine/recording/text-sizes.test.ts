import { Button, measureText, Text, Transform } from 'kinora';
import { expect, test } from 'vitest';
import { start } from '../../support/headless.js';

const ROWS = 1500;

function spawnRows(world) {
  for (let row = 0; row < ROWS; row++) world.spawn(Transform({ y: 20 * row }), Text({ text: `row ${row}` }), Button());
}

function collectSizes(game) {
  const sizes = [];
  game.on('input', (stamped) => stamped.input.type === 'text' && sizes.push(stamped));
  return sizes;
}

test('the size of each clickable text is recorded once, however many there are', async () => {
  const { game } = await start({ setup: spawnRows });
  const sizes = collectSizes(game);
  game.input.point(700, 5);
  game.step(10);
  expect(sizes).toHaveLength(ROWS);
});

test('texts that are measured only now and then are not recorded again, also after a restore', async () => {
  const measureAll = (world) => {
    if (world.tick % 3 === 0) for (const entity of world.query(Text)) measureText(world, entity);
  };
  const { game, world } = await start({ setup: spawnRows, systems: [measureAll] });
  const sizes = collectSizes(game);
  game.step(2);
  const snapshot = world.snapshot();
  game.step(5);
  world.restore(snapshot);
  game.step(5);
  expect(sizes).toHaveLength(ROWS);
});

test('a size that a replay repeats counts as the newest, as it did when only 1,024 were kept', async () => {
  const thinOut = (world) => {
    if (world.tick === 0) for (const entity of world.query(Text)) measureText(world, entity);
    if (world.tick === 1) for (const entity of [...world.query(Text)]) if (entity !== 1) world.despawn(entity);
    if (world.tick > 0) world.set(1, Transform, { x: measureText(world, 1).width });
  };
  const played = await start({ setup: spawnRows, systems: [thinOut] });
  const sizes = collectSizes(played.game);
  played.game.step();

  const inputs = [...sizes, { tick: 1, input: { ...sizes[0].input, width: 123 } }];

  const { game, world } = await start({ setup: spawnRows, systems: [thinOut], inputs });
  game.step(4);
  expect(world.get(1, Transform).x).toBe(123);
});
