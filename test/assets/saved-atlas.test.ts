import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readAtlas, saveAtlas } from 'kinora';
import { expect, test } from 'vitest';
import { writeAtlas } from '../../assets/formats/atlas/saved-atlas.js';
import { useBrowser } from '../support/browser.js';
import { fromRoot } from '../support/files.js';
import { start as startInNode } from '../support/headless.js';

const site = useBrowser();
const text = readFileSync(fromRoot('test/assets/atlas-version-1.json'), 'utf8');

test('a file of version 1 loads completely, and is written back unchanged', async () => {
  const atlas = readAtlas(text, (await startInNode()).image);
  expect(atlas.frame('stand')).toMatchObject({ width: 4, height: 6, pivotY: 1 });
  expect(atlas.frame(1)).toMatchObject({
    width: 8,
    height: 10,
    turned: true,
    box: { x: 1, y: 2, width: 3, height: 5 },
  });
  expect([...atlas.animations.values()].map(({ next }) => next)).toEqual(['idle', 'idle', undefined]);
  expect(JSON.parse(writeAtlas(atlas, ['hero.png']))).toEqual(JSON.parse(text));
});

test.each([
  ['a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
  ['UTF-8 bytes', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['an ArrayBuffer', new TextEncoder().encode(text).buffer],
])('the result is the same with %s', async (_, file) => {
  expect(readAtlas(file, (await startInNode()).image).key).toBe('héro');
});

test.each([
  [text.slice(0, 200), 'it is damaged'],
  ['null', 'not a file that saveAtlas wrote'],
  [text.replace('"version": 1', '"version": 2'), 'has version 2, but this Kinora reads up to 1'],
  [text.replace('"width": 32', '"width": 64'), 'page 0 should be "hero.png", of 64x32 px'],
  [text.replace('"x": 9', '"x": 29'), 'atlas "héro": frame 1'],
])('a bad file is reported (%#)', async (file, message) => {
  const { image } = await startInNode();
  expect(() => readAtlas(file, image)).toThrow(message);
});

test('in Node there are no pixels to save, and the error says so', async () => {
  await expect(saveAtlas(readAtlas(text, (await startInNode()).image))).rejects.toThrow('it has no pixels');
});

test('a baked atlas that is saved and loaded again draws the same pixels', async () => {
  const page = await site.open();
  const files = await page.evaluate(async () => {
    const builder = K.createAtlasBuilder({ density: 2, maxSize: 100 });
    const frames = ['red', '#0f08'].map((color) => builder.addFrame(K.path().star(5, 0, 20).fill(color)));
    builder.addAnimation('flash', { frames, rate: 60 });
    window.film = async (open, assets) => {
      // Left to itself, a game chooses its path by timing, and the two paths round differently.
      await start({ assets, canvasPath: 'compositor' });
      world.spawn(K.Transform({ x: 50, y: 50 }), K.Animation({ atlas: await open(), name: 'flash' }));
      return frames.map(() => [game.step(), game.render(), game.canvas.toDataURL()][2]);
    };
    window.baked = builder.build();
    const saved = await K.saveAtlas(baked, 'stars');
    return Promise.all(saved.map(async (file) => [file.name, [...new Uint8Array(await file.arrayBuffer())]]));
  });
  expect(files.map(([name]) => name)).toEqual(['stars.json', 'stars-0.png', 'stars-1.png']);
  for (const [name, bytes] of files) writeFileSync(join(site.folder, name), Buffer.from(bytes));
  const [before, after] = await page.evaluate(async () => {
    const reopen = async () => K.readAtlas(await (await fetch('stars.json')).text(), [art.first, art.second]);
    return [await film(() => baked), await film(reopen, { first: 'stars-0.png', second: 'stars-1.png' })];
  });
  expect(after).toEqual(before);
  expect(before[0]).not.toBe(before[1]);
});
