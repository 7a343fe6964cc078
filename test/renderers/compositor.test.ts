import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DrawList } from '../../engine/drawing/draw-list.js';
import { QUAD_WORDS } from '../../engine/drawing/quad-list.js';
import { Texture } from '../../engine/drawing/texture.js';
import { Compositor, MARGIN_BYTES } from '../../renderers/canvas2d/compositor.js';
import { DirtyRectangles } from '../../renderers/canvas2d/dirty-rectangles.js';
import { FAST_KERNEL_HEX } from '../../renderers/canvas2d/fast-kernel.generated.js';
import { KERNEL_HEX } from '../../renderers/canvas2d/kernel.generated.js';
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

/** Writes quads directly, without the culling that would keep the most extreme ones from the kernel. */
function listOf(quads, on = surface) {
  const list = new DrawList(on);
  list.reserve(quads.length);
  for (const [matrix, texture, fill = 0, color = -1] of quads) {
    list.fill = fill;
    list.floats.set(matrix, list.count * QUAD_WORDS);
    list.words.set([color, list.indexOf(texture)], list.count++ * QUAD_WORDS + 6);
  }
  return list;
}

async function createCompositor(hex = FAST_KERNEL_HEX) {
  const kernel = await loadKernel(hex);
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
      // The compositor also has the occlusion mask, with a byte for each 2x2 pixels.
      const marks = compositor.freeAddress + MARGIN_BYTES;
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

test('the total coverage of a rotated quad equals its area', async () => {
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

test('a solid fill mixes the tinted colour towards its own, and keeps the alpha', async () => {
  const [small, fast] = [await createCompositor(KERNEL_HEX), await createCompositor()];
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 127, 128, 255));
  const color = fc.tuple(byte, byte, byte, byte);
  const pack = ([red, green, blue, alpha]) => (alpha << 24) | (red << 16) | (green << 8) | blue;
  const matrix = fc.constantFrom([50, 0, 0, 50, -5, -5], [99, 99, -99, 99, 0, -99]);
  const mixes = fc.property(color, color, color, matrix, (texel, tint, fill, place) => {
    const white = [[50, 0, 0, 50, 0, 0], textureOf(1, 1, () => [255, 255, 255, 255])];
    const list = listOf([white, [place, textureOf(1, 1, () => texel), pack(fill), pack(tint)]]);
    const [amount, alpha] = [fill[3] / 255, (texel[3] * tint[3]) / 255 ** 2];
    return [small, fast].every(({ draw }) =>
      [...draw(list).subarray(0, 3)].every((level, at) => {
        const mixed = ((texel[at] * tint[at]) / 255) * (1 - amount) + fill[at] * amount;
        // Each of the five multiplications on the way rounds by up to half a level.
        return Math.abs(level - (mixed * alpha + 255 * (1 - alpha))) <= 3;
      }),
    );
  });
  fc.assert(mixes, runs(1000));
});

test('the memory of released images is reused, and the other images still draw correctly', async () => {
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

const speckled = (seed, pixelArt = false) =>
  textureOf(5, 4, (x, y) => [(seed * 90 + x * 50) % 256, y * 80, 200, (x + y + seed) % 3 ? 255 : 90], pixelArt);

test.each([
  [120, 90],
  [77, 61],
])(
  'at %ix%i, a partial redraw gives exactly the pixels of a full redraw on the other kernel',
  async (width, height) => {
    const [patched, whole] = [await createCompositor(), await createCompositor(KERNEL_HEX)];
    const on = { ...surface, width, height };
    const textures = [speckled(0), speckled(1), speckled(2, true)];
    const side = fc.integer({ min: -70, max: 70 }).map((tenths) => tenths / 10);
    const place = fc.integer({ min: -50, max: 1250 }).map((tenths) => tenths / 10);
    const turned = fc.tuple(side, side, side, side, place, place).filter(([a, b, c, d]) => a * d !== b * c);
    const upright = fc.tuple(place, place).map(([x, y]) => [5, 0, 0, 4, x, y]);
    const quad = fc.tuple(fc.oneof(turned, upright), fc.constantFrom(...textures));
    const EDITS = {
      add: (quads, at, fresh) => quads.splice(at, 0, fresh),
      remove: (quads, at) => quads.splice(at, 1),
      nudge: (quads, at) => quads.splice(at, 1, [quads[at][0].with(4, quads[at][0][4] + 1.3), quads[at][1]]),
      dress: (quads, at, fresh) => quads.splice(at, 1, [quads[at][0], fresh[1]]),
      flash: (quads, at) => quads.splice(at, 1, [quads[at][0], quads[at][1], (at << 25) | 0xff8000]),
      raise: (quads, at) => quads.push(...quads.splice(at, 1)),
      repaint(_, at, [, { source }]) {
        source.pixels[0] = at;
        source.pixels[3] = 255 - source.pixels[3];
        source.revision = (source.revision ?? 0) + 1;
      },
      load: (quads, at, fresh) => quads.splice(at, 1, [fresh[0], speckled(at)]),
    };
    const edit = fc.tuple(fc.constantFrom(...Object.values(EDITS)), fc.nat(99), quad);
    const frames = fc.array(fc.array(edit, { maxLength: 3 }), { minLength: 3, maxLength: 6 });
    const changes = new DirtyRectangles();
    let patches = 0;

    const agrees = fc.property(fc.array(quad, { minLength: 20, maxLength: 60 }), frames, (first, edits) => {
      const quads = [...first];
      for (const frame of edits) {
        for (const [change, at, fresh] of frame) change(quads, at % quads.length, fresh);
        const list = listOf(quads, on);
        const areFew = changes.find(list);
        patches += areFew;
        patched.compositor.prepare(list);
        const found = patched.compositor.draw(list, 0, list.count, 0, areFew ? changes : undefined);
        if (!Buffer.from(found).equals(Buffer.from(whole.draw(list)))) return false;
      }
      return true;
    });
    fc.assert(agrees, runs(300));
    expect(patches).toBeGreaterThan(500);
  },
);

test('a partial redraw of a list with clips gives exactly the pixels of a full redraw', async () => {
  const [patched, whole] = [await createCompositor(), await createCompositor(KERNEL_HEX)];
  const [changes, texture] = [new DirtyRectangles(), speckled(1)];
  const place = fc.integer({ min: -4, max: 38 });
  const edge = fc.nat(9);
  const frames = fc.array(fc.tuple(fc.nat(11), place, place, fc.nat(9)), { minLength: 4, maxLength: 8 });
  let patches = 0;
  const agrees = fc.property(fc.tuple(edge, edge, edge, edge), frames, ([left, top, right, bottom], edits) => {
    const places = Array.from({ length: 12 }, (_, index) => [3 * index, 2 * index]);
    let firstClipped = 4;
    return edits.every(([moved, x, y, chance]) => {
      places[moved] = [x, y];
      if (chance === 0) firstClipped++;
      const list = new DrawList(surface);
      list.reserve(places.length);
      for (const [index, position] of places.entries()) {
        if (index === firstClipped) list.clip(left, top, WIDTH - right, HEIGHT - bottom);
        list.floats.set([5, 0, 0, 4, ...position], list.count * QUAD_WORDS);
        list.words.set([-1, list.indexOf(texture)], list.count++ * QUAD_WORDS + 6);
      }
      const areFew = changes.find(list);
      patches += areFew;
      patched.compositor.prepare(list);
      const found = patched.compositor.draw(list, 0, list.count, 0, areFew ? changes : undefined);
      return Buffer.from(found).equals(Buffer.from(whole.draw(list)));
    });
  });
  fc.assert(agrees, runs(300));
  expect(patches).toBeGreaterThan(500);
});

test('what has not changed is not drawn again', async () => {
  const { compositor } = await createCompositor();
  const [changes, texture] = [new DirtyRectangles(), textureOf(1, 1, () => [0, 200, 0, 255])];
  const drawAt = (x) => {
    const list = listOf([[[2, 0, 0, 2, x, 0], texture]]);
    compositor.prepare(list);
    return compositor.draw(list, 0, 1, 0, changes.find(list) ? changes : undefined);
  };
  drawAt(0)[4 * WIDTH * 20] = 77;
  const pixels = drawAt(4);
  expect([pixels[1], pixels[4 * 4 + 1], pixels[4 * WIDTH * 20]]).toEqual([0, 200, 77]);
});

test.each([
  [800, 600],
  [801, 603],
])('at %ix%i, the bands leave no seam, and both kernels agree', async (width, height) => {
  const veil = textureOf(2, 2, () => [200, 100, 0, 128]);
  const list = listOf([[[3000, 2000, -2000, 3000, 0, -2000], veil]], { ...surface, width, height });
  for (const hex of [KERNEL_HEX, FAST_KERNEL_HEX]) {
    const { draw } = await createCompositor(hex);
    // Half of the colour, over black.
    expect(new Set(new Uint32Array(draw(list).slice().buffer))).toEqual(new Set([0xff003264]));
  }
});
