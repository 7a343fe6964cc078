import { NineSlice, readAtlas, Transform } from 'kinora';
import { createLoader } from 'kinora/node';
import { describe, expect, test } from 'vitest';
import { writeAtlas } from '../../../assets/formats/atlas/saved-atlas.js';
import { folderWith, png } from '../../support/files.js';
import { startDrawn } from '../../support/headless.js';
import * as samples from '../../support/samples.js';
import { late, serve } from '../../support/server.js';

const { asFiles, box, loadFirst, page } = samples;
const load = (contents, options) => loadFirst({ 'sheet.json': contents }, options);
const regionsOf = ({ frames }) => frames.map(({ region }) => Object.values(region));
const played = ({ animations }, name) => {
  const { frames, durations, next } = animations.get(name);
  return [frames, durations.map((seconds) => Math.round(seconds * 1000)), next];
};
const pack = (image, names, related, animations) => ({
  frames: Object.fromEntries(names.map((name) => [name, { frame: box(0, 0, 4, 4) }])),
  animations,
  meta: { image, related_multi_packs: related },
});

describe('CreateJS', () => {
  test('rectangles have their image, and their origin at the corner unless it is given', async () => {
    const { frames, pages } = await load(samples.createJs);
    expect(frames[0]).toMatchObject({ width: 8, height: 4, pivotX: 0, pivotY: 0, source: pages[0].source });
    expect(frames[1]).toMatchObject({ region: { x: 8 }, pivotX: 0.25, pivotY: 0.75 });
    expect(frames[1].source).toBe(pages[1].source);
    expect(frames[2]).toMatchObject({ width: 0, height: 0 });
  });

  test.each([
    [1, [[1], [100], undefined]],
    [[1], [[1], [100], undefined]],
    [
      [0, 1],
      [[0, 1], [100, 100], 'it'],
    ],
    [
      [0, 1, true, 2],
      [[0, 1], [50, 50], 'it'],
    ],
    [
      [0, 1, false],
      [[0, 1], [100, 100], undefined],
    ],
    [
      [0, 1, null],
      [[0, 1], [100, 100], undefined],
    ],
    [
      [1, 1, 'other'],
      [[1], [100], 'other'],
    ],
    [{ frames: 2 }, [[2], [100], undefined]],
    [{ frames: [2, 0], speed: 0.5, next: 'other' }, [[2, 0], [200, 200], 'other']],
    [{ frames: [2, 0], frequency: 4 }, [[2, 0], [400, 400], 'it']],
  ])('the animation %j', async (it, wanted) => {
    expect(played(await load({ ...samples.createJs, animations: { it, other: 0 } }), 'it')).toEqual(wanted);
  });

  test('a grid keeps its margin and spacing, and goes on through its images', async () => {
    const atlas = await load(samples.createJsGrid);
    expect(regionsOf(atlas).map(String)).toEqual(['1,1,8,9', '11,1,8,9', '21,1,8,9', '1,12,8,9', '11,12,8,9']);
    expect(atlas.frames[0]).toMatchObject({ pivotX: 0.5, pivotY: 1 });
    const two = await load({ images: ['a.png', 'b.png'], frames: { width: 10.6, height: 32, numFrames: 99 } });
    expect(regionsOf(two).slice(1, 4).map(String)).toEqual(['11,0,10,32', '21,0,11,32', '0,0,11,32']);
    expect(two.frames).toHaveLength(6);
  });
});

describe('TexturePacker', () => {
  test('a frame is rotated, trimmed, anchored and scaled', async () => {
    const atlas = await load(samples.texturePacker);
    expect(atlas.frame('héros')).toMatchObject({
      region: { x: 2, y: 3, width: 6, height: 10 },
      box: { x: 2, y: 3, width: 5, height: 3 },
      ...{ turned: true, width: 10, height: 8, pivotX: 0.25, pivotY: 1 },
    });
    expect(atlas.animations.get('blink').frames).toEqual([1, 0]);
    expect(atlas.slice('panel')).toMatchObject({ left: 1, top: 1.5, right: 2, bottom: 2.5, texture: { width: 6 } });
  });

  test("the entry's density overrides the file's scale, which overrides the file's name", async () => {
    const widthOf = async (meta, options) =>
      (await loadFirst({ 'a@4x.json': { ...samples.texturePacker, meta } }, options)).frame('panel').width;
    expect(await widthOf({ image: 'a.png' })).toBe(3);
    expect(await widthOf({ image: 'a.png', scale: 0.5 })).toBe(24);
    expect(await widthOf({ image: 'a.png', scale: 0.5 }, { density: 3 })).toBe(4);
  });

  test('one file may hold several packs', async () => {
    const textures = ['a', 'b'].map((name, at) => ({
      image: `${name}.png`,
      scale: at + 1,
      frames: [{ filename: name, frame: box(0, 0, 8, 8), scale9Borders: box(2, 2, 2, 4) }],
    }));
    const atlas = await load({ textures }, { pixelArt: true });
    expect(atlas.frames.map(({ key, width, source }) => [key[0], width, source.pixelArt])).toEqual([
      ['a', 8, true],
      ['b', 4, true],
    ]);
    expect(atlas.slice('b')).toMatchObject({ left: 1, right: 2, bottom: 1 });
  });

  test('a frame may have any name, and the first of two duplicates keeps it', async () => {
    const frames = ['__proto__', 'twin', 'twin'].map((filename) => ({ filename, frame: box(0, 0, 1, 1) }));
    const animations = JSON.parse('{ "__proto__": ["__proto__"] }');
    const atlas = await load({ frames, animations, meta: { image: 'a.png' } });
    expect([atlas.frameNames, ...atlas.animations.keys()]).toEqual([['__proto__', 'twin', undefined], '__proto__']);
  });

  test.each([
    [1, 0, 30],
    [6, 0, 30],
    [6, 30, 0],
  ])(
    'packs that refer to each other give the same atlas, and each is fetched once (%i connections)',
    async (connections, ...waits) => {
      const files = asFiles({
        'a.json': pack('a.png', ['a'], ['b.json', 'é c.json'], { all: ['c', 'b', 'a'] }),
        'b.json': pack('b.png', ['b'], ['./a.json', 'é c.json', 'b.json']),
        'é c.json': pack('a.png', ['c'], ['a.json', 'b.json']),
      });
      const slow = { 'b.json': late(waits[0], files['b.json']), 'é c.json': late(waits[1], files['é c.json']) };
      const site = await serve({ ...files, ...slow, 'a.png': page, 'b.png': page });
      const [first, second] = await createLoader({ base: site.url, connections }).loadAll(['a.json', 'b.json']);
      expect([first.frameNames.join(''), second.frameNames.join('')]).toEqual(['abc', 'bac']);
      expect(second.animations.get('all').frames).toEqual([2, 0, 1]);
      expect(site.asked().sort()).toEqual(['a.json', 'a.png', 'b.json', 'b.png', 'é c.json']);
    },
  );
});

describe('Aseprite', () => {
  const withMeta = (meta) => load({ ...samples.aseprite, meta: { image: 'a.png', ...meta } });

  test.each([
    ['forward', undefined, '012', 'it'],
    ['reverse', '0', '210', 'it'],
    ['pingpong', undefined, '0121', 'it'],
    ['pingpong_reverse', undefined, '2101', 'it'],
    ['forward', '2', '012012', undefined],
    ['reverse', '1', '210', undefined],
    ['pingpong', '1', '012', undefined],
    ['pingpong', '3', '0121012', undefined],
    ['pingpong_reverse', 2, '21012', undefined],
  ])('a tag that is %s with the repeat %s plays %s', async (direction, repeat, order, next) => {
    const atlas = await withMeta({ frameTags: [{ name: 'it', from: 0, to: 2, direction, repeat }] });
    const frames = [...order].map(Number);
    expect(played(atlas, 'it')).toEqual([frames, frames.map((frame) => 100 * (frame + 1)), next]);
  });

  test('tags that share a name are all kept', async () => {
    const atlas = await withMeta({ frameTags: ['a', 'a (2)', 'a', ''].map((name) => ({ name, from: 0, to: 0 })) });
    expect([...atlas.animations.keys()]).toEqual(['a', 'a (2)', 'a (3)', 'tag']);
  });

  test('frames that are named by padded numbers keep their order, and inner padding does not shift them', async () => {
    const frame = {
      frame: box(0, 0, 6, 6),
      spriteSourceSize: box(3, 2, 4, 4),
      sourceSize: { w: 9, h: 9 },
      duration: 1,
    };
    const atlas = await load({ frames: { '09': frame, 10: frame }, meta: { image: 'a.png' } });
    expect([atlas.frameNames, atlas.frames[0].box]).toEqual([['09', '10'], { x: 2, y: 1, width: 6, height: 6 }]);
  });

  test('frames whose keys a formatter has sorted keep their order', async () => {
    const frames = Object.fromEntries([1, 10, 2].map((at) => [`v2 ${at}.ase`, samples.aseprite.frames[0]]));
    expect((await load({ frames, meta: { image: 'a.png' } })).frameNames).toEqual([
      'v2 1.ase',
      'v2 2.ase',
      'v2 10.ase',
    ]);
  });

  test('a slice is cut from its frame, and draws as a nine-slice', async () => {
    const atlas = await load(samples.aseprite);
    const texture = { region: { x: 1, y: 1, width: 8, height: 10 }, pivotX: 0.25, pivotY: 1 };
    expect(atlas.slice('panel')).toMatchObject({ texture, left: 1, top: 2, right: 3, bottom: 3 });
    expect(atlas.slice('panel', 'hero 1').texture.region.x).toBe(11);
    expect(atlas.slice('panel', 2).texture).toMatchObject({ width: 4, box: { x: 2, y: 1, width: 2, height: 3 } });
    expect(() => atlas.slice('door')).toThrow('has no slice "door". Its slices are "panel"');
    const { world, render } = await startDrawn();
    world.spawn(Transform({ x: 50, y: 50 }), NineSlice({ ...atlas.slice('panel'), width: 40, height: 20 }));
    expect(render().map(({ a }) => a)).toEqual([1, 36, 3, 1, 36, 3, 1, 36, 3]);
  });

  test('saved and loaded again, it keeps its frames, durations and slices', async () => {
    const atlas = await load(samples.aseprite);
    const saved = writeAtlas(atlas, ['a.png']);
    for (const again of [await load(saved), readAtlas(saved, atlas.pages)]) {
      expect(writeAtlas(again, ['a.png'])).toBe(saved);
      expect([again.clip('').durations, again.slice('panel').right]).toEqual([[0.1, 0.2, 0.3], 3]);
    }
  });
});

test('Starling gives sizes as they are stored, and one pivot for a numbered sequence of frames', async () => {
  const { frames } = await loadFirst({ 'sheet.xml': samples.starling });
  expect(frames).toMatchObject([
    { turned: true, width: 20, height: 16, box: { x: 4, y: 6, width: 10, height: 6 }, pivotX: 0.25, pivotY: 1 },
    { width: 10, height: 8, pivotX: 0.5, pivotY: 2 },
    { width: 7, height: 9, box: { width: 0 }, pivotX: 0.5 },
  ]);
});

describe('images', () => {
  test.each([
    ['art\\héros 1.PNG', 'in/art/héros 1.PNG'],
    ['e\u0301.png', 'in/\u00e9.png'],
    ['100% #1.png', 'in/100% #1.png'],
    ['C:\\Users\\me\\c.png', 'in/c.png'],
    ['/Users/me/c.png', 'in/c.png'],
    [undefined, 'in/sheet.png'],
  ])('%s is found at %s', async (image, path) => {
    const files = { 'in/sheet.JSON': { ...samples.aseprite, meta: { image } }, [path]: png(40, 12) };
    expect((await loadFirst(files)).pages[0].width).toBe(40);
  });

  test('a path is relative to the atlas, and a data: URL is left alone', async () => {
    const embedded = `data:image/png;base64,${page.toString('base64')}`;
    const files = {
      'cdn/g.zip/a/s.json': { ...samples.createJs, images: ['../i.png', embedded] },
      'cdn/g.zip/i.png': page,
    };
    const site = await serve(asFiles(files));
    const atlas = await createLoader({ base: `${site.url}cdn/g.zip/` }).load('a/s.json?v=2');
    expect([site.asked(), atlas.pages.map(({ key }) => key)]).toEqual([Object.keys(files), ['i.png', embedded]]);
  });

  test('loading is complete once, after a slow image, and all can be looked up when progress is 1', async () => {
    const site = await serve({ ...asFiles({ 's.json': samples.aseprite }), 'a.png': late(60, page), 'b.png': page });
    const loader = createLoader({ base: site.url });
    const [shares, ends] = [[], []];
    loader.on('progress', ({ share }) => shares.push(share < 1 || loader.has('sheet') ? share : -1));
    loader.on('complete', () => ends.push(loader.get('sheet').pages[0].width));
    await loader.loadAll({ sheet: 's.json', one: 'b.png', again: 'b.png' });
    expect([ends, site.asked().length, shares.at(-1)]).toEqual([[32], 3, 1]);
    expect(shares).toEqual(shares.toSorted((one, other) => one - other));
  });

  test('a retry fetches only the image that was missing, and unloading frees the frames', async () => {
    const site = await serve(asFiles({ 's.json': samples.texturePacker }));
    const loader = createLoader({ base: site.url });
    await expect(loader.load('s.json')).rejects.toThrow(/"s.json".*it needs "a.png", but the server answered 404/);
    site.routes['a.png'] = page;
    const { source } = (await loader.load('s.json')).frame('panel');
    loader.unload('s.json');
    expect([site.asked(), source.released]).toEqual([['s.json', 'a.png', 's.png', 'a.png'], true]);
  });
});

test.each([
  [pack('a.png', ['a'], [], { run: ['b'] }), 'the animation "run": there is no frame "b"'],
  [pack('a.png', ['a'], ['gone.json']), '"gone.json": there is no such file'],
  [
    { frames: { ok: { frame: box(30, 0, 4, 4) } }, meta: { image: 'a.png' } },
    'frame "ok" ends at (34, 4), outside its 32x32',
  ],
  [
    { frames: { ok: { frame: box(0, '1,5', 4, 4) } }, meta: { image: 'a.png' } },
    'frame "ok": "frame": "y" is "1,5", but',
  ],
  [
    { ...samples.createJs, frames: [[0, 0, 1, 1, 2]] },
    'frame 0: "imageIndex" is 2, but it must be a whole number from 0 to 1',
  ],
  [{ ...samples.createJs, animations: { run: [0, 1e12] } }, 'there is no frame 1000000000000'],
  [{ ...samples.createJs, animations: { run: [0, 1, 'rest'] } }, '"run" is followed by "rest"'],
  [
    { ...samples.aseprite, meta: { image: 'a.png', frameTags: [{ name: 'a', from: 0, to: 3 }] } },
    'the tag "a": "to" is 3',
  ],
  [
    { ...samples.aseprite, meta: { image: 'a.png', frameTags: [{ name: 'a', from: 0, to: 2, repeat: 1e9 }] } },
    'limit of 1000000',
  ],
])('a broken atlas is rejected with the location of the error (%#)', async (contents, message) => {
  await expect(load(contents)).rejects.toThrow(message);
});

test('a grid of millions of cells is rejected before it is cut', async () => {
  const base = folderWith(
    asFiles({ 's.json': { images: ['a.png'], frames: { width: 1, height: 1 } }, 'a.png': png(1024, 1024) }),
  );
  await expect(createLoader({ base }).load('s.json')).rejects.toThrow('more cells than the limit of 1000000');
});
