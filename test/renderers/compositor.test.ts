import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DrawList } from '../../engine/drawing/draw-list.js';
import { QUAD_WORDS } from '../../engine/drawing/quad-list.js';
import { Texture } from '../../engine/drawing/texture.js';
import { Compositor, MARGIN_BYTES } from '../../renderers/canvas2d/compositor.js';
import { loadKernel } from '../../renderers/canvas2d/load-kernel.js';
import { runs } from '../support/properties.js';

const [WIDTH, HEIGHT] = [37, 23];
const surface = {
  width: WIDTH,
  height: HEIGHT,
  scaleX: 1,
  scaleY: 1,
  background: 0,
  pixelArt: false,
  pixelSnap: false,
};

/** A texture whose every texel is what `colorAt` says. */
function textureOf(width, height, colorAt, pixelArt = false) {
  const pixels = Uint8ClampedArray.from(
    Array.from({ length: width * height }, (_, at) => colorAt(at % width, Math.floor(at / width))).flat(),
  );
  return new Texture('test', { image: null, width, height, pixelArt, pixels });
}

/** Writes quads as they are, without the culling that would keep the worst of them from the kernel. */
function listOf(quads) {
  const list = new DrawList(surface);
  list.reserve(quads.length);
  for (const [matrix, texture] of quads) {
    list.floats.set(matrix, list.count * QUAD_WORDS);
    list.words.set([-1, list.indexOf(texture)], list.count++ * QUAD_WORDS + 6);
  }
  return list;
}

async function createCompositor() {
  const kernel = await loadKernel();
  const compositor = new Compositor(kernel, (source) => source.pixels);
  const draw = (list) => compositor.prepare(list) && compositor.draw(list, 0, list.count, 0);
  return { kernel, compositor, draw };
}

const wild = fc.oneof(
  fc.float(),
  fc.constantFrom(
    0,
    -0,
    1,
    -1,
    0.5,
    8,
    Number.NaN,
    Infinity,
    -Infinity,
    3.4e38,
    -3.4e38,
    1e-40,
    2 ** 31,
    -(2 ** 31),
    2 ** 24,
    1e9,
  ),
  fc.integer({ min: -60, max: 60 }),
  fc.integer({ min: -6000, max: 6000 }).map((value) => value / 100),
);

test("no transform makes the kernel hang, write outside its frame, or show a neighbour's texels", async () => {
  const { kernel, compositor } = await createCompositor();
  const greenOnRed = (x, y) => (x >= 4 && x < 12 && y >= 4 && y < 12 ? [0, 255, 0, 255] : [255, 0, 0, 255]);
  const frames = [false, true].map((pixelArt) =>
    textureOf(16, 16, greenOnRed, pixelArt).frame({ x: 4, y: 4, width: 8, height: 8 }),
  );
  const textures = [...frames, textureOf(1, 1, () => [0, 255, 0, 255])];
  const upright = fc.tuple(wild, wild, wild, wild).map(([a, d, x, y]) => [a, 0, 0, d, x, y]);
  const actualSize = fc.tuple(wild, wild).map(([x, y]) => [8, 0, 0, 8, x, y]);
  const matrix = fc.oneof(fc.array(wild, { minLength: 6, maxLength: 6 }), upright, actualSize);
  let painted = 0;

  const staysInside = fc.property(
    fc.array(fc.tuple(matrix, fc.constantFrom(...textures)), { maxLength: 6 }),
    (quads) => {
      const list = listOf(quads);
      compositor.prepare(list);
      const memory = Buffer.from(kernel.memory.buffer);
      const before = Buffer.from(memory);
      const pixels = compositor.draw(list, 0, list.count, 0);
      before.set(pixels, pixels.byteOffset);
      // It also keeps a byte for each 2x2 pixels.
      const marks = pixels.byteOffset + pixels.length + MARGIN_BYTES;
      memory.copy(before, marks, marks, marks + Math.ceil(WIDTH / 2) * Math.ceil(HEIGHT / 2));
      if (pixels.some((level, at) => at % 4 === 1 && level > 0)) painted++;
      return memory.equals(before) && pixels.every((level, at) => at % 4 !== 0 || level === 0);
    },
  );
  fc.assert(staysInside, runs(20000));
  expect(painted).toBeGreaterThan(2000);
});

test('a quad a million pixels wide fills the frame', async () => {
  const { draw } = await createCompositor();
  const pixels = draw(listOf([[[1e6, 1e6, -1e6, 1e6, 0, -1e6], textureOf(2, 2, () => [9, 99, 199, 255])]]));
  expect(new Set(new Uint32Array(pixels.slice().buffer))).toEqual(new Set([0xffc76309]));
});

test('a quad at its own size is copied texel for texel, and clipped at every edge', async () => {
  const { draw } = await createCompositor();
  const pixels = draw(listOf([[[50, 0, 0, 40, -3, -5], textureOf(50, 40, (x, y) => [x, y, 7, 255])]]));
  const wanted = textureOf(WIDTH, HEIGHT, (x, y) => [x + 3, y + 5, 7, 255]).source.pixels;
  expect([...pixels]).toEqual([...wanted]);
});

test('a turned quad leaves as much ink as it has area', async () => {
  const { draw } = await createCompositor();
  const white = textureOf(4, 4, () => [255, 255, 255, 255]);
  for (const [angle, across, down] of [
    [0.3, 12, 9],
    [1, 14, 0.25],
    [2.2, 3, 3],
  ]) {
    const [sine, cosine] = [Math.sin(angle), Math.cos(angle)];
    const pixels = draw(listOf([[[cosine * across, sine * across, -sine * down, cosine * down, 16, 6], white]]));
    const ink = pixels.reduce((sum, level, at) => sum + (at % 4 === 0 ? level / 255 : 0), 0);
    expect(ink / (across * down)).toBeCloseTo(1, 1);
  }
});

test('the memory of released images is used again, and the others still draw right', async () => {
  const { kernel, draw } = await createCompositor();
  const kept = textureOf(1, 1, () => [1, 2, 3, 255]);
  const { pixels: megabyte } = textureOf(512, 512, () => [0, 0, 0, 255]).source;
  for (let count = 0; count < 100; count++) {
    const passing = new Texture('passing', { image: null, width: 512, height: 512, pixels: megabyte });
    const pixels = draw(
      listOf([
        [[9, 0, 0, 9, 0, 0], passing],
        [[1, 0, 0, 1, 0, 0], kept],
      ]),
    );
    expect([...pixels.subarray(0, 4)]).toEqual([1, 2, 3, 255]);
    passing.source.released = true;
  }
  expect(kernel.memory.buffer.byteLength).toBeLessThan(8 << 20);
});
