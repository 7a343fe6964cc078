import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync, gzipSync } from 'node:zlib';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import fc from 'fast-check';
import {
  defineScene,
  entitiesAt,
  entityAt,
  localToWorld,
  Mask,
  NineSlice,
  Pickable,
  path,
  Sprite,
  Text,
  TilingSprite,
  Transform,
} from 'kinora';
import { serveFolder } from 'kinora/testing';
import { expect, onTestFinished, test } from 'vitest';
import { readHitMask } from '../../../systems/picking/hit-masks.js';
import { CORPUS, folderWith, hasCorpus } from '../../support/files.js';
import { runs } from '../../support/properties.js';
import { startStage } from '../../support/stage.js';

test('all entities under a point are listed from the front, by z and by nesting', async () => {
  const { world, square, nameOf } = await startStage();
  square('child', {}, square('raised', { z: 1 }));
  square('later');
  square('hidden', { alpha: 0 });
  square('aside', { x: 20 });
  expect([entitiesAt(world, 5, 5).map(nameOf), nameOf(entityAt(world, 5, 5)), entityAt(world, 50, 50)]).toEqual([
    ['child', 'raised', 'later'],
    'child',
    0,
  ]);
});

test('a subtree can ignore the pointer, act as one target, or be hit by an area alone', async () => {
  const { world, square, nameOf } = await startStage();
  const area = path().circle(50, 10, 5);
  for (const [index, values] of [{ mode: 'none' }, { mode: 'whole' }, { area }].entries()) {
    square('child', { x: 20 }, square('parent', { y: 30 * index }, 0, Pickable(values)));
  }
  const at = (x, y) => entitiesAt(world, x, y).map(nameOf).join();
  expect([at(5, 5), at(25, 5), at(25, 35), at(5, 65), at(25, 65), at(50, 70)]).toEqual([
    '',
    '',
    'parent',
    '',
    '',
    'parent',
  ]);
});

test('what a mask hides is not hit, and nor is the mask', async () => {
  const { world, square, nameOf } = await startStage();
  const parent = square('parent');
  const mask = square('mask', { x: 10 }, parent, Mask());
  const hits = () => [5, 15, 25].map((x) => nameOf(entityAt(world, x, 5)));
  expect(hits()).toEqual(['stage', 'parent', 'stage']);
  world.set(mask, Mask, { invert: true });
  expect(hits()).toEqual(['parent', 'stage', 'stage']);
});

test("a mask's alpha counts only if it masks by alpha, and its own mask counts too", async () => {
  const { world, square } = await startStage();
  const parent = square('parent');
  const mask = square('mask', { alpha: 0 }, parent, Mask());
  square('hole', { x: 10 }, mask, Mask({ invert: true }));
  expect([5, 15].map((x) => entityAt(world, x, 5))).toEqual([parent, 0]);
  world.set(mask, Mask, { by: 'alpha' });
  expect(entityAt(world, 5, 5)).toBe(0);
});

test('a point just inside any transformed square hits it, and one just outside does not', async () => {
  const { world, square } = await startStage();
  const parent = world.spawn(Transform({ x: 40, rotation: 0.3, scaleY: 2 }));
  const one = square('one', {}, parent);
  const number = (most) => fc.integer({ min: -100 * most, max: 100 * most }).map((value) => value / 100);
  const [scale, lean] = [fc.constantFrom(-3, 0.5, 1, 2), fc.constantFrom(0, 0, 0.5)];
  const places = fc.record({
    x: number(99),
    rotation: number(7),
    scaleX: scale,
    scaleY: scale,
    skewX: lean,
    skewY: lean,
    pivotX: number(30),
  });
  const edge = fc.constantFrom(-0.01, 0.01, 19.99, 20.01);
  const agrees = fc.property(places, edge, edge, (place, across, down) => {
    world.set(one, Transform, place);
    const { x, y } = localToWorld(world, one, across, down);
    return (entityAt(world, x, y) === one) === (Math.min(across, down) > 0 && Math.max(across, down) < 20);
  });
  fc.assert(agrees, runs(2000));
});

/** A 4x2 image whose only opaque pixels are the first two of the top row. */
async function startWithImages() {
  const canvas = createCanvas(4, 2);
  canvas.getContext('2d').fillRect(0, 0, 2, 1);
  const assetBase = folderWith({ 'a.png': canvas.toBuffer('image/png'), 'a.webp': canvas.toBuffer('image/webp') });
  const started = await startStage({
    assetBase,
    scene: defineScene({ assets: { png: 'a.png', webp: 'a.webp', dense: { src: 'a.png', density: 2 } } }),
  });
  const hitsOf = (picture, width = 4, height = 2) => {
    const one = started.world.spawn(Transform(), picture);
    const row = (y) =>
      Array.from({ length: width }, (_, x) => (entityAt(started.world, x + 0.4, y + 0.4) ? '#' : '.')).join('');
    const rows = Array.from({ length: height }, (_, y) => row(y));
    started.world.despawn(one);
    return rows.join(' ');
  };
  return { ...started, hitsOf };
}

test('a sprite is hit by its pixels, however it is flipped, rotated, trimmed or tiled', async () => {
  const { png, dense, hitsOf } = await startWithImages();
  const corner = { anchorX: 0, anchorY: 0 };
  const sprite = (texture, more) => Sprite({ texture, ...corner, ...more });
  expect(hitsOf(sprite(png))).toBe('##.. ....');
  expect(hitsOf(sprite(png, { flipX: true, flipY: true }))).toBe('.... ..##');
  expect(hitsOf(sprite(dense))).toBe('#... ....');
  expect(hitsOf(sprite(png.frame({ x: 0, y: 0, width: 2, height: 4, turned: true })), 2, 4)).toBe('.. .. #. #.');
  expect(
    hitsOf(sprite(png.frame({ x: 1, y: 0, width: 2, height: 1, trim: { x: 2, y: 1, width: 4, height: 2 } }))),
  ).toBe('.... ..#.');
  expect(hitsOf(TilingSprite({ texture: png, width: 7, height: 1, offsetX: 1, ...corner }), 8, 1)).toBe('.##..##.');
  expect(hitsOf(NineSlice({ texture: png, width: 7, height: 2, left: 1, right: 2, ...corner }), 8, 1)).toBe('#####...');
});

test('an image of another format, and a text, are hit by their rectangles', async () => {
  const { webp, hitsOf } = await startWithImages();
  expect(hitsOf(Sprite({ texture: webp, anchorX: 0, anchorY: 0 }), 5)).toBe('####. ####.');
  expect(hitsOf(Text({ text: '.', font: '5px serif' }), 5, 1)).toBe('###..');
});

test('a PNG at an absolute URL, which a page might not be allowed to read, is hit by its rectangle in Node too', async () => {
  const server = await serveFolder(folderWith({ 'clear.png': createCanvas(4, 4).toBuffer('image/png') }));
  onTestFinished(server.close);
  const scene = defineScene({ assets: { far: `${server.url}clear.png`, near: 'clear.png' } });
  const { world, far, near } = await startStage({ scene, assetBase: server.url });
  const [below] = [far, near].map((texture) => world.spawn(Transform(), Sprite({ texture })));
  expect(entitiesAt(world, 0, 0)).toEqual([below]);
});

/** A gzip file ends with the same CRC-32 that a PNG chunk does, and then its length. */
const crc32 = (bytes) => gzipSync(bytes).subarray(-8).readUInt32LE();

function pngOf({ width, height, depth, type, interlaced = 0, rows, palette, clear }) {
  const chunk = (name, bytes) => {
    const body = Buffer.concat([Buffer.from(name), Buffer.from(bytes)]);
    const [size, sum] = [body.length - 4, crc32(body)].map((word) =>
      Buffer.from(word.toString(16).padStart(8, '0'), 'hex'),
    );
    return Buffer.concat([size, body, sum]);
  };
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', [0, 0, 0, width, 0, 0, 0, height, depth, type, 0, 0, interlaced]),
    ...(palette ? [chunk('PLTE', palette)] : []),
    ...(clear ? [chunk('tRNS', clear)] : []),
    chunk('IDAT', deflateSync(Buffer.from(rows.flatMap((row) => [0, ...row])))),
    chunk('IEND', []),
  ]);
}

async function countWrongBits(file) {
  const image = await loadImage(file);
  const { width, height } = image;
  const pen = createCanvas(width, height).getContext('2d');
  pen.drawImage(image, 0, 0);
  const [{ data }, bits] = [pen.getImageData(0, 0, width, height), readHitMask({ file, width, height })];
  let wrong = 0;
  for (let at = 0; at < width * height; at++)
    if (data[4 * at + 3] > 0 !== ((bits[at >> 3] >> (at & 7)) & 1) > 0) wrong++;
  return wrong;
}

const palette = [0, 0, 0, 9, 9, 9];
test.each([
  [
    'a 1-bit palette',
    { width: 3, height: 2, depth: 1, type: 3, rows: [[0b10100000], [0b01000000]], palette, clear: [0] },
  ],
  ['grey with a clear level', { width: 3, height: 1, depth: 4, type: 0, rows: [[0x57, 0x50]], clear: [0, 5] }],
  [
    'colour with a clear colour',
    {
      width: 2,
      height: 2,
      depth: 8,
      type: 2,
      rows: [
        [1, 2, 3, 1, 2, 4],
        [0, 0, 0, 1, 2, 3],
      ],
      clear: [0, 1, 0, 2, 0, 3],
    },
  ],
  ['16-bit grey and alpha', { width: 2, height: 1, depth: 16, type: 4, rows: [[1, 1, 0, 0, 1, 1, 200, 0]] }],
  [
    'an interlaced palette',
    { width: 2, height: 2, depth: 8, type: 3, interlaced: 1, rows: [[1], [0], [0, 1]], palette, clear: [0] },
  ],
])("the mask of a PNG in %s is what a canvas's decoder shows", async (_, png) => {
  expect(await countWrongBits(pngOf(png))).toBe(0);
});

test('a PNG that cannot be decoded correctly has no mask', () => {
  const file = pngOf({ width: 2, height: 2, depth: 1, type: 3, interlaced: 1, rows: [[128], [0], [64]], palette });
  const cutShort = pngOf({
    width: 2,
    height: 2,
    depth: 8,
    type: 0,
    rows: [
      [1, 2],
      [3, 4],
    ],
  }).subarray(0, 45);
  expect([file, cutShort].map((bytes) => readHitMask({ file: bytes, width: 2, height: 2 }))).toEqual([null, null]);
});

test.skipIf(!hasCorpus)("the masks of the corpus's real images are what a canvas's decoder shows", async () => {
  const files = readdirSync(CORPUS, { recursive: true }).filter((file) => file.endsWith('.png'));
  expect(files.length).toBeGreaterThan(20);
  for (const file of files) {
    const bytes = readFileSync(join(CORPUS, file));
    if (bytes.includes('IHDR')) expect.soft(await countWrongBits(bytes), file).toBe(0);
  }
});
