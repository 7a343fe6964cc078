import { Camera, CameraLayers, defineScene, Parallax, ScreenFixed, Sprite, Transform } from 'kinora';
import { expect, test } from 'vitest';
import { startDrawn } from '../../support/headless.js';

const near = (points) => points.map((point) => point.map((value) => expect.closeTo(value, 2)));

async function startShowing(options) {
  const started = await startDrawn(options);
  const { world, image, render, middles } = started;
  const sprite = (place, parent = 0, ...more) => {
    const one = world.spawn(Transform(place), Sprite({ texture: image }), ...more);
    world.setParent(one, parent);
    return one;
  };
  return { ...started, sprite, shown: () => render() && middles() };
}

test('position, zoom and rotation of a camera move the image the opposite way', async () => {
  const { world, sprite, shown, render } = await startShowing();
  sprite({ x: 1010, y: 500 });
  const camera = world.spawn(Transform({ x: 1000, y: 500 }), Camera({ zoom: 3 }));
  expect(shown()).toEqual([[430, 300]]);
  expect(render()[0]).toMatchObject({ a: 96, d: 96 });
  world.set(camera, Transform, { rotation: Math.PI / 2 });
  expect(shown()).toEqual(near([[400, 270]]));
  world.despawn(camera);
  expect(shown()).toEqual([]);
});

test('locked on a moving parent at 20 steps and 60 frames a second, parent and child do not move on screen', async () => {
  const walk = (world) => world.set(1, Transform, { x: world.tick * 7, y: world.tick * -3 });
  const { game, world, middles, sprite } = await startShowing({ stepRate: 20, systems: [walk] });
  sprite({ x: 40 }, sprite({}));
  sprite({ y: 100 });
  world.spawn(Camera({ follow: 1 }));
  const scenery = new Set();
  for (let frame = 0; frame < 18; frame++) {
    game.advance(1 / 60);
    expect(middles().slice(0, 2)).toEqual(
      near([
        [400, 300],
        [440, 300],
      ]),
    );
    scenery.add(middles()[2][0]);
  }
  expect(scenery.size).toBeGreaterThan(12);
});

test('a camera that is locked on a teleported hero jumps with it', async () => {
  const jump = (world) => world.tick === 1 && world.teleport(1, 5000, 0);
  const { game, world, middles, sprite } = await startShowing({ systems: [jump] });
  world.spawn(Camera({ follow: sprite({}) }));
  game.advance(2.5 / 60);
  expect(middles()).toEqual([[400, 300]]);
});

test('only what is in a camera’s view is drawn', async () => {
  const { world, sprite, shown } = await startShowing();
  for (let column = 0; column < 1000; column++) sprite({ x: column * 100 });
  world.spawn(Transform({ x: 50_000 }), Camera({ viewX: 0.25, viewWidth: 0.5 }));
  expect(shown().map(([x]) => x)).toEqual([200, 300, 400, 500, 600]);
});

test('parallax scrolls by a factor of the camera’s distance from the origin, and nested factors multiply', async () => {
  const { world, sprite, shown } = await startShowing();
  const hills = sprite({}, 0, Parallax({ x: 0.5, y: 1 }));
  sprite({}, hills, Parallax({ x: 0.5, y: 0 }));
  sprite({ x: 300 }, 0, Parallax({ x: 2, originX: 300 }));
  world.spawn(Transform({ x: 200, y: 40 }), Camera());
  expect(shown()).toEqual([
    [300, 260],
    [350, 300],
    [600, 260],
  ]);
});

test('parallax is the same under a parent that is scaled and rotated', async () => {
  const { world, sprite, shown } = await startShowing();
  sprite({}, world.spawn(Transform({ scaleX: 3, rotation: 1 })), Parallax({ x: 0.25, y: 0.25 }));
  world.spawn(Transform({ x: 200, y: 40 }), Camera());
  expect(shown()).toEqual(near([[350, 290]]));
});

test('a ScreenFixed entity is drawn once, over all cameras or behind them', async () => {
  const { world, sprite, shown } = await startShowing();
  sprite({ x: 5 }, sprite({ x: 20, y: 20 }, 0, ScreenFixed()));
  sprite({ x: 9000, z: 50 });
  sprite({ x: 70, y: 70, z: -1 }, 0, ScreenFixed());
  for (const viewX of [0, 0.5]) world.spawn(Transform({ x: 9000 }), Camera({ viewX, viewWidth: 0.5, zoom: 2 }));
  expect(shown()).toEqual([
    [70, 70],
    [200, 300],
    [600, 300],
    [20, 20],
    [25, 20],
  ]);
});

test('a camera shows the layers that it sees, and a hidden camera shows nothing', async () => {
  const { world, sprite, shown } = await startShowing();
  sprite({ x: 1 }, sprite({ x: 1 }, 0, CameraLayers({ bits: 2 })));
  sprite({ x: 3 }, 0, CameraLayers({ bits: 1 }));
  sprite({ x: 4 });
  const map = world.spawn(Transform({ x: 100, z: 1 }), Camera({ sees: 2 }));
  world.spawn(Camera({ sees: 1 }));
  expect(shown().map(([x]) => x)).toEqual([403, 404, 301, 302, 304]);
  world.set(map, Transform, { visible: false });
  expect(shown().map(([x]) => x)).toEqual([403, 404]);
});

test('a menu that is pushed over a level is not seen through the level’s camera', async () => {
  const { game, world, sprite, shown } = await startShowing();
  world.spawn(Camera({ follow: sprite({ x: 9000 }) }));
  world.scenes.push(defineScene({ setup: () => void sprite({ x: 30, y: 30 }) }));
  game.step();
  expect(shown()).toEqual([
    [400, 300],
    [30, 30],
  ]);
});

test('a custom renderer receives the rectangle that a quad is clipped to', async () => {
  const { world, sprite, render } = await startShowing();
  sprite({});
  sprite({ x: 9, y: 9 }, 0, ScreenFixed());
  world.spawn(Camera({ viewX: 0.5, viewY: 0.25, viewWidth: 0.5, viewHeight: 0.5 }));
  expect(render().map(({ clip }) => clip)).toEqual([{ x: 400, y: 150, width: 400, height: 300 }, undefined]);
});
