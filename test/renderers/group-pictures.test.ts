import { createCanvas } from '@napi-rs/canvas';
import { decode } from 'fast-png';
import * as K from 'kinora';
import { openHeadlessGame, withGame } from 'kinora/testing';
import { expect, test } from 'vitest';

const pen = createCanvas(20, 20).getContext('2d');
Object.assign(pen, { fillStyle: 'white' }).fillRect(0, 0, 20, 20);
const assets = { white: { src: pen.canvas.toDataURL(), type: 'image' } };
const [WHITE, RED, BLUE] = [
  [255, 255, 255],
  [255, 0, 0],
  [0, 0, 255],
];

/** Draws a scene of 100x100 pixels on blue, and returns a function that reads the colour of a pixel. */
async function draw(setup) {
  const scene = K.defineScene({ assets, setup });
  const game = openHeadlessGame({ scene, width: 100, height: 100, background: 'blue' });
  const { data } = decode(await withGame(game, (opened) => opened.screenshot()));
  return (x, y) => [...data.subarray(4 * (100 * y + x), 4 * (100 * y + x) + 3)];
}

const addCamera = (world, ...effects) => world.spawn(K.Transform({ x: 50, y: 50 }), K.Camera(), ...effects);

test("what is just outside a camera's viewport casts its shadow into it", async () => {
  const colorAt = await draw((world, { white }) => {
    world.spawn(K.Transform({ x: -15, y: 50 }), K.Sprite({ texture: white }));
    addCamera(world, K.Shadow({ color: 'red', offsetX: 15, offsetY: 0, blur: 0 }));
  });
  // The sprite ends at -5, so its shadow ends at 10.
  expect([colorAt(0, 50), colorAt(9, 50), colorAt(10, 50)]).toEqual([RED, RED, BLUE]);
});

test("an outline on a camera does not let the background into the edges of the camera's blur", async () => {
  const colorAt = await draw((world, { white }) => {
    world.spawn(K.Transform({ x: 50, y: 50, scaleX: 10, scaleY: 10 }), K.Sprite({ texture: white }));
    addCamera(world, K.Outline({ color: 'red', width: 1 }), K.Blur({ x: 5, y: 5 }));
  });
  expect([colorAt(0, 0), colorAt(99, 50)]).toEqual([WHITE, WHITE]);
});

test("a tiling background reaches as far past the screen as a camera's blur reads", async () => {
  const colorAt = await draw((world, { white }) => {
    world.spawn(K.Transform(), K.TilingSprite({ texture: white, width: 400, height: 400 }));
    addCamera(world, K.Blur({ x: 5, y: 5 }));
  });
  expect([colorAt(0, 0), colorAt(99, 99)]).toEqual([WHITE, WHITE]);
});

test('a mask with no parent hides nothing under a filtered camera, as under any other', async () => {
  const colorAt = await draw((world, { white }) => {
    world.spawn(K.Transform({ x: 80, y: 80 }), K.Sprite({ texture: white }));
    world.spawn(K.Shape({ path: K.path().rect(0, 0, 10, 10) }), K.Mask());
    addCamera(world, K.ColorAdjust());
  });
  expect([colorAt(80, 80), colorAt(5, 5)]).toEqual([WHITE, BLUE]);
});

test('a group keeps its solid fill when the rasters inside it exceed the cache', async () => {
  const colorAt = await draw((world, { white }) => {
    world.spawn(K.Transform(), K.Sprite({ texture: white }));
    const outer = world.spawn(K.Transform(), K.Cache(), K.SolidFill({ color: 'red', amount: 1 }));
    // Twelve rasters of 810,000 texels each are more than the cache holds.
    for (let index = 0; index < 12; index++) {
      const transform = K.Transform({ x: 480, scaleX: 45, scaleY: 45 });
      world.setParent(world.spawn(transform, K.Sprite({ texture: white }), K.Cache()), outer);
    }
  });
  expect([colorAt(5, 5), colorAt(20, 50), colorAt(50, 50)]).toEqual([WHITE, BLUE, RED]);
});

test("a camera's wipe is laid out on its whole viewport when a part of that is off the screen", async () => {
  const colorAt = await draw((world) => {
    world.spawn(K.Camera({ viewX: 0.4, background: 'red' }), K.Wipe({ amount: 0.5, softness: 0 }));
  });
  // The viewport runs from 40 to 140, so its middle is at 90.
  expect([colorAt(88, 50), colorAt(91, 50), colorAt(99, 50)]).toEqual([BLUE, RED, RED]);
});

test.each([
  ['an outline', (size) => K.Outline({ color: 'red', width: size })],
  ['a glow', (size) => K.Glow({ color: 'red', radius: size, strength: 1 })],
])('%s fades out behind translucent content as its size is tweened to 0', async (_, create) => {
  const colorAt = await draw((world, { white }) => {
    for (const [index, size] of [0.001, 0.5, 1].entries())
      world.spawn(
        K.Transform({ x: 20 + 30 * index, y: 50 }),
        K.Sprite({ texture: white, tint: '#0008' }),
        create(size),
      );
  });
  // The halo has the content's alpha of 8/15, and 7/15 of it shows through the content: 63.5 levels of red.
  for (const [index, red] of [0, 31.7, 63.5].entries())
    expect(Math.abs(colorAt(20 + 30 * index, 50)[0] - red)).toBeLessThan(2);
});
