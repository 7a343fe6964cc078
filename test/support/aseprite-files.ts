// Writes Aseprite files by the format's specification.
import { deflateSync } from 'node:zlib';

const integers =
  (size) =>
  (...values) =>
    Buffer.from(values.flatMap((value) => Array.from({ length: size }, (_, byte) => value >> (8 * byte))));
const [bytes, words, dwords] = [1, 2, 4].map(integers);
const zeros = (count) => Buffer.alloc(count);
const text = (value) => Buffer.concat([words(Buffer.byteLength(value)), Buffer.from(value)]);
const sized = (...parts) => Buffer.concat([dwords(4 + Buffer.concat(parts).length), ...parts]);
export const chunk = (type, ...parts) => sized(words(type), ...parts);

export const layer = (name, { flags = 1, type = 0, depth = 0, mode = 0, opacity = 255 } = {}) =>
  chunk(0x2004, words(flags, type, depth, 0, 0, mode), bytes(opacity, 0, 0, 0), text(name), zeros(type === 2 ? 4 : 0));

const celChunk = (index, type, { x = 0, y = 0, opacity = 255, zIndex = 0 }, ...parts) =>
  chunk(0x2005, words(index, x, y), bytes(opacity), words(type, zIndex), zeros(5), ...parts);

/** `rows` is an array of arrays of pixels. */
export function cel(index, rows, options = {}) {
  const [size, pixels] = [words(...(options.size ?? [rows[0].length, rows.length])), bytes(...rows.flat(2))];
  return celChunk(index, options.raw ? 0 : 2, options, size, options.raw ? pixels : deflateSync(pixels));
}

export const linkedCel = (index, frame, options = {}) => celChunk(index, 1, options, words(frame));

export const FLIP = { x: 0x80000000, y: 0x40000000, diagonal: 0x20000000 };
export const tilemapCel = (index, row) =>
  celChunk(
    index,
    3,
    {},
    words(row.length, 1, 32),
    dwords(0x1fffffff, FLIP.x, FLIP.y, FLIP.diagonal),
    zeros(10),
    deflateSync(dwords(...row)),
  );

/** Each tile is a list of four pixels, 2 by 2. */
export function tileset(...tiles) {
  const pixels = deflateSync(bytes(...tiles.flat(2)));
  return chunk(0x2023, dwords(0, 6, tiles.length), words(2, 2, 1), zeros(14), text(''), dwords(pixels.length), pixels);
}

export const palette = (first, ...colors) =>
  chunk(0x2019, dwords(256, first, first + colors.length - 1, 0, 0), ...colors.map((color) => bytes(0, 0, ...color)));

export const tags = (...list) =>
  chunk(
    0x2018,
    words(list.length),
    zeros(8),
    ...list.flatMap(([name, from, to, direction = 0, repeat = 0]) => [
      words(from, to),
      bytes(direction),
      words(repeat),
      zeros(10),
      text(name),
    ]),
  );

/** Each frame is a list of chunks. */
export function sprite({ width = 2, height = 1, depth = 32, flags = 1, durations = [] }, ...frames) {
  const header = Buffer.concat([words(0xa5e0, frames.length, width, height, depth), dwords(flags), words(100)], 124);
  const blocks = frames.map((chunks, index) =>
    sized(words(0xf1fa, chunks.length, durations[index] ?? 0, 0), dwords(chunks.length), ...chunks),
  );
  return sized(header, ...blocks);
}

export const [RED, GREEN, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
];

/** Three frames of two pixels: blue and red, red and blue, then clear and green. */
export const layeredSprite = sprite(
  { durations: [50, 200] },
  [
    layer('sky'),
    layer('off', { flags: 0, type: 1 }),
    layer('in', { depth: 1 }),
    layer('héros'),
    chunk(0x2020, dwords(0)),
    tags(['walk', 0, 2, 2], ['fall', 1, 2, 1, 1]),
    chunk(0x2022, dwords(1, 3, 0), text('hit'), dwords(0, 1, 0, 1, 1, 0, 0, 1, 1, 1, 0)),
    cel(0, [[BLUE, BLUE]]),
    cel(2, [[GREEN, GREEN]]),
    cel(3, [[RED, RED]], { x: 1 }),
  ],
  [linkedCel(0, 0), cel(3, [[GREEN, RED]], { x: -1, raw: true })],
  [cel(3, [[CLEAR, GREEN]])],
);
