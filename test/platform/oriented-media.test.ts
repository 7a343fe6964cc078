// Files whose metadata changes their size or colours must load alike in Chromium, in Node, and in Node with a canvas.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { encode } from 'fast-png';
import * as library from 'kinora';
import { createLoader } from 'kinora/node';
import { openHeadlessGame } from 'kinora/testing';
import { expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { fromRoot } from '../support/files.js';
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
  words,
} from '../support/oriented-images.js';

const site = useBrowser();
const [png, jpeg] = [quarters().encodeSync('png'), quarters().encodeSync('jpeg', 95)];
const withExif = (file, data) => withJpegSegment(file, 0xe1, Buffer.concat([Buffer.from('Exif\0\0'), data]));
const [irot, imir] = ['irot', 'imir'].map((name) => (value) => box(name, [value]));

/** The size, and the colours in the corners row by row, that EXIF defines for orientations 1 to 8. */
const ORIENTED = ['RGBW', 'GRWB', 'WBGR', 'BWRG', 'RBGW', 'BRWG', 'WGBR', 'GWRB'].map(
  (corners, index) => `${index < 4 ? '48x32' : '32x48'} ${corners}`,
);
const [UPRIGHT] = ORIENTED;
const TOP_LEFT = aperture(36, 16, -6, -8);
const IMAGES = [
  ...ORIENTED.flatMap((expected, index) => [
    [`${index + 1}.png`, withPngChunk(png, 'eXIf', exif(index + 1, index % 2 ? 'II' : 'MM')), expected],
    [`${index + 1}.jpg`, withExif(jpeg, exif(index + 1, index % 2 ? 'MM' : 'II')), expected],
  ]),
  ['late.png', withPngChunk(png, 'eXIf', exif(6), true), UPRIGHT],
  ['unknown.png', withPngChunk(png, 'eXIf', exif(9)), UPRIGHT],
  ['twice.jpg', withExif(withExif(jpeg, exif(2)), exif(6)), ORIENTED[5]],
  ['6.webp', webpWith(exif(6)), UPRIGHT],
  ['left.avif', avifWith([irot(1)]), ORIENTED[7]],
  ['half.avif', avifWith([irot(2)]), ORIENTED[2]],
  ['mirror.avif', avifWith([imir(1)]), ORIENTED[1]],
  ['both.avif', avifWith([irot(1), imir(0)]), ORIENTED[4]],
  ['unused.avif', avifWith([], [irot(1), box('ispe', words(0, 99, 99))]), UPRIGHT],
  ['crop.avif', avifWith([TOP_LEFT]), '36x16 RGRG'],
  ['crop-left.avif', avifWith([TOP_LEFT, irot(1)]), '16x36 GGRR'],
  ['crop-right.avif', avifWith([TOP_LEFT, irot(3), imir(0)]), '16x36 GGRR'],
  ['crop-half.avif', avifWith([TOP_LEFT, irot(2)]), '36x16 GRGR'],
  ['crop-mirror.avif', avifWith([TOP_LEFT, imir(1)]), '36x16 GRGR'],
  ['centred.avif', avifWith([aperture(24, 16, 0, 0)]), UPRIGHT],
  ['outside.avif', avifWith([aperture(99, 16, 0, 0)]), UPRIGHT],
];

async function pixelsOf(screenshot) {
  const image = await loadImage(Buffer.from(screenshot));
  const pen = createCanvas(image.width, image.height).getContext('2d');
  pen.drawImage(image, 0, 0);
  return (x, y) => [...pen.getImageData(x, y, 1, 1).data.slice(0, 3)];
}

/** Runs `setup(K, world, assets)` in Chromium and in Node, and gives each host's asset sizes and pixels. */
async function showOnBothHosts(assets, setup) {
  const page = await site.open({ viewport: { width: 2000, height: 50 } });
  const sizesOf = (loaded) => Object.values(loaded).map(({ width, height }) => [width, height]);
  await page.evaluate(
    `start({ width: 2000, height: 50, assets: ${JSON.stringify(assets)}, setup: (...given) => (${setup})(K, ...given) }).then((game) => void game.render())`,
  );
  let sizes = [];
  const scene = library.defineScene({
    assets,
    setup(world, art) {
      sizes = sizesOf(art);
      setup(library, world, art);
    },
  });
  const game = await openHeadlessGame({ scene, width: 2000, height: 50, assetBase: site.url });
  onTestFinished(() => game.close());
  return [
    { sizes: await page.evaluate(`(${sizesOf})(art)`), pixelAt: await pixelsOf(await page.screenshot()) },
    { sizes, pixelAt: await pixelsOf(await game.screenshot()) },
  ];
}

test('an image with an orientation or a crop has one size and one picture', async () => {
  for (const [name, bytes] of IMAGES) writeFileSync(join(site.folder, name), bytes);
  const names = IMAGES.map(([name]) => name);
  const hosts = await showOnBothHosts(Object.fromEntries(names.map((name) => [name, name])), (kinora, world, art) => {
    for (const [index, texture] of Object.values(art).entries())
      world.spawn(kinora.Transform({ x: 50 * index }), kinora.Sprite({ texture, anchorX: 0, anchorY: 0 }));
  });
  for (const { sizes, pixelAt } of hosts) {
    const shown = sizes.map(([width, height], index) => {
      const corners = [2, height - 3].flatMap((y) => [2, width - 3].map((x) => pixelAt(50 * index + x, y)));
      const letters = corners.map((color) => 'KBGCRMYW'[color.reduce((bits, level) => 2 * bits + (level >> 7), 0)]);
      return `${names[index]} ${width}x${height} ${letters.join('')}`;
    });
    expect(shown).toEqual(IMAGES.map(([name, , expected]) => `${name} ${expected}`));
  }
  const fromHeaders = await createLoader({ base: site.url }).loadAll(names);
  expect(fromHeaders.map(({ width, height }) => [width, height])).toEqual(hosts[0].sizes);
});

test("a colour profile does not defeat a tileset's transparent colour", async () => {
  const [KEY, OTHER] = [
    [200, 40, 120],
    [60, 130, 90],
  ];
  const plain = Buffer.from(encode({ width: 2, height: 1, channels: 3, data: Uint8Array.from([...KEY, ...OTHER]) }));
  const wideGamut = words(31270, 32900, 70800, 29200, 17000, 79700, 13100, 4600);
  const files = [
    plain,
    withPngChunk(plain, 'gAMA', words(100000)),
    withPngChunk(withPngChunk(plain, 'gAMA', words(45455)), 'cHRM', wideGamut),
    withPngChunk(plain, 'iCCP', Buffer.concat([Buffer.from('linear\0\0'), deflateSync(linearProfile())])),
    withPngChunk(plain, 'cICP', Buffer.from([12, 13, 0, 1])),
  ];
  const assets = {};
  for (const [index, bytes] of files.entries()) {
    const tileset = `<tileset firstgid="1" name="t" tilewidth="2" tileheight="1"><image source="key${index}.png" trans="c82878" width="2" height="1"/></tileset>`;
    const layer = '<layer name="l" width="1" height="1"><data encoding="csv">1</data></layer>';
    writeFileSync(join(site.folder, `key${index}.png`), bytes);
    writeFileSync(
      join(site.folder, `key${index}.tmx`),
      `<map orientation="orthogonal" width="1" height="1" tilewidth="2" tileheight="1">${tileset}${layer}</map>`,
    );
    assets[`map${index}`] = `key${index}.tmx`;
    assets[`image${index}`] = `key${index}.png`;
  }
  const hosts = await showOnBothHosts(assets, (kinora, world, art) => {
    for (let index = 0; `map${index}` in art; index++) {
      kinora.spawnMap(world, art[`map${index}`], { y: index });
      world.spawn(kinora.Transform({ x: 11, y: index }), kinora.Sprite({ texture: art[`image${index}`], anchorY: 0 }));
    }
  });
  for (const { pixelAt } of hosts)
    expect(files.map((_, y) => [pixelAt(0, y), pixelAt(1, y)])).toEqual(files.map(() => [[0, 0, 0], OTHER]));
  // Without a colour key the profiles are applied, except that Node's canvas ignores cICP.
  for (const { pixelAt } of hosts)
    expect([0, 1, 2, 3].map((y) => `${pixelAt(10, y)}` === `${KEY}`)).toEqual([true, false, false, false]);
});

const videoFile = (name) => readFileSync(fromRoot('test/assets/formats/videos', name));
function patched(name, marker, offset, replacement) {
  const bytes = videoFile(name);
  bytes.set(replacement, bytes.indexOf(Buffer.from(marker)) + offset);
  return bytes;
}

test('a video with a rotation or a pixel aspect ratio has one size', async () => {
  // Each is coded at 48 by 32 pixels. The pixel aspect ratio is 2 if it is wide, and 10/11 if it is tall.
  const sizes = {
    square: [48, 32],
    wide: [96, 32],
    tall: [48, 35],
    'square-90': [32, 48],
    'square-180': [48, 32],
    'wide-270': [32, 96],
  };
  const displaySize = (width, height) => patched('wide.webm', [0x54, 0xb0, 0x81], 3, [width, 0x54, 0xba, 0x81, height]);
  const videos = [
    ...Object.entries(sizes).flatMap(([name, size]) =>
      ['mp4', 'webm'].map((type) => [videoFile(`${name}.${type}`), size]),
    ),
    [displaySize(96, 64), [48, 32]],
    [displaySize(16, 9), [57, 32]],
    [displaySize(24, 32), [48, 64]],
    [patched('wide.mp4', 'pasp', 0, Buffer.from('free')), [96, 32]],
    [patched('square.mp4', 'tkhd', 80, words(96 << 16, 64 << 16)), [48, 32]],
    [patched('wide.mp4', 'tkhd', 80, words(48 << 16)), [96, 32]],
    [patched('square.mp4', 'mvhd', 40, words(0, 1 << 16, 0, -1 << 16, 0)), [32, 48]],
  ];
  for (const [index, [bytes]] of videos.entries()) writeFileSync(join(site.folder, `video${index}`), bytes);
  const entries = videos.map((_, index) => ({ src: `video${index}`, type: 'video' }));
  const sizesOf = (loaded) => loaded.map(({ texture }) => [texture.width, texture.height]);
  const page = await site.open();
  const inPage = await page.evaluate(`K.createLoader().loadAll(${JSON.stringify(entries)}).then(${sizesOf})`);
  expect(inPage).toEqual(videos.map(([, size]) => size));
  expect(sizesOf(await createLoader({ base: site.url }).loadAll(entries))).toEqual(inPage);
});

test('a video loads in a browser that, like iOS, reports no data until `load` is called', async () => {
  writeFileSync(join(site.folder, 'lazy.mp4'), videoFile('square.mp4'));
  const page = await site.open();
  const width = await page.evaluate(async () => {
    const loads = spyOn(HTMLMediaElement.prototype, 'load');
    const create = document.createElement.bind(document);
    document.createElement = (name) => {
      const element = create(name);
      element.addEventListener('loadeddata', (event) => {
        if (!loads.some(({ on }) => on === element)) event.stopImmediatePropagation();
      });
      return element;
    };
    return (await K.createLoader({ retries: 0 }).load({ src: 'lazy.mp4', timeout: 20 })).texture.width;
  });
  expect(width).toBe(48);
});
