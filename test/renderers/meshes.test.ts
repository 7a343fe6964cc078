import fc from 'fast-check';
import { gridGeometry, meshGeometry } from 'kinora';
import { expect, test } from 'vitest';
import { ADD, NORMAL } from '../../engine/drawing/blend.js';
import { DrawList } from '../../engine/drawing/draw-list.js';
import { Texture } from '../../engine/drawing/texture.js';
import { TRANSPARENT } from '../../engine/maths/stored-color.js';
import { Compositor } from '../../renderers/canvas2d/compositor.js';
import { DirtyRectangles } from '../../renderers/canvas2d/dirty-rectangles.js';
import { KERNEL_HEX } from '../../renderers/canvas2d/kernel.generated.js';
import { loadKernel } from '../../renderers/canvas2d/load-kernel.js';
import { readUniforms } from '../../renderers/meshes/mesh-uniforms.js';
import { ReferenceRasterizer } from '../../renderers/meshes/reference-rasterizer.js';
import { runs } from '../support/properties.js';

const [WIDTH, HEIGHT] = [21, 18];
const SURFACE = { width: WIDTH, height: HEIGHT, scaleX: 1, scaleY: 1, background: TRANSPARENT, pixelSnap: false };
const IDENTITY = [1, 0, 0, 1, 0, 0];
const WHITE_TEXEL = Uint8ClampedArray.of(255, 255, 255, 255);

const premultiplied = (data) => Array.from(data, (level, at) => (at % 4 === 3 ? level : (level * data[at | 3]) / 255));
const alphasOf = (data) => data.filter((_, at) => at % 4 === 3);
const openCompositor = async () =>
  new Compositor(await loadKernel(KERNEL_HEX), (source) => source.pixels ?? WHITE_TEXEL);

function listOf(geometry, options = {}) {
  const { texture = null, matrix = IDENTITY, tint = 0xffffff, alpha = 255, fill = 0, blend = NORMAL, clip } = options;
  const list = new DrawList(options.surface ?? { ...SURFACE, pixelArt: options.pixelArt });
  if (clip) list.clip(...clip);
  Object.assign(list, { fill, blend });
  geometry.addTo(list, texture, Float64Array.from(matrix), 0, tint, alpha);
  return list;
}

/** Both of these return premultiplied pixels. */
function drawWithKernel(compositor, list) {
  compositor.prepare(list);
  return premultiplied(compositor.draw(list, 0, list.count, TRANSPARENT));
}

function drawWithReference(list) {
  const image = { data: new Uint8ClampedArray(4 * WIDTH * HEIGHT), width: WIDTH };
  if (list.count === 0) return [...image.data];
  const rasterizer = new ReferenceRasterizer();
  const mesh = readUniforms(rasterizer.uniforms, list, 0);
  Object.assign(rasterizer, { smooth: list.isSmooth(mesh), isAdditive: list.blend === ADD });
  const texels = Uint8ClampedArray.from(premultiplied(mesh.source.pixels ?? WHITE_TEXEL));
  rasterizer.draw(mesh, texels, { x: 0, y: 0, width: WIDTH, height: HEIGHT }, image);
  return premultiplied(image.data);
}

const arrayOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const inSteps = (min, max, steps) => fc.integer({ min: min * steps, max: max * steps }).map((value) => value / steps);
/** Half of these are on pixel centres or pixel edges. */
const aPosition = fc.oneof(inSteps(-8, 28, 2), inSteps(-8, 28, 16));
const aTexture = fc
  .tuple(arrayOf(fc.nat(255), 4 * 36), fc.boolean(), fc.boolean())
  .map(([pixels, turned, isTrimmed]) => {
    const image = new Texture('test', { image: null, width: 6, height: 6, pixels: Uint8ClampedArray.from(pixels) });
    const trim = isTrimmed ? { x: 1, y: 0, width: 5, height: 6 } : undefined;
    return image.frame({ x: 1, y: 1, width: 3, height: 4, turned, trim });
  });

/** The top-left rule as Direct3D's documentation defines it, in exact arithmetic. */
function covers(corners, x, y) {
  const cross = (from, to, [pointX, pointY]) =>
    (to[0] - from[0]) * (pointY - from[1]) - (to[1] - from[1]) * (pointX - from[0]);
  const area = cross(...corners);
  const clockwise = area > 0 ? corners : corners.toReversed();
  return (
    area !== 0 &&
    clockwise.every((from, index) => {
      const to = clockwise[(index + 1) % 3];
      const isTopOrLeft = to[1] < from[1] || (to[1] === from[1] && to[0] > from[0]);
      const side = cross(from, to, [x, y]);
      return side > 0 || (side === 0 && isTopOrLeft);
    })
  );
}

test('both rasterisers cover exactly the pixels that the top-left rule gives a triangle', async () => {
  const compositor = await openCompositor();
  const follows = fc.property(arrayOf(arrayOf(aPosition, 2), 3), (corners) => {
    const list = listOf(meshGeometry({ positions: corners.flat() }));
    const expected = Array.from({ length: WIDTH * HEIGHT }, (_, at) =>
      covers(corners, (at % WIDTH) + 0.5, Math.floor(at / WIDTH) + 0.5) ? 255 : 0,
    );
    expect(alphasOf(drawWithKernel(compositor, list)).join()).toBe(expected.join());
    expect(alphasOf(drawWithReference(list)).join()).toBe(expected.join());
  });
  fc.assert(follows, runs(400));
});

test('a translucent grid covers each pixel once, at any angle and at any zoom', async () => {
  const compositor = await openCompositor();
  const aScale = fc.constantFrom(1, 1.37, 40, 1e4, 1e7);
  const isEven = fc.property(arrayOf(inSteps(-1, 1, 100), 242), inSteps(0, 7, 8), aScale, (shifts, angle, scale) => {
    const geometry = gridGeometry({ width: 50, height: 50, columns: 10, rows: 10 });
    // The middle vertex stays in view, so that edges cross the screen at every zoom.
    for (const [at, shift] of shifts.entries()) if (at >> 1 !== 60) geometry.positions[at] += shift;
    const [cosine, sine] = [Math.cos(angle) * scale, Math.sin(angle) * scale];
    const list = listOf(geometry, { matrix: [cosine, sine, -sine, cosine, 10.5, 9.5], alpha: 100 });
    expect(new Set(alphasOf(drawWithKernel(compositor, list)))).toEqual(new Set([100]));
    expect(new Set(alphasOf(drawWithReference(list)))).toEqual(new Set([100]));
  });
  fc.assert(isEven, runs(100));
});

test('the kernel shades like the reference, with any texture, colours, tint, fill and blend mode', async () => {
  const compositor = await openCompositor();
  const aColor = fc.nat(0xffffffff);
  const aGeometry = fc.record({
    positions: arrayOf(aPosition, 12),
    uvs: arrayOf(inSteps(-1, 2, 37), 12),
    colors: fc.option(arrayOf(aColor, 6), { nil: undefined, freq: 2 }),
  });
  const aLook = fc.record(
    {
      texture: aTexture,
      tint: fc.nat(0xffffff),
      alpha: fc.integer({ min: 1, max: 255 }),
      fill: fc.integer(),
      blend: fc.constant(ADD),
    },
    { requiredKeys: [] },
  );
  const agrees = fc.property(aGeometry, fc.oneof(aLook, fc.record({ texture: aTexture })), (options, look) => {
    const list = listOf(meshGeometry(options), look);
    const [found, expected] = [drawWithKernel(compositor, list), drawWithReference(list)];
    // The kernel samples in 128ths of a texel, and rounds to a byte after each stage of two layers.
    expect(Math.max(...found.map((level, at) => Math.abs(level - expected[at])))).toBeLessThanOrEqual(6);
  });
  fc.assert(agrees, runs(300));
});

test('whatever is written into a geometry or its record, the kernel changes no byte outside the clip', async () => {
  const compositor = await openCompositor();
  const extremes = [Number.NaN, Infinity, -Infinity, 1e38, -1e38, 1e6, -1e6, 3e9, 1e-30, -0];
  const aNumber = fc.oneof({ arbitrary: aPosition, weight: 4 }, fc.constantFrom(...extremes), fc.float());
  const anIndex = fc.oneof({ arbitrary: fc.nat(5), weight: 8 }, fc.constantFrom(6, 2 ** 31, 2 ** 32 - 1, 89478486));
  const aMesh = fc.record({
    positions: arrayOf(aNumber, 12),
    uvs: arrayOf(aNumber, 12),
    indices: arrayOf(anIndex, 18),
  });
  const aCase = fc.record({
    arrays: aMesh,
    triangleCount: fc.oneof(fc.constant(6), aNumber),
    texture: aTexture,
    record: fc.option(arrayOf(aNumber, 6), { freq: 2 }),
    skipsValidation: fc.boolean(),
    blend: fc.constantFrom(NORMAL, ADD),
    pixelArt: fc.boolean(),
  });
  let paintedCases = 0;
  const staysInside = fc.property(aCase, ({ arrays, triangleCount, record, skipsValidation, ...look }) => {
    const geometry = gridGeometry({ width: 40, height: 40, columns: 2, anchorX: 0 });
    const wild = meshGeometry({ positions: geometry.positions, indices: Array(3).fill([0, 1, 3, 3, 1, 4]).flat() });
    const write = (into) => Object.entries(arrays).map(([name, values]) => into[name].set(values));
    if (!skipsValidation) write(Object.assign(wild, { triangleCount }));
    const list = listOf(wild, { ...look, clip: [3, 2, 16, 15] });
    if (list.count === 0) return;
    if (skipsValidation) write(list.textures.at(-1));
    if (record) list.floats.set(record);
    compositor.prepare(list);
    // A small list's frame is the last thing before `freeAddress`. The first pass lets the memory grow.
    const frame = Math.ceil(compositor.heap.end / 64) * 64;
    const draw = () => compositor.drawQuads(list, frame, list.clips.at(0), 0, 1, look.blend === ADD);
    draw();
    const memory = Buffer.from(compositor.kernel.memory.buffer);
    const before = Buffer.from(memory.fill(7, frame, frame + 4 * WIDTH * HEIGHT));
    draw();
    if (!memory.equals(before)) paintedCases++;
    for (let row = 2; row < 15; row++) memory.fill(7, frame + 4 * (row * WIDTH + 3), frame + 4 * (row * WIDTH + 16));
    expect(memory.equals(before)).toBe(true);
    expect(drawWithReference(list)).toHaveLength(4 * WIDTH * HEIGHT);
  });
  fc.assert(staysInside, runs(600));
  expect(paintedCases).toBeGreaterThan(50);
});

test('a mesh that has not changed leaves the frame clean, and one that has is redrawn in its own rectangle', async () => {
  const compositor = await openCompositor();
  const surface = { ...SURFACE, background: 0x000080 };
  const geometry = meshGeometry({ positions: [2, 2, 6, 2, 2, 6] });
  const dirty = new DirtyRectangles();
  const draw = (list) => {
    compositor.prepare(list);
    return [...compositor.draw(list, 0, list.count, surface.background, dirty.find(list) ? dirty : undefined)];
  };
  const first = listOf(geometry, { surface, alpha: 128 });
  draw(first);
  expect(listOf(geometry, { surface, alpha: 128 }).equals(first)).toBe(true);
  // The bounding box stays the same.
  geometry.positions.set([6, 6]);
  const second = listOf(geometry, { surface, alpha: 128 });
  expect(second.equals(first)).toBe(false);
  const pixels = draw(second);
  const rectangles = [];
  dirty.visit((...rectangle) => rectangles.push(rectangle));
  expect(rectangles).toEqual([[0, 0, 8, 8]]);
  const redAt = (x, y) => pixels[4 * (y * WIDTH + x)];
  expect([redAt(2, 2), redAt(5, 5)]).toEqual([0, 128]);
});
