import { Camera, Sprite, Transform, Velocity } from 'kinora';
import { expect, test } from 'vitest';
import { startDrawn } from '../../support/headless.js';

/** A hero of `size` px with a child, and two posts that are 40.5 px apart. `attach` spawns the camera. */
async function walk({ size = 16, speed = 70, from = 0, width = 800, camera = {}, attach = undefined }) {
  const { game, world, image, frames } = await startDrawn({ pixelArt: true, width, height: width - 200, capacity: 16 });
  const sprite = (place, ...more) => world.spawn(Transform(place), Sprite({ texture: image }), ...more);
  const scale = { scaleX: size / 32, scaleY: size / 32 };
  const hero = sprite({ x: from, y: -from, ...scale }, Velocity({ x: speed, y: -speed / 3 }));
  world.setParent(sprite({ x: 10.3, y: 7 }), hero);
  if (attach) attach(world, hero);
  else world.spawn(Camera({ follow: hero, ...camera }));
  game.step(400);
  const { x, y } = world.get(hero, Transform);
  for (const offset of [0, 40.5]) sprite({ x: Math.round(x) + offset, y: Math.round(y) });
  /** The distinct results of `read` over frames that fall between steps. */
  const seen = (read, count = 40) => {
    const results = new Set();
    for (let frame = 0; frame < count; frame++) {
      game.advance(1 / 144);
      results.add(JSON.stringify(read(frames.at(-1))));
    }
    return [...results].map((result) => JSON.parse(result));
  };
  return { game, world, hero, seen };
}

const boxOf = ({ x, y, a, d }) => [x, y, a, d];
const heroAndChild = (quads) => quads.slice(0, 2).map(boxOf);

test.each([
  {},
  { lag: 0.1 },
  { deadZoneWidth: 33, deadZoneHeight: 7 },
  { zoom: 3, offsetX: 0.5 },
  { zoom: 0.7 },
  { zoom: 2.37, lag: 0.25, deadZoneWidth: 11 },
])('a followed sprite and its child hold still with the camera %j', async (camera) => {
  for (const [size, speed, from, width] of [
    [15, 70, 0, 800],
    [16, -37.3, 0, 801],
    [17, 11, 30_000, 801],
    [14.5, 133, -5000, 800],
  ]) {
    const { seen } = await walk({ size, speed, from, width, camera });
    expect(seen(heroAndChild), `${size} px at ${speed} px/s`).toHaveLength(1);
  }
});

test('it stays on the same pixels when it stops and turns round', async () => {
  const { world, hero, seen } = await walk({ size: 15 });
  for (const x of [70, 0, -23, 0, 51, 0]) {
    world.set(hero, Velocity, { x, y: x / 7 });
    // The centre of the view less 7.5 px, with the half rounded up.
    expect(seen((quads) => boxOf(quads[0]), 9)).toEqual([[393, 293, 15, 15]]);
  }
});

test.each(['the parent of the camera', 'the parent of the followed entity'])('%s holds still', async (role) => {
  const attach = (world, hero) => {
    const child = world.spawn(Transform({ x: 20.25 }));
    world.setParent(child, hero);
    if (role.endsWith('camera')) world.add(child, Camera());
    else world.spawn(Camera({ follow: child }));
  };
  const { seen } = await walk({ size: 15, attach });
  // The child is 20.25 * 15 / 32 = 9.49 px to the right of the hero.
  expect(seen((quads) => boxOf(quads[0]))).toEqual([[383, 293, 15, 15]]);
});

test('the scenery scrolls in one piece and never backwards', async () => {
  const { seen } = await walk({ size: 15, speed: 23, camera: { lag: 0.1 } });
  expect(seen((quads) => quads[3].x - quads[2].x)).toEqual([41]);
  const lefts = [];
  seen((quads) => lefts.push(quads[2].x));
  expect(lefts).toEqual(lefts.toSorted((one, other) => other - one));
  expect(lefts[0] - lefts.at(-1)).toBeGreaterThanOrEqual(6);
});

test('a sprite that has stopped holds still against the scenery while the camera catches up', async () => {
  const { game, world, hero, seen } = await walk({ size: 15, camera: { lag: 0.2, zoom: 1.5 } });
  world.set(hero, Velocity, { x: 0, y: 0 });
  game.step(1);
  expect(seen((quads) => [quads[0].x - quads[2].x, quads[0].y - quads[2].y, quads[0].a])).toHaveLength(1);
});
