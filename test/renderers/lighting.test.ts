import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Compositor } from '../../renderers/canvas2d/compositor.js';
import { openCompositorTargets } from '../../renderers/canvas2d/effects/compositor-targets.js';
import { KERNEL_HEX } from '../../renderers/canvas2d/kernel.generated.js';
import { loadKernel } from '../../renderers/canvas2d/load-kernel.js';
import { readPixels } from '../../renderers/canvas2d/read-pixels.js';
import { LightingFilters } from '../../renderers/filters/lighting/lighting-filters.js';
import { runs } from '../support/properties.js';

async function open() {
  const compositor = new Compositor(await loadKernel(KERNEL_HEX), readPixels);
  const bytesOf = ({ texture: { source } }) =>
    new Uint8Array(compositor.kernel.memory.buffer, source.address, 4 * source.width * source.height);
  return { targets: openCompositorTargets(compositor), bytesOf, filters: new LightingFilters() };
}

const between = (min, max) => fc.nat(9973).map((steps) => min + ((max - min) * steps) / 9973);
const floatsOf = (...parts) =>
  fc.array(fc.tuple(...parts), { maxLength: 14 }).map((all) => Float32Array.from(all.flat()));

/** `any` replaces the range of every float that comes from a transform. */
function scenes(any) {
  const [size, position, unit] = [any ?? between(-30, 30), any ?? between(-10, 40), between(0, 1)];
  const shape = [between(0, 8), fc.oneof(between(0.1, 3), fc.constant(Math.PI)), unit, unit, fc.nat(1)];
  return fc.record({
    ambient: fc.nat(0xffffff),
    texelSize: fc.constantFrom(1, 2, 4),
    depth: any ?? between(0, 12),
    lights: floatsOf(size, size, size, size, position, position, unit, unit, unit, ...shape),
    edges: floatsOf(position, position, position, position),
    marks: fc.constant([]),
    materials: fc.constant([]),
  });
}

test('the SIMD form of lighting gives the pixels of its reference form', async () => {
  const { targets, bytesOf, filters } = await open();
  const side = fc.integer({ min: 1, max: 30 });
  const place = { x: -1, y: 2, scaleX: 1, scaleY: 1.25 };
  let [pixels, outliers, brightened] = [0, 0, 0];
  const agrees = fc.property(scenes(), side, side, (scene, width, height) => {
    const data = new Uint8ClampedArray(4 * width * height).map(
      (_, at) => [255, 120, 30, at % 28 === 3 ? 85 : 255][at % 4],
    );
    const premultiplied = () => Array.from(data, (level, at) => (at % 4 === 3 ? level : (level * data[at | 3]) / 255));
    const target = targets.acquire(width, height);
    bytesOf(target).set(premultiplied());
    const filter = filters.create(scene);
    expect(filter.fast.run(targets, target, place)).toBe(true);
    filter.apply({ width, height, data }, place);
    const found = bytesOf(target);
    const errors = premultiplied().map((level, at) => Math.abs(level - found[at]));
    // Rounding can move one of the nine taps of a shadow map to the next bin, which is rare.
    expect(Math.max(...errors)).toBeLessThanOrEqual(255 / 9 + 3);
    outliers += errors.filter((error) => error > 3).length;
    pixels += width * height;
    brightened += found.some((level, at) => at % 4 === 1 && level > 130);
    targets.release(target);
  });
  fc.assert(agrees, runs(100));
  expect(outliers / pixels).toBeLessThan(0.005);
  expect(brightened).toBeGreaterThan(10);
});

test('no scene makes lighting hang or touch another target', async () => {
  const { targets, bytesOf, filters } = await open();
  const odd = fc.constantFrom(Number.NaN, Infinity, -Infinity, 3e38, 1e-40, 0, -1, 2 ** 31);
  const wild = fc.oneof(fc.float(), odd, between(-20, 20), between(-20, 20));
  // Every free block that a light map could take lies between two guards.
  const all = Array.from({ length: 7 }, (_, index) => targets.acquire(index === 5 ? 17 : 16, index === 5 ? 17 : 16));
  const guards = all.filter((_, index) => index % 2 === 0);
  for (const spare of [all[3], all[5]]) targets.release(spare);
  const scale = fc.oneof(wild, fc.constant(1));
  const places = fc.record({ x: wild, y: wild, scaleX: scale, scaleY: scale });
  const staysInside = fc.property(scenes(wild), places, (scene, place) => {
    for (const image of guards) bytesOf(image).fill(200);
    expect(filters.create(scene).fast.run(targets, all[1], place)).toBe(true);
    return guards.every((image) => bytesOf(image).every((level) => level === 200));
  });
  fc.assert(staysInside, runs(500));
});
