import { createLoader } from 'kinora/node';
import { afterEach, expect, test, vi } from 'vitest';
import { folderWith, png, pngDataUrl, wav } from '../../support/files.js';
import * as samples from '../../support/samples.js';

const { asFiles, aseprite, createJs, createJsGrid, fontJson, fontText, page, starling, texturePacker } = samples;
const onePageFont = fontText({ ...fontJson, pages: ['old_0.png'], chars: fontJson.chars.slice(0, 1), kernings: [] });

afterEach(() => vi.restoreAllMocks());

async function load(files, entry, options = {}) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const asset = await createLoader({ base: folderWith(asFiles(files)), ...options }).load(entry);
  return { asset, warnings: warn.mock.calls.map(([message]) => message) };
}

test.each([
  ['in/new.json', texturePacker, ['in/new.png']],
  ['in/new.json', aseprite, ['in/new.png']],
  ['in/new.json', createJsGrid, ['in/new.png']],
  ['in/new.xml', starling, ['in/new.png']],
  ['new.json', { ...texturePacker, meta: { image: 'old.webp' } }, ['new.webp']],
  ['new.json', { ...createJs, images: ['old-0.png', 'old-1.png'] }, ['new-0.png', 'new-1.png']],
])('%s falls back to the images of its own name, with a warning for each (%#)', async (name, contents, images) => {
  const { asset, warnings } = await load(
    { [name]: contents, ...Object.fromEntries(images.map((key) => [key, page])) },
    name,
  );
  expect(asset.pages.map(({ key }) => key)).toEqual(images);
  expect(warnings.sort()).toEqual(images.map((key) => expect.stringContaining(`is missing, so "${key}" is used`)));
});

test.each(['new.png', 'new_0.png'])('a bitmap font falls back to %s', async (image) => {
  const { warnings } = await load({ 'new.fnt': onePageFont, [image]: page }, 'new.fnt');
  expect(warnings).toEqual([expect.stringContaining(`"old_0.png", which is missing, so "${image}" is used`)]);
});

test('the named image is preferred, and pages without numbers have no fallback', async () => {
  const { asset, warnings } = await load({ 's.json': aseprite, 'a.png': page, 's.png': page }, 's.json');
  expect([asset.pages[0].key, warnings]).toEqual(['a.png', []]);
  await expect(load({ 's.json': createJs, 'a.png': page, 's.png': page }, 's.json')).rejects.toThrow('needs "b.png"');
});

test('the option "image" overrides the name in the file', async () => {
  const files = { 'in/s.json': aseprite, 'in/a.png': page, 'in/b.png': png(40, 40), 'f.fnt': onePageFont };
  for (const image of ['in/b.png', 'b.png', pngDataUrl(40, 40)])
    expect((await load(files, { src: 'in/s.json', image })).asset.pages[0].width).toBe(40);
  const nameless = `data:application/json,${JSON.stringify({ frames: aseprite.frames })}`;
  expect((await load(files, { src: nameless, image: 'in/b.png' })).asset.pages[0].width).toBe(40);
  expect(await load(files, { src: 'f.fnt', image: 'in/b.png' })).toMatchObject({ asset: { base: 11 }, warnings: [] });
  await expect(load(files, { src: 'in/s.json', image: 'gone.png' })).rejects.toThrow('it needs "gone.png"');
  await expect(load({ 's.json': createJs }, { src: 's.json', image: 'a.png' })).rejects.toThrow('has 2 pages');
});

test('"redirect" reaches the files that a manifest and its items name, and their keys stay the same', async () => {
  const original = {
    'art/all.json': {
      manifest: [
        { id: 'hero', src: 'hero/s.json' },
        { id: 'beep', src: 'beep.wav' },
      ],
    },
    'art/hero/s.json': { ...createJs, images: ['a.png', '../a.png'] },
    'art/hero/a.png': page,
    'art/a.png': png(40, 40),
    'art/beep.wav': wav(2),
  };
  const urls = new Map(Object.keys(original).map((path, index) => [path, `out/${index}`]));
  const renamed = Object.fromEntries(Object.entries(original).map(([path, contents]) => [urls.get(path), contents]));
  const { asset } = await load(renamed, 'art/all.json', { redirect: (path) => urls.get(path) });
  expect(asset.hero.pages.map(({ key, width }) => `${key} ${width}`)).toEqual(['art/hero/a.png 32', 'art/a.png 40']);
  expect(asset.beep.duration).toBe(2);
  expect(() => createLoader({ redirect: {} })).toThrow('"redirect"');
});
