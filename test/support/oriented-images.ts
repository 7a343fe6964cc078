// Writes image files that have an orientation, a crop or a colour profile, from the formats' specifications.
import { crc32 } from 'node:zlib';
import { createCanvas } from '@napi-rs/canvas';
import { chunk } from './files.js';

export const [WIDTH, HEIGHT] = [48, 32];

/** Red and green quarters above blue and white ones. */
export function quarters() {
  const canvas = createCanvas(WIDTH, HEIGHT);
  for (const [index, fillStyle] of ['red', 'lime', 'blue', 'white'].entries())
    Object.assign(canvas.getContext('2d'), { fillStyle }).fillRect(24 * (index & 1), 16 * (index >> 1), 24, 16);
  return canvas;
}

const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
export const words = (...values) => bytes(...values.map((value) => [value >> 24, value >> 16, value >> 8, value]));

/** A TIFF structure whose one entry is the orientation. */
export const exif = (orientation, order = 'MM') =>
  order === 'MM'
    ? bytes('MM\0*', words(8), [0, 1, 1, 0x12, 0, 3], words(1, orientation << 16, 0))
    : bytes('II*\0', [8, 0, 0, 0, 1, 0, 0x12, 1, 3, 0, 1, 0, 0, 0, orientation, 0, 0, 0], words(0));

/** Adds a chunk after the header of a PNG, or before its end. */
export function withPngChunk(file, name, body, isLast = false) {
  const at = isLast ? file.length - 12 : 33;
  const named = bytes(name, body);
  return bytes(file.subarray(0, at), words(body.length), named, words(crc32(named)), file.subarray(at));
}

export function withJpegSegment(file, marker, body) {
  return bytes([0xff, 0xd8, 0xff, marker], words(body.length + 2).subarray(2), body, file.subarray(2));
}

export function webpWith(metadata) {
  const file = quarters().encodeSync('webp', 95);
  const header = chunk('VP8X', bytes([8, 0, 0, 0, WIDTH - 1, 0, 0, HEIGHT - 1, 0, 0]));
  return chunk('RIFF', bytes('WEBP', header, file.subarray(file.indexOf('VP8 ')), chunk('EXIF', metadata)));
}

export const box = (name, ...parts) => bytes(words(8 + bytes(...parts).length), name, ...parts);

/** An AVIF crop. The offsets are from the centre of the image to the centre of the crop. */
export const aperture = (width, height, x, y) => box('clap', words(width, 1, height, 1, x, 1, y, 1));

/** An ICC profile with the primaries of sRGB and a linear tone curve. */
export function linearProfile() {
  const xyz = (...values) => bytes('XYZ ', words(0, ...values.map((value) => Math.round(value * 0x10000))));
  const [line, white] = [bytes('curv', words(0, 0, 0, 0)), xyz(0.9642, 1, 0.8249)];
  const primaries = {
    rXYZ: xyz(0.436, 0.2225, 0.0139),
    gXYZ: xyz(0.3851, 0.7169, 0.0971),
    bXYZ: xyz(0.1431, 0.0606, 0.7139),
  };
  const tags = Object.entries({ ...primaries, wtpt: white, rTRC: line, gTRC: line, bTRC: line });
  const start = 132 + 12 * tags.length;
  const table = tags.map(([name], index) => bytes(name, words(start + 20 * index, 20)));
  const header = bytes(
    words(start + 20 * tags.length, 0, 2 << 24),
    'mntrRGB XYZ ',
    Buffer.alloc(12),
    'acsp',
    Buffer.alloc(28),
  );
  return bytes(
    header,
    white.subarray(8),
    Buffer.alloc(48),
    words(tags.length),
    ...table,
    ...tags.map(([, body]) => body),
  );
}

let encodedAvif;

/** An AVIF of one item, which has these boxes as further properties. `unused` properties belong to no item. */
export function avifWith(properties, unused = []) {
  encodedAvif ??= quarters().encodeSync('avif', { quality: 95, speed: 10, threads: 1 });
  const find = (name) => {
    const start = encodedAvif.indexOf(name) - 4;
    return encodedAvif.subarray(start, start + encodedAvif.readUInt32BE(start));
  };
  const all = [...['ispe', 'pixi', 'av1C', 'colr'].map(find), ...properties];
  const links = all.map((_, index) => (index === 2 || index > 3 ? 0x80 : 0) | (index + 1));
  const data = find('mdat');
  const head = (offset) =>
    bytes(
      find('ftyp'),
      box(
        'meta',
        words(0),
        find('hdlr'),
        box('pitm', words(0), [0, 1]),
        box('iloc', words(0), [0x44, 0, 0, 1, 0, 1, 0, 0, 0, 1], words(offset, data.length - 8)),
        box('iinf', words(0), [0, 1], box('infe', words(2 << 24), [0, 1, 0, 0], 'av01\0')),
        box('iprp', box('ipco', ...all, ...unused), box('ipma', words(0, 1), [0, 1, links.length], links)),
      ),
    );
  return bytes(head(head(0).length + 8), data);
}
