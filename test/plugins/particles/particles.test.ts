import {
  burstParticles,
  Camera,
  countParticles,
  defineParticles,
  defineScene,
  ParticleEmitter,
  Sprite,
  Transform,
} from 'kinora';
import { expect, test } from 'vitest';
import { startDrawn } from '../../support/headless.js';

const near = (...numbers) => numbers.map((number) => expect.closeTo(number, 2));

/** A game with a way to burst at (400, 300), a way to add an emitter there, and a way to see where particles are. */
async function stage(options) {
  const started = await startDrawn(options);
  const { world, image: texture, render, middles } = started;
  return {
    ...started,
    burst: (style, given) => burstParticles(world, defineParticles(style), { texture, x: 400, y: 300, ...given }),
    emitter: (style, given, place) =>
      world.spawn(
        Transform({ x: 400, y: 300, ...place }),
        ParticleEmitter({ style: defineParticles(style), texture, ...given }),
      ),
    places: () => render() && middles(),
    count: () => countParticles(world),
  };
}

test('a particle flies by its speed, gravity and drag', async () => {
  const { game, burst, places } = await stage();
  burst({ speed: 120, direction: 0, gravityY: 360 });
  burst({ speed: 120, direction: 0, drag: 2 }, { rotation: Math.PI / 2 });
  game.step(30);
  // The sum of 1 to 30 tenths of a pixel, and a geometric series.
  const kept = Math.exp(-2 / 60);
  expect(places()).toEqual([near(460, 346.5), near(400, 300 + (2 * kept * (1 - kept ** 30)) / (1 - kept))]);
});

test('size, colour, alpha and angle follow its life, which is as long as it says', async () => {
  const { game, burst, render, count } = await stage();
  burst({ size: [8, 40, 0], scale: 2, color: ['red', 'blue'], alpha: [1, 0.2], spin: 2 * Math.PI }, { tint: 0x80ffff });
  game.step(15);
  const [{ a, b, tint, alpha }] = render();
  expect([a, b, alpha, tint]).toEqual([...near(0, 48, 0.8), 0x600040]);
  game.step(45);
  expect(count()).toBe(1);
  game.step(1);
  expect(count()).toBe(0);
});

test("a burst's scale multiplies its own sizes, and not those of an emitter", async () => {
  const { game, burst, emitter, render } = await stage();
  burst({ size: 10, scale: 2 }, { scale: 3 });
  emitter({ size: 10, scale: 2 }, { burst: 1 });
  game.step();
  expect(render().map(({ a }) => a)).toEqual(near(60, 20));
});

test('an aligned particle with a trimmed and rotated frame is drawn where a sprite would be', async () => {
  const { world, image, burst, render } = await stage();
  const trim = { x: 4, y: 6, width: 30, height: 20 };
  const texture = image.frame({ x: 0, y: 0, width: 10, height: 6, turned: true, trim, pivotX: 0.2 });
  world.spawn(Transform({ x: 400, y: 300, rotation: 1, scaleX: 2, scaleY: 2 }), Sprite({ texture }));
  burst({ size: 60, speed: 10, direction: 1, aligned: true }, { texture });
  const [sprite, particle] = render().map(({ a, b, c, d, x, y }) => [a, b, c, d, x, y]);
  expect(particle).toEqual(near(...sprite));
});

test('births fill their shape evenly, and leave within their fan and range of speeds', async () => {
  const polar = (points) => points.map(([x, y]) => [Math.hypot(x - 400, y - 300), Math.atan2(y - 300, x - 400)]);
  const spans = (pairs) =>
    [0, 1].flatMap((part) => [Math.min, Math.max].map((end) => end(...pairs.map((pair) => pair[part]))));
  const after = async (steps, style) => {
    const { game, burst, places } = await stage();
    burst(style, { count: 4000 });
    game.step(steps);
    return places();
  };
  expect(spans(await after(0, { shape: { width: 100, height: 20 } })).map(Math.round)).toEqual([350, 450, 290, 310]);
  const disc = polar(await after(0, { shape: { radius: 100 } }));
  expect(disc.filter(([reach]) => reach < 50).length / 4000).toBeCloseTo(0.25, 1);
  const ring = polar(await after(60, { shape: { radius: 50, innerRadius: 40 }, direction: 'outward', speed: 100 }));
  expect(spans(ring).map(Math.round)).toEqual([140, 150, -3, 3]);
  const fan = spans(polar(await after(60, { speed: [50, 80], direction: 1, spread: 0.5 })));
  expect(fan).toEqual([50, 80, 0.75, 1.25].map((end) => expect.closeTo(end, 1)));
});

test.each([20, 60, 144])('a rate and repeated bursts give their numbers at %i steps a second', async (stepRate) => {
  const { game, world, emitter, count } = await stage({ stepRate });
  const flow = emitter({ lifetime: 99 }, { rate: 7 });
  game.step(3 * stepRate);
  expect(count()).toBe(21);
  world.set(flow, ParticleEmitter, { emitting: false });
  emitter({ lifetime: 99 }, { burst: 100, interval: 0.5 });
  const once = emitter({ lifetime: 99 }, { burst: 1000 });
  game.step(2 * stepRate);
  expect(count()).toBe(1421);
  for (const emitting of [false, true]) {
    world.set(once, ParticleEmitter, { emitting });
    game.step();
  }
  expect(count()).toBe(2521);
});

test('world particles are left behind and outlive their emitter, and local ones follow it and end with it', async () => {
  const { game, world, emitter, places } = await stage();
  const ship = world.spawn(Transform({ x: 100, y: 100, rotation: Math.PI / 2 }));
  for (const space of ['local', 'world'])
    world.setParent(emitter({ speed: 60, direction: 0, space }, { burst: 1 }, { x: 10, y: 0 }), ship);
  game.step(10);
  world.set(ship, Transform, { x: 200 });
  expect(places()).toEqual([near(200, 120), near(100, 120)]);
  world.despawn(ship);
  game.step(10);
  expect(places()).toEqual([near(100, 130)]);
});

test('a thousand bursts share one entity, at the z of their style', async () => {
  const { world, image: texture, burst, places } = await stage();
  world.spawn(Transform({ x: 1, y: 1 }), Sprite({ texture }));
  for (let count = 0; count < 1000; count++) burst({ z: -1 });
  expect([world.children(0).length, places().length, places().at(-1)]).toEqual([2, 1001, [1, 1]]);
});

test('a new style for each burst does not pile up entities, or end a burst early', async () => {
  const { game, world, burst, count } = await stage();
  for (let speed = 0; speed < 300; speed++) {
    burst({ speed, lifetime: 0.5 });
    game.step();
  }
  expect(count()).toBe(30);
  expect(world.children(0).length).toBeLessThanOrEqual(64);
});

test('they are smoothed between steps, seen through the camera, and left out when it is elsewhere', async () => {
  const { game, world, burst, middles, places } = await stage({ stepRate: 10 });
  const camera = world.spawn(Transform({ x: 5000, y: 0 }), Camera({ zoom: 2 }));
  burst({ speed: 100, direction: 0 }, { x: 5000, y: 0 });
  game.advance(0.225);
  expect(middles()).toEqual([near(400 + 2 * 12.5, 300)]);
  world.teleport(camera, 0, 0);
  expect(places()).toEqual([]);
});

test('they stand still under a pushed scene, and do not pass to the next scene', async () => {
  const { game, world, image: texture, burst, middles, places, count } = await stage();
  burst({ speed: 60, direction: 0 });
  world.scenes.push(defineScene({}));
  game.step(100);
  game.advance(0.025);
  expect(middles()).toEqual([near(401, 300)]);
  const setup = (own) => own.spawn(Transform(), ParticleEmitter({ style: defineParticles(), texture }));
  world.scenes.switch(defineScene({ setup }));
  game.step();
  expect([places(), count()]).toEqual([[], 0]);
});

test('a restore brings them back, the hash covers them, and they leave the random source alone', async () => {
  const { game, world, burst, emitter, places } = await stage();
  const [empty, emptyHash] = [world.snapshot(), world.hash()];
  emitter({ speed: [10, 90], lifetime: [0.1, 1] }, { rate: 100 });
  burst({ speed: 50 });
  game.step(20);
  const snapshot = world.snapshot();
  const run = () => game.step(20) && [world.hash(), places()];
  const first = run();
  world.restore(snapshot);
  expect(run()).toEqual(first);
  burst({ speed: 50 });
  expect(world.hash()).not.toBe(first[0]);
  const next = world.random();
  world.restore(empty);
  expect([world.hash(), places(), world.random()]).toEqual([emptyHash, [], next]);
});

test('at the bound new ones are left out with one warning, and there is room again once they end', async () => {
  const { game, burst, count } = await stage();
  const warnings = [];
  game.on('warning', (message) => warnings.push(message));
  burst({ lifetime: 0.05 }, { count: 1e9 });
  burst({}, { count: 5 });
  expect([count(), warnings]).toEqual([65536, [expect.stringContaining('65536 particles')]]);
  game.step(4);
  burst({}, { count: 5 });
  expect(count()).toBe(5);
});

test('mistakes are named', async () => {
  const { burst, count } = await stage();
  expect(() => defineParticles({ speed: [9, 1] })).toThrow(/"speed".*the smaller first/);
  expect(() => defineParticles({ color: ['red', 'rde'] })).toThrow('"color"');
  expect(() => defineParticles({ shape: { radius: 5, innerRadius: 6 } })).toThrow('"innerRadius" is 6');
  expect(() => defineParticles({ life: 1 })).toThrow('no option "life"');
  expect(() => burst({}, { texture: undefined })).toThrow('"texture" is undefined');
  expect(() => burst({}, { x: Number.NaN })).toThrow('"x" is NaN');
  expect(() => ParticleEmitter({ style: { speed: 1 } })).toThrow('what defineParticles returned');
  expect(count()).toBe(0);
});
