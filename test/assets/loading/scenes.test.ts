import { createCanvas } from '@napi-rs/canvas';
import { createAtlasBuilder, defineScene, path, Sprite, Transform } from 'kinora';
import { expect, test } from 'vitest';
import { folderWith, png, wav } from '../../support/files.js';
import { start, startDrawn } from '../../support/headless.js';
import { answer, inTurn, serve } from '../../support/server.js';

const load = (assets, assetBase) => start({ scene: defineScene({ assets }), assetBase });

test('images of each common kind, and sounds, load from disk with their sizes', async () => {
  const canvas = createCanvas(6, 4);
  const folder = folderWith({
    'my art/é.PNG': png(6, 4),
    'b.jpg': canvas.toBuffer('image/jpeg'),
    'c.webp': canvas.toBuffer('image/webp'),
    'd.svg': Buffer.from('\ufeff<?xml version="1.0"?>\r\n<svg width="6" height="4"/>', 'utf16le'),
    'e.WAV': wav(0.25),
  });
  const { a, b, c, d, dense, sound } = await load(
    { a: 'my art/é.PNG', b: 'b.jpg?v=2', c: 'c.webp', d: 'd.svg', dense: { src: 'b.jpg', density: 2 }, sound: 'e.WAV' },
    folder,
  );
  expect([a, b, c, d, dense].map(({ width, height }) => `${width}x${height}`)).toEqual([
    '6x4',
    '6x4',
    '6x4',
    '6x4',
    '3x2',
  ]);
  expect(sound.duration).toBe(0.25);
});

test('one error names every file that failed, and why', async () => {
  const folder = folderWith({ 'page.png': '<html>', 'empty.wav': '', 'good.png': png(1, 1) });
  const error = await load({ a: 'gone.png', b: 'page.png', c: 'empty.wav', d: 'good.png' }, folder).catch(
    (thrown) => thrown,
  );
  expect(error.message.split('\n')).toEqual([
    expect.stringMatching(/"a" \("gone.png"\).*no such file/),
    expect.stringMatching(/"b" \("page.png"\).*the server sent an HTML page/),
    expect.stringMatching(/"c" \("empty.wav"\).*not a WAV/),
  ]);
});

test('a file is fetched once, and after a failure only the failed one is fetched again', async () => {
  const site = await serve({
    'art/a.png': png(1, 1),
    'art/b.png': png(1, 1),
    'art/late.png': inTurn(answer(404), png(1, 1)),
  });
  const { game, world } = await load({ one: 'a.png', again: 'a.png' }, `${site.url}art`);
  const next = defineScene({ assets: { third: 'a.png', good: 'b.png', late: 'late.png' } });
  const enter = () => {
    world.scenes.switch(next);
    game.step();
    return game.ready();
  };
  await expect(enter()).rejects.toThrow('late.png: the server answered 404');
  await enter();
  expect(site.asked().sort()).toEqual(['art/a.png', 'art/b.png', 'art/late.png', 'art/late.png']);
});

test('a scene that has been preloaded starts with no wait, and with the same hash as one that has not', async () => {
  const folder = folderWith({ 'a.png': png(2, 2) });
  const next = defineScene({ assets: { a: './a.png' }, setup: (own, { a }) => own.spawn(Sprite({ texture: a })) });
  const play = async (prepare, loader) => {
    const { game, world } = await start({ assetBase: folder, loader });
    await prepare(game);
    world.scenes.switch(next);
    const steps = game.step(5);
    await game.ready();
    game.step(5 - steps);
    return [steps, world.hash()];
  };
  const [waited, hash] = await play(() => {});
  expect([waited, await play((game) => game.preload(next), { query: 'v=2' })]).toEqual([1, [5, hash]]);
});

test('unloading a scene frees what no other scene uses, and it loads again when it is next started', async () => {
  const site = await serve({ 'own.png': png(1, 1), 'shared.png': png(1, 1) });
  const first = defineScene({ name: 'first', assets: { own: 'own.png', shared: 'shared.png' } });
  const { game, world, own, shared } = await start({ scene: first, assetBase: site.url });
  const enter = (scene) => [world.scenes.switch(scene), game.step(), game.ready()][2];
  expect(() => game.unload(first)).toThrow('the scene "first" is running');
  await enter(defineScene({ assets: { same: 'shared.png' } }));
  game.unload(first);
  game.loader.unload();
  expect([own.source.released, shared.source.released]).toEqual([true, undefined]);
  await enter(first);
  expect(site.asked().sort()).toEqual(['own.png', 'own.png', 'shared.png']);
});

test('drawing a texture that has been unloaded is an error that names it', async () => {
  const { game, world } = await startDrawn({ assetBase: folderWith({ 'a.png': png(2, 2) }) });
  world.spawn(Transform(), Sprite({ texture: await game.loader.load('a.png') }));
  game.render();
  game.loader.unload('a.png');
  expect(() => game.render()).toThrow('the texture "a.png" has been unloaded');
});

test('a function can make an asset, such as a baked atlas, with progress and before any tick', async () => {
  const stars = async ({ load: loadOther, progress, signal }) => {
    const builder = createAtlasBuilder();
    builder.addFrame(await loadOther('a.png'));
    builder.addFrame(path().star(0, 0, 9).fill('gold'));
    return builder.buildInSlices({ onProgress: progress, signal });
  };
  const { world, atlas } = await load({ atlas: stars }, folderWith({ 'a.png': png(6, 4) }));
  expect([atlas.frame(0).width, atlas.frames.length, world.tick]).toEqual([6, 2, 0]);
});

test('a destroyed game stops loading, and frees what it had', async () => {
  const site = await serve({ 'slow.png': () => {} });
  const { game, image } = await start({ assetBase: site.url });
  const slow = game.loader.load('slow.png');
  await expect.poll(() => site.open).toBe(1);
  game.destroy();
  await expect(slow).rejects.toThrow('cancelled');
  await expect.poll(() => site.open).toBe(0);
  await expect(game.loader.load('slow.png')).rejects.toThrow('destroyed');
  expect(image.source.released).toBe(true);
});
