import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { AssetLoader } from '../../../assets/loading/asset-loader.js';
import { NotFoundError } from '../../../assets/loading/job.js';
import { fromRoot } from '../../support/files.js';
import { mutantsOf, RAW, savedForms, swapsOf } from '../../support/mutants.js';
import * as samples from '../../support/samples.js';

const { asFile, loadFirst, page, setText } = samples;

const FILES = [
  ['CreateJS', 'f.json', 'atlas', samples.createJs],
  ['a CreateJS grid', 'f.json', 'atlas', samples.createJsGrid],
  ['TexturePacker', 'f.json', 'atlas', samples.texturePacker],
  ['Aseprite', 'f.json', 'atlas', samples.aseprite],
  ['Starling', 'f.xml', 'atlas', samples.starling],
  ['an old libGDX atlas', 'f.atlas', 'atlas', samples.libGdxOld],
  ['a new libGDX atlas', 'f.atlas', 'atlas', samples.libGdxNew],
  ['a saved atlas', 'f.json', 'atlas', JSON.parse(readFileSync(fromRoot('test/assets/atlas-version-1.json'), 'utf8'))],
  ['BMFont text', 'f.fnt', 'bitmapFont', samples.fontText()],
  ['BMFont XML', 'f.fnt', 'bitmapFont', samples.fontXml()],
  ['BMFont JSON', 'f.json', 'bitmapFont', samples.fontJson],
  ['BMFont binary', 'f.fnt', 'bitmapFont', samples.fontBinary()],
  ['a manifest', 'f.json', 'manifest', samples.manifest],
];

/** Loads from memory, since there are thousands of files. Every PNG is the sample page. */
function load(src, contents, options) {
  const fetch = async ({ pathname }) => {
    if (pathname === `/${src}` || pathname.endsWith('.png'))
      return new Response(pathname === `/${src}` ? contents : page);
    throw new NotFoundError('there is no such file');
  };
  return new AssetLoader(new URL('memory://files/'), { fetch, warn() {} }).load({ src, ...options });
}

const summaryOf = (asset) =>
  asset.layOut
    ? [asset.lineHeight, asset.base, setText(asset, 'A😀 A')]
    : asset.frames
      ? [
          asset.frameNames,
          asset.slices,
          asset.frames.map(({ key, width }) => [key, width]),
          [...asset.animations.values()].map(({ atlas, nextClip, textures, ...own }) => own),
        ]
      : Object.entries(asset).map(([id, { key }]) => [id, key]);

describe.each(FILES)('%s', (_, name, type, contents) => {
  const isBinary = contents instanceof Uint8Array;
  const isJson = !isBinary && typeof contents !== 'string';

  if (!isBinary)
    test('gives the same result however it was saved', async () => {
      const text = asFile(contents);
      const wanted = summaryOf(await load(name, text));
      for (const form of savedForms(text, isJson)) expect(summaryOf(await load(name, form))).toEqual(wanted);
      const legacy = Buffer.from(text, 'latin1');
      expect(summaryOf(await load(name, legacy, { encoding: 'windows-1252' }))).toEqual(wanted);
      if (text.includes('é'))
        await expect(load(name, legacy)).rejects.toThrow(/line \d+, column \d+: .* not valid UTF-8/);
    });

  test('a damaged file loads with finite numbers, or fails with a Kinora error', async () => {
    const swaps = isJson ? [...swapsOf(contents)].map((swap) => JSON.stringify(swap) ?? '') : [];
    let failures = 0;
    for (const mutant of [...mutantsOf(asFile(contents), 300), ...swaps]) {
      const outcome = await load(name, mutant, { type }).then(
        (asset) => JSON.stringify(summaryOf(asset), (_, value) => (Number.isNaN(value) ? 'NaN' : value)),
        (error) => ++failures && error.message,
      );
      expect(outcome, `${mutant}`).not.toMatch(RAW);
    }
    expect(failures).toBeGreaterThan(100);
  });

  test('requesting it as another type is an error that names its real type', async () => {
    const [other, title] =
      type === 'atlas' ? ['manifest', 'an atlas'] : ['atlas', type === 'manifest' ? 'a manifest' : 'a bitmap font'];
    await expect(load(name, asFile(contents), { type: other })).rejects.toThrow(`it is ${title}, and not a`);
  });
});

test.each([
  [{ frames: 12, images: ['a.png'] }],
  [{ frames: [{ frame: 3, x: 1 }], meta: { image: 'a.png' } }],
  [{ frames: { width: 8, height: 8 } }],
  [{ textures: [{ image: 'a.png', frames: 4 }] }],
  [{ manifest: ['coal', 'iron'] }],
  [{ ship: 'Argo', manifest: [{ src: 'Corinth' }] }],
  [{ common: { gold: 1 }, chars: ['knight'] }],
  [['a.png', 'b.png']],
  [null],
])("a game's own %j loads as plain data", async (value) => {
  expect(await loadFirst({ 'f.json': JSON.stringify(value) })).toEqual(value);
});

test("a game's own XML loads as plain data, and not as an atlas", async () => {
  const files = { 'f.xml': '<font><name>Lato</name></font>' };
  expect(await loadFirst(files)).toMatchObject({ name: 'font', text: 'Lato' });
  await expect(loadFirst(files, { type: 'atlas' })).rejects.toThrow('its root element is "font"');
  await expect(loadFirst({ 'f.json': { level: 1 } }, { type: 'atlas' })).rejects.toThrow('it is not an atlas');
  await expect(loadFirst({ 'a.png': page }, { type: 'atlas' })).rejects.toThrow('it is an image');
});
