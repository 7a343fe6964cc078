import { Camera, defineScene, screenToWorld, shakeCamera, Transform, viewOf, worldToScreen } from 'kinora';
import { expect, test } from 'vitest';
import { start } from '../../support/headless.js';

/** An 800 by 600 game whose camera follows a hero, and has settled on the hero. */
async function startFollowing(settings = {}, options = {}) {
  const started = await start(options);
  const { game, world } = started;
  const hero = world.spawn(Transform({ x: 1000, y: 500 }));
  const camera = world.spawn(Camera({ follow: hero, ...settings }));
  game.step();
  const place = () => {
    const { x, y } = world.get(camera, Transform);
    return [x, y];
  };
  const moveHero = (to, steps = 1) => {
    world.set(hero, Transform, to);
    game.step(steps);
    return place();
  };
  return { ...started, hero, camera, place, moveHero };
}

test('a camera starts on what it follows, whatever its lag, and before any step', async () => {
  const { world } = await start();
  world.spawn(Camera({ follow: world.spawn(Transform({ x: 1000, y: 500 })), offsetY: -40, lag: 5, zoom: 2 }));
  expect(viewOf(world)).toEqual({ x: 800, y: 310, width: 400, height: 300 });
});

test('a camera does not move while the hero is in the dead zone, and then keeps the hero at its edge', async () => {
  const { moveHero } = await startFollowing({ deadZoneWidth: 100, deadZoneHeight: 40 });
  expect(moveHero({ x: 1049, y: 481 })).toEqual([1000, 500]);
  expect(moveHero({ x: 1080, y: 400 })).toEqual([1030, 420]);
  expect(moveHero({ x: 1000 })).toEqual([1030, 420]);
});

test.each([20, 60, 120])(
  'at %i steps a second, a camera covers half of the distance in each lag period',
  async (stepRate) => {
    const { moveHero } = await startFollowing({ lag: 0.5 }, { stepRate });
    expect(moveHero({ x: 1400 }, stepRate / 2)[0]).toBeCloseTo(1200, 2);
    expect(moveHero({ x: 1400 }, stepRate / 2)[0]).toBeCloseTo(1300, 2);
  },
);

test('the frame rate does not affect where a camera moves', async () => {
  const ends = [];
  for (const rate of [30, 60, 144]) {
    const walk = (world) => world.set(1, Transform, { x: 1000 + world.tick * 9 });
    const { game, world, place } = await startFollowing({ lag: 0.2 }, { systems: [walk] });
    while (world.tick < 61) game.advance(1 / rate);
    ends.push([world.tick, ...place()]);
  }
  expect(ends[0][1]).toBeGreaterThan(1300);
  expect(ends).toEqual([ends[0], ends[0], ends[0]]);
});

test('setting settled to false makes a camera jump once', async () => {
  const { world, camera, moveHero } = await startFollowing({ lag: 1, deadZoneWidth: 100 });
  world.set(camera, Camera, { settled: false });
  expect(moveHero({ x: 5000 })).toEqual([5000, 500]);
  expect(moveHero({ x: 5040 })).toEqual([5000, 500]);
});

test('a camera stays inside its bounds when zoomed or rotated, and centres on bounds that are too small', async () => {
  const { world, camera, moveHero } = await startFollowing({ left: 0, top: 0, right: 2000, bottom: 1000 });
  expect(moveHero({ x: -50, y: 5000 })).toEqual([400, 700]);
  world.set(camera, Camera, { zoom: 2 });
  expect(moveHero({})).toEqual([200, 850]);
  world.set(camera, Transform, { rotation: Math.PI / 2 });
  expect(moveHero({})).toEqual([expect.closeTo(150), expect.closeTo(800)]);
  world.set(camera, Camera, { zoom: 0.5 });
  expect(moveHero({})).toEqual([expect.closeTo(600), 500]);
});

test('a camera follows the world position of a child, and stops if the child is despawned or at NaN', async () => {
  const { game, world, hero, place, moveHero } = await startFollowing();
  world.setParent(hero, world.spawn(Transform({ x: 10, scaleX: 2 })));
  expect(moveHero({ x: 100 })).toEqual([210, 500]);
  world.columns(Transform).x[hero] = Number.NaN;
  game.step();
  expect(place()).toEqual([210, 500]);
  world.despawn(hero);
  game.step();
  expect(place()).toEqual([210, 500]);
});

test('a camera rotates with its parent, but not when the parent is flipped', async () => {
  const { world } = await start();
  const ship = world.spawn(Transform({ x: 50, scaleX: -1 }));
  world.setParent(world.spawn(Camera()), ship);
  expect(worldToScreen(world, 60, 0)).toEqual({ x: 410, y: 300 });
  world.set(ship, Transform, { scaleX: 1, rotation: Math.PI / 2 });
  expect(worldToScreen(world, 50, 10)).toEqual({ x: expect.closeTo(410), y: expect.closeTo(300) });
});

test('points convert to the screen and back, through the given camera or the camera at the point', async () => {
  const { world } = await start();
  expect([screenToWorld(world, 5, 6), viewOf(world)]).toEqual([
    { x: 5, y: 6 },
    { x: 0, y: 0, width: 800, height: 600 },
  ]);
  const left = world.spawn(Transform({ x: 100 }), Camera({ viewWidth: 0.5, zoom: 2 }));
  const right = world.spawn(Transform({ x: 9000 }), Camera({ viewX: 0.5, viewWidth: 0.5 }));
  expect(screenToWorld(world, 220, 340)).toEqual({ x: 110, y: 20 });
  expect(screenToWorld(world, 620, 340)).toEqual({ x: 9020, y: 40 });
  expect(screenToWorld(world, 620, 340, left)).toEqual({ x: 310, y: 20 });
  expect(worldToScreen(world, 9020, 40, right)).toEqual({ x: 620, y: 340 });
});

test('a shake stays within a decaying amplitude, and changes neither random numbers nor the camera position', async () => {
  const [{ game, world, camera, place }, calm] = [await startFollowing(), await startFollowing()];
  shakeCamera(world, camera, 12, 0.5);
  shakeCamera(world, camera, 2, 9);
  let widest = 0;
  for (let step = 1; step <= 30; step++) {
    game.step();
    const { x, y } = worldToScreen(world, 1000, 500);
    const off = Math.max(Math.abs(x - 400), Math.abs(y - 300));
    expect(off).toBeLessThanOrEqual(12 * (1 - step / 30) + 1e-3);
    widest = Math.max(widest, off);
  }
  expect(widest).toBeGreaterThan(6);
  expect([place(), world.get(camera, Camera).shake, world.random()]).toEqual([[1000, 500], 0, calm.world.random()]);
});

test('nothing shakes for a player who asks for reduced motion', async () => {
  const { game, world, camera } = await startFollowing();
  game.input.send({ type: 'motion', reduced: true });
  shakeCamera(world, camera, 12, 0.5);
  game.step(3);
  expect(world.reducedMotion).toBe(true);
  expect(worldToScreen(world, 1000, 500)).toEqual({ x: 400, y: 300 });
});

test('a restore during follow smoothing and a shake leads to the same hash', async () => {
  const { game, world, camera, moveHero } = await startFollowing({ lag: 0.3 });
  shakeCamera(world, camera, 9, 1);
  moveHero({ x: 0 }, 5);
  const [snapshot, before] = [world.snapshot(), world.hash()];
  game.step(10);
  const after = world.hash();
  world.restore(snapshot);
  expect(world.hash()).toBe(before);
  game.step(10);
  expect(world.hash()).toBe(after);
});

test('a camera pauses while its scene is covered', async () => {
  const { game, world, moveHero } = await startFollowing();
  world.scenes.push(defineScene({}));
  game.step();
  expect(moveHero({ x: 0 })).toEqual([1000, 500]);
  world.scenes.pop();
  expect(moveHero({}, 2)).toEqual([0, 500]);
});

test('bad settings are errors that name them', async () => {
  const { world, hero, camera } = await startFollowing();
  expect(() => world.set(camera, Camera, { zoom: 0 })).toThrow(/Camera.*zoom/);
  expect(() => world.spawn(Camera({ viewWidth: 400 }))).toThrow(/Camera.*viewWidth.*400/);
  expect(() => shakeCamera(world, camera, 4, 0)).toThrow(/shakeCamera: the time in seconds/);
  expect(() => viewOf(world, hero)).toThrow(/Camera/);
});
