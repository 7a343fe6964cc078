import { readFileSync } from 'node:fs';
import { encode } from 'fast-png';
import { defineScene, entityAt, Sprite, Transform } from 'kinora';
import { expect, test } from 'vitest';
import { withoutColorProfile } from '../../../assets/formats/image-chunks.js';
import { readImageSize } from '../../../assets/formats/image-size.js';
import { readVideoSize } from '../../../assets/formats/video-size.js';
import { chunk, fromRoot } from '../../support/files.js';
import { start } from '../../support/headless.js';
import { mutantsOf } from '../../support/mutants.js';
import {
  aperture,
  avifWith,
  box,
  exif,
  linearProfile,
  quarters,
  webpWith,
  withJpegSegment,
  withPngChunk,
} from '../../support/oriented-images.js';

test.each([
  [1, 1, 0],
  [2, 2, 0],
  [3, 2, 2],
  [4, 1, 2],
  [5, 0, 1],
  [6, 2, 1],
  [7, 2, 2],
  [8, 0, 2],
])('with orientation %d, the only opaque pixel of a PNG is hit at %d, %d', async (orientation, x, y) => {
  // The image is stored as 4 by 3 pixels, and the second pixel of its first row is opaque.
  const data = new Uint8Array(4 * 12).fill(255, 4, 8);
  const file = withPngChunk(Buffer.from(encode({ width: 4, height: 3, data })), 'eXIf', exif(orientation));
  const scene = defineScene({ assets: { dot: `data:image/png;base64,${file.toString('base64')}` } });
  const { world, dot } = await start({ scene });
  world.spawn(Transform(), Sprite({ texture: dot, anchorX: 0, anchorY: 0 }));
  const cells = Array.from({ length: 16 }, (_, cell) => [cell % 4, cell >> 2]);
  expect(cells.filter(([column, row]) => entityAt(world, column + 0.5, row + 0.5))).toEqual([[x, y]]);
});

test('a large PNG, whose hit mask would be built while it loads, follows its orientation too', async () => {
  const data = new Uint8Array(4 * 512 * 300).fill(255, 0, 4);
  const file = withPngChunk(Buffer.from(encode({ width: 512, height: 300, data })), 'eXIf', exif(6));
  const scene = defineScene({ assets: { dot: `data:image/png;base64,${file.toString('base64')}` } });
  const { world, dot } = await start({ scene });
  const sprite = world.spawn(Transform(), Sprite({ texture: dot, anchorX: 0, anchorY: 0 }));
  expect([entityAt(world, 0.5, 0.5) === sprite, entityAt(world, 299.5, 0.5) === sprite]).toEqual([false, true]);
});

test('removing the colour profile of a JPEG or a WebP file gives the file without it', () => {
  const jpeg = withoutColorProfile(quarters().encodeSync('jpeg'));
  const segment = Buffer.concat([Buffer.from('ICC_PROFILE\0\x01\x01'), linearProfile()]);
  expect([...withoutColorProfile(withJpegSegment(Buffer.from(jpeg), 0xe2, segment))]).toEqual([...jpeg]);
  const webp = (flags, ...more) =>
    chunk(
      'RIFF',
      Buffer.concat([
        Buffer.from('WEBP'),
        chunk('VP8X', Buffer.alloc(10).fill(flags, 0, 1)),
        ...more,
        chunk('VP8L', Buffer.from('odd')),
      ]),
    );
  expect([...withoutColorProfile(webp(0x30, chunk('ICCP', linearProfile())))]).toEqual([...webp(0x10)]);
});

const video = (name) => readFileSync(fromRoot('test/assets/formats/videos', name));

test.each([
  ['PNG', readImageSize, () => withPngChunk(quarters().encodeSync('png'), 'eXIf', exif(6))],
  [
    'JPEG',
    readImageSize,
    () => withJpegSegment(quarters().encodeSync('jpeg'), 0xe1, Buffer.from([...Buffer.from('Exif\0\0'), ...exif(6)])),
  ],
  ['WebP', readImageSize, () => webpWith(exif(6))],
  ['AVIF', readImageSize, () => avifWith([aperture(36, 16, -6, -8), box('irot', [1])])],
  ['MP4', readVideoSize, () => video('wide-270.mp4')],
  ['WebM', readVideoSize, () => video('wide-270.webm')],
])('a damaged %s file gives a size or a clear error', (_, read, make) => {
  for (const mutant of mutantsOf(make(), 300)) {
    expect(withoutColorProfile(mutant).length).toBeLessThanOrEqual(mutant.length);
    let outcome = '';
    try {
      outcome = Object.values(read(mutant)).join('x');
    } catch (error) {
      outcome = error.message;
    }
    expect(outcome).toMatch(/^[1-9][\d.e+]*x[1-9][\d.e+]*$|is damaged|gives no size|is empty/);
  }
});
