import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { decode } from 'fast-png';
import * as K from 'kinora';
import { openHeadlessGame, withGame } from 'kinora/testing';
import { expect, test } from 'vitest';
import { Texture } from '../../engine/drawing/texture.js';
import { Compositor } from '../../renderers/canvas2d/compositor.js';
import { openCompositorTargets } from '../../renderers/canvas2d/effects/compositor-targets.js';
import { KERNEL_HEX } from '../../renderers/canvas2d/kernel.generated.js';
import { loadKernel } from '../../renderers/canvas2d/load-kernel.js';
import { readPixels } from '../../renderers/canvas2d/read-pixels.js';
import { bloomFilters } from '../../renderers/filters/bloom.js';
import { colorLookupFilters } from '../../renderers/filters/color-lookup.js';
import { displacementFilters } from '../../renderers/filters/displacement.js';
import { dissolveFilters } from '../../renderers/filters/dissolve.js';
import { glowFilters } from '../../renderers/filters/glow.js';
import { outlineFilters } from '../../renderers/filters/outline.js';
import { pixelateFilters } from '../../renderers/filters/pixelate.js';
import { vignetteFilters } from '../../renderers/filters/vignette.js';
import { wipeFilters } from '../../renderers/filters/wipe.js';
import { runs } from '../support/properties.js';

const contextOf = (width, height) => createCanvas(width, height).getContext('2d');

function textureOf(width, height, colorAt) {
  const context = contextOf(width, height);
  const pixels = context.createImageData(width, height);
  for (let index = 0; index < width * height; index++)
    pixels.data.set(colorAt(index % width, Math.floor(index / width)), 4 * index);
  context.putImageData(pixels, 0, 0);
  return new Texture('test', { image: context.canvas, context, width, height });
}

const table = textureOf(8, 8, (x, y) => [30 * x, 255 - 30 * y, 4 * x * y, 255]);
const waves = textureOf(7, 5, (x, y) => [120 + 3 * x, 135 - 4 * y, 0, 255]);
const [unit, size, color] = [{}, {}, {}];
/** For each filter: its fields, and the levels by which rounding between its passes can separate two of its forms. */
const FILTERS = {
  bloom: [bloomFilters, { threshold: unit, radius: size, strength: unit }, 3],
  colorLookup: [colorLookupFilters, { amount: unit, texture: table }, 2],
  displacement: [
    displacementFilters,
    { x: size, y: size, offsetX: size, offsetY: size, scale: size, texture: waves },
    2,
  ],
  dissolve: [dissolveFilters, { amount: unit, size, edge: unit, edgeColor: color, seed: color }, 2],
  glow: [glowFilters, { color, radius: size, strength: unit }, 3],
  outline: [outlineFilters, { color, width: size }, 3],
  pixelate: [pixelateFilters, { size }, 1],
  vignette: [vignetteFilters, { color, strength: unit, radius: unit, softness: unit }, 2],
  wipe: [wipeFilters, { amount: unit, angle: size, softness: unit, shape: 'line' }, 2],
  'circular wipe': [wipeFilters, { amount: unit, angle: size, softness: unit, shape: 'circle' }, 2],
};

const settingsOf = (fields, aUnit, aSize) =>
  fc.record(
    Object.fromEntries(
      Object.entries(fields).map(([name, kind]) => {
        const arbitrary = new Map([
          [unit, aUnit],
          [size, aSize],
          [color, fc.nat(2 ** 32 - 1)],
        ]).get(kind);
        return [name, arbitrary ?? fc.constant(kind)];
      }),
    ),
  );

async function open() {
  const compositor = new Compositor(await loadKernel(KERNEL_HEX), readPixels);
  const targets = openCompositorTargets(compositor);
  const bytesOf = ({ texture: { source } }) =>
    new Uint8Array(compositor.kernel.memory.buffer, source.address, 4 * source.width * source.height);
  return { targets, bytesOf };
}

const premultiplied = (data) => Array.from(data, (level, at) => (at % 4 === 3 ? level : (level * data[at | 3]) / 255));
const fractions = (count, step) => fc.nat(count).map((steps) => steps * step);

test.each(Object.keys(FILTERS))('the SIMD form of %s gives the pixels of its reference form', async (name) => {
  const [create, fields, tolerance] = FILTERS[name];
  const { targets, bytesOf } = await open();
  const side = fc.integer({ min: 1, max: 19 });
  const scale = fc.constantFrom(0.5, 1, 2);
  let changed = 0;
  const agrees = fc.property(
    settingsOf(fields, fractions(20, 0.05), fractions(24, 0.25)),
    fc.record({ width: side, height: side, scaleX: scale, scaleY: scale, x: fractions(9, -2), y: fractions(9, 2) }),
    (settings, { width, height, ...place }) => {
      const [filter] = create(settings);
      fc.pre(filter !== undefined);
      // These levels and alphas premultiply exactly, and change gently enough that a 128th of a texel does not show.
      const data = new Uint8ClampedArray(4 * width * height).map((_, at) => {
        const [x, y] = [(at >> 2) % width, Math.floor((at >> 2) / width)];
        return [15 * (x % 18), 255 - 15 * (y % 18), 210, [0, 85, 170, 255, 255][Math.min(x, y, 4)]][at % 4];
      });
      const target = targets.acquire(width, height);
      const before = premultiplied(data);
      bytesOf(target).set(before);
      expect(filter.fast.run(targets, target, place)).toBe(true);
      filter.apply({ width, height, data }, place);
      const [found, expected] = [bytesOf(target), premultiplied(data)];
      expect(Math.max(...expected.map((level, at) => Math.abs(level - found[at])))).toBeLessThanOrEqual(
        tolerance + 0.5,
      );
      changed += before.some((level, at) => Math.abs(level - found[at]) > 8);
      targets.release(target);
    },
  );
  fc.assert(agrees, runs(100));
  expect(changed).toBeGreaterThan(20);
});

test.each(Object.keys(FILTERS))('no setting makes %s hang or touch another target', async (name) => {
  const [create, fields] = FILTERS[name];
  const { targets, bytesOf } = await open();
  const wild = fc.oneof(fc.float(), fc.constantFrom(Number.NaN, Infinity, -Infinity, 3e38, 1e-40, 0.5, -1, 2 ** 31));
  const [before, target, after] = [0, 1, 2].map(() => targets.acquire(16, 16));
  const staysInside = fc.property(
    settingsOf(fields, wild, wild),
    fc.record({ x: wild, y: wild, scaleX: wild, scaleY: wild }),
    (settings, place) => {
      for (const image of [before, target, after]) bytesOf(image).fill(200);
      for (const filter of create(settings)) {
        expect(filter.padding ?? 0).toBeLessThanOrEqual(1024);
        filter.fast.run(targets, target, place);
      }
      return [before, after].every((image) => bytesOf(image).every((level) => level === 200));
    },
  );
  fc.assert(staysInside, runs(300));
});

function openSquare(...effects) {
  const setup = (world) =>
    world.spawn(K.Transform(), K.Shape({ path: K.path().rect(0, 0, 100, 100).fill('white') }), ...effects);
  return openHeadlessGame({ scene: K.defineScene({ setup }), width: 100, height: 100 });
}

const litPixels = async (game) =>
  [...decode(await game.screenshot()).data].filter((_, at) => at % 4 === 0).map((level) => level > 127);

test('a tweened dissolve only ever loses pixels, about evenly, and a restore brings the same ones back', () =>
  withGame(openSquare(K.Dissolve({ size: 6, edge: 0 })), async (game) => {
    const loop = await game
      .evaluate((running) => {
        K.tween(running.world, 1, K.Dissolve).to({ amount: 1 }, 1, K.ease.linear);
        globalThis.dissolving = running;
      })
      .then(() => globalThis.dissolving);
    const frames = [];
    let snapshot;
    for (let quarter = 0; quarter <= 4; quarter++) {
      frames.push(await litPixels(game));
      if (quarter === 2) snapshot = loop.world.snapshot();
      await game.step(15);
    }
    const fractionsLit = frames.map((frame) => frame.filter(Boolean).length / frame.length);
    expect([fractionsLit[0], fractionsLit[4]]).toEqual([1, 0]);
    expect(Math.abs(fractionsLit[2] - 0.5)).toBeLessThan(0.1);
    expect(frames.slice(1).some((frame, index) => frame.some((isLit, at) => isLit && !frames[index][at]))).toBe(false);
    loop.world.restore(snapshot);
    expect(await litPixels(game)).toEqual(frames[2]);
  }));

test('a look-up table of the wrong size is refused, with the sizes that work', () => {
  expect(() => K.ColorLookup({ texture: waves })).toThrow(/N squares of N by N pixels, such as 256x16/);
  expect(() => K.ColorLookup({ texture: table })).not.toThrow();
});
