import { decode } from 'fast-png';
import { expect, test, vi } from 'vitest';
import {
  BLUE,
  CLEAR,
  cel,
  chunk,
  FLIP,
  GREEN,
  layer,
  layeredSprite,
  linkedCel,
  palette,
  RED,
  sprite,
  tags,
  tilemapCel,
  tileset,
} from '../../support/aseprite-files.js';
import { png } from '../../support/files.js';
import { ldtk } from '../../support/map-samples.js';
import { loadMap } from '../../support/maps.js';
import { mutantsOf, RAW } from '../../support/mutants.js';
import { loadFirst } from '../../support/samples.js';

const load = (file, options) => loadFirst({ 's.aseprite': file }, options);
const loadFromMemory = (file) => loadMap({ 's.aseprite': file });

function pixelsOf({ source, region: { x, y, width, height } }) {
  const { data } = decode(source.file);
  return Array.from({ length: width * height }, (_, index) => {
    const offset = 4 * ((y + Math.floor(index / width)) * source.width + x + (index % width));
    return [...data.subarray(offset, offset + 4)];
  });
}
const framesOf = async (file) => (await load(file)).frames.map(pixelsOf);

const indexedTiles = sprite({ width: 8, height: 2, depth: 8 }, [
  palette(0, RED, RED, GREEN, BLUE),
  tileset([0, 0, 0, 0], [1, 2, 3, 0]),
  layer('map', { type: 2 }),
  tilemapCel(0, [1, 1 + FLIP.x, 1 + FLIP.y, 1 + FLIP.diagonal + FLIP.x]),
]);

test.each(['s.aseprite', 's.ASE', 'no-extension'])(
  '%s loads as an atlas of its visible layers, with its tags and slices',
  async (name) => {
    const atlas = await loadFirst({ [name]: layeredSprite });
    expect(atlas.frames.map(pixelsOf)).toEqual([
      [BLUE, RED],
      [RED, BLUE],
      [CLEAR, GREEN],
    ]);
    expect(atlas.animations.get('walk')).toMatchObject({
      frames: [0, 1, 2, 1],
      durations: [0.05, 0.2, 0.1, 0.2],
      next: 'walk',
    });
    expect(atlas.animations.get('fall')).toMatchObject({ frames: [2, 1], next: undefined });
    expect(pixelsOf(atlas.slice('hit', '1').texture)).toEqual([BLUE]);
    expect(atlas.slice('hit').texture).toMatchObject({ pivotX: 1, pivotY: 0 });
  },
);

test('as an image it is its first frame, and both forms take a density', async () => {
  const image = await load(layeredSprite, { type: 'image', density: 2 });
  expect([image.width, pixelsOf(image)]).toEqual([1, [BLUE, RED]]);
  expect((await load(layeredSprite, { density: 2 })).frame(0).width).toBe(1);
});

test('indexed colour uses the palette of each frame, and only the background shows the transparent index', async () => {
  const first = [palette(0, BLUE, RED), layer('back', { flags: 9 }), layer('front'), cel(1, [[0, 1]])];
  expect(await framesOf(sprite({ depth: 8 }, first, [palette(1, GREEN), cel(0, [[0, 1]])]))).toEqual([
    [CLEAR, RED],
    [BLUE, GREEN],
  ]);
  const sixBits = chunk(0x0011, Buffer.of(1, 0, 1, 1, 63, 21, 0));
  expect(await framesOf(sprite({ depth: 8 }, [sixBits, layer('a'), cel(0, [[1, 0]])]))).toEqual([
    [[255, 85, 0, 255], CLEAR],
  ]);
});

test('a greyscale pixel has its alpha multiplied by the opacity of its cel and its layer', async () => {
  const chunks = [layer('a', { opacity: 51 }), cel(0, [[[90, 255]]], { opacity: 100 })];
  expect(await framesOf(sprite({ width: 1, depth: 16 }, chunks))).toEqual([[[90, 90, 90, 20]]]);
  expect(await framesOf(sprite({ width: 1, depth: 16, flags: 0 }, chunks))).toEqual([[[90, 90, 90, 100]]]);
});

test('a z-index reorders cels, and a reference layer is not drawn', async () => {
  const layers = [layer('a'), layer('b'), layer('photo', { flags: 65 })];
  const cels = [cel(0, [[RED]], { zIndex: 1 }), cel(1, [[BLUE, BLUE]]), cel(2, [[GREEN, GREEN]])];
  expect(await framesOf(sprite({}, [...layers, ...cels]))).toEqual([[RED, BLUE]]);
});

test("a group's opacity applies to the group as a whole, if the header says that it is valid", async () => {
  const layers = [layer('group', { type: 1, opacity: 51 }), layer('a', { depth: 1 }), layer('b', { depth: 1 })];
  const chunks = [...layers, cel(1, [[RED]]), cel(2, [[BLUE]])];
  expect(await framesOf(sprite({ width: 1, flags: 3 }, chunks))).toEqual([[[0, 0, 255, 51]]]);
  expect(await framesOf(sprite({ width: 1 }, chunks))).toEqual([[BLUE]]);
});

test('the tiles of a tilemap layer are flipped and rotated', async () => {
  expect(await framesOf(indexedTiles)).toEqual([
    [RED, GREEN, GREEN, RED, BLUE, CLEAR, BLUE, RED, BLUE, CLEAR, CLEAR, BLUE, RED, GREEN, CLEAR, GREEN],
  ]);
});

// The backdrop is (0.2, 0.4, 0.8) and the source is (0.6, 0.2, 0.4).
test.each([
  ['multiply', 1, [31, 20, 82]],
  ['screen', 2, [173, 133, 224]],
  ['overlay', 3, [61, 41, 194]],
  ['darken', 4, [51, 51, 102]],
  ['lighten', 5, [153, 102, 204]],
  ['colour dodge', 6, [128, 128, 255]],
  ['difference', 10, [102, 51, 102]],
  ['luminosity', 15, [40, 91, 193]],
  ['addition', 16, [204, 153, 255]],
  ['subtract', 17, [0, 51, 102]],
  ['divide', 18, [85, 255, 255]],
])('the blend mode %s', async (_, mode, color) => {
  const source = [153, 51, 102, 255];
  const chunks = [layer('a'), layer('b', { mode }), cel(0, [[[51, 102, 204, 255]]]), cel(1, [[source, source]])];
  expect(await framesOf(sprite({}, chunks))).toEqual([[[...color, 255], source]]);
});

test.each([
  [layeredSprite.subarray(0, 200), 'frame 0 at byte 128: it ends too early'],
  [Buffer.from('version https://git-lfs'), 'the header at byte 0: it is not an Aseprite file'],
  [sprite({}, [cel(4, [[RED]])]), 'frame 0, chunk 0 at byte 144: the cel is on layer 4'],
  [sprite({}, [layer('a')], [linkedCel(0, 5)]), 'frame 1, chunk 0 at byte 185: the cel is linked to frame 5'],
  [sprite({}, [layer('a', { mode: 19 })]), 'the blend mode 19 is unknown'],
  [sprite({}, [layer('a', { depth: 1 })]), 'no group contains it'],
  [
    sprite({}, [layer('a'), cel(0, [[RED]], { size: [2, 2] })]),
    'chunk 1 at byte 169: it has 4 bytes of pixels, but 2x2 needs 16',
  ],
  [sprite({}, [layer('a'), cel(0, [[RED, RED]], { size: [1, 1] })]), 'its compressed pixels are damaged'],
  [sprite({}, [layer('a', { type: 2 }), tilemapCel(0, [1])]), 'the tiles of the layer "a" are not in this file'],
  [sprite({}, [tags(['a', 0, 0, 7])]), 'the tag "a": "direction" is 7'],
  [sprite({}, [layer('a'), cel(0, [[RED]], { size: [9000, 9000] })]), 'limit of 256 MB'],
  [sprite({ width: 6000, height: 6000 }, [], []), 'the limit is 67108864 pixels'],
  [sprite({}, Array(4097).fill(layer('a'))), 'more layers than the limit of 4096'],
])('a bad file is rejected with the cause and the place (%#)', async (file, message) => {
  await expect(load(file)).rejects.toThrow(message);
});

test.each([layeredSprite, indexedTiles].map((file) => [file]))(
  'a damaged file loads, or fails with a Kinora error (%#)',
  async (file) => {
    let failures = 0;
    for (const mutant of mutantsOf(file, 600)) {
      const outcome = await loadFromMemory(mutant).then(
        ({ frames }) => `${frames.map(({ width, height }) => width * height)}`,
        (error) => ++failures && error.message,
      );
      expect(outcome, mutant.toString('hex')).not.toMatch(RAW);
    }
    expect(failures).toBeGreaterThan(200);
  },
);

test.each([
  ['the Aseprite file', sprite({ width: 64, height: 48 }, []), 48, []],
  ['the PNG if the file is missing', undefined, 32, [/uses "rock.png" instead.*no such file/]],
  ['the PNG if the file is damaged', layeredSprite.subarray(0, 200), 32, [/uses "rock.png" instead.*ends too early/]],
])('an LDtk tileset is read from %s', async (_, file, height, warnings) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const project = structuredClone(ldtk);
  project.defs.tilesets[0].relPath = 'rock.aseprite';
  const map = await loadFirst({ 'a.ldtk': project, 'rock.png': png(64, 32), ...(file && { 'rock.aseprite': file }) });
  expect(map.level('Café').objects[0].tile.texture.source.height).toBe(height);
  expect(warn.mock.calls.flat()).toEqual(warnings.map((pattern) => expect.stringMatching(pattern)));
  warn.mockRestore();
});
