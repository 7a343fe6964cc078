import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode } from 'fast-png';
import { createLoader } from 'kinora/node';
import { serveFolder } from 'kinora/testing';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import { testCorpus } from '../../support/corpus.js';
import { CORPUS, fromRoot, hasCorpus } from '../../support/files.js';
import { asFile, createJs, createJsGrid, fontJson } from '../../support/samples.js';

const site = useBrowser({ source: `export * from './test/assets/formats/plain-drawing.ts';` });
const PATHS = [{ canvasPath: 'compositor' }, { canvasPath: 'drawImage' }, { renderer: 'webgl' }];
/** Facts that these files do not declare, or that the reference drawing does not read. */
const FONTS = {
  'font@0.5x.fnt': { scale: 0.5 },
  'msdf.fnt': { field: { range: 8, sign: 1 } },
  'Roboto-Regular.fnt': { field: { range: 4, sign: 1 } },
  // This font's offsets are measured from the baseline, which is 38.96 px down, and omit 5 px of padding.
  'Roboto-msdf.json': { field: { range: 4, sign: -1 }, drop: 33.96 },
};

let page;
let corpus;
beforeAll(async () => {
  if (hasCorpus) corpus = await serveFolder(CORPUS);
  page = await site.browser.newPage();
  // The page requests the corpus from its own origin, and the requests are answered from the corpus folder.
  await page.setRequestInterception(true);
  page.on('request', (request) => request.continue({ url: request.url().replace(`${site.url}corpus/`, corpus?.url) }));
  await page.goto(site.url);
  await page.addScriptTag({ path: fromRoot('node_modules/createjs/builds/1.0.0/createjs.js') });
});
afterAll(() => Promise.all([page?.close(), corpus?.close()]));

const write = (name, contents) => writeFileSync(join(site.folder, name), asFile(contents));
const pngOf = (pixelAt) => {
  const data = Uint8Array.from(Array.from({ length: 1024 }, (_, at) => pixelAt(at % 32, at >> 5)).flat());
  return encode({ width: 32, height: 32, data });
};

function expectAlike(name, { inked, wrong, pictures }, mostWrong = 0) {
  if (wrong > mostWrong) {
    mkdirSync(fromRoot('test-output'), { recursive: true });
    for (const [at, side] of ['ours', 'plain'].entries())
      writeFileSync(
        fromRoot('test-output', `${name.replace(/\W/g, '-')}-${side}.png`),
        pictures[at].split(',')[1],
        'base64',
      );
  }
  expect(inked).toBeGreaterThan(100);
  expect(wrong).toBeLessThanOrEqual(mostWrong);
}

testCorpus(['atlas'], 'every frame draws as it should', async (path) => {
  const drawn = path.includes('CreateJS')
    ? await page.evaluate((src) => drawSheet(src, ['../art/runningGrant.png']), `corpus/${path}`)
    : await page.evaluate((src) => drawAtlas(src), `corpus/${path}`);
  expectAlike(path, drawn);
  expect(drawn.ours).toEqual(drawn.theirs);
});

testCorpus(['bmfont'], 'every glyph draws as it should', async (path) => {
  const facts = FONTS[path.split('/').at(-1)];
  const drawn = await page.evaluate((src, own) => drawFont(src, own), `corpus/${path}`, facts);
  // The engine and the reference round a distance field's corners differently.
  expectAlike(path, drawn, facts?.field ? 0.005 : 0);
});

testCorpus(['atlas', 'bmfont', 'manifest', 'webfont', 'audio'], 'a page and Node agree', async (path) => {
  const summarize = (asset) => {
    const parts = asset.frames ?? (asset.key ? [asset] : Object.values(asset));
    const text = asset.layOut?.({ text: 'AB CD', wrapWidth: 0, letterSpacing: 0, lineHeight: 0, align: 'left' });
    const tiles = text?.tiles.map(({ x, y, texture }) => [x, y, texture.width, texture.height]);
    return JSON.stringify([tiles, parts.map(({ key, width, height, duration }) => [key, width, height, duration])]);
  };
  const inPage = await page.evaluate(`K.createLoader({ base: 'corpus/' }).load('${path}').then(${summarize})`);
  expect(inPage).toBe(summarize(await createLoader({ base: CORPUS }).load(path)));
});

test.each([createJs, createJsGrid])(
  'a CreateJS sheet draws and plays as in EaselJS, on every path (%#)',
  async (data) => {
    write(
      'a.png',
      pngOf((x, y) => [x * 8, y * 8, 0, 255]),
    );
    write(
      'b.png',
      pngOf((x, y) => [0, x * 8, y * 8, 255]),
    );
    const name = `sheet${data.images.length}.json`;
    write(name, data);
    for (const path of PATHS) {
      const drawn = await page.evaluate((...given) => drawSheet(...given), name, data.images, path);
      expectAlike(name, drawn);
      expect(drawn.ours).toEqual(drawn.theirs);
    }
  },
);

const [WHITE, BLACK, BLUE] = [
  [255, 255, 255, 255],
  [0, 0, 0, 255],
  [0, 0, 255, 255],
];
const isIn = (x, y, left = 4) => x >= left && x < left + 8 && y >= 4 && y < 12;
const grey = (level) => [level, level, level, 255];
/** A square from 4 to 12, as a distance field with a range of 4 px. */
const distance = (x, y) =>
  Math.min(Math.max(127.5 + 64 * (4 - Math.max(Math.abs(x - 7.5), Math.abs(y - 7.5))), 0), 255);
const sdf = { distanceField: { fieldType: 'sdf', distanceRange: 4 } };
const packed = { common: { ...fontJson.common, packed: 1 } };

test.each([
  ['white on black', (x, y) => grey(isIn(x, y) ? 255 : 0), {}, 15, [WHITE, BLUE]],
  ['black on white', (x, y) => grey(isIn(x, y) ? 0 : 255), {}, 15, [WHITE, BLUE]],
  ['colours with no alpha', (x, y) => (isIn(x, y) ? [255, 0, 0, 255] : BLACK), {}, 15, [[255, 0, 0, 255], BLACK]],
  ['a grey field', (x, y) => grey(distance(x, y)), sdf, 15, [WHITE, BLUE]],
  ['a field in alpha', (x, y) => [255, 255, 255, distance(x, y)], sdf, 15, [WHITE, BLUE]],
  ...[4, 2, 1, 8].map((chnl, own) => [
    `channel ${chnl}`,
    (x, y) => [0, 1, 2, 3].map((channel) => (isIn(x, y, channel === own ? 4 : 12) ? 255 : 0)),
    packed,
    chnl,
    [WHITE, BLUE],
  ]),
  [
    'an outline',
    (x, y) => [isIn(x, y) ? 255 : 128, 0, 0, 0],
    { common: { ...packed.common, alphaChnl: 2 } },
    4,
    [WHITE, [1, 1, 1, 255]],
  ],
])('a page with %s draws as clean letters, and is freed', async (name, pixelAt, extra, chnl, wanted) => {
  const glyph = { id: 65, x: 0, y: 0, width: 16, height: 16, xoffset: 0, yoffset: 0, xadvance: 16, chnl };
  write(`${name}.png`, pngOf(pixelAt));
  write(`${name}.json`, { ...fontJson, pages: [`${name}.png`], chars: [glyph], ...extra });
  const found = await page.evaluate(async (src) => {
    const loader = K.createLoader();
    const font = await loader.load(src);
    const setup = (world) => world.spawn(K.Transform({ scaleX: 2, scaleY: 2 }), K.BitmapText({ font, text: 'A' }));
    (await start({ assets: {}, background: 'blue', setup })).render();
    const pixels = [pixelAt(21, 16), pixelAt(26, 16)];
    game.destroy();
    loader.unload();
    const [{ texture }] = font.layOut({ text: 'A', wrapWidth: 0, letterSpacing: 0 }).tiles;
    return [...pixels, texture.source.image.width];
  }, `${name}.json`);
  expect(found).toEqual([...wanted, 0]);
});
