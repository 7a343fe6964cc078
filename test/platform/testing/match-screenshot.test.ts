import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decode, encode } from 'fast-png';
import { afterEach, expect, test, vi } from 'vitest';
import { matchScreenshot } from '../../../platform/testing/match-screenshot.js';
import { folderWith } from '../../support/files.js';

afterEach(() => vi.unstubAllEnvs());

const SIZE = { width: 2, height: 2 };
const greys = (...levels) => encode({ ...SIZE, data: Uint8Array.from(levels.flatMap((one) => [one, one, one, 255])) });
const stored = (file) => join(folderWith({ 'a.png': file }), 'a.png');
const match = (actual, file, options) => matchScreenshot(actual, stored(file), { update: false, ...options });

test('a pixel may differ by the tolerance, and a fraction of the pixels by more', async () => {
  const expected = greys(0, 100, 100, 100);
  await match(greys(8, 92, 100, 100), expected);
  await match(greys(200, 100, 100, 100), expected, { share: 0.25 });
  await expect(match(greys(200, 0, 100, 100), expected, { share: 0.25 })).rejects.toThrow('2 pixels');
  const { pictures } = await match(greys(9, 100, 100, 100), expected).catch((error) => error);
  expect([...decode(pictures.difference).data.slice(0, 6)]).toEqual([255, 0, 0, 217, 217, 217]);
});

test.each([
  ['in grey', { channels: 1, data: Uint8Array.of(0, 255, 255, 0) }],
  ['in 16 bits', { channels: 2, depth: 16, data: Uint16Array.of(0, 65535, 65535, 65535, 65535, 65535, 0, 65535) }],
  ['in 1 bit', { channels: 1, depth: 1, data: Uint8Array.of(0b01000000, 0b10000000) }],
  [
    'with a palette',
    {
      channels: 1,
      data: Uint8Array.of(1, 0, 0, 1),
      palette: [
        [255, 255, 255],
        [0, 0, 0],
      ],
    },
  ],
])('a stored screenshot that was saved again %s still matches', async (_, form) => {
  const file = encode({ ...SIZE, ...form });
  await match(greys(0, 255, 255, 0), file);
  await expect(match(greys(0, 255, 0, 0), file)).rejects.toThrow('1 pixels');
});

test('a different size, or a file that is not a PNG, fails with any tolerance', async () => {
  const small = encode({ width: 1, height: 1, data: new Uint8Array(4) });
  await expect(match(greys(0, 0, 0, 0), small, { share: 1 })).rejects.toThrow(
    'it is 2x2 px, but the stored one is 1x1',
  );
  await expect(match(small, 'version https://git-lfs', { share: 1 })).rejects.toThrow('is not a readable PNG');
});

test('the environment can ask for screenshots to be stored', async () => {
  const path = stored('old');
  vi.stubEnv('KINORA_UPDATE_SCREENSHOTS', '1');
  await matchScreenshot(greys(1, 2, 3, 4), path, {});
  expect(decode(readFileSync(path)).data[4]).toBe(2);
});
