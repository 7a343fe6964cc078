import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DrawList } from '../../engine/drawing/draw-list.js';
import { QUAD_WORDS, TEXTURE_WORD } from '../../engine/drawing/quad-list.js';
import { Texture } from '../../engine/drawing/texture.js';
import { MipmapAtlas } from '../../renderers/mipmaps/mipmap-atlas.js';
import { Mipmaps } from '../../renderers/mipmaps/mipmaps.js';
import { withCanvasFactory } from '../../renderers/scratch-canvas.js';
import { runs } from '../support/properties.js';

const surface = { width: 99, height: 99, scaleX: 1, scaleY: 1, background: 0, pixelArt: false, pixelSnap: false };
const createContext = (width, height) => createCanvas(width, height).getContext('2d');

function textureOf(width, height, colorAt = () => [0, 255, 0, 255], settings = {}) {
  const context = createContext(width, height);
  const pixels = context.createImageData(width, height);
  for (let at = 0; at < width * height; at++) pixels.data.set(colorAt(at % width, Math.floor(at / width)), 4 * at);
  context.putImageData(pixels, 0, 0);
  return new Texture('test', { image: context.canvas, width, height, context, ...settings });
}

/** Writes quads directly, without the culling that would drop the most extreme ones. */
function listOf(quads) {
  const list = new DrawList(surface);
  list.reserve(quads.length);
  for (const [texture, ...axes] of quads) {
    list.floats.set(axes, list.count * QUAD_WORDS);
    list.words[list.count++ * QUAD_WORDS + TEXTURE_WORD] = list.indexOf(texture);
  }
  return list;
}

/** The texture that each quad shows while the list is drawn. */
function shownIn(list, mipmaps = new Mipmaps(), factory = createContext) {
  const textureAt = (_, quad) => list.textures[list.words[quad * QUAD_WORDS + TEXTURE_WORD]];
  const shown = [];
  withCanvasFactory(factory, () =>
    mipmaps.apply(list, () => shown.push(...Array.from({ length: list.count }, textureAt))),
  );
  return shown;
}

const scaled = (texture, x, y = x) => [texture, texture.region.width * x, 0, 0, texture.region.height * y];
const shownAt = (texture, scale, mipmaps) => shownIn(listOf([scaled(texture, scale)]), mipmaps)[0];
const sizeOf = ({ region }) => [region.width, region.height];
const bytesOf = ({ source, region }) =>
  source.context.getImageData(region.x, region.y, region.width, region.height).data;
const colorsOf = (texture) => [...new Set(new Uint32Array(bytesOf(texture).buffer))];

test('an image of half size or more, pixel art and a video are drawn as they are, and no canvas is made', () => {
  const plain = textureOf(64, 64);
  const others = [{ pixelArt: true }, { unreadable: true }, { image: null }].map((more) =>
    textureOf(64, 64, undefined, more),
  );
  const [cos, sin] = [32 * Math.cos(1), 32 * Math.sin(1)];
  const quads = [scaled(plain, -0.5), [plain, cos, sin, -sin, cos], ...others.map((one) => scaled(one, 0.1))];
  const shown = shownIn(listOf(quads), new Mipmaps(), () => expect.unreachable());
  expect(shown.map((texture, at) => texture === quads[at][0])).toEqual(quads.map(() => true));
});

test('each axis gets its own size, however the quad is rotated or flipped', () => {
  const texture = textureOf(64, 128);
  const quads = [scaled(texture, 1 / 4, 1), scaled(texture, -2, 1 / 8), [texture, 0, 8, -32, 0], scaled(texture, 1e-9)];
  expect(shownIn(listOf(quads)).map(sizeOf)).toEqual([
    [16, 128],
    [64, 16],
    [8, 32],
    [1, 1],
  ]);
});

test('in a zoom, a mipmap stays within a sixth of a halving of its drawn size, and is made once', () => {
  const [texture, mipmaps, seen] = [textureOf(400, 100), new Mipmaps(), new Set()];
  for (let scale = 0.49; scale > 0.06; scale *= 0.99) {
    const shown = shownAt(texture, scale, mipmaps);
    expect(Math.abs(shown.region.width - 400 * scale)).toBeLessThan(400 * scale * (2 ** (1 / 6) - 1) + 0.5);
    seen.add(shown);
  }
  // Three halvings, with both ends.
  expect(seen.size).toBe(10);
});

test.each([3, 4, 5, 6, 7, 8, 10, 12, 16])('lines %i texels apart become grey at one line a pixel', (period) => {
  for (const width of [256, 251]) {
    const lines = textureOf(width, 2, (x) => (x % period ? [0, 0, 0, 255] : [255, 255, 255, 255]));
    // The outermost texels hold an uneven part of a period.
    const reds = bytesOf(shownAt(lines, 1 / period))
      .filter((_, at) => at % 4 === 0)
      .slice(1, -1);
    expect(Math.max(...reds.map((red) => Math.abs(red - 255 / period)))).toBeLessThan(24);
  }
});

test('the colour of a transparent texel has no weight', () => {
  const texture = textureOf(8, 8, (x) => (x % 2 ? [255, 0, 0, 0] : [0, 255, 0, 255]));
  expect([...bytesOf(shownAt(texture, 1 / 8))]).toEqual([0, 255, 0, expect.closeTo(127.5, -0.5)]);
});

test('a frame that is cut again shares the mipmaps of the first, and another frame does not', () => {
  const [mipmaps, atlas] = [new Mipmaps(), textureOf(16, 8)];
  const [first, again, other] = [0, 0, 8].map((x) =>
    shownAt(atlas.frame({ x, y: 0, width: 8, height: 8 }), 0.25, mipmaps),
  );
  expect([again === first, other === first, first.region.width]).toEqual([true, false, 2]);
});

test('no frame, size or scale lets a neighbour bleed in, on its own canvas or on a shared page', () => {
  const side = fc.integer({ min: 1, max: 40 });
  const scale = fc.oneof(fc.float(), fc.double({ min: 0.01, max: 0.6, noNaN: true }));
  const staysGreen = fc.property(side, side, scale, scale, fc.boolean(), (width, height, x, y, isPacked) => {
    const isInside = (column, row) => column >= 3 && column < 3 + width && row >= 1 && row < 1 + height;
    const atlas = textureOf(44, 42, (column, row) => (isInside(column, row) ? [0, 255, 0, 255] : [255, 0, 0, 255]));
    const mipmaps = Object.assign(new Mipmaps(), { pack: isPacked ? new MipmapAtlas().pack : undefined });
    const frame = atlas.frame({ x: 3, y: 1, width, height });
    const [, shown] = shownIn(listOf([scaled(atlas, 0.3), scaled(frame, x, y)]), mipmaps);
    expect(colorsOf(shown)).toEqual([0xff00ff00]);
  });
  fc.assert(staysGreen, runs(200));
});

test('the list is as it was afterwards, also if drawing throws, so that an unchanged frame is still recognised', () => {
  const texture = textureOf(16, 16);
  const [list, same] = [0, 1].map(() => listOf([scaled(texture, 0.2), scaled(texture, 1), scaled(texture, 0.1)]));
  const fail = () => {
    expect(list.equals(same)).toBe(false);
    throw new Error('no memory');
  };
  expect(() => withCanvasFactory(createContext, () => new Mipmaps().apply(list, fail))).toThrow('no memory');
  expect([same.equals(list), list.textureCount]).toEqual([true, 1]);
});

test.each([false, true])('a mipmap follows the revision and the release of its image (packed: %s)', (isPacked) => {
  const texture = textureOf(16, 16);
  const mipmaps = Object.assign(new Mipmaps(), { pack: isPacked ? new MipmapAtlas().pack : undefined });
  const first = shownAt(texture, 0.25, mipmaps);
  const { revision } = first.source;
  texture.source.context.clearRect(0, 0, 16, 16);
  expect(colorsOf(shownAt(texture, 0.25, mipmaps))).toEqual([0xff00ff00]);
  expect(first.source.revision).toBe(revision);
  texture.source.revision = 1;
  expect(colorsOf(shownAt(texture, 0.25, mipmaps))).toEqual([0]);
  expect(first.source.revision).not.toBe(revision);
  texture.source.released = true;
  expect(first.source.released).toBe(true);
});

test('packed mipmaps keep their own pixels, and start another page when one is full', () => {
  const atlas = textureOf(64, 64, (x, y) => [x & 48, y & 48, 0, 255]);
  const frames = Array.from({ length: 16 }, (_, at) =>
    atlas.frame({ x: 16 * (at % 4), y: 16 * (at >> 2), width: 16, height: 16 }),
  );
  const quads = [0.4, 1, 0.25, 0.1].flatMap((x) =>
    [0.4, 0.3, 0.2].flatMap((y) => frames.map((one) => scaled(one, x, y))),
  );
  const shown = shownIn(listOf(quads), Object.assign(new Mipmaps(), { pack: new MipmapAtlas().pack }));
  expect(shown.map(colorsOf)).toEqual(quads.map(([frame]) => colorsOf(frame)));
  // The copies have 16 * (6 + 16 + 4 + 2) * (6 + 5 + 3) = 6,272 texels, and a page has 4,096.
  expect([2, 3]).toContain(new Set(shown.map(({ source }) => source)).size);
});
