import { Blend, Cache, defineComponent, path, Shape, SolidFill, Sprite, Transform, tween } from 'kinora';
import { definePlugin } from 'kinora/plugin';
import { expect, test } from 'vitest';
import { start, startDrawn } from '../support/headless.js';

const fillOf = ({ fillColor, fillAmount }) => [fillColor, Math.round(255 * fillAmount)];
const NONE = [0, 0];

async function startWithSprites() {
  const started = await startDrawn();
  const sprite = (parent, ...effects) => {
    const entity = started.world.spawn(Transform(), Sprite({ texture: started.image }), ...effects);
    started.world.setParent(entity, parent);
    return entity;
  };
  return { ...started, sprite, fills: () => started.render().map(fillOf) };
}

test("descendants inherit a fill, and an ancestor's fill applies on top of their own", async () => {
  const { sprite, fills } = await startWithSprites();
  const parent = sprite(0, SolidFill({ color: 'red', amount: 0.2 }));
  sprite(parent);
  sprite(parent, SolidFill({ amount: 0 }));
  sprite(parent, SolidFill({ color: 'blue' }));
  sprite(parent, SolidFill({ color: 'lime', amount: 0.25 }));
  sprite(0);
  const red = [0xff0000, 51];
  // A quarter of green leaves 0.25 * 0.8 = 0.2 under the red, so the two colours weigh the same.
  expect(fills()).toEqual([red, red, red, [0x3300cc, 255], [0x808000, 102], NONE]);
});

test('fills and blend modes are independent in a row of sprites', async () => {
  const { sprite, render } = await startWithSprites();
  const [add, white] = [Blend({ mode: 'add' }), SolidFill()];
  for (const effects of [[white], [white, add], [add], [white], []]) sprite(0, ...effects);
  const looks = render().map(({ blend, fillAmount }) => `${blend} ${fillAmount}`);
  expect(looks).toEqual(['normal 1', 'add 1', 'add 0', 'normal 1', 'normal 0']);
});

test.each([
  [Number.NaN, NONE],
  [-1, NONE],
  [-Infinity, NONE],
  [1e-9, NONE],
  [7, [0xffffff, 255]],
  [Infinity, [0xffffff, 255]],
])('an amount of %f is clamped', async (amount, wanted) => {
  const { world, sprite, fills } = await startWithSprites();
  const [single, parent] = [sprite(0, SolidFill()), sprite(0, SolidFill())];
  sprite(parent);
  for (const entity of [single, parent]) world.columns(SolidFill).amount[entity] = amount;
  expect(fills()).toEqual([wanted, wanted, wanted]);
});

test('a tweened fill redraws each frame until it ends, and survives a restore', async () => {
  const { game, world, frames, sprite, fills } = await startWithSprites();
  tween(world, sprite(0, SolidFill()), SolidFill).to({ amount: 0 }, 5 / 60);
  const snapshot = world.snapshot();
  game.advance(1.5 / 60);
  frames.length = 0;
  for (let frame = 0; frame < 20; frame++) game.advance(1 / 60);
  expect(frames.map(([quad]) => fillOf(quad)[1])).toEqual([153, 102, 51, 0]);
  world.restore(snapshot);
  expect(fills()).toEqual([[0xffffff, 255]]);
});

test("a group's fill goes with the group and not with its content, and a path gets its own", async () => {
  let seen = [];
  const note = (kind) => (_, placement) => seen.push([kind, ...fillOf(placement)]);
  const visitor = { quad() {}, path: note('path'), beginGroup: note('group') };
  const { game, world } = await start({ renderer: { name: 'notes', draw: (frame) => frame.visit(visitor) } });
  const square = Shape({ path: path().rect(0, 0, 9, 9).fill('lime') });
  const parent = world.spawn(Transform(), SolidFill({ color: 'red' }));
  for (const effects of [[Cache()], []]) world.setParent(world.spawn(Transform(), square, ...effects), parent);
  game.advance(1 / 60);
  seen = [];
  world.set(parent, SolidFill, { color: 'blue' });
  game.advance(1 / 60);
  expect(seen).toEqual([
    ['group', 0x0000ff, 255],
    ['path', ...NONE],
    ['path', 0x0000ff, 255],
  ]);
});

test("a plugin's quads get the entity's fill on top of their own, which is reset for the next entity", async () => {
  const paint = (_, quads) => {
    quads.sprite(image);
    Object.assign(quads, { fillColor: 0x0000ff, fillAmount: 1 }).sprite(image);
  };
  const plugin = definePlugin({ name: 'acme.mark', install: (context) => context.addPainter(Mark, { paint }) });
  const Mark = defineComponent('acme.Mark', {}, { plugin });
  const { world, image, render, sprite } = await startWithSprites();
  world.spawn(Transform(), Mark(), SolidFill({ color: 'red', amount: 0.2 }));
  world.spawn(Transform(), Mark());
  world.spawn(Transform(), Mark());
  sprite(0);
  const blue = [0x0000ff, 255];
  expect(render().map(fillOf)).toEqual([[0xff0000, 51], [0x3300cc, 255], NONE, blue, NONE, blue, NONE]);
});
