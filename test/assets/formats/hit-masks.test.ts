import { deflateSync } from 'node:zlib';
import { Button, defineScene, entityAt, Sprite, Transform } from 'kinora';
import { expect, test } from 'vitest';
import { buildHitMask } from '../../../assets/formats/png/build-hit-mask.js';
import { Random } from '../../../engine/maths/random.js';
import { readHitMask } from '../../../systems/picking/hit-masks.js';
import { start } from '../../support/headless.js';

const { signal } = new AbortController();
const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** The pass of each pixel in an 8 by 8 tile, as the PNG specification draws it. */
const ADAM7 = ['16462646', '77777777', '56565656', '77777777', '36463646', '77777777', '56565656', '77777777'];
const words = (...values) =>
  values.flatMap((value) => [value >>> 24, value >>> 16, value >>> 8, value].map((byte) => byte & 255));

/** Neither reader looks at the checksums of the chunks. */
const fileOf = (chunks) =>
  Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    ...chunks.flatMap(([type, data]) => [words(data.length), type, data, words(0)].map((part) => Buffer.from(part))),
  ]);

/** The chunks of an image whose filters are random, and whose filtered bytes are mostly zero. */
function randomChunks(random, { type, depth, interlaced, width, height }) {
  const below = (limit) => Math.floor(random.next() * limit);
  const data = [];
  for (const pass of interlaced ? '1234567' : '1') {
    for (let y = 0; y < height; y++) {
      const columns = Array.from({ length: width }).filter((_, x) => !interlaced || ADAM7[y % 8][x % 8] === pass);
      const bytes = Math.ceil((columns.length * CHANNELS[type] * depth) / 8);
      if (bytes > 0) data.push(below(5), ...Array.from({ length: bytes }, () => [1, 255, 77][below(12)] ?? 0));
    }
  }
  const deflated = deflateSync(Buffer.from(data));
  const clear = type === 3 ? [0, 9] : new Array(2 * CHANNELS[type]).fill(0);
  return [
    ['IHDR', [...words(width, height), depth, type, 0, 0, interlaced]],
    ['tEXt', 'Title\0Ship'],
    ['pHYs', [...words(1, 1), 0]],
    ['iCCP', [65, 0, 0, ...deflateSync('profile')]],
    ...(type === 3 ? [['PLTE', new Array(9).fill(1)]] : []),
    ...(type < 4 ? [['tRNS', clear]] : []),
    ['IDAT', deflated.subarray(0, 9)],
    ['IDAT', deflated.subarray(9)],
    ['IEND', []],
  ];
}

const FORMATS = Object.entries({ 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] }).flatMap(
  ([type, depths]) => depths.map((depth) => ({ type: Number(type), depth })),
);

test.each(FORMATS)('the mask of colour type $type at $depth bits is the one that fast-png gives', async (format) => {
  const random = new Random(format.type * 100 + format.depth);
  for (const interlaced of [0, 1]) {
    for (const [width, height] of [
      [1, 5],
      [3, 1],
      [13, 11],
      [37, 20],
    ]) {
      const file = fileOf(randomChunks(random, { ...format, interlaced, width, height }));
      const wanted = readHitMask({ file, width, height });
      expect(wanted === null).toBe(interlaced === 1 && format.depth < 8);
      expect(await buildHitMask(file, signal)).toEqual(wanted);
    }
  }
});

test('a damaged file is left to the other reader, or gets the same mask', async () => {
  const random = new Random(7);
  const outcomes = { built: 0, left: 0 };
  for (let round = 0; round < 600; round++) {
    const [width, height] = [9, 7];
    const file = fileOf(randomChunks(random, { ...FORMATS[round % FORMATS.length], interlaced: 0, width, height }));
    // The loader has checked the first 24 bytes, which hold the size.
    file[24 + Math.floor(random.next() * (file.length - 24))] ^= 1 << Math.floor(random.next() * 8);
    const built = await buildHitMask(file, signal);
    outcomes[built === undefined ? 'left' : 'built']++;
    if (built === undefined) continue;
    const wanted = readHitMask({ file, width, height });
    // A file that has lost its transparency needs no mask, and the other reader gives it a full one.
    expect(built ?? Uint8Array.of(255, 255, 255, 255, 255, 255, 255, 127)).toEqual(
      built ? wanted : (wanted ?? Uint8Array.of(255, 255, 255, 255, 255, 255, 255, 127)),
    );
  }
  expect(Math.min(outcomes.built, outcomes.left)).toBeGreaterThan(50);
});

/** A grey image with alpha, in which only the pixels left of the diagonal are opaque. */
function triangle(size) {
  const data = Buffer.alloc(size * (1 + 2 * size));
  for (let y = 0; y < size; y++) for (let x = 0; x < y; x++) data[y * (1 + 2 * size) + 2 + 2 * x] = 1;
  return fileOf([
    ['IHDR', [...words(size, size), 8, 4, 0, 0, 0]],
    ['IDAT', deflateSync(data)],
    ['IEND', []],
  ]);
}

test('a step does not decode a large image, and still picks it by its pixels', async () => {
  const scene = defineScene({ assets: { page: `data:image/png;base64,${triangle(1024).toString('base64')}` } });
  const { world, page } = await start({ scene });
  page.source.file.fill(0);
  const texture = page.frame({ x: 992, y: 992, width: 32, height: 32 });
  const button = world.spawn(Transform({ x: 16, y: 16 }), Sprite({ texture }), Button());
  expect([entityAt(world, 9.5, 10.5), entityAt(world, 10.5, 10.5)]).toEqual([button, 0]);
});

test('building stops when the loading is cancelled', async () => {
  expect(await buildHitMask(triangle(64), AbortSignal.abort())).toBeUndefined();
});
