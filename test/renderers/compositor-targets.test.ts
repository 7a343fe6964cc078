import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLEND_MODES, KEEP } from '../../engine/drawing/blend.js';
import { DrawList } from '../../engine/drawing/draw-list.js';
import { QUAD_WORDS } from '../../engine/drawing/quad-list.js';
import { Texture } from '../../engine/drawing/texture.js';
import { blurFilter } from '../../engine/filters/blur.js';
import { applyColorMatrix } from '../../engine/filters/color-matrix.js';
import { TRANSPARENT } from '../../engine/maths/stored-color.js';
import { Compositor } from '../../renderers/canvas2d/compositor.js';
import { DirtyRectangles } from '../../renderers/canvas2d/dirty-rectangles.js';
import { openCompositorTargets } from '../../renderers/canvas2d/effects/compositor-targets.js';
import { FAST_KERNEL_HEX } from '../../renderers/canvas2d/fast-kernel.generated.js';
import { KERNEL_HEX } from '../../renderers/canvas2d/kernel.generated.js';
import { loadKernel } from '../../renderers/canvas2d/load-kernel.js';
import { MAX_POOLED_TEXELS } from '../../renderers/targets/target-pool.js';
import { runs } from '../support/properties.js';

const textureOf = (width, height, pixels) =>
  new Texture('test', { image: null, width, height, pixels: Uint8ClampedArray.from(pixels) });

/** Each quad is [matrix, texture, blend]. They are written directly, so that extreme ones reach the kernel. */
function listOf(width, height, quads, background = TRANSPARENT, clip = [0, 0, width, height]) {
  const list = new DrawList({ width, height, scaleX: 1, scaleY: 1, background, pixelArt: false, pixelSnap: false });
  list.clip(...clip);
  list.reserve(quads.length);
  for (const [matrix, texture, blend = 0] of quads) {
    list.blend = blend;
    list.floats.set(matrix, list.count * QUAD_WORDS);
    list.words.set([-1, list.indexOf(texture)], list.count++ * QUAD_WORDS + 6);
  }
  return list;
}

async function open(hex = FAST_KERNEL_HEX) {
  const compositor = new Compositor(await loadKernel(hex), (source) => source.pixels);
  const targets = openCompositorTargets(compositor);
  const bytesOf = ({ texture: { source } }) =>
    new Uint8Array(compositor.kernel.memory.buffer, source.address, 4 * source.width * source.height).slice();
  const drawn = (width, height, quads) => {
    const target = targets.acquire(width, height);
    targets.draw(target, listOf(width, height, quads));
    return target;
  };
  return { compositor, targets, bytesOf, drawn };
}

const whole = ({ width, height }, x = 0, y = 0) => [width, 0, 0, height, x, y];
const premultiplied = (data) => Array.from(data, (level, at) => (at % 4 === 3 ? level : (level * data[at | 3]) / 255));
const worstDifference = (one, other) => Math.max(...Array.from(one, (level, at) => Math.abs(level - other[at])));

const level = fc.oneof(fc.nat(255), fc.constantFrom(0, 255));
const anImage = fc
  .tuple(fc.integer({ min: 1, max: 13 }), fc.integer({ min: 1, max: 13 }))
  .chain(([width, height]) =>
    fc
      .array(level, { minLength: 4 * width * height, maxLength: 4 * width * height })
      .map((pixels) => textureOf(width, height, pixels)),
  );

test('a blur gives the pixels of the reference filter, at any size and radius', async () => {
  const { targets, bytesOf, drawn } = await open();
  const deviation = fc.oneof(
    fc.nat(80).map((tenths) => tenths / 10),
    fc.constantFrom(40, 1e4),
  );
  const agrees = fc.property(anImage, deviation, deviation, (texture, x, y) => {
    const { width, height, pixels } = texture.source;
    const target = drawn(width, height, [[whole(texture), texture]]);
    const expected = { width, height, data: pixels.slice() };
    blurFilter(x, y).apply(expected, { x: 0, y: 0, scaleX: 1, scaleY: 1 });
    expect(targets.blur(target, x, y)).toBe(true);
    expect(worstDifference(bytesOf(target), premultiplied(expected.data))).toBeLessThan(2);
    targets.release(target);
  });
  fc.assert(agrees, runs(300));
});

test('a colour matrix gives the pixels of the reference filter', async () => {
  const { targets, bytesOf, drawn } = await open();
  const factor = fc.integer({ min: -10, max: 10 }).map((tenths) => tenths / 10);
  const offset = fc.integer({ min: -99, max: 99 });
  const row = fc.tuple(factor, factor, factor, factor, offset);
  const colorRow = fc.tuple(factor, factor, factor, fc.constant(0), offset);
  const aMatrix = fc.oneof(
    fc.tuple(row, row, row, row),
    fc.tuple(colorRow, colorRow, colorRow, fc.constant([0, 0, 0, 1, 0])),
  );
  const agrees = fc.property(anImage, aMatrix, (texture, rows) => {
    const target = drawn(texture.width, texture.height, [[whole(texture), texture]]);
    // The reference starts from the same premultiplied pixels, as it does on a canvas.
    const before = bytesOf(target);
    const expected = Uint8ClampedArray.from(before, (value, at) =>
      at % 4 === 3 ? value : (255 * value) / before[at | 3],
    );
    const matrix = Float64Array.from(rows.flat());
    applyColorMatrix(expected, matrix);
    targets.colorMatrix(target, matrix);
    // The reference rounds three inputs of each row, by up to half a level each, and then its results.
    expect(worstDifference(bytesOf(target), premultiplied(expected))).toBeLessThan(4);
    targets.release(target);
  });
  fc.assert(agrees, runs(300));
});

const OPERATIONS = { normal: 'source-over', add: 'lighter', erase: 'destination-out' };

test.each([...BLEND_MODES, 'destination-in'])('the blend mode %s gives the pixels that Skia gives', async (mode) => {
  const { bytesOf, drawn } = await open();
  const blend = mode === 'destination-in' ? KEEP : BLEND_MODES.indexOf(mode);
  // These levels and alphas premultiply exactly, so that both sides blend the same colours.
  const colors = fc.sample(
    fc.tuple(...Array(3).fill(fc.constantFrom(0, 45, 105, 150, 210, 255)), fc.constantFrom(0, 85, 170, 255, 255, 255)),
    { numRuns: 2 * 21 * 20, seed: 1 },
  );
  const [back, front] = [colors.slice(0, 420), colors.slice(420)].map((list) => textureOf(21, 20, list.flat()));
  const context = createCanvas(21, 20).getContext('2d');
  for (const { source } of [back, front]) {
    const layer = createCanvas(21, 20).getContext('2d');
    const pixels = layer.createImageData(21, 20);
    pixels.data.set(source.pixels);
    layer.putImageData(pixels, 0, 0);
    context.drawImage(layer.canvas, 0, 0);
    context.globalCompositeOperation = OPERATIONS[mode] ?? mode;
  }
  const expected = premultiplied(context.getImageData(0, 0, 21, 20).data);
  // The second matrix is not quite on whole pixels, so its quad is drawn on the layer first.
  for (const matrix of [whole(front), whole(front, 1e-4)]) {
    const found = bytesOf(
      drawn(21, 20, [
        [whole(back), back],
        [matrix, front, blend],
      ]),
    );
    expect(worstDifference(found, expected)).toBeLessThan(2.5);
  }
});

test('both kernels draw the same pixels for quads at their own size, under any clip', async () => {
  const [fast, small] = [await open(), await open(KERNEL_HEX)];
  const place = fc.integer({ min: -9, max: 22 });
  const quad = fc.tuple(anImage, place, place).map(([texture, x, y]) => [whole(texture, x, y), texture]);
  const agrees = fc.property(fc.array(quad, { maxLength: 8 }), place, place, place, place, (quads, ...edges) => {
    const [one, other] = [fast, small].map(({ targets, bytesOf }) => {
      const list = listOf(23, 19, quads, TRANSPARENT, edges[2] > edges[0] ? edges : undefined);
      const target = targets.acquire(23, 19);
      targets.draw(target, list);
      targets.release(target);
      return bytesOf(target);
    });
    return Buffer.from(one).equals(other);
  });
  fc.assert(agrees, runs(500));
});

test('no transform, blend mode, matrix or radius makes the kernels touch another target', async () => {
  const { targets, bytesOf, drawn } = await open();
  const wild = fc.oneof(
    fc.float(),
    fc.constantFrom(Number.NaN, Infinity, -Infinity, 2 ** 31, -(2 ** 31), 1e9),
    fc.integer({ min: -20, max: 40 }),
  );
  const grey = textureOf(4, 4, Array(64).fill(200));
  const matrix = fc.oneof(
    fc.array(wild, { minLength: 6, maxLength: 6 }),
    fc.tuple(wild, wild).map(([x, y]) => whole(grey, x, y)),
  );
  const filled = () => drawn(16, 16, [[[16, 0, 0, 16, 0, 0], grey]]);
  // Each of the three fills its block exactly, so the neighbours' pixels touch those of the target.
  const [before, target, after] = [filled(), filled(), filled()];
  const expected = bytesOf(before);
  const staysInside = fc.property(
    fc.array(fc.tuple(matrix, fc.constant(grey), fc.nat(KEEP)), { maxLength: 4 }),
    fc.array(wild, { minLength: 22, maxLength: 22 }),
    (quads, numbers) => {
      targets.draw(target, listOf(16, 16, quads));
      targets.colorMatrix(target, Float64Array.from(numbers.slice(2)));
      targets.blur(target, numbers[0], numbers[1]);
      return [before, after].every((neighbour) => Buffer.from(bytesOf(neighbour)).equals(expected));
    },
  );
  fc.assert(staysInside, runs(3000));
});

test("drawing a target leaves the screen's frame for a partial redraw, and a new target does not corrupt it", async () => {
  const { compositor, targets, drawn } = await open();
  const [changes, green] = [new DirtyRectangles(), textureOf(1, 1, [0, 200, 0, 255])];
  const target = drawn(8, 8, [[[8, 0, 0, 8, 0, 0], green]]);
  const surface = listOf(40, 40, [], 0).surface;
  const drawAt = (x) => {
    const list = Object.assign(listOf(40, 40, [[[2, 0, 0, 2, x, 0], green]]), { surface });
    compositor.prepare(list);
    return compositor.draw(list, 0, 1, 0, changes.find(list) ? changes : undefined);
  };
  const marked = 4 * 40 * 20;
  drawAt(0)[marked] = 77;
  targets.draw(target, listOf(8, 8, [[[4, 0, 0, 4, 0, 0], green]]));
  targets.blur(target, 2, 2);
  expect(drawAt(4)[marked]).toBe(77);
  drawn(64, 64, [[[64, 0, 0, 64, 0, 0], green]]);
  expect([...drawAt(8).subarray(marked, marked + 4)]).toEqual([0, 0, 0, 255]);
});

test('targets of ever-changing sizes stay within the pool, and a kept target keeps its pixels', async () => {
  const { compositor, targets, bytesOf, drawn } = await open();
  const red = textureOf(1, 1, [255, 0, 0, 255]);
  const kept = drawn(1, 1, [[whole(red), red]]);
  for (let frame = 0; frame < 700; frame++) {
    targets.release(drawn(1 + ((frame * 37) % 700), 1 + ((frame * 91) % 600), []));
    expect(targets.pool.texels).toBeLessThanOrEqual(MAX_POOLED_TEXELS);
  }
  expect([...bytesOf(kept)]).toEqual([255, 0, 0, 255]);
  // The heap is compacted once it has grown by half.
  expect(compositor.kernel.memory.buffer.byteLength).toBeLessThan(1.5 * 4 * MAX_POOLED_TEXELS + (4 << 20));
});

test('reading a target, as drawImage does between two runs of a frame, changes neither it nor the prepared list', async () => {
  const { compositor, bytesOf, drawn } = await open();
  const [red, green] = [textureOf(1, 1, [255, 0, 0, 51]), textureOf(1, 1, [0, 255, 0, 255])];
  const target = drawn(301, 301, [[[301, 0, 0, 301, 0, 0], red]]);
  const list = listOf(2, 1, [[[2, 0, 0, 1, 0, 0], green]]);
  compositor.prepare(list);
  const { data } = target.texture.source.read(createCanvas(1, 1).getContext('2d'));
  expect([...data.slice(-4)]).toEqual([255, 0, 0, 51]);
  expect([...bytesOf(target).slice(-4)]).toEqual([51, 0, 0, 51]);
  expect([...compositor.draw(list, 0, 1, TRANSPARENT)]).toEqual([0, 255, 0, 255, 0, 255, 0, 255]);
});
